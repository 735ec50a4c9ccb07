#include "io/tables/cells/vocabulary.h"

#include "io/tables/cells/lengths.h"
#include "io/tables/cells/text.h"
#include "io/tables/cells/words.h"

#include <algorithm>
#include <array>

namespace waypost::io {
namespace {

struct Vocabulary {
    WordSet ids{
        "id ids code codes cd key identifier identifiant kennung kürzel schlüssel codice código codigo kod "
        "kode koodi kodu kód код κωδικός iata icao fips geoid zip zipcode postcode postalcode plz insee ags "
        "nuts iso unlocode locode siteid nodeid zoneid stationid locationid abbr abbreviation"};
    WordSet numbering{"nr no num number nummer numéro numero numer"};
    WordSet names{
        "name names nm label title nom libellé nome nombre naam navn namn nimi nazwa název név nume ad adı "
        "isim bezeichnung denominazione название имя όνομα sitename placename stationname desc description"};
    WordSet otherNamed{"manager operator owner contact carrier user file street driver betreiber leiter"};
    WordSet places{
        "site location place station stop node zone city town country county district region area office "
        "depot hub port airport facility municipality standort ort stadt gemeinde land kreis filiale "
        "ville commune lieu pays bureau ciudad municipio país sitio oficina città comune sede cidade "
        "plaats gemeente locatie stad kommun kommune by kunta miasto miejscowość město obec város il "
        "şehir город"};
    WordSet regions{
        "region regions state province district area territory division canton department prefecture oblast "
        "governorate voivodeship admin bundesland land bezirk kanton regierungsbezirk département provincia "
        "regione região comunidad estado distrito provincie regio län fylke maakunta województwo kraj megye "
        "bölge область регион"};
    WordSet countries{"country county kreis landkreis pays país paese powiat"};
    WordSet latitudes{
        "lat latitude latitud latitudine breite breitengrad breedtegraad breddegrad leveysaste enlem "
        "szerokość šířka szélesség широта intptlat"};
    WordSet longitudes{
        "lon lng long longitude longitud longitudine länge laenge längengrad laengengrad lengtegraad "
        "længdegrad lengdegrad pituusaste boylam długość délka hosszúság долгота intptlon intptlong"};
    WordSet eastings{"x easting eastings xcoord coordx rechtswert ostwert"};
    WordSet northings{"y northing northings ycoord coordy hochwert nordwert"};
    WordSet costs{
        "cost costs kosten fixkosten coût coûts costo costi coste costes custo kostnad omkostning kustannus "
        "koszt náklady költség maliyet стоимость investment investition capex"};
    WordSet benefits{"benefit benefits nutzen eigennutzen bénéfice beneficio benefício baat korzyść fayda"};
    WordSet volumes{
        "volume volumes vol volumen volym volum menge aufkommen sendungen wolumen objem hacim объем"};
    WordSet sizes{
        "population pop einwohner población popolazione inhabitants nüfus demand flow flows mail items "
        "letters "
        "parcels"};
    WordSet statuses{"status statut stato estado durum статус"};
    WordSet values{
        "value values val count counts flow flows flux fij tij amount quantity qty weight n total trips "
        "journeys items pieces letters parcels packages mail shipments passengers commuters migrants "
        "people persons workers flights demand traffic tonnes tons frequency freq magnitude benefit "
        "boxes cartons pallets bags sacks trays containers units pcs stk households "
        "obsvalue moves movers riders nbflux wert anzahl stück briefe pakete pendler fahrten valeur nombre "
        "nb quantité effectif envois "
        "colis valore quantità flusso valor cantidad flujo viajes quantidade fluxo aantal waarde "
        "hoeveelheid antal antall mängd määrä ilość liczba wartość počet množství mennyiség miktar adet "
        "количество"};
    WordSet rivalValues{
        "revenue profit income sales turnover umsatz erlös recette ricavo ingresos freight kg"};
    WordSet padding{
        "site own the of in total fixed setup annual daily mail geo geographic geographische geografische "
        "geogr geograficzna coord coordinate koordinate pos position deg degrees decimal dd wgs 84 eur usd "
        "gbp chf number"};
    WordSet descriptions{
        "year yr month quarter week day date time hour period timestamp jahr monat datum année "
        "mois période año mes fecha periodo anno ano jaar år vuosi rok yıl index idx row unnamed rank flag "
        "type class "
        "category unit mode sex age distance dist km miles entfernung distanz distancia distanza "
        "duration tripduration dauer durée minutes share percent pct moe fid objectid"};
    WordSet categories{
        "level priority service class category band tier grade rating status gender sex purpose activity "
        "type "
        "kind group product mode tariff weekday klasse kategorie stufe art typ produkt priorität classe "
        "catégorie niveau tipo categoría nivel actividad motivo"};
    WordSet postcodes{
        "zip zipcode postcode postalcode postal plz postleitzahl npa cap cp cep postnummer postnr "
        "postinumero "
        "pincode psč pocztowy irányítószám индекс"};
    WordSet aggregates{"sum count summe anzahl somme suma cuenta somma conteggio soma som aantal summa"};
    WordSet aggregateJoiners{"of von de di van av"};
    WordSet measures{
        "date time timestamp datetime at year hour datum zeit pop population gdp income total volume "
        "count flow"};
    WordSet origins{
        "origin origins orig ori from source src start sender exporter entry home residence resid von quelle "
        "herkunft absender ursprung origine départ expéditeur résidence origen desde origem partenza "
        "mittente herkomst oorsprong från fra avsändare afsender lähtö skąd nadawca źródło odkud honnan "
        "nereden kaynak çıkış откуда отправитель από"};
    WordSet destinations{
        "destination destinations dest dst des to target tgt end receiver recipient importer exit work "
        "workplace sink nach ziel empfänger arrivée destinataire travail destino hasta destinazione "
        "arrivo destinatario bestemming naar till til mottagare modtager kohde dokąd odbiorca cel kam "
        "hova nereye hedef varış куда получатель προς"};
    WordSet originStems{
        "origin orig source from start quell herkunfts abgangs versand absender wohn woon bostad bosted"};
    WordSet destinationStems{
        "destination dest target ziel empfangs empfänger bestimmungs arbeits werk arbets arbeids"};
    WordSet originHints{"o i de da van od z h pu pickup dep departure reporter load geo"};
    WordSet destinationHints{"d j a à an vers para do w dropoff arr arrival partner unload"};
    WordSet originNumbers{"1 a u"};
    WordSet destinationNumbers{"2 b v"};
    WordSet joiners{"of the de d du di del der"};
    WordSet totals{
        "total totals totale totali totaux totales totaal totalt tot sum sums summe summa suma somme somma "
        "soma som gesamt insgesamt zusammen gesamtergebnis gesamtsumme ergebnis subtotal zwischensumme "
        "ensemble razem ogółem celkem spolu összesen yhteensä toplam ukupno skupaj kokku ialt итого "
        "всего σύνολο"};
    WordSet wholes{
        "all alle tous todos tutti world welt monde mundo mondo wereld världen worldwide nationwide margin"};
    WordSet totalPadding{
        "grand general générale général genel overall complessivo row column col origins "
        "destinations partners offices cities districts areas sites zones countries regions stations in out "
        "inflow outflow sent received"};
    WordSet notes{
        "source sources note notes footnote footnotes quelle quellen anmerkung anmerkungen hinweis stand "
        "fuente nota notas fonte bron källa kilde lähde źródło uwaga kaynak champ lecture"};
    WordSet siteTables{
        "site sites location locations loc node nodes places stations airports ports cities centroids "
        "standorte orte lieux sitios sedi"};
    WordSet flowTables{
        "flow flows od matrix volume volumes demand trips links edges mengen ströme flux flujos flussi"};
    WordSet required{
        "required require mandatory must forced include included pflicht erforderlich obligatoire requis "
        "obligatorio obbligatorio obrigatório verplicht wymagany zorunlu"};
    WordSet excluded{
        "excluded exclude forbidden never ausgeschlossen exclu excluido escluso uitgesloten wykluczony "
        "hariç"};
    WordSet candidate{"candidate optional free possible kandidat candidat candidato kandidaat kandydat aday"};
};

const Vocabulary& known() {
    static const Vocabulary vocabulary;
    return vocabulary;
}

Fit fitOfWords(const Words& words, const WordSet& set) {
    if (set.has(joined(words)) || set.has(joined(known().padding.without(words)))) return Fit::Exact;
    return set.hasAny(words) ? Fit::Partial : Fit::None;
}

/// Compounds such as "statefips", "Gemeindename" and "pickuplat" end in the word that matters.
Fit fitOfEnding(const Words& words, const WordSet& set) {
    const Fit fit = fitOfWords(words, set);
    return fit == Fit::None && set.suffixOf(words.back()) >= 4 ? Fit::Partial : fit;
}

/// "bikeid", "citymarketid".
bool endsInId(const Words& words) {
    return words.back().size() > 5 && words.back().ends_with("id");
}

Fit fitOfId(const Words& words) {
    if (fitOfEnding(words, known().names) != Fit::None) return Fit::Faint;
    if (const Fit fit = fitOfEnding(words, known().ids); fit != Fit::None) return fit;
    if (endsInId(words)) return words.back() == "objectid" ? Fit::Faint : Fit::Partial;
    if (known().places.hasAny(words)) return known().numbering.hasAny(words) ? Fit::Partial : Fit::Faint;
    return known().numbering.has(joined(words)) ? Fit::Faint : Fit::None;
}

std::optional<End> endOf(const std::string& word, const WordSet& origins, const WordSet& destinations) {
    if (origins.has(word)) return End::Origin;
    if (destinations.has(word)) return End::Destination;
    return std::nullopt;
}

/// "Sum of Parcels", "Summe von Menge".
bool isPivotValue(const Words& words) {
    return words.size() > 2 && known().aggregates.has(words[0]) && known().aggregateJoiners.has(words[1]);
}

/// The words with the one at `index` replaced, separated by spaces.
std::string restOf(Words words, std::size_t index, const std::string& replacement = {}) {
    words[index] = replacement;
    std::string rest;
    for (const std::string& word : known().joiners.without(std::move(words))) {
        if (!word.empty()) rest += (rest.empty() ? "" : " ") + word;
    }
    return rest;
}

std::vector<End> endsInCaption(std::string_view caption) {
    constexpr std::size_t longestCaption = 12;
    const Words words = wordsOf(caption, true);
    std::vector<End> ends;
    if (words.size() > longestCaption || isPivotValue(words)) return ends;
    for (const std::string& word : words) {
        std::optional<End> end = endOf(word, known().origins, known().destinations);
        if (!end && words.size() == 2) end = endOf(word, known().originHints, known().destinationHints);
        if (!end && known().originStems.prefixOf(word) > 0) end = End::Origin;
        if (!end && known().destinationStems.prefixOf(word) > 0) end = End::Destination;
        if (end && (ends.empty() || ends.back() != *end)) ends.push_back(*end);
    }
    return ends;
}

Fit fitOfRole(const Words& words, Role role) {
    if (words.empty()) return Fit::None;
    const auto orPartial = [&](Fit fit, const WordSet& set) {
        return fit == Fit::None && set.hasAny(words) ? Fit::Partial : fit;
    };
    switch (role) {
        case Role::Id: return fitOfId(words);
        case Role::Name:
            if (known().otherNamed.hasAny(words)) return Fit::None;
            return std::max(fitOfEnding(words, known().names),
                            fitOfId(words) == Fit::Faint ? Fit::Faint : Fit::None);
        case Role::Latitude: return fitOfEnding(words, known().latitudes);
        case Role::Longitude: return fitOfEnding(words, known().longitudes);
        case Role::X: return fitOfEnding(words, known().eastings);
        case Role::Y: return fitOfEnding(words, known().northings);
        case Role::Cost: return fitOfEnding(words, known().costs);
        case Role::Benefit: return fitOfWords(words, known().benefits);
        case Role::Volume: return orPartial(fitOfEnding(words, known().volumes), known().sizes);
        case Role::Status: return fitOfWords(words, known().statuses);
        case Role::Value:
            if (isPivotValue(words)) return Fit::Exact;
            return orPartial(std::max(fitOfWords(words, known().values), fitOfEnding(words, known().volumes)),
                             known().rivalValues);
        default: return Fit::None;
    }
}

bool isPlainWord(const std::string& word) {
    const Vocabulary& v = known();
    return std::ranges::any_of(
        std::initializer_list<const WordSet*>{&v.ids, &v.names, &v.places, &v.latitudes, &v.longitudes,
                                              &v.eastings, &v.northings, &v.costs, &v.volumes, &v.statuses,
                                              &v.values, &v.origins, &v.destinations},
        [&](const WordSet* set) { return set->has(word); });
}

bool hasLetters(std::string_view text) {
    return std::ranges::any_of(text, [](char c) { return static_cast<unsigned char>(c) >= 'A'; });
}

struct Answers {
    std::array<std::optional<Fit>, roles.size()> fits;
    std::optional<bool> isPlain;
    bool namesNoEnd = false;
};

/// Finding a layout asks about the same few cells hundreds of times. Lasts until the next call.
Answers& answersAbout(std::string_view header) {
    struct Slot {
        std::array<char, 48> text{};
        std::size_t length = 0;
        Answers answers;
    };
    thread_local std::array<Slot, 128> remembered;
    Slot& slot = remembered[std::hash<std::string_view>{}(header) % remembered.size()];
    if (header != std::string_view(slot.text.data(), slot.length)) {
        slot.length = header.size() <= slot.text.size() ? header.copy(slot.text.data(), header.size()) : 0;
        slot.answers = {};
    }
    return slot.answers;
}

}  // namespace

Fit fitOf(std::string_view header, Role role) {
    if (!hasLetters(header)) return Fit::None;
    std::optional<Fit>& fit = answersAbout(header).fits.at(static_cast<std::size_t>(role));
    if (!fit) fit = fitOfRole(wordsOf(header), role);
    return *fit;
}

bool isPlainHeader(std::string_view header) {
    if (!hasLetters(header)) return false;
    std::optional<bool>& plain = answersAbout(header).isPlain;
    if (!plain) plain = isPlainWord(joined(wordsOf(header)));
    return *plain;
}

Area areaOf(std::string_view header) {
    const Words words = wordsOf(header);
    if (known().regions.hasAny(words)) return Area::Region;
    return known().countries.hasAny(words) ? Area::Country : Area::None;
}

std::vector<EndHeader> endHeadersOf(std::string_view header) {
    using Certainty = EndHeader::Certainty;
    if (!hasLetters(header) || answersAbout(header).namesNoEnd) return {};
    const Vocabulary& v = known();
    const Words words = wordsOf(header, true);
    std::vector<EndHeader> readings;
    if (isPivotValue(words)) return readings;
    for (std::size_t i = 0; i < words.size(); ++i) {
        if (const auto end = endOf(words[i], v.origins, v.destinations)) {
            return {{*end, Certainty::Named, restOf(words, i)}};
        }
    }
    for (std::size_t i = 0; i < words.size(); ++i) {
        const std::string& word = words[i];
        if (const std::size_t stem = v.originStems.prefixOf(word)) {
            return {{End::Origin, Certainty::Named, restOf(words, i, word.substr(stem))}};
        }
        if (const std::size_t stem = v.destinationStems.prefixOf(word)) {
            return {{End::Destination, Certainty::Named, restOf(words, i, word.substr(stem))}};
        }
        const auto hinted = endOf(word, v.originHints, v.destinationHints);
        if (hinted && (i == 0 || i + 1 == words.size())) {
            readings.push_back({*hinted, Certainty::Hinted, restOf(words, i)});
        }
        if (const auto end = endOf(word, v.originNumbers, v.destinationNumbers); end && words.size() > 1) {
            readings.push_back({*end, Certainty::Numbered, restOf(words, i)});
        }
        if (word.starts_with("to") && (v.ids.has(word.substr(2)) || v.places.has(word.substr(2)))) {
            readings.push_back({End::Destination, Certainty::Named, restOf(words, i, word.substr(2))});
        }
    }
    answersAbout(header).namesNoEnd = readings.empty();
    return readings;
}

std::optional<End> endOfCaption(std::string_view caption) {
    const std::vector<End> ends = endsInCaption(caption);
    return ends.empty() ? std::nullopt : std::optional(ends.front());
}

bool namesBothEnds(std::string_view caption) {
    return endsInCaption(caption).size() > 1;
}

bool describesRow(std::string_view header) {
    const Words words = wordsOf(header);
    if (words.empty()) return header == "#";
    if (fitOfEnding(words, known().ids) != Fit::None || endsInId(words) || words.back().ends_with("date")) {
        return true;
    }
    if (known().numbering.has(joined(words))) return words.front().size() == 2;
    if (fitOf(header, Role::Value) != Fit::None || std::ranges::find(words, "per") != words.end()) {
        return false;
    }
    return known().descriptions.hasAny(words) || known().latitudes.hasAny(words) ||
           known().longitudes.hasAny(words);
}

bool namesCategory(std::string_view header) {
    static const WordSet breakdowns("by per nach pro par por");
    const Words words = wordsOf(header);
    // "first_class_letters" and "trips_by_mode" are volumes.
    return known().categories.hasAny(words) && !breakdowns.hasAny(words) &&
           (known().categories.has(words.back()) || fitOf(header, Role::Value) == Fit::None);
}

bool namesPostcode(std::string_view header) {
    const Words words = wordsOf(header);
    return known().postcodes.hasAny(words) || known().postcodes.has(joined(words));
}

bool isPeriod(std::string_view text) {
    const std::string_view year = text.substr(0, 4);
    return year.size() == 4 && isDigits(year) && year >= "1950" && year <= "2060" &&
           (text.size() == 4 || (!isDigit(text[4]) && text[4] != '.' && text[4] != ','));
}

bool describesPlace(std::string_view header) {
    return known().measures.hasAny(wordsOf(header));
}

TotalName totalNameOf(std::string_view label) {
    if (!hasLetters(label)) return TotalName::No;
    if (label == "Σ" || label == "∑" || label == "_T") return TotalName::Yes;
    const Words words = wordsOf(label);
    const std::string core = joined(known().totalPadding.without(words));
    // Three capitals are more likely a code: SOM is Somalia, ALL an airport.
    if (label.size() == 3 && label[1] >= 'A' && label[1] <= 'Z' && core != "tot") return TotalName::No;
    if (known().totals.has(core) || core == "worldtotal" || known().wholes.has(core)) return TotalName::Yes;
    return words.size() > 1 && known().totals.hasAny(words) ? TotalName::Mentioned : TotalName::No;
}

bool startsLikeNote(std::string_view text) {
    for (const std::string_view sign : {"# ", "##", "```", "*", "©", "¹", "†", "//"}) {
        if (text.starts_with(sign)) return true;
    }
    const std::size_t colon = text.find(':');
    if (colon == std::string_view::npos) return false;
    return known().notes.hasAny(wordsOf(text.substr(0, colon)));
}

bool isNamedFor(std::string_view name, TableKind kind) {
    if (kind == TableKind::Distances) return namesLength(name);
    return (kind == TableKind::Sites ? known().siteTables : known().flowTables).hasAny(wordsOf(name));
}

std::optional<Status> statusOf(std::string_view text) {
    const std::string word = joined(wordsOf(text));
    if (known().required.has(word)) return Status::Required;
    if (known().excluded.has(word)) return Status::Excluded;
    if (known().candidate.has(word)) return Status::Candidate;
    return std::nullopt;
}

}  // namespace waypost::io
