#include "ui/plan/network_model.h"

#include "solve/analysis/explain.h"
#include "ui/common/numbers.h"
#include "ui/common/plain_text.h"
#include "ui/common/words.h"
#include "ui/sheet/cell_text.h"

#include <QFont>

#include <algorithm>

namespace waypost::ui {

void NetworkModel::setResults(const Results& results) {
    const auto& regimes = needsCosts(results.question.kind) ? results.marginRegimes : results.regimes;
    const Network none;
    const Network& network = results.answer ? results.answer->network : none;
    if (results.problem == problem_ && regimes == regimes_ && network.sites == sites_) return;

    beginResetModel();
    const bool comparable = study_ && results.study && study_->sites.size() == results.study->sites.size();
    if (std::exchange(study_, results.study) != results.study) nameKeys_.clear();
    problem_ = results.problem;
    if (std::exchange(regimes_, regimes) != regimes && regimes) {
        limits_ = stayingLimits(*regimes, problem_->siteCount());
    }

    rows_.clear();
    const std::vector<Amount> adds = problem_ ? contributions(*problem_, network) : std::vector<Amount>();
    for (int at = 0; at < network.size(); ++at) {
        const int site = network.sites[at];
        rows_.push_back({site, adds[at], 0, comparable && !std::ranges::binary_search(sites_, site)});
    }
    sites_ = network.sites;
    std::ranges::stable_sort(rows_, std::greater(), &Row::adds);
    for (int rank = 0; Row & row : rows_) row.rank = ++rank;
    if (sortColumn_ != Rank || sortOrder_ != Qt::AscendingOrder) sortRows();
    endResetModel();
}

void NetworkModel::settle() {
    if (rows_.empty()) return;
    for (Row& row : rows_) row.isNew = false;
    emit dataChanged(index(0, 0), index(rowCount() - 1, ColumnCount - 1), {Qt::FontRole});
}

int NetworkModel::rowOf(int site) const {
    const auto found = std::ranges::find(rows_, site, &Row::site);
    return found == rows_.end() ? -1 : static_cast<int>(found - rows_.begin());
}

int NetworkModel::rowCount(const QModelIndex& parent) const {
    return parent.isValid() ? 0 : static_cast<int>(rows_.size());
}

int NetworkModel::columnCount(const QModelIndex& parent) const {
    return parent.isValid() ? 0 : ColumnCount;
}

bool NetworkModel::byMargin() const {
    return regimes_ && regimes_->axis == RegimeAxis::Margin;
}

QString NetworkModel::text(const Row& row, int column) const {
    switch (column) {
        case Rank: return formatCount(row.rank);
        case Name: return siteLabel(study_->sites[row.site]);
        case Adds: return formatCompact(problem_->benefitValue(row.adds));
        default: break;
    }
    if (problem_->site(row.site).status == Status::Required) return statusName(Status::Required);
    return limits_[row.site] ? formatCompact(*limits_[row.site]) : QStringLiteral("–");
}

QString NetworkModel::headerLine() const {
    QStringList titles;
    for (int column = 0; column < ColumnCount; ++column) {
        titles += headerData(column, Qt::Horizontal, Qt::DisplayRole).toString();
    }
    return titles.join(u'\t') + u'\n';
}

QString NetworkModel::line(int row) const {
    const Row& entry = rows_[row];
    const std::optional<double>& limit = limits_[entry.site];
    const bool hasLimit = limit && problem_->site(entry.site).status != Status::Required;
    const QStringList cells{QString::number(entry.rank), clipboardText(siteLabel(study_->sites[entry.site])),
                            clipboardText(problem_->benefitValue(entry.adds)),
                            hasLimit ? clipboardText(*limit) : QString()};
    return cells.join(u'\t') + u'\n';
}

QVariant NetworkModel::data(const QModelIndex& index, int role) const {
    if (!index.isValid()) return {};
    const Row& row = rows_[index.row()];
    switch (role) {
        case Qt::DisplayRole: return text(row, index.column());
        case Qt::TextAlignmentRole: return headerData(index.column(), Qt::Horizontal, role);
        case Qt::ToolTipRole:
            return plainToolTip(text(row, Name),
                                tr("Adds %1").arg(formatNumber(problem_->benefitValue(row.adds))));
        case Qt::FontRole: {
            if (!row.isNew) return {};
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
    if (role == Qt::DisplayRole) {
        return QStringList{tr("#"), tr("Site"), tr("Adds"), tr("Stays to")}.value(section);
    }
    if (role != Qt::ToolTipRole) return {};
    if (section == Adds) return tr("The benefit that this network would lose without the site");
    if (section != Stays) return {};
    return byMargin() ? tr("The lowest margin at which the site is chosen")
                      : tr("The highest penalty at which the site is chosen");
}

void NetworkModel::sort(int column, Qt::SortOrder order) {
    beginResetModel();
    sortColumn_ = column;
    sortOrder_ = order;
    sortRows();
    endResetModel();
}

void NetworkModel::sortRows() {
    const auto precedes = [this](const Row& a, const Row& b) {
        switch (sortColumn_) {
            case Name: return nameKey(a.site) < nameKey(b.site);
            case Adds: return a.rank > b.rank;
            case Stays: return std::pair(limits_[a.site], b.rank) < std::pair(limits_[b.site], a.rank);
            default: return a.rank < b.rank;
        }
    };
    std::ranges::sort(rows_, precedes);
    if (sortOrder_ == Qt::DescendingOrder) std::ranges::reverse(rows_);
}

/// Collating is slow, so a site's key is made once and serves every frame of a drag.
const QCollatorSortKey& NetworkModel::nameKey(int site) {
    auto found = nameKeys_.find(site);
    if (found == nameKeys_.end()) {
        collator_.setNumericMode(true);
        found = nameKeys_.emplace(site, collator_.sortKey(siteLabel(study_->sites[site]))).first;
    }
    return found->second;
}

}  // namespace waypost::ui
