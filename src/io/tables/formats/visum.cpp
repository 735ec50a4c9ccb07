#include "io/tables/formats/visum.h"

#include "io/tables/cells/numbers.h"
#include "io/tables/cells/text.h"
#include "io/tables/formats/entry_reader.h"
#include "io/tables/formats/text_stream.h"
#include "io/tables/limits.h"
#include "model/message.h"

#include <algorithm>
#include <array>
#include <charconv>

namespace waypost::io {
namespace {

class VisumReader : public EntryReader {
public:
    using EntryReader::EntryReader;

    [[nodiscard]] std::vector<std::pair<std::string, std::string>> names() const override { return names_; }

private:
    enum class Part { Code, Mode, Period, Factor, ZoneCount, Zones, Entries, Names };

    bool readLine(const Row& words) override {
        const std::string_view first = words.text(0);
        if (first.starts_with('*')) return true;
        scaled_.clear();
        if (first.starts_with("$NAMES")) {
            checkEnd();
            part_ = Part::Names;
            return true;
        }
        // Programs other than Visum leave out the period and the factor.
        if (part_ == Part::Period && (!hasPeriod_ || words.width() != 2)) part_ = partAfterFactor();
        switch (part_) {
            case Part::Code: readCode(first); break;
            case Part::Mode: part_ = Part::Period; break;
            case Part::Period: part_ = Part::Factor; break;
            case Part::Factor: readFactor(words); break;
            case Part::ZoneCount: readZoneCount(words); break;
            case Part::Zones: readZones(words); break;
            case Part::Entries: readEntries(words); break;
            case Part::Names: readName(words); break;
        }
        return true;
    }

    void checkEnd() const override {
        if (part_ == Part::Names || (part_ == Part::Entries && cells_ == zones_.size() * zones_.size()))
            return;
        throw TableError(
            part_ == Part::Entries
                ? Message::tr("The matrix has %Ln value(s) for %1. It may be cut short.", nullptr, cells_)
                      .arg(std::string(Message::tr("%Ln zone(s)", nullptr, zones_.size())))
                : Message::tr("The matrix ends before its values. It may be cut short."));
    }

    [[nodiscard]] Part partAfterFactor() const { return kind_ == 'V' ? Part::ZoneCount : Part::Entries; }

    [[noreturn]] static void refuseLine(const Row& words, const Message& refusal) {
        throw TableError(refusal.arg(inQuotes(wordsFrom(words, 0))), {words.line});
    }

    void readCode(std::string_view code) {
        code = code.substr(0, code.find(';'));
        kind_ = code.size() < 2 || code[1] == '0' ? 'O' : code[1];
        if (kind_ == 'T')
            throw TableError(Message::tr("This is a partial Visum matrix. Save it in the format $V or $O."));
        hasPeriod_ = code.find('N') == std::string_view::npos;
        part_ = code.find('M') == std::string_view::npos ? Part::Period : Part::Mode;
    }

    void readFactor(const Row& words) {
        const std::optional<double> factor = parsePlainNumber(words.text(0));
        if (!factor || words.width() > 1)
            refuseLine(words, Message::tr("%1 is not the factor, such as 1.00."));
        factor_ = *factor;
        if (factor_ != 1) {
            warn({{words.line},
                  Message::tr("Every value was multiplied by the file's factor of %1.")
                      .arg(exactText(factor_))});
        }
        part_ = partAfterFactor();
    }

    void readZoneCount(const Row& words) {
        const double count = isDigits(words.text(0)) ? parsePlainNumber(words.text(0)).value_or(0) : 0;
        if (count < 1 || count > limits::sites || words.width() > 1) {
            refuseLine(words, Message::tr("%1 is not a number of zones up to %Ln.", nullptr, limits::sites));
        }
        zoneCount_ = static_cast<std::size_t>(count);
        part_ = Part::Zones;
    }

    void readZones(const Row& words) {
        for (const Cell& word : words.cells) {
            if (!isDigits(word.text) || zones_.size() == zoneCount_) {
                refuseLine(words, Message::tr("%1 is not part of a list of %Ln zone number(s).", nullptr,
                                              zoneCount_));
            }
            zones_.emplace_back(word.text);
        }
        if (zones_.size() == zoneCount_) part_ = Part::Entries;
    }

    void readEntries(const Row& words) {
        if (kind_ == 'V') {
            for (const Cell& word : words.cells) {
                if (cells_ == zoneCount_ * zoneCount_) {
                    throw TableError(Message::tr("There are more values than %Ln zone(s) (needs|need).",
                                                 nullptr, zoneCount_),
                                     {words.line});
                }
                give(zones_[cells_ / zoneCount_], zones_[cells_ % zoneCount_], scaled(word.text));
                ++cells_;
            }
            return;
        }
        // A line with an even number of words goes on from the one before.
        const int start = words.width() % 2;
        if (start == 1) origin_ = words.text(0).substr(words.text(0).starts_with('-') ? 1 : 0);
        if (!isDigits(origin_) || (kind_ == 'O' && words.width() != 3)) {
            refuseLine(words, Message::tr("%1 is not an origin, a destination and a value."));
        }
        for (int word = start; word < words.width(); word += 2) {
            if (!isDigits(words.text(word)))
                refuseLine(words, Message::tr("%1 is not an origin, a destination and a value."));
            give(origin_, words.text(word), scaled(words.text(word + 1)));
        }
    }

    void readName(const Row& words) {
        if (!isDigits(words.text(0)) || names_.size() >= limits::sites)
            refuseLine(words, Message::tr("%1 is not a zone's number and name."));
        std::string name = wordsFrom(words, 1);
        std::erase(name, '"');
        names_.emplace_back(words.text(0), trimmed(name));
        // A zone without trips is still a site.
        give(words.text(0), words.text(0), "0");
    }

    std::string_view scaled(std::string_view value) {
        const std::optional<double> number = factor_ == 1 ? std::nullopt : parsePlainNumber(value);
        if (!number) return value;
        // Fifteen digits, so that 0.1 times 3 is 0.3.
        std::array<char, 32> text{};
        return scaled_.emplace_back(text.data(),
                                    std::to_chars(text.data(), text.data() + text.size(), *number * factor_,
                                                  std::chars_format::general, 15)
                                        .ptr);
    }

    Part part_ = Part::Code;
    char kind_ = 'O';
    bool hasPeriod_ = true;
    double factor_ = 1;
    std::size_t zoneCount_ = 0;
    std::vector<std::string> zones_;
    std::size_t cells_ = 0;
    std::string origin_;
    std::deque<std::string> scaled_;  // The values of the current line.
    std::vector<std::pair<std::string, std::string>> names_;
};

}  // namespace

bool isVisumMatrix(std::string_view head) {
    head = trimmed(head);
    while (head.starts_with('*'))
        head = trimmed(head.substr(std::min(head.size(), head.find_first_of("\r\n"))));
    if (!dropPrefix(head, "$") || head.empty()) return false;
    const std::string_view code = head.substr(0, head.find_first_of("; \t\r\n"));
    return !code.empty() && std::string_view("VO0EST").find(code.front()) != std::string_view::npos &&
           code.find_first_not_of("MNR", 1) == std::string_view::npos;
}

std::unique_ptr<RowReader> readVisumMatrix(std::unique_ptr<TextStream> stream, std::string head) {
    return std::make_unique<VisumReader>(std::move(stream), std::move(head));
}

}  // namespace waypost::io
