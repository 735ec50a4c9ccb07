#include "io/tables/remarks.h"

#include "io/tables/cells/text.h"
#include "model/message.h"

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

std::string Place::describe(const Remark& remark) const {
    std::string place = file;
    if (!sheet.empty()) place += ", " + Message::tr("sheet %1").arg(inQuotes(sheet));
    if (!remark.lines.empty()) {
        std::vector<std::string> numbers;
        for (const int line : remark.lines.first()) {
            numbers.push_back(std::to_string(unit == Unit::Feature ? line - 1 : line));
        }
        const std::size_t count = remark.lines.count();
        const Message lines = unit == Unit::Line  ? Message::tr("line(s) %1", nullptr, count)
                              : unit == Unit::Row ? Message::tr("row(s) %1", nullptr, count)
                                                  : Message::tr("feature(s) %1", nullptr, count);
        place += ", " + lines.arg(listed(numbers, count));
    }
    return place + ": " + remark.text;
}

}  // namespace waypost::io
