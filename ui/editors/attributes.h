#pragma once

#include <waypost/study.h>

#include <set>

// Reading the sites' attribute columns. Safe on any thread.
namespace waypost::ui {

/// Empty for a blank cell.
[[nodiscard]] const std::string& attributeText(const Site& site, const std::string& column);

/// One for each site, empty where there is none.
using SiteNumbers = std::vector<std::optional<double>>;

/// The column as numbers, by the rules of an import. Nothing if it is blank or holds other text.
[[nodiscard]] std::optional<SiteNumbers> attributeNumbers(const Study& study, const std::string& column);

/// The sites that have one of these texts in a column. The empty text stands for a blank cell.
struct AttributeChoice {
    std::string column;
    std::set<std::string> texts;

    [[nodiscard]] bool includes(const Site& site) const {
        return texts.contains(attributeText(site, column));
    }
};

}  // namespace waypost::ui
