#include "io/tables/formats/eurostat.h"

#include "io/tables/cells/numbers.h"
#include "io/tables/cells/text.h"

#include <utility>

namespace waypost::io {
namespace {

class EurostatReader : public RowReader {
public:
    explicit EurostatReader(std::unique_ptr<RowReader> rows) : rows_(std::move(rows)) {}

    bool next(Row& row) override {
        if (!rows_->next(packed_)) return false;
        const bool isHeader = std::exchange(atHeader_, false);
        row.line = packed_.line;
        row.afterGap = packed_.afterGap;
        row.cells.clear();
        std::string_view codes = packed_.text(0);
        // What follows the backslash names the other columns.
        if (isHeader) codes = codes.substr(0, codes.find('\\'));
        for (std::size_t comma = 0; comma != std::string_view::npos; codes.remove_prefix(comma + 1)) {
            comma = codes.find(',');
            row.cells.push_back({trimmed(codes.substr(0, comma))});
        }
        for (int column = 1; column < packed_.width(); ++column) {
            const std::string_view text = packed_.text(column);
            const std::string_view figure = isHeader ? text : withoutFlags(text);
            if (figure.size() < text.size()) {
                if (flagged_.empty()) example_ = text;
                flagged_.add(row.line);
            }
            row.cells.push_back({figure, parsePlainNumber(figure).has_value()});
        }
        return true;
    }

    [[nodiscard]] double share() const override { return rows_->share(); }
    [[nodiscard]] Dialect dialect() const override { return rows_->dialect(); }

    [[nodiscard]] Remarks remarks() const override {
        Remarks all = rows_->remarks();
        if (!flagged_.empty()) all.push_back(flagsRemark(flagged_, example_));
        return all;
    }

private:
    std::unique_ptr<RowReader> rows_;
    Row packed_;
    bool atHeader_ = true;
    Lines flagged_;
    std::string example_;
};

}  // namespace

bool isEurostatTable(std::string_view head) {
    const std::size_t end = head.find_first_of("\t\r\n");
    if (end == std::string_view::npos || head[end] != '\t') return false;
    const std::string_view corner = trimmed(head.substr(0, end));
    const std::size_t backslash = corner.find('\\');
    return backslash != std::string_view::npos && corner.find(',') < backslash &&
           corner.find_first_of(" \";") == std::string_view::npos;
}

std::unique_ptr<RowReader> unpackEurostatTable(std::unique_ptr<RowReader> rows) {
    return std::make_unique<EurostatReader>(std::move(rows));
}

}  // namespace waypost::io
