#include "io/tables/remarks.h"

#include "io/tables/cells/text.h"

#include <algorithm>
#include <utility>

namespace waypost::io {

Lines::Lines(std::initializer_list<int> lines) {
    for (const int line : lines) add(line);
}

void Lines::add(int line) {
    constexpr std::size_t kept = 6;
    if (line <= 0 || line == std::exchange(last_, line)) return;
    const auto place = std::ranges::lower_bound(first_, line);
    if (place != first_.end() && *place == line) return;
    ++count_;
    if (place == first_.end() && first_.size() == kept) return;
    first_.insert(place, line);
    if (first_.size() > kept) first_.pop_back();
}

TableError::TableError(const std::string& cause, Lines lines, std::optional<Choice> choice)
    : InputError(cause), lines_(std::move(lines)), choice_(std::move(choice)) {}

std::string pluralOf(TableKind kind) {
    return kind == TableKind::Sites ? "sites" : kind == TableKind::Flows ? "flows" : "distances";
}

std::string Place::describe(const Remark& remark) const {
    std::string place = file;
    if (!sheet.empty()) place += ", sheet " + inQuotes(sheet);
    if (!remark.lines.empty()) {
        std::vector<std::string> numbers;
        for (const int line : remark.lines.first()) {
            numbers.push_back(std::to_string(unit == Unit::Feature ? line - 1 : line));
        }
        place += unit == Unit::Line ? ", line" : unit == Unit::Row ? ", row" : ", feature";
        place += (numbers.size() > 1 ? "s " : " ") + listed(numbers, remark.lines.count());
    }
    return place + ": " + remark.text;
}

}  // namespace waypost::io
