#include "io/tables/cells/words.h"

#include "io/tables/cells/text.h"

#include <QStringList>

#include <algorithm>
#include <utility>

namespace waypost::io {
namespace {

constexpr std::size_t longestAffix = 14;

QString withoutAccents(std::string_view text) {
    QString plain = QString::fromUtf8(text);
    if (isAscii(text)) return plain;
    plain = plain.normalized(QString::NormalizationForm_KD);
    plain.removeIf([](QChar c) { return c.isMark(); });
    constexpr QStringView stroked = u"łŁøØıđĐς";
    constexpr QStringView unstroked = u"lLoOidDσ";
    for (qsizetype i = 0; i < stroked.size(); ++i) plain.replace(stroked[i], unstroked[i]);
    return plain.replace(u'ß', QStringLiteral("ss"));
}

bool startsWord(QChar before, QChar character, QChar after) {
    if (before.isDigit() != character.isDigit()) return true;
    return character.isUpper() && (before.isLower() || (before.isUpper() && after.isLower()));
}

/// The same for the ASCII that most headers and labels are in, many times faster.
Words asciiWordsOf(std::string_view header, bool withBrackets) {
    const auto isUpper = [](char c) { return c >= 'A' && c <= 'Z'; };
    const auto isLower = [](char c) { return c >= 'a' && c <= 'z'; };
    Words words;
    bool inWord = false;
    bool inBrackets = false;
    char before = ' ';
    for (std::size_t i = 0; i < header.size(); before = header[i++]) {
        const char c = header[i];
        const bool belongs = isLower(c) || isUpper(c) || isDigit(c);
        const bool lowerFollows = i + 1 < header.size() && isLower(header[i + 1]);
        if (!belongs || isDigit(before) != isDigit(c) ||
            (isUpper(c) && (isLower(before) || (isUpper(before) && lowerFollows)))) {
            inWord = false;
        }
        if (c == '(' || c == '[') inBrackets = !withBrackets && !words.empty();
        if (c == ')' || c == ']') inBrackets = false;
        if (!belongs || inBrackets) continue;
        if (!std::exchange(inWord, true)) words.emplace_back();
        words.back() += isUpper(c) ? static_cast<char>(c - 'A' + 'a') : c;
    }
    return words;
}

}  // namespace

Words wordsOf(std::string_view header, bool withBrackets) {
    constexpr std::size_t longestHeader = 200;
    if (isAscii(header)) return asciiWordsOf(header.substr(0, longestHeader), withBrackets);
    const QString text = ' ' + withoutAccents(header.substr(0, longestHeader)) + ' ';
    Words words;
    QString word;
    bool inBrackets = false;
    for (qsizetype i = 1; i < text.size(); ++i) {
        const QChar character = text[i];
        const bool belongs = character.isLetterOrNumber();
        if (!word.isEmpty() && (!belongs || startsWord(text[i - 1], character, text[i + 1]))) {
            words.push_back(word.toCaseFolded().toStdString());
            word.clear();
        }
        if (character == '(' || character == '[') inBrackets = !withBrackets && !words.empty();
        if (character == ')' || character == ']') inBrackets = false;
        if (belongs && !inBrackets) word += character;
    }
    return words;
}

std::string joined(const Words& words) {
    std::string text;
    for (const std::string& word : words) text += word;
    return text;
}

WordSet::WordSet(std::string_view words) {
    for (const QString& word : withoutAccents(words).toCaseFolded().split(' ', Qt::SkipEmptyParts)) {
        words_.insert(word.toStdString());
    }
}

bool WordSet::hasAny(const Words& words) const {
    return std::ranges::any_of(words, [&](const std::string& word) { return has(word); });
}

Words WordSet::without(Words words) const {
    std::erase_if(words, [&](const std::string& word) { return has(word); });
    return words;
}

std::size_t WordSet::prefixOf(const std::string& word) const {
    std::size_t length = std::min(word.size(), longestAffix);
    while (length > 0 && !has(word.substr(0, length))) --length;
    return length;
}

std::size_t WordSet::suffixOf(const std::string& word) const {
    std::size_t length = std::min(word.size(), longestAffix);
    while (length > 0 && !has(word.substr(word.size() - length))) --length;
    return length;
}

}  // namespace waypost::io
