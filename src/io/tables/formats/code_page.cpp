#include "io/tables/formats/code_page.h"

#include "io/tables/cells/text.h"
#include "io/tables/remarks.h"
#include "model/message.h"

#include <QStringDecoder>

#include <uchardet.h>

#include <algorithm>
#include <limits>
#include <map>
#include <memory>

namespace waypost::io {
namespace {

/// The stretches between digits and delimiters that are not plain ASCII.
std::string foreignWords(std::string_view bytes) {
    constexpr std::size_t enough = 16'000;
    std::string words;
    while (!bytes.empty() && words.size() < enough) {
        const std::string_view word = bytes.substr(0, std::min(enough, bytes.find_first_of(",;\t\r\n\"")));
        if (!isAscii(word)) words.append(word) += ' ';
        bytes.remove_prefix(std::min(bytes.size(), word.size() + 1));
    }
    return words;
}

std::string detectedCodePage(const std::string& words) {
    const std::unique_ptr<uchardet, decltype(&uchardet_delete)> detector(uchardet_new(), uchardet_delete);
    uchardet_handle_data(detector.get(), words.data(), words.size());
    uchardet_data_end(detector.get());
    const std::string name = uchardet_get_charset(detector.get());
    // Where the detector's name is unknown to Qt, or stands for less than Windows writes.
    static const std::map<std::string, std::string> otherNames{{"UHC", "windows-949"},
                                                               {"EUC-KR", "windows-949"},
                                                               {"MAC-CYRILLIC", "x-mac-cyrillic"},
                                                               {"MAC-CENTRALEUROPE", "x-mac-centraleurroman"},
                                                               {"TIS-620", "windows-874"}};
    return otherNames.contains(name) ? otherNames.at(name) : name;
}

/// The everyday syllables of Korean take a narrow range of pairs of bytes, which a few names suffice to show.
bool looksKorean(std::string_view words) {
    int syllables = 0;
    int others = 0;
    for (std::size_t i = 0; i + 1 < words.size(); ++i) {
        const auto lead = static_cast<unsigned char>(words[i]);
        if (lead < 0x80) continue;
        const auto trail = static_cast<unsigned char>(words[++i]);
        ++(lead >= 0xB0 && lead <= 0xC8 && trail > 0xA0 ? syllables : others);
    }
    return syllables >= 4 && syllables > 10 * others;
}

int oddityOf(QChar before, QChar character, QChar after) {
    if (character.category() == QChar::Other_Control || character.category() == QChar::Other_PrivateUse ||
        character == QChar::ReplacementCharacter) {
        return 8;
    }
    if (!character.isLetter()) {
        if (QStringView(u"\u00A0’–").contains(character)) return 0;
        if (before.isLetter() || after.isLetter()) return character == u'°' ? 1 : 4;
        return QStringView(u"€£°").contains(character) ? 0 : 1;
    }
    int oddity = QStringView(u"ðþýÐÞÝÿŸƒˆªµ").contains(character) ? 1 : 0;
    if (character.isUpper() && (before.isLower() || (before.isUpper() && after.isLower()))) oddity += 3;
    // Czech in a Western code page looks Italian, but has its grave accents in the wrong places.
    if (QStringView(u"ìù").contains(character) && after.isLetter()) oddity += 2;
    if (QStringView(u"èÈ").contains(character) && QStringView(u"aeiou").contains(after)) oddity += 2;
    if (character.isLower() && after.isUpper()) oddity += 2;
    for (const QChar neighbour : {before, after}) {
        if (neighbour.isLetter() && neighbour.script() != character.script() && neighbour.unicode() < 0x80) {
            oddity += 3;
        }
    }
    const bool latinRun =
        character.script() == QChar::Script_Latin && before.unicode() >= 0x80 && after.unicode() >= 0x80;
    return oddity + (latinRun ? 2 : 0);
}

/// How many of the accented Latin letters are foreign to the language that has most of them.
int strayLetters(const QString& text) {
    static constexpr QStringView alphabets[] = {
        u"äöüßéèàâêôç", u"àâæçéèêëîïôœùûü", u"áéíñóúüàèòçï", u"áâãàçéêíóôõú",         u"àèéìòù",
        u"åäöæøéü",     u"áðéíóúýþæöø",     u"ąćęłńóśźż",    u"áčďéěíňóřšťúůýžäľĺôŕ", u"áéíóöőúüű",
        u"ăâîşţ",       u"čćđšž",           u"çğıiöşüâî",    u"āčēģīķļņšūž",          u"ąčęėįšųūž",
        u"äöõüšž"};
    QString letters = text.toLower();
    letters.removeIf(
        [](QChar c) { return c.unicode() < 0x80 || !c.isLetter() || c.script() != QChar::Script_Latin; });
    std::ptrdiff_t fewest = letters.size();
    for (const QStringView alphabet : alphabets) {
        fewest = std::min(fewest, std::count_if(letters.cbegin(), letters.cend(),
                                                [&](QChar c) { return !alphabet.contains(c); }));
    }
    return static_cast<int>(fewest);
}

int oddityOf(const QString& words) {
    const QString text = ' ' + words + ' ';
    int oddity = strayLetters(text);
    for (qsizetype i = 1; i + 1 < text.size(); ++i) {
        if (text[i].unicode() >= 0x80) oddity += oddityOf(text[i - 1], text[i], text[i + 1]);
    }
    return oddity;
}

}  // namespace

std::string guessCodePage(std::string_view bytes) {
    const std::string words = foreignWords(bytes);
    // The detector is slow to start, and can tell nothing from a few bytes.
    constexpr std::ptrdiff_t fewestToDetect = 12;
    const bool isTelling =
        std::ranges::count_if(words, [](char c) { return (c & 0x80) != 0; }) >= fewestToDetect;
    const std::string detected = isTelling ? detectedCodePage(words) : std::string();
    if (looksKorean(words) && QStringDecoder("windows-949").isValid()) return "windows-949";
    std::string best = "ISO-8859-1";
    int leastOddity = std::numeric_limits<int>::max();
    for (const char* name :
         {"windows-1252", "windows-1250", "windows-1254", detected.c_str(), "windows-1251", "windows-1257",
          "ISO-8859-2", "macintosh", "IBM850", "windows-1253", "Shift_JIS", "GB18030"}) {
        if (*name == '\0' || std::string_view(name).starts_with("UTF")) continue;
        QStringDecoder decoder(name);
        if (!decoder.isValid()) continue;
        const int oddity = oddityOf(decoder.decode(QByteArrayView(words)));
        // An earlier, more usual code page gives way only to one that is clearly better.
        if (oddity < leastOddity - leastOddity / 4) {
            leastOddity = oddity;
            best = name;
        }
        if (leastOddity == 0) break;
    }
    return best;
}

QStringDecoder decoderFor(const std::string& encoding) {
    // Korean programs' name for their code page is not among those that Qt knows.
    QStringDecoder decoder(caseFolded(encoding) == "uhc" ? "windows-949" : encoding.c_str());
    if (!decoder.isValid()) {
        throw TableError(
            Message::tr(
                "%1 is not a known encoding. Usual ones are UTF-8, UTF-16, windows-1252 and windows-1250.")
                .arg(inQuotes(encoding)));
    }
    return decoder;
}

}  // namespace waypost::io
