#include "ui/plan/network_model.h"

#include "planning/tables/tables.h"
#include "ui/common/numbers.h"
#include "ui/common/plain_text.h"
#include "ui/planner/table_text.h"
#include "ui/sheet/cell_text.h"
#include "ui/sheet/unit_header.h"

#include <QFont>

#include <algorithm>
#include <numeric>

namespace waypost::ui {

void NetworkModel::setResults(const Results& results) {
    const std::array<Shared<void>, 3> parts{results.problem, results.regimesBy(results.axis()),
                                            planOrderPart(results).in(results)};
    const Network none;
    const Network& network = results.answer ? results.answer->network : none;
    if (parts == parts_ && network.sites == sites_) return;

    beginResetModel();
    if (parts.front() != parts_.front()) nameKeys_.clear();
    if (network.sites != sites_) {
        const bool comparable =
            table_.study && results.study && table_.study->sites.size() == results.study->sites.size();
        newSites_ = comparable ? sitesOnlyIn(network, {sites_}) : std::vector<int>();
    }
    parts_ = parts;
    sites_ = network.sites;
    table_ = networkTable(results).value_or(PlanTable{});
    hasCosts_ = results.problem && results.problem->hasCosts();
    sortRows();
    endResetModel();
}

void NetworkModel::settle() {
    newSites_.clear();
    if (!rows_.empty()) emit dataChanged(index(0, 0), index(rowCount() - 1, ColumnCount - 1), {Qt::FontRole});
}

int NetworkModel::rowOf(int site) const {
    const auto found = std::ranges::find(rows_, site, [this](int row) { return table_.sites[row]; });
    return found == rows_.end() ? -1 : static_cast<int>(found - rows_.begin());
}

int NetworkModel::rowCount(const QModelIndex& parent) const {
    return parent.isValid() ? 0 : static_cast<int>(rows_.size());
}

int NetworkModel::columnCount(const QModelIndex& parent) const {
    return parent.isValid() ? 0 : ColumnCount;
}

const PlanTable::Column* NetworkModel::source(int column) const {
    switch (column) {
        case Step: return table_.column("step");
        case Name: return table_.column("name");
        case Adds: return table_.column("adds");
        case Cost: return table_.column("cost");
        case Handles: return table_.column("handles");
        default: break;
    }
    for (const char* key : {"enters_at", "stays_to"}) {
        if (const PlanTable::Column* found = table_.column(key)) return found;
    }
    return nullptr;
}

bool NetworkModel::applies(int column) const {
    if (column == Cost) return hasCosts_;
    if (column == Handles) return source(Handles) != nullptr;
    return column != Stays || !applies(Handles);
}

QString NetworkModel::headerLine() const {
    QStringList titles;
    for (int column = 0; column < ColumnCount; ++column) {
        if (!applies(column)) continue;
        titles +=
            clipboardText(titleWithUnit(headerData(column, Qt::Horizontal, Qt::DisplayRole).toString(),
                                        headerData(column, Qt::Horizontal, UnitHeader::unitRole).toString()));
    }
    return titles.join(u'\t') + u'\n';
}

QString NetworkModel::line(int row) const {
    QStringList cells;
    for (int column = 0; column < ColumnCount; ++column) {
        if (!applies(column)) continue;
        const PlanTable::Column* from = source(column);
        const std::optional<double> number = from ? cellNumber(*from, rows_[row]) : std::nullopt;
        cells << (number                      ? clipboardText(*number)
                  : from && !from->isNumber() ? clipboardText(cellText(table_, *from, rows_[row]))
                                              : QString());
    }
    return cells.join(u'\t') + u'\n';
}

QVariant NetworkModel::data(const QModelIndex& index, int role) const {
    if (!index.isValid()) return {};
    const int row = rows_[index.row()];
    switch (role) {
        case Qt::DisplayRole: {
            const PlanTable::Column* from = source(index.column());
            return from ? cellText(table_, *from, row) : QString();
        }
        case Qt::TextAlignmentRole: return headerData(index.column(), Qt::Horizontal, role);
        case Qt::ToolTipRole:
            return plainToolTip(
                cellText(table_, *source(Name), row),
                tr("Adds %1").arg(withUnit(formatNumber(cellNumber(*source(Adds), row).value_or(0)),
                                           table_.unitOf(*source(Adds)))));
        case Qt::FontRole: {
            if (!std::ranges::binary_search(newSites_, table_.sites[row])) return {};
            QFont bold;
            bold.setBold(true);
            return bold;
        }
        default: return {};
    }
}

QVariant NetworkModel::headerData(int section, Qt::Orientation orientation, int role) const {
    if (orientation != Qt::Horizontal) return {};
    if (role == Qt::TextAlignmentRole) {
        return (Qt::AlignVCenter | (section == Name ? Qt::AlignLeft : Qt::AlignRight)).toInt();
    }
    const PlanTable::Column* from = source(section);
    if (role == Qt::DisplayRole) {
        return from && section != Name ? from->title
                                       : QStringList{tr("Site"),    tr("Adds"), tr("Cost"),
                                                     tr("Handles"), tr("Step"), tr("Stays to")}
                                             .value(section);
    }
    if (role == UnitHeader::unitRole) return from ? table_.unitOf(*from) : QString();
    return role == Qt::ToolTipRole && from ? from->description : QVariant();
}

void NetworkModel::sort(int column, Qt::SortOrder order) {
    beginResetModel();
    sortColumn_ = column;
    sortOrder_ = order;
    sortRows();
    endResetModel();
}

void NetworkModel::sortRows() {
    rows_.resize(table_.rowCount);
    std::iota(rows_.begin(), rows_.end(), 0);
    const PlanTable::Column* by = source(sortColumn_);
    // The table comes with those that add most first.
    if (!by || (sortColumn_ == Adds && sortOrder_ == Qt::DescendingOrder)) return;

    const auto sortBy = [this](const auto& precedes) {
        std::ranges::stable_sort(rows_, [&](int a, int b) {
            return sortOrder_ == Qt::AscendingOrder ? precedes(a, b) : precedes(b, a);
        });
    };
    if (sortColumn_ == Name)
        return sortBy([this](int a, int b) { return nameKey(table_.sites[a]) < nameKey(table_.sites[b]); });
    std::vector<std::optional<double>> numbers(rows_.size());
    for (const int row : rows_) numbers[row] = cellNumber(*by, row);
    sortBy([&](int a, int b) { return numbers[a] < numbers[b]; });
}

/// Collating is slow, so a site's key is made once and serves every frame of a drag.
const QCollatorSortKey& NetworkModel::nameKey(int site) {
    auto found = nameKeys_.find(site);
    if (found == nameKeys_.end()) {
        collator_.setNumericMode(true);
        found = nameKeys_.emplace(site, collator_.sortKey(siteLabel(table_.study->sites[site]))).first;
    }
    return found->second;
}

}  // namespace waypost::ui
