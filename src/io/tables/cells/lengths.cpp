#include "io/tables/cells/lengths.h"

#include "io/tables/cells/words.h"

#include <array>

namespace waypost::io {
namespace {

struct LengthUnit {
    std::string_view name;
    WordSet words;
    WordSet shortWords;  // These mean other things too, so they count only as the last word.
};

const WordSet& lengthWords() {
    static const WordSet words(
        "distance distances dist length time times traveltime drivetime duration impedance skim entfernung "
        "entfernungen distanz strecke fahrzeit reisezeit zeit dauer durée temps distancia distancias tiempo "
        "distanza distanze tempo afstand afstanden reistijd avstånd avstand restid etäisyys odległość czas "
        "vzdálenost távolság mesafe süre расстояние");
    return words;
}

}  // namespace

bool namesLength(std::string_view header) {
    return lengthWords().hasAny(wordsOf(header)) || !lengthUnitIn(header).empty();
}

std::string lengthUnitIn(std::string_view text) {
    static const std::array<LengthUnit, 7> units{{
        {"km",
         WordSet("km kms kilometre kilometres kilometer kilometers kilómetros chilometri quilómetros км"),
         WordSet("")},
        {"nautical miles", WordSet("nautical nmi seemeilen"), WordSet("")},
        {"miles", WordSet("mile miles meilen millas"), WordSet("mi")},
        {"m", WordSet("metre metres meter meters metros metri"), WordSet("m")},
        {"minutes", WordSet("mins minute minutes minuten minutos minuti minuter minuty dakika"),
         WordSet("min")},
        {"hours", WordSet("hours hrs stunden heures horas ore uren timmar"), WordSet("h hr std")},
        {"seconds", WordSet("seconds secs sekunden secondes segundos secondi"), WordSet("s sec")},
    }};
    const Words words = wordsOf(text, true);
    if (words.empty()) return {};
    const bool mayBeShort = lengthWords().hasAny(words) || words.back().size() > 1;
    std::string_view found;
    for (const LengthUnit& unit : units) {
        if (!unit.words.hasAny(words) && !(mayBeShort && unit.shortWords.has(words.back()))) continue;
        if (found == "nautical miles" && unit.name == "miles") continue;
        if (!found.empty()) return {};
        found = unit.name;
    }
    return std::string(found);
}

}  // namespace waypost::io
