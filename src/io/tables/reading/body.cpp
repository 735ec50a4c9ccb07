#include "io/tables/reading/body.h"

#include "io/tables/cells/text.h"
#include "io/tables/cells/vocabulary.h"
#include "io/tables/limits.h"
#include "model/message.h"

#include <algorithm>

namespace waypost::io {

bool looksLikeNote(const Row& row) {
    const std::string_view text = row.text(row.firstFilled());
    if (startsLikeNote(text) && numberCount(row) <= 1) return true;
    // Commas in an unquoted sentence spread it over a few cells.
    std::ptrdiff_t spaces = 0;
    for (const Cell& cell : row.cells) spaces += std::ranges::count(cell.text, ' ');
    // A footnote may start with its number.
    const bool numbered = text.size() <= 2 && isDigits(text);
    return numberCount(row) == (numbered ? 1 : 0) &&
           spaces >= (row.filledCount() == 1 && row.afterGap ? 1 : 5);
}

void refuseExtraCells(const Row& row, const Layout& layout, char delimiter) {
    if (delimiter == 0 || row.filledWidth() <= layout.width()) return;
    throw TableError(Message::tr("There (is|are) %Ln cell(s) where the table has %1; the last is %2. Put "
                                 "quotes around any name or number that holds the delimiter.",
                                 nullptr, row.filledWidth())
                         .arg(std::string(Message::tr("%Ln column(s)", nullptr, layout.width())),
                              inQuotes(row.text(row.filledWidth() - 1))),
                     {row.line});
}

void refuseNumber(const Row& row, int column, const Layout& layout) {
    const std::string_view text = row.text(column);
    if (text == uncalculatedFormula) refuseUncalculatedFormula({row.line});
    std::string place = layout.describe(column);
    if (column < layout.width() && !layout.headers[column].empty()) {
        place = Message::tr("column %1 (%2)", "stands in other messages")
                    .arg(std::to_string(column + 1), inQuotes(layout.headers[column]));
    }
    // A mark such as "x" or "<5" may be the publisher's way to withhold a figure; "1O" is a slip.
    const bool mayBeMark = layout.has(Role::Origin) || layout.shape == Shape::Matrix;
    std::optional<Choice> choice;
    if (mayBeMark && !isDigit(text.front())) choice = Choice{Choice::Subject::BlankText, {std::string(text)}};
    const Message refusal =
        choice ? Message::tr("%1 in %2 is not a number. Correct it, or say that it means no flow.")
               : Message::tr("%1 in %2 is not a number. Correct it.");
    throw TableError(refusal.arg(inQuotes(text), place), {row.line}, choice);
}

void Notes::add(const Row& row) {
    if (row.text(0).starts_with('#')) return;
    if (pending_.empty()) pendingText_ = row.text(row.firstFilled());
    pending_.add(row.line);
}

void Notes::confirm() {
    if (amongData_.empty()) example_ = pendingText_;
    for (const int line : pending_.first()) amongData_.add(line);
    pending_ = {};
}

void Notes::report(Remarks& remarks) const {
    if (!amongData_.empty()) {
        remarks.push_back(
            {amongData_, Message::tr("Skipped text among the data, such as %1.").arg(inQuotes(example_))});
    }
}

bool Volumes::isBlankText(std::string_view text) const {
    return std::ranges::find(blankTexts_, text) != blankTexts_.end();
}

std::optional<double> Volumes::readFlagged(std::string_view text, int line) {
    const std::string_view figure = withoutFlags(text);
    const std::optional<double> number =
        figure.size() < text.size() ? numbers_.read({figure}, line) : std::nullopt;
    if (!number) return std::nullopt;
    if (flagged_.empty()) flaggedText_ = text;
    flagged_.add(line);
    return number;
}

bool Volumes::meansNoFlow(std::string_view text, int line) {
    const Content content = contentOf(withoutFlags(text));
    if (content == Content::Empty || content == Content::Nothing) return true;
    if (areDistances()) {
        // Routing programs write these for a pair without a route.
        const std::string folded = caseFolded(text);
        if (folded == "inf" || folded == "infinity" || folded == "nan" || folded == "∞") return true;
    }
    if (content != Content::Withheld && !isBlankText(text)) return false;
    if (withheld_.empty()) withheldText_ = text;
    withheld_.add(line);
    return true;
}

void Volumes::countCell(int line) {
    if (++cells_ > limits::flowCells) {
        throw TableError(
            Message::tr("There are more than %Ln flow(s), which is the limit.", nullptr, limits::flowCells),
            {line});
    }
}

void Volumes::report(Remarks& remarks) const {
    if (!flagged_.empty()) remarks.push_back(flagsRemark(flagged_, flaggedText_));
    if (withheld_.empty()) return;
    const Message reading =
        areDistances() ? Message::tr("Figures that are not given, such as %1, were read as unknown.")
                       : Message::tr("Figures that are not given, such as %1, were read as no flow.");
    remarks.push_back({withheld_, reading.arg(inQuotes(withheldText_))});
}

}  // namespace waypost::io
