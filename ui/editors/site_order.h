#pragma once

#include <QStringList>

#include <waypost/study.h>

#include <span>
#include <vector>

// Orders of a study's sites, for the rows of a sheet. Safe on any thread.
namespace waypost::ui {

[[nodiscard]] std::vector<int> tableOrder(const Study& study);

/// Sorts `sites` by their `texts` as the user's language does, but with "9" before "10".
void sortByText(std::vector<int>& sites, const QStringList& texts, Qt::SortOrder direction);

[[nodiscard]] std::vector<int> orderByName(const Study& study);

/// The most sent and received first; by the sites' own totals when the flows are `estimated` from those.
[[nodiscard]] std::vector<int> orderByVolume(const Study& study, bool estimated);

/// `first`, then the other sites in table order.
[[nodiscard]] std::vector<int> orderBeginningWith(const Study& study, std::span<const int> first);

/// The sites whose id, name or attributes hold `text`, whatever its case and accents.
[[nodiscard]] std::vector<int> sitesMatching(const Study& study, const QString& text);

}  // namespace waypost::ui
