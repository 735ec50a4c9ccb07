#include "io/tables/cells/degrees.h"

#include "io/tables/cells/numbers.h"
#include "io/tables/cells/text.h"

#include <algorithm>
#include <string>

namespace waypost::io {
namespace {

// "O" is left out: it is east in German and Dutch, but west in French, Spanish and Italian.
char dropCompass(std::string_view& text) {
    for (const char letter : {'N', 'S', 'E', 'W', 'n', 's', 'e', 'w'}) {
        if (dropSuffix(text, {&letter, 1}) || dropPrefix(text, {&letter, 1})) {
            text = trimmed(text);
            return letter >= 'a' ? static_cast<char>(letter - 'a' + 'A') : letter;
        }
    }
    return 0;
}

bool dropAny(std::string_view& text, std::initializer_list<std::string_view> signs) {
    return std::ranges::any_of(signs, [&](std::string_view sign) { return dropPrefix(text, sign); });
}

/// Takes the sign after a number off, and gives the part that it marks: 0 for degrees, 2 for seconds.
int dropUnit(std::string_view& text, int expected) {
    text = trimmed(text);
    if (dropAny(text, {"°", "º", "˚", "deg", "d"})) return 0;
    if (dropAny(text, {"\"", "''", "″", "”", "’’", "′′"})) return 2;
    if (dropAny(text, {"'", "′", "’", "´"})) return 1;
    dropPrefix(text, ":");
    return expected;
}

}  // namespace

std::optional<Angle> parseAngle(std::string_view text) {
    if (const std::optional<double> plain = parsePlainNumber(text)) return Angle{*plain};
    if (text.starts_with('(') || text.ends_with('-')) {
        const Number accounting = parseNumber(text);
        const bool point = text.find(',') == std::string_view::npos;
        const std::optional<double> degrees = point ? accounting.withPoint : accounting.withComma;
        return degrees ? std::optional(Angle{*degrees}) : std::nullopt;
    }
    Angle angle;
    angle.compass = dropCompass(text);
    const bool minus = dropAny(text, {"-", "\u2212", "\u2013"});
    if (!minus) dropPrefix(text, "+");
    if (text.empty() || (minus && (angle.compass == 'N' || angle.compass == 'E'))) return std::nullopt;

    bool hadFraction = false;
    for (int part = 0; !text.empty(); ++part, text = trimmed(text)) {
        std::string digits(text.substr(0, text.find_first_not_of("0123456789.,")));
        text.remove_prefix(digits.size());
        std::ranges::replace(digits, ',', '.');
        const std::optional<double> value = parsePlainNumber(digits);
        const int unit = dropUnit(text, part);
        if (!value || hadFraction || unit < part || unit > 2 || (unit > 0 && *value > 60)) {
            return std::nullopt;
        }
        part = unit;
        hadFraction = digits.find('.') != std::string::npos;
        angle.degrees += *value / (part == 0 ? 1 : part == 1 ? 60 : 3600);
    }
    if (minus || angle.compass == 'S' || angle.compass == 'W') angle.degrees = -angle.degrees;
    return angle;
}

bool isPointText(std::string_view text) {
    dropPrefix(text, "SRID=4326;");
    return text.find('(') < 10 && caseFolded(text.substr(0, 5)) == "point";
}

std::optional<PositionText> splitPosition(std::string_view text) {
    const bool isPoint = isPointText(text);
    if (isPoint) text.remove_prefix(text.find('('));
    text = trimmed(text);
    if (dropPrefix(text, "(") && !dropSuffix(text, ")")) return std::nullopt;
    text = trimmed(text);
    for (const std::string_view separator : {";", ", ", " ", ","}) {
        const std::size_t cut = text.find(separator);
        if (cut == std::string_view::npos) continue;
        const std::string_view first = trimmed(text.substr(0, cut));
        std::string_view second = trimmed(text.substr(cut + separator.size()));
        if (isPoint) second = second.substr(0, second.find(' '));  // A height may follow.
        if (parseAngle(first) && parseAngle(second)) {
            return isPoint ? PositionText{second, first} : PositionText{first, second};
        }
    }
    return std::nullopt;
}

}  // namespace waypost::io
