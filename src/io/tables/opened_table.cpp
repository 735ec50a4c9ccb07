#include "io/tables/opened_table.h"

#include "io/tables/cells/text.h"
#include "io/tables/cells/vocabulary.h"
#include "io/tables/layout/site_layout.h"
#include "model/message.h"

#include <algorithm>

namespace waypost::io {
namespace {

class WatchedReader : public RowReader {
public:
    WatchedReader(std::unique_ptr<RowReader> rows, std::stop_token stop, ReadProgress progress)
        : rows_(std::move(rows)), stop_(std::move(stop)), progress_(std::move(progress)) {}

    bool next(Row& row) override {
        constexpr std::size_t cellsBetweenLooks = 100'000;
        cells_ += row.cells.size();
        if (cells_ > cellsBetweenLooks) {
            cells_ = 0;
            if (progress_) progress_(share());
            throwIfStopped(stop_);
        }
        return rows_->next(row);
    }

    [[nodiscard]] double share() const override { return rows_->share(); }
    [[nodiscard]] Dialect dialect() const override { return rows_->dialect(); }
    [[nodiscard]] Remarks remarks() const override { return rows_->remarks(); }
    [[nodiscard]] std::vector<std::pair<std::string, std::string>> names() const override {
        return rows_->names();
    }

private:
    std::unique_ptr<RowReader> rows_;
    std::stop_token stop_;
    ReadProgress progress_;
    std::size_t cells_ = 0;
};

std::size_t findSheet(const std::vector<std::string>& sheets, const std::string& name) {
    auto found = std::ranges::find(sheets, name);
    if (found == sheets.end()) {
        found = std::ranges::find(sheets, caseFolded(trimmed(name)),
                                  [](const std::string& sheet) { return caseFolded(trimmed(sheet)); });
    }
    if (found != sheets.end()) return found - sheets.begin();
    // An Emme matrix has a number and a name, and is known by either.
    const auto hasPart = [&](const std::string& sheet) {
        return sheet.starts_with(name + ": ") || sheet.ends_with(": " + name);
    };
    if (std::ranges::count_if(sheets, hasPart) == 1)
        return std::ranges::find_if(sheets, hasPart) - sheets.begin();
    if (sheets.empty()) {
        throw TableError(
            Message::tr("The sheet %1 was asked for, but this file is a single table.").arg(inQuotes(name)));
    }
    throw TableError(Message::tr("There is no sheet %1. The sheets are %2.")
                         .arg(inQuotes(name), listedInQuotes(sheets, 30)),
                     {}, Choice{Choice::Subject::Sheet, sheets});
}

std::size_t chooseSheet(TableFile& file, TableKind kind, Remarks& remarks) {
    const std::vector<SheetGuess> guesses = guessSheets(file);
    const Likelihood best =
        std::ranges::max(guesses, {}, [&](const SheetGuess& guess) { return guess.of(kind); }).of(kind);
    std::vector<std::string> likely;
    std::vector<std::string> named;
    for (const SheetGuess& guess : guesses) {
        // A sheet called "Flows" counts even if a neater table of distances stands beside it.
        const bool isNamed =
            isNamedFor(guess.name, kind) && guess.of(kind) >= std::min(best, Likelihood::Possible);
        if (isNamed) named.push_back(guess.name);
        if (isNamed || guess.of(kind) == best) likely.push_back(guess.name);
    }
    if (likely.size() == 1) return findSheet(file.sheets(), likely.front());
    if (named.size() == 1) {
        std::erase(likely, named.front());
        remarks.push_back(
            {{},
             Message::tr("This sheet was chosen by its name, rather than %1.").arg(listedInQuotes(likely))});
        return findSheet(file.sheets(), named.front());
    }
    const Message doubt = kind == TableKind::Sites
                              ? Message::tr("The sites could be in the sheets %1. Choose the sheet.")
                          : kind == TableKind::Flows
                              ? Message::tr("The flows could be in the sheets %1. Choose the sheet.")
                              : Message::tr("The distances could be in the sheets %1. Choose the sheet.");
    throw TableError(doubt.arg(listedInQuotes(likely, 30)), {}, Choice{Choice::Subject::Sheet, likely});
}

/// Where most figures are missing, no layout can be found, and no other message would name the cause.
void refuseUncalculated(const Grid& sample) {
    Lines lines;
    int balance = 0;
    for (const Row& row : sample) {
        for (const Cell& cell : row.cells) {
            if (cell.text == uncalculatedFormula) lines.add(row.line);
            balance += cell.text == uncalculatedFormula ? 1 : cell.typed ? -1 : 0;
        }
    }
    if (balance > 0) refuseUncalculatedFormula(lines);
}

}  // namespace

std::vector<SheetGuess> guessSheets(TableFile& file) {
    constexpr std::size_t mostSampled = 40;
    std::vector<std::string> names = file.sheets();
    if (names.empty()) names.emplace_back();
    std::vector<SheetGuess> guesses;
    for (const std::string& name : names) {
        SheetGuess guess{name, Likelihood::Possible, Likelihood::Possible};
        try {
            if (guesses.size() < mostSampled) {
                const Grid sample = Grid::sampleOf(*file.skim(guesses.size()));
                guess.flows = flowLikelihood(sample);
                guess.sites = guess.flows == Likelihood::Clear ? Likelihood::No : siteLikelihood(sample);
            }
        } catch (const TableError&) {
            // A damaged sheet stays a candidate, so that another is not taken for it in silence.
            guess.sites = guess.flows = Likelihood::Clear;
        }
        guesses.push_back(std::move(guess));
    }
    return guesses;
}

OpenedTable::OpenedTable(const TableRequest& request, TableKind kind, const std::stop_token& stop,
                         TablePreview& preview, Remarks& remarks)
    : file_(openTableFile(request, stop)), stop_(stop) {
    preview.sheets = file_->sheets();
    if (!request.sheet.empty()) {
        sheet_ = findSheet(preview.sheets, request.sheet);
    } else if (preview.sheets.size() > 1) {
        sheet_ = chooseSheet(*file_, kind, remarks);
    }
    if (!preview.sheets.empty()) preview.place.sheet = preview.sheets[sheet_];
    const std::unique_ptr<RowReader> rows = read({});
    preview.dialect = rows->dialect();
    preview.place.unit = preview.dialect.unit;
    preview.rows = std::make_shared<const Grid>(Grid::sampleOf(*rows));
    if (preview.rows->size() == 0) {
        throw TableError(preview.sheets.empty() ? Message::tr("The file is empty.")
                                                : Message::tr("The sheet is empty."));
    }
    refuseUncalculated(*preview.rows);
}

std::unique_ptr<RowReader> OpenedTable::read(ReadProgress progress) const {
    return std::make_unique<WatchedReader>(file_->open(sheet_), stop_, std::move(progress));
}

}  // namespace waypost::io
