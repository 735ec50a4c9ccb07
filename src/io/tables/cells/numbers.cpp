#include "io/tables/cells/numbers.h"

#include "io/tables/cells/text.h"
#include "model/message.h"

#include <fast_float/fast_float.h>

#include <algorithm>
#include <array>
#include <cmath>

namespace waypost::io {
namespace {

constexpr auto currencies = std::to_array<std::string_view>(
    {"US$", "AU$", "A$",  "CA$", "C$",  "NZ$", "R$",  "$",   "€",   "£",   "¥",   "₹",    "₺",   "₽",
     "₩",   "₴",   "₪",   "zł",  "Kč",  "Ft",  "kr.", "kr",  "Fr.", "lei", "TL",  "Euro", "EUR", "USD",
     "GBP", "CHF", "SEK", "NOK", "DKK", "PLN", "CZK", "HUF", "TRY", "AUD", "CAD", "NZD",  "JPY", "INR"});

std::string_view dropCurrency(std::string_view& text) {
    if (text.empty() || (isDigit(text.front()) && isDigit(text.back()))) return {};
    for (const std::string_view currency : currencies) {
        if (currency.front() != text.front() && currency.back() != text.back()) continue;
        if (dropPrefix(text, currency) || dropSuffix(text, currency)) {
            text = trimmed(text);
            return currency;
        }
    }
    return {};
}

/// Takes off one sign, and says whether it was a minus.
std::optional<bool> dropSign(std::string_view& text) {
    std::optional<bool> negative;
    if (text.size() > 2 && text.front() == '(' && text.back() == ')') {
        text = text.substr(1, text.size() - 2);
        negative = true;
    } else if (dropPrefix(text, "+")) {
        negative = false;
    } else if (dropPrefix(text, "-") || dropPrefix(text, "\u2212") || dropPrefix(text, "\u2013") ||
               (text.size() > 1 && isDigit(text[text.size() - 2]) && dropSuffix(text, "-"))) {
        negative = true;
    }
    text = trimmed(text);
    return negative;
}

/// Takes a thousands separator off the front. All the spaces count as one kind.
char dropSeparator(std::string_view& text, char decimalMark) {
    const char other = decimalMark == '.' ? ',' : '.';
    if (text.empty() || text.front() == decimalMark) return 0;
    if (dropPrefix(text, {&other, 1})) return other;
    if (dropPrefix(text, "'") || dropPrefix(text, "\u2019")) return '\'';
    for (const std::string_view space : {" ", "\u00A0", "\u202F", "\u2009"}) {
        if (dropPrefix(text, space)) return ' ';
    }
    return 0;
}

std::optional<double> parseWithMark(std::string_view text, char decimalMark) {
    std::array<char, 400> plain;
    if (text.size() > plain.size()) return std::nullopt;
    std::size_t length = 0;
    const auto copyDigits = [&] {
        const std::size_t before = length;
        for (; !text.empty() && isDigit(text.front()); text.remove_prefix(1)) plain[length++] = text.front();
        return length - before;
    };

    const std::size_t lead = copyDigits();
    if (const char separator = dropSeparator(text, decimalMark)) {
        if (lead == 0 || lead > 3 || plain[0] == '0') return std::nullopt;
        for (;;) {
            const std::size_t group = copyDigits();
            const char next = dropSeparator(text, decimalMark);
            const bool indian = group == 2 && next == ',';  // 12,34,567
            if ((group != 3 && !indian) || (next != 0 && next != separator)) return std::nullopt;
            if (next == 0) break;
        }
    }
    if (dropPrefix(text, {&decimalMark, 1})) {
        if (length > 0 && (text == "-" || text == "--" || text == "\u2013")) {
            text = {};  // 12,- is a round price.
        }
        plain[length++] = '.';
        copyDigits();
    }
    if (!text.empty() && text.front() != 'e' && text.front() != 'E') return std::nullopt;
    for (const char c : text) plain[length++] = c;
    return parsePlainNumber({plain.data(), length});
}

}  // namespace

std::optional<double> parsePlainNumber(std::string_view text) {
    if (text.empty()) return std::nullopt;
    double value = 0;
    const char* const end = text.data() + text.size();
    const auto result = fast_float::from_chars(text.data(), end, value);
    if (result.ec != std::errc() || result.ptr != end || !std::isfinite(value)) return std::nullopt;
    return value;
}

Number parseNumber(std::string_view text) {
    if (std::ranges::none_of(text, isDigit)) return {};
    Number number;
    std::optional<bool> negative = dropSign(text);
    number.currency = dropCurrency(text);
    if (!negative) negative = dropSign(text);
    number.withPoint = parseWithMark(text, '.');
    number.withComma = parseWithMark(text, ',');
    if (negative.value_or(false)) {
        if (number.withPoint) number.withPoint = -*number.withPoint;
        if (number.withComma) number.withComma = -*number.withComma;
    }
    return number;
}

Content contentOf(std::string_view text) {
    if (text.empty()) return Content::Empty;
    if (std::ranges::any_of(text, isDigit)) {
        return parsePlainNumber(text) || parseNumber(text).isValid() ? Content::Number : Content::Text;
    }
    if (text.size() > 12) return Content::Text;
    dropCurrency(text);  // The accounting format shows zero as "$ -".
    const std::string folded = caseFolded(text);
    for (const std::string_view nothing :
         {"-", "--", "---", "\u2013", "\u2014", "\u2212", "n/a", "#n/a", "na", "n.a.", "n.a", "#nv"}) {
        if (folded == nothing) return Content::Nothing;
    }
    for (const std::string_view withheld : {":", ".", "..", "...", "\u00B7", "null", "\\n"}) {
        if (folded == withheld) return Content::Withheld;
    }
    return Content::Text;
}

std::string_view withoutFlags(std::string_view text) {
    const std::size_t space = text.rfind(' ');
    if (space == std::string_view::npos) return text;
    std::string_view flags = text.substr(space + 1);
    if (flags.size() > 2 && (flags.front() == '(' || flags.front() == '['))
        flags = flags.substr(1, flags.size() - 2);
    // A lone "m" or "k" is more often a unit.
    const std::string_view figure = trimmed(text.substr(0, space));
    const bool flagged = !flags.empty() && flags.size() <= 4 &&
                         flags.find_first_not_of(figure == ":" ? "@|CNbcdefimnprsuz" : "bcdefinprsuz") ==
                             std::string_view::npos;
    return flagged && (figure == ":" || parseNumber(figure).isValid()) ? figure : text;
}

Remark flagsRemark(const Lines& lines, std::string_view example) {
    return {lines,
            Message::tr("Figures with a flag, such as %1, were read without it.").arg(inQuotes(example))};
}

void NumberReader::Example::keepFirst(std::string_view cell, int cellLine) {
    if (line > 0) return;
    line = cellLine;
    text = cell;
}

std::optional<double> NumberReader::readOther(const Cell& cell, int line) {
    const std::string_view text = cell.text;
    if (text.empty()) return std::nullopt;
    if (cell.typed) return parsePlainNumber(text);

    // Plain decimals are the next most common.
    if (point_.line > 0 && mark_ == '.') {
        if (const std::optional<double> value = parsePlainNumber(text)) return value;
    }
    if (isDigit(text.front()) && provenMark() == mark_) {
        if (const std::optional<double> value = parseWithMark(text, mark_)) return value;
    }
    return readDressed(text, line);
}

std::optional<double> NumberReader::readDressed(std::string_view text, int line) {
    const Number number = parseNumber(text);
    if (!number.isValid()) return std::nullopt;
    if (currency_.empty()) currency_ = number.currency;
    if (!number.currency.empty() && number.currency != currency_) otherCurrency_.keepFirst(text, line);

    if (!number.withComma) {
        point_.keepFirst(text, line);
        return number.withPoint;
    }
    if (!number.withPoint) {
        comma_.keepFirst(text, line);
        return number.withComma;
    }
    if (number.withPoint != number.withComma) {
        open_.keepFirst(text, line);
        openEndsInZero_ |= text.back() == '0';
    }
    return mark_ == '.' ? number.withPoint : number.withComma;
}

std::optional<char> NumberReader::provenMark() const {
    if ((point_.line > 0) == (comma_.line > 0)) return std::nullopt;
    return point_.line > 0 ? '.' : ',';
}

// No format writes both 950 and 1.200 unless the mark separates thousands.
bool NumberReader::looksGrouped() const {
    return hasShortWholes_ && !hasLongWholes_ && openEndsInZero_;
}

char NumberReader::bestMark(const MarkHints& hints) const {
    if (hints.given) return *hints.given;
    if (const std::optional<char> proven = provenMark()) return *proven;
    if (hints.elsewhere) return *hints.elsewhere;
    if (open_.line == 0) return hints.delimiter == ';' ? ',' : '.';

    const bool openHasPoint = open_.text.find('.') != std::string::npos;
    if (hints.delimiter == ',' && openHasPoint) return '.';
    if (hasLongWholes_) return openHasPoint ? '.' : ',';
    if (looksGrouped()) return openHasPoint ? ',' : '.';
    return hints.delimiter == ';' ? ',' : '.';
}

void NumberReader::check(const MarkHints& hints, const std::string& where, Remarks& remarks) const {
    if (hints.given) {
        const Example& against = *hints.given == '.' ? comma_ : point_;
        if (against.line > 0) {
            const Message refusal = *hints.given == '.'
                                        ? Message::tr("%1 in %2 is not a number with a decimal point.")
                                        : Message::tr("%1 in %2 is not a number with a decimal comma.");
            throw TableError(refusal.arg(inQuotes(against.text), where), {against.line});
        }
    } else if (point_.line > 0 && comma_.line > 0) {
        throw TableError(Message::tr("The numbers in %1 are written in two ways: %2 needs a decimal point, "
                                     "and %3 a decimal comma. Write them all in one way.")
                             .arg(where, inQuotes(point_.text), inQuotes(comma_.text)),
                         {point_.line, comma_.line});
    }
    if (otherCurrency_.line > 0) {
        remarks.push_back(
            {{otherCurrency_.line},
             Message::tr("%1 in %2 is not in %3 like the amounts before it. Nothing was converted.")
                 .arg(inQuotes(otherCurrency_.text), where, currency_)});
    }
    if (hints.given || open_.line == 0 || provenMark()) return;

    const char mark = bestMark(hints);
    const bool readAsDecimal = open_.text.find(mark) != std::string::npos;
    const bool backed =
        hints.elsewhere || (hints.delimiter == ',' && mark == '.' && (readAsDecimal || hasShortWholes_));
    if (backed && !(readAsDecimal && looksGrouped())) return;
    const Number number = parseNumber(open_.text);
    const auto shown = [&](char with) {
        return ungroupedNumber((with == '.' ? number.withPoint : number.withComma).value_or(0));
    };
    const char other = mark == '.' ? ',' : '.';
    const Message wayOut = other == '.' ? Message::tr("If it means %1, set the decimal mark to point.")
                                        : Message::tr("If it means %1, set the decimal mark to comma.");
    remarks.push_back({{open_.line},
                       paragraph({Message::tr("Nothing in %1 shows the decimal mark, and %2 was read as %3.")
                                      .arg(where, inQuotes(open_.text), shown(mark)),
                                  wayOut.arg(shown(other))})});
}

}  // namespace waypost::io
