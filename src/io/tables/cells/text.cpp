#include "io/tables/cells/text.h"

#include "model/message.h"

#include <QString>

#include <algorithm>
#include <array>
#include <charconv>
#include <cmath>

namespace waypost::io {

bool isDigits(std::string_view text) {
    return !text.empty() && std::ranges::all_of(text, isDigit);
}

bool isAscii(std::string_view text) {
    unsigned char bits = 0;
    for (const char c : text) bits |= static_cast<unsigned char>(c);
    return bits < 0x80;
}

bool dropPrefix(std::string_view& text, std::string_view prefix) {
    if (!text.starts_with(prefix)) return false;
    text.remove_prefix(prefix.size());
    return true;
}

bool dropSuffix(std::string_view& text, std::string_view suffix) {
    if (!text.ends_with(suffix)) return false;
    text.remove_suffix(suffix.size());
    return true;
}

std::string_view trimmed(std::string_view text) {
    static constexpr std::array<std::string_view, 11> wideSpaces{"\u00A0", "\u2002", "\u2003", "\u2007",
                                                                 "\u2009", "\u200B", "\u200E", "\u200F",
                                                                 "\u202F", "\u3000", "\uFEFF"};
    const auto byte = [](char c) { return static_cast<unsigned char>(c); };
    for (std::size_t before = 0; before != text.size();) {
        while (!text.empty() && byte(text.front()) <= ' ') text.remove_prefix(1);
        while (!text.empty() && byte(text.back()) <= ' ') text.remove_suffix(1);
        before = text.size();
        if (text.empty() || (byte(text.front()) | byte(text.back())) < 0x80) break;
        for (const std::string_view space : wideSpaces) {
            dropPrefix(text, space);
            dropSuffix(text, space);
        }
    }
    return text;
}

std::string caseFolded(std::string_view text) {
    if (isAscii(text)) {
        std::string folded(text);
        for (char& c : folded) c = c >= 'A' && c <= 'Z' ? static_cast<char>(c - 'A' + 'a') : c;
        return folded;
    }
    QString wide =
        QString::fromUtf8(text).remove(u'\u00AD').remove(u'\u200B').normalized(QString::NormalizationForm_KC);
    // Turkish pairs I with a dotless i, and i with a dotted I.
    return wide.replace(u'\u0130', u'i').replace(u'\u0131', u'i').toCaseFolded().toStdString();
}

std::string looseKey(std::string_view id) {
    if (id.ends_with(".0") && isDigits(id.substr(0, id.size() - 2))) id.remove_suffix(2);
    while (id.size() > 1 && id.front() == '0' && id[1] != '.') id.remove_prefix(1);
    std::string key = caseFolded(id);
    std::ranges::replace_if(
        key, [](char c) { return c == '\n' || c == '\r' || c == '\t'; }, ' ');
    key.erase(std::unique(key.begin(), key.end(), [](char a, char b) { return a == ' ' && b == ' '; }),
              key.end());
    return key;
}

std::string exactText(double number) {
    std::array<char, 40> text{};
    const bool whole = std::abs(number) < 1e18 && number == std::trunc(number);
    char* const end = text.data() + text.size();
    return {text.data(), whole ? std::to_chars(text.data(), end, static_cast<long long>(number)).ptr
                               : std::to_chars(text.data(), end, number).ptr};
}

std::string inQuotes(std::string_view text) {
    constexpr std::size_t longest = 70;
    std::size_t length = std::min(text.size(), longest);
    while (length > 0 && length < text.size() && (text[length] & 0xC0) == 0x80) --length;
    std::string shown(text.substr(0, length));
    std::ranges::replace_if(
        shown, [](char c) { return static_cast<unsigned char>(c) < ' '; }, ' ');
    return '"' + shown + (length < text.size() ? "...\"" : "\"");
}

std::string listedInQuotes(const std::vector<std::string>& texts, std::size_t most) {
    std::vector<std::string> shown;
    for (std::size_t i = 0; i < std::min(most, texts.size()); ++i) shown.push_back(inQuotes(texts[i]));
    return listed(shown, texts.size());
}

std::string readable(double number) {
    const bool large = std::abs(number) >= 1e5 && std::abs(number) < 1e18;
    return groupedNumber(large ? std::round(number) : QString::number(number, 'g', 6).toDouble());
}

}  // namespace waypost::io
