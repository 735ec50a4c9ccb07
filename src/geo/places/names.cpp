#include "geo/places/names.h"

#include <QRegularExpression>
#include <QString>

#include <algorithm>
#include <map>
#include <set>
#include <span>

namespace waypost::geo {
namespace {

using WordList = std::set<std::string, std::less<>>;

WordList wordListOf(std::string_view words) {
    const std::vector<std::string> list = nameWords(words);
    return {list.begin(), list.end()};
}

QString withPlainLetters(std::string_view name) {
    static const std::map<char16_t, QString> plain{{u'ß', "ss"}, {u'æ', "ae"}, {u'œ', "oe"}, {u'þ', "th"},
                                                   {u'ð', "d"},  {u'đ', "d"},  {u'ħ', "h"},  {u'ı', "i"},
                                                   {u'ł', "l"},  {u'ø', "o"},  {u'ə', "a"},  {u'ς', "σ"}};
    QString letters;
    for (const QChar letter : QString::fromUtf8(name).normalized(QString::NormalizationForm_KD).toLower()) {
        const bool isAccent = letter.unicode() >= 0x2B0 && letter.unicode() <= 0x36F;
        if (const auto found = plain.find(letter.unicode()); found != plain.end()) {
            letters += found->second;
        } else if (!isAccent) {
            letters += letter;
        }
    }
    return letters.normalized(QString::NormalizationForm_C);
}

std::string joinedWords(std::span<const std::string> words) {
    std::string key;
    for (const std::string& word : words) key += word;
    return key;
}

/// "Leeds" from "Leeds Mail Centre 2" or "City of Leeds".
std::string properNameKey(const std::vector<std::string>& all) {
    static const WordList common = wordListOf(
        "city town county borough parish district province prefecture region state canton municipality of "
        "the de "
        "di du stadt kreis landkreis kreisfreie kanton bezirk gemeinde ville commune département provincia "
        "comune "
        "gmina powiat oblast ua ili depot dépôt hub plant office branch warehouse terminal mail post postal "
        "sorting delivery distribution processing parcel centre center centro mc dc do po ndc scf cmp pic "
        "ppdc "
        "briefzentrum paketzentrum bz pz filiale lager tri port airport international intl metro area");
    const auto isCommon = [](const std::string& word) {
        return common.contains(word) || word.find_first_not_of("0123456789") == std::string::npos;
    };
    std::span<const std::string> words = all;
    if (words.size() > 2 && words[words.size() - 2] == "p" && words.back() == "dc")
        words = words.first(words.size() - 2);
    while (!words.empty() && isCommon(words.back())) words = words.first(words.size() - 1);
    // Port Washington is not Washington.
    static const WordList partOfName = wordListOf("port post mail state center centre centro");
    if (words.size() == 2 && partOfName.contains(words.front())) return joinedWords(words);
    while (!words.empty() && isCommon(words.front())) words = words.subspan(1);
    return joinedWords(words);
}

void addReadings(const QString& name, NameReading reading, std::vector<NameReading>& readings) {
    const auto add = [&](std::string key) {
        if (key.empty() || std::ranges::count(readings, key, &NameReading::key) > 0) return;
        reading.key = std::move(key);
        readings.push_back(reading);
    };
    const std::vector<std::string> words = nameWords(name.toStdString());
    add(joinedWords(words));
    // "Kansas City" is no guess at Kansas, so these count for little beside a match of the whole.
    reading.plausibility *= 0.02;
    add(properNameKey(words));
}

}  // namespace

std::vector<std::string> nameWords(std::string_view name) {
    static const std::map<QString, std::string> shortForms{
        {"saint", "st"}, {"sankt", "st"}, {"sainte", "ste"}, {"mount", "mt"}, {"fort", "ft"}, {"and", ""}};
    std::vector<std::string> words;
    QString word;
    for (const QChar letter : withPlainLetters(name) + u' ') {
        if (letter.isLetterOrNumber() || letter.isMark() || letter.isSurrogate()) {
            word += letter;
            continue;
        }
        const auto form = shortForms.find(word);
        std::string spelt = form != shortForms.end() ? form->second : word.toStdString();
        if (!spelt.empty()) words.push_back(std::move(spelt));
        word.clear();
    }
    return words;
}

std::string nameKey(std::string_view name) {
    return joinedWords(nameWords(name));
}

std::string codeKey(std::string_view code) {
    QString key = QString::fromUtf8(code).toUpper();
    key.removeIf([](QChar letter) { return !letter.isLetterOrNumber(); });
    return key.toStdString();
}

std::vector<NameReading> readingsOfName(std::string_view text) {
    static const QRegularExpression setOff(R"(^([^,(\[]+)[,(\[]([^,()\[\]]+))");
    static const QRegularExpression lastWord(R"(^(.+)[ _/-](\p{Lu}\p{L}+)$)");
    static const QRegularExpression several(R"(^(.+?)(/| - |--))");
    static const QRegularExpression quarter(
        R"(^(.+?)(-| (north|south|east|west|central|nord|süd|sud|ost|est|ouest|mitte)\b))",
        QRegularExpression::CaseInsensitiveOption);
    const QString name = QString::fromUtf8(text).simplified();
    std::vector<NameReading> readings;
    if (std::ranges::none_of(name, [](QChar letter) { return letter.isLetter(); })) return readings;
    addReadings(name, {}, readings);
    QString head = name;
    NameReading reading;
    if (const QRegularExpressionMatch parts = setOff.match(name); parts.hasMatch()) {
        // What only says what kind of place it is, as in "Bristol, City of", is no qualifier.
        const std::string after = parts.captured(2).trimmed().toStdString();
        const bool says = (after.size() == 2 && parts.captured(2).back().isLetter()) ||
                          !(properNameKey(nameWords(after)).empty() || isEverydayWord(after));
        head = parts.captured(1);
        reading = {{}, 0.5, says ? after : std::string()};
        readings.resize(std::min<std::size_t>(readings.size(), 1));
        addReadings(head, reading, readings);
    } else if (const QRegularExpressionMatch words = lastWord.match(name); words.hasMatch()) {
        const QString last = words.captured(2);
        readings.push_back({nameKey(words.captured(1).toStdString()),
                            last.isUpper() && last.size() <= 3 ? 0.5 : 0.02, last.toStdString(), true});
    }
    if (const QRegularExpressionMatch first = several.match(head); first.hasMatch()) {
        reading.plausibility *= 0.02;
        addReadings(first.captured(1), reading, readings);
    } else if (const QRegularExpressionMatch city = quarter.match(head); city.hasMatch()) {
        reading.plausibility *= 0.02;
        reading.leastPopulation = 80'000;
        addReadings(city.captured(1), reading, readings);
    }
    return readings;
}

bool isEverydayWord(std::string_view text) {
    static const WordList everyday = wordListOf(
        "north south east west northern southern eastern western northeast northwest southeast southwest "
        "central "
        "mid middle midwest upper lower nord süd sur est ouest ost oeste este norte mitte centre center "
        "centro "
        "main home city town downtown port harbour harbor airport station market park hub depot plant site "
        "node "
        "zone region area other others rest total unknown none new old alpha beta gamma delta echo omega one "
        "two");
    const std::vector<std::string> words = nameWords(text);
    return std::ranges::all_of(words, [](const std::string& word) {
        return everyday.contains(word) || word.size() <= 2 ||
               word.find_first_not_of("0123456789") == std::string::npos;
    });
}

}  // namespace waypost::geo
