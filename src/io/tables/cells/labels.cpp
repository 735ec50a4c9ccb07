#include "io/tables/cells/labels.h"

#include "io/tables/cells/numbers.h"
#include "io/tables/cells/text.h"
#include "io/tables/cells/vocabulary.h"
#include "io/tables/cells/words.h"

#include <QString>

#include <algorithm>

namespace waypost::io {
namespace {

struct LabelWords {
    WordSet unknown{
        "unknown unspecified undefined unassigned unallocated unmatched missing notstated notknown "
        "notspecified "
        "notavailable notapplicable notfound notset nodata blank empty none nil unbekannt ohneangabe "
        "keineangabe "
        "inconnu inconnue nonrenseigné desconocido sindato sconosciuto desconhecido onbekend okänd okänt "
        "ukjent "
        "ukendt tuntematon nieznany bilinmeyen неизвестно"};
    WordSet inBrackets{
        "null leer vide vacío enblanco vuoto vazio embranco leeg tom tomt tyhjä puste prázdné üres boş "
        "пусто"};
    WordSet catchAlls{
        "other others otherareas othercountries allother allothers rest restofworld restoftheworld elsewhere "
        "abroad "
        "foreign overseas misc miscellaneous various sonstige übrige andere ausland autre autres étranger "
        "otros "
        "extranjero altri estero outros overig buitenland övriga utlandet прочие"};
    WordSet footers{
        "printed page generated exported created extracted downloaded retrieved updated last report run "
        "query "
        "author user date version contact benutzer "
        "copyright end rows records confidential filter filters applied prepared gedruckt seite erstellt "
        "stand "
        "imprimé généré página impreso generado pagina stampato afgedrukt sida utskriven"};
    WordSet margins{
        "sent received net balance in out inflow outflow inflows outflows inbound outbound incoming outgoing "
        "inward outward exports imports arrivals departures turnover gross difference share percent pct "
        "average "
        "avg mean median rank saldo netto versand empfang ausgang eingang gesendet empfangen zuzüge fortzüge "
        "einpendler auspendler anteil mittelwert solde envoyés reçus entrées sorties moyenne enviados "
        "recibidos "
        "neto entradas salidas inviati ricevuti verzonden ontvangen skickat mottaget"};
};

const LabelWords& labelWords() {
    static const LabelWords words;
    return words;
}

constexpr std::size_t longestStockPhrase = 24;

}  // namespace

Placeholder placeholderOf(std::string_view text) {
    if (text.empty() || text.size() > longestStockPhrase || isDigit(text.front())) return Placeholder::No;
    for (const std::string_view sure :
         {"NULL", "null", "Null", "\\N",    "NaN",   "nan",     "<NA>",   "N/A",    "n/a",   "#N/A",
          "#NV",  "#N/D", "#N/B", "#WERT!", "#REF!", "#VALUE!", "#NAME?", "#NULL!", "#NUM!", "#DIV/0!"}) {
        if (text == sure) return Placeholder::Yes;
    }
    if (text == "NA" || text == "n.a." || text == "-1" || text == "\u2013" || text == "\u2014" ||
        text.find_first_not_of("-?.") == std::string_view::npos) {
        return Placeholder::Perhaps;
    }
    if (text.size() < 4 || isDigit(text.back())) return Placeholder::No;
    const std::string word = joined(wordsOf(text));
    const bool bracketed = text.front() == '(' || text.front() == '<' || text.front() == '[';
    if (bracketed && (labelWords().unknown.has(word) || labelWords().inBrackets.has(word)))
        return Placeholder::Yes;
    return labelWords().unknown.has(word) ? Placeholder::Perhaps : Placeholder::No;
}

bool isCatchAll(std::string_view label) {
    if (label.size() < 4 || label.size() > longestStockPhrase) return false;
    if (isDigit(label.back())) {
        return label.size() > 4 && (label.front() == '0' || label.front() == '9') &&
               label.find_first_not_of(label.front()) == std::string_view::npos;
    }
    return labelWords().catchAlls.has(joined(wordsOf(label)));
}

bool startsLikeFooter(std::string_view text) {
    if (text.ends_with(':') && text.size() > 1) return true;
    const Words words = wordsOf(text, true);
    if (words.empty()) return false;
    if (isDigits(words.front())) return words.size() > 1 && (words[1] == "rows" || words[1] == "records");
    // "Page Hill" and "End Moor" are places.
    return labelWords().footers.has(words.front()) &&
           (words.size() == 1 || words.front().size() > 6 || text.find(':') != std::string_view::npos ||
            std::ranges::any_of(text, isDigit) || words[1] == "of" || labelWords().footers.has(words[1]) ||
            describesPlace(words[1]));
}

bool namesMargin(std::string_view label) {
    if (label.find('%') != std::string_view::npos) return true;
    static const WordSet filler("of all mail migration moves");
    const Words words = wordsOf(label);
    return labelWords().margins.hasAny(words) && std::ranges::all_of(words, [](const std::string& word) {
               return labelWords().margins.has(word) || filler.has(word) ||
                      fitOf(word, Role::Value) == Fit::Exact;
           });
}

bool looksRewritten(std::string_view id) {
    if (id.find("E+") != std::string_view::npos || id.find("e+") != std::string_view::npos) {
        return parseNumber(id).isValid();
    }
    if (id.size() < 5 || id.size() > 6 || id.find('-') == std::string_view::npos) return false;
    static const WordSet months("jan feb mar apr may jun jul aug sep oct nov dec");
    const Words words = wordsOf(id);
    return words.size() == 2 && months.hasAny(words) && (isDigits(words[0]) || isDigits(words[1]));
}

std::string visibleForm(std::string_view text) {
    if (isAscii(text)) return std::string(text);
    QString wide = QString::fromUtf8(text);
    // The two joiners change how Persian and Indian scripts look.
    wide.removeIf(
        [](QChar c) { return c.category() == QChar::Other_Format && c != u'\u200C' && c != u'\u200D'; });
    for (QChar& c : wide) c = c.category() == QChar::Separator_Space ? QChar(' ') : c;
    return wide.normalized(QString::NormalizationForm_C).toStdString();
}

std::string formKey(std::string_view id) {
    if (isDigits(id)) return looseKey(id);
    if (id.find('.') != std::string_view::npos && id.size() < 16) {
        if (const std::optional<double> number = parsePlainNumber(id)) return exactText(*number);
    }
    // Punctuation between digits tells "1-11" from "11-1", and accents are letters in other scripts.
    const bool isLatin = std::ranges::all_of(id, [](char c) { return static_cast<unsigned char>(c) < 0xCE; });
    if (!isLatin || std::ranges::any_of(id, isDigit)) return looseKey(id);
    const std::string key = joined(wordsOf(id, true));
    return key.empty() ? std::string(id) : key;
}

}  // namespace waypost::io
