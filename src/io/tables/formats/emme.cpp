#include "io/tables/formats/emme.h"

#include "io/tables/cells/numbers.h"
#include "io/tables/cells/text.h"
#include "io/tables/formats/delimited.h"
#include "io/tables/formats/entry_reader.h"
#include "io/tables/formats/text_stream.h"
#include "model/message.h"

#include <algorithm>

namespace waypost::io {
namespace {

/// What "a matrix=mf10 parcels 0 Daily parcels" says, with or without the keywords.
struct EmmeMatrix {
    std::string number;
    std::string name;
    double usualValue = 0;

    /// The others have a value for each origin, for each destination, or only one.
    [[nodiscard]] bool isFull() const {
        return !number.starts_with("mo") && !number.starts_with("md") && !number.starts_with("ms");
    }
};

std::optional<EmmeMatrix> matrixOpenedBy(const Row& words) {
    if (words.text(0) != "a" && words.text(0) != "m") return std::nullopt;
    std::vector<std::string> fields;
    for (int word = 1; word < words.width() && fields.size() < 3; ++word) {
        std::string field(words.text(word).substr(words.text(word).find('=') + 1));
        std::erase_if(field, [](char c) { return c == '"' || c == '\''; });
        if (!field.empty() && field != "matrix") fields.push_back(std::move(field));
    }
    fields.resize(3);
    return EmmeMatrix{fields[0], fields[1], parsePlainNumber(fields[2]).value_or(0)};
}

class EmmeReader : public EntryReader {
public:
    EmmeReader(std::unique_ptr<TextStream> stream, std::string head, std::size_t matrix)
        : EntryReader(std::move(stream), std::move(head)), before_(matrix) {}

private:
    bool readLine(const Row& words) override {
        if (const std::optional<EmmeMatrix> matrix = matrixOpenedBy(words)) return open(*matrix, words.line);
        const std::string_view first = words.text(0);
        if (!isOpen_ || first == "c" || first == "t" || first == "d" || first.starts_with('/')) return true;

        parts_.clear();
        for (const Cell& word : words.cells) {
            for (std::string_view rest = word.text; !rest.empty();) {
                const std::size_t end = std::min(rest.size(), rest.find_first_of(":,"));
                if (end > 0) parts_.push_back(rest.substr(0, end));
                rest.remove_prefix(std::min(rest.size(), end + 1));
            }
        }
        if (parts_.size() == 3 && parts_[0] == "all" && parts_[1] == "all" &&
            parsePlainNumber(parts_[2]) == 0.0)
            return true;
        bool sound = parts_.size() >= 3 && parts_.size() % 2 == 1 && isDigits(parts_[0]);
        for (std::size_t part = 1; sound && part < parts_.size(); part += 2) {
            sound = isDigits(parts_[part]);
            give(parts_[0], parts_[part], parts_[part + 1]);
        }
        if (!sound) {
            throw TableError(
                Message::tr("%1 is not a zone with entries such as \"2: 371\". Export the matrix by zones.")
                    .arg(inQuotes(wordsFrom(words, 0))),
                {words.line});
        }
        return true;
    }

    bool open(const EmmeMatrix& matrix, int line) {
        if (isOpen_) return false;
        if (!matrix.isFull() || before_-- > 0) return true;
        isOpen_ = true;
        if (matrix.usualValue != 0) {
            warn({{line},
                  Message::tr(
                      "The pairs that are not listed were left empty, although the matrix's default is %1.")
                      .arg(exactText(matrix.usualValue))});
        }
        return true;
    }

    void checkEnd() const override {
        if (!isOpen_)
            throw TableError(
                Message::tr("This Emme batch file has no full matrix. Export one that is numbered mf."));
    }

    std::size_t before_;  // Full matrices that are still to be passed.
    bool isOpen_ = false;
    std::vector<std::string_view> parts_;
};

}  // namespace

bool isEmmeBatch(std::string_view head) {
    for (head = trimmed(head); !head.empty();) {
        std::string_view line = head.substr(0, head.find_first_of("\r\n"));
        head = trimmed(head.substr(line.size()));
        if (line == "c" || line.starts_with("c ") || line.starts_with("c\t") || line.starts_with('/'))
            continue;
        if (!dropPrefix(line, "t ")) return false;
        line = trimmed(line);
        if (line.starts_with("nodes") || line.starts_with("links") || line.starts_with("lines")) {
            throw TableError(Message::tr(
                "This is an Emme batch file of a network. Export a matrix, or the nodes as CSV."));
        }
        return line.starts_with("matri");
    }
    return false;
}

std::vector<std::string> emmeMatrices(std::unique_ptr<TextStream> stream, std::string head) {
    constexpr std::size_t mostMatrices = 10'000;
    const std::unique_ptr<RowReader> lines = readWords(std::move(stream), std::move(head));
    std::vector<std::string> names;
    for (Row words; names.size() < mostMatrices && lines->next(words);) {
        const std::optional<EmmeMatrix> matrix = matrixOpenedBy(words);
        if (!matrix || !matrix->isFull()) continue;
        names.push_back(matrix->number + (matrix->name.empty() ? "" : ": " + matrix->name));
        if (std::ranges::count(names, names.back()) > 1)
            names.back() = Message::tr("%1 (line %2)").arg(names.back(), std::to_string(words.line));
    }
    return names;
}

std::unique_ptr<RowReader> readEmmeMatrix(std::unique_ptr<TextStream> stream, std::string head,
                                          std::size_t matrix) {
    return std::make_unique<EmmeReader>(std::move(stream), std::move(head), matrix);
}

}  // namespace waypost::io
