#include "ui/editors/attributes.h"

#include "io/tables/pasted_range.h"
#include "ui/sheet/cell_text.h"

#include <algorithm>

namespace waypost::ui {

const std::string& attributeText(const Site& site, const std::string& column) {
    static const std::string blank;
    const auto cell = site.attributes.find(column);
    return cell == site.attributes.end() ? blank : cell->second;
}

std::optional<SiteNumbers> attributeNumbers(const Study& study, const std::string& column) {
    std::vector<std::string> texts;
    texts.reserve(study.sites.size());
    for (const Site& site : study.sites) texts.push_back(attributeText(site, column));
    io::NumberColumn numbers = io::readNumberColumn(texts, usualDecimalMark());
    const bool hasNumbers =
        std::ranges::any_of(numbers.values, [](const auto& number) { return number.has_value(); });
    if (!hasNumbers || !numbers.badCells.empty()) return std::nullopt;
    return std::move(numbers.values);
}

}  // namespace waypost::ui
