#include "io/tables/formats/tntp.h"

#include "io/tables/cells/numbers.h"
#include "io/tables/cells/text.h"
#include "io/tables/formats/delimited.h"
#include "io/tables/formats/text_stream.h"
#include "model/message.h"

#include <algorithm>
#include <cmath>
#include <utility>

namespace waypost::io {
namespace {

class TntpReader : public RowReader {
public:
    explicit TntpReader(std::unique_ptr<RowReader> lines) : lines_(std::move(lines)) {}

    bool next(Row& row) override {
        for (;;) {
            while (entry_ >= line_.width()) {
                if (!lines_->next(line_)) {
                    ended_ = true;
                    return false;
                }
                entry_ = 0;
            }
            if (readEntry(line_.text(entry_++), row)) return true;
        }
    }

    [[nodiscard]] double share() const override { return lines_->share(); }
    [[nodiscard]] Dialect dialect() const override { return {lines_->dialect().encoding, 0, Unit::Line}; }

    [[nodiscard]] Remarks remarks() const override {
        if (!ended_ || !statedTotal_ || std::abs(*statedTotal_ - total_) <= 1e-3 * std::abs(total_)) {
            return {};
        }
        return {{{},
                 Message::tr("The file states a total of %1, but its trips come to %2. It may be cut short.")
                     .arg(readable(*statedTotal_), readable(total_))}};
    }

private:
    bool give(Row& row, std::string_view origin, std::string_view destination, Cell trips) const {
        row = {line_.line, false, std::move(row.cells)};
        row.cells.assign({{origin}, {destination}, trips});
        return true;
    }

    bool readEntry(std::string_view text, Row& row) {
        if (text.starts_with('~')) entry_ = line_.width();
        if (text.empty() || text.starts_with('~')) return false;
        if (text.starts_with('<')) {
            if (dropPrefix(text, "<TOTAL OD FLOW>")) statedTotal_ = parsePlainNumber(trimmed(text));
            return !std::exchange(hasHeader_, true) && give(row, "origin", "destination", {"trips"});
        }
        if (dropPrefix(text, "Origin")) {
            origin_ = trimmed(text);
            // A zone without trips is still a site.
            if (isDigits(origin_)) return give(row, origin_, origin_, {"0", true});
        }
        const std::size_t colon = text.find(':');
        if (colon == std::string_view::npos || !isDigits(origin_)) {
            throw TableError(Message::tr("%1 is neither \"Origin 1\" nor an entry such as \"2 : 100.0;\".")
                                 .arg(inQuotes(line_.text(entry_ - 1))),
                             {line_.line});
        }
        const std::string_view trips = trimmed(text.substr(colon + 1));
        total_ += parsePlainNumber(trips).value_or(0);
        return give(row, origin_, trimmed(text.substr(0, colon)), {trips, true});
    }

    std::unique_ptr<RowReader> lines_;
    Row line_;
    int entry_ = 0;
    std::string origin_;
    bool hasHeader_ = false;
    bool ended_ = false;
    std::optional<double> statedTotal_;
    double total_ = 0;
};

class TntpNodeReader : public RowReader {
public:
    explicit TntpNodeReader(std::unique_ptr<RowReader> lines) : lines_(std::move(lines)) {}

    bool next(Row& row) override {
        while (lines_->next(row)) {
            dropSuffix(row.cells[row.filledWidth() - 1].text, ";");
            row.cells.resize(row.filledWidth());
            // The header may be written as a comment.
            if (!row.cells.empty() && dropPrefix(row.cells.front().text, "~")) {
                if (row.text(0).empty()) row.cells.erase(row.cells.begin());
                if (caseFolded(row.text(0)) != "node") continue;
            }
            if (!row.cells.empty() && !row.text(0).starts_with('<')) return true;
        }
        return false;
    }

    [[nodiscard]] double share() const override { return lines_->share(); }
    [[nodiscard]] Dialect dialect() const override { return lines_->dialect(); }
    [[nodiscard]] Remarks remarks() const override { return lines_->remarks(); }

private:
    std::unique_ptr<RowReader> lines_;
};

}  // namespace

bool isTntpTrips(std::string_view head) {
    const std::size_t metadata = head.substr(0, 4096).find("<NUMBER OF ZONES>");
    if (metadata == std::string_view::npos) return false;
    if (head.substr(0, 4096).find("<NUMBER OF LINKS>") != std::string_view::npos) {
        throw TableError(Message::tr(
            "This is a TNTP road network. Choose the trip table, whose name usually ends in _trips.tntp."));
    }
    return true;
}

std::unique_ptr<RowReader> readTntpTrips(std::unique_ptr<TextStream> stream, std::string head) {
    return std::make_unique<TntpReader>(readDelimited(std::move(stream), std::move(head), ';'));
}

bool isTntpNodes(std::string_view head) {
    constexpr int enoughLines = 10;
    int nodes = 0;
    bool headed = false;
    bool saysNode = false;
    for (head = trimmed(head); !head.empty() && nodes < enoughLines;) {
        const std::size_t end = std::min(head.size(), head.find_first_of("\r\n"));
        std::string_view line = trimmed(head.substr(0, end));
        head = trimmed(head.substr(end));
        if (line.starts_with('~') || line.starts_with('<')) continue;
        const bool closed = dropSuffix(line, ";");
        if (line.find_first_not_of("0123456789.-+eE \t") == std::string_view::npos) {
            if ((!closed && !saysNode) || trimmed(line).find_first_of(" \t") == std::string_view::npos)
                return false;
            ++nodes;
        } else if (nodes > 0 || std::exchange(headed, true)) {
            return false;
        } else {
            std::string words = caseFolded(line);
            std::erase_if(words, [](char c) { return c == ' ' || c == '\t'; });
            saysNode = words == "nodexy";
        }
    }
    return nodes > 0;
}

std::unique_ptr<RowReader> readTntpNodes(std::unique_ptr<TextStream> stream, std::string head) {
    return std::make_unique<TntpNodeReader>(readWords(std::move(stream), std::move(head)));
}

}  // namespace waypost::io
