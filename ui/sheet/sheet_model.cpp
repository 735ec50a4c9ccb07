#include "ui/sheet/sheet_model.h"

#include "planning/unit_names.h"
#include "ui/common/plain_text.h"

#include <algorithm>

namespace waypost::ui {

void SheetModel::setSheet(std::shared_ptr<const Sheet> sheet) {
    refusals_.clear();
    const bool keepsRows = sheet_ && sheet && sheet->columnCount() == sheet_->columnCount() &&
                           sheet->siteRowCount() >= sheet_->siteRowCount() &&
                           std::equal(sheet_->order().begin(), sheet_->order().end(), sheet->order().begin());
    if (!keepsRows) {
        beginResetModel();
        sheet_ = std::move(sheet);
        rowCount_ = sheet_ ? sheet_->rowCount() : 0;
        endResetModel();
        return;
    }
    // The blank row turns into the new site, so that the cursor stays with it, and another is added below.
    sheet_ = std::move(sheet);
    announceAllCells();
    if (sheet_->rowCount() == rowCount_) return;
    beginInsertRows({}, rowCount_, sheet_->rowCount() - 1);
    rowCount_ = sheet_->rowCount();
    endInsertRows();
}

void SheetModel::announceAllCells() {
    if (rowCount() == 0 || columnCount() == 0) return;
    emit dataChanged(index(0, 0), index(rowCount() - 1, columnCount() - 1));
    emit headerDataChanged(Qt::Horizontal, 0, columnCount() - 1);
    emit headerDataChanged(Qt::Vertical, 0, rowCount() - 1);
}

void SheetModel::setTheme(const Theme& theme) {
    if (theme == theme_) return;
    theme_ = theme;
    announceAllCells();
}

void SheetModel::setNetwork(const std::vector<int>& sites, const QString& meaning) {
    markMeaning_ = meaning;
    equipped_.assign(sites.empty() ? 0 : *std::ranges::max_element(sites) + 1, false);
    for (const int site : sites) equipped_[site] = true;
    emit marksChanged();
}

bool SheetModel::isEquipped(Qt::Orientation orientation, int section) const {
    if (!sheet_ || section < 0 || (orientation == Qt::Horizontal && !sheet_->isMatrix())) return false;
    const int site = sheet_->siteOfRow(section);
    return site >= 0 && site < std::ssize(equipped_) && equipped_[site];
}

void SheetModel::setRefusals(const std::vector<Refusal>& refusals) {
    constexpr std::size_t mostMarked = 20'000;
    refusals_.clear();
    for (const Refusal& refusal : std::span(refusals).first(std::min(mostMarked, refusals.size()))) {
        refusals_.try_emplace({refusal.cell.row, refusal.cell.column}, refusal.reason);
    }
    emit marksChanged();
}

int SheetModel::rowCount(const QModelIndex& parent) const {
    return parent.isValid() ? 0 : rowCount_;
}

int SheetModel::columnCount(const QModelIndex& parent) const {
    return sheet_ && !parent.isValid() ? sheet_->columnCount() : 0;
}

QVariant SheetModel::data(const QModelIndex& index, int role) const {
    if (!index.isValid()) return {};
    const Cell cell{index.row(), index.column()};
    if (role == Qt::ToolTipRole && isRefused(cell)) {
        return plainToolTip(refusals_.at({cell.row, cell.column}));
    }
    return sheet_->appearance(cell, role, theme_);
}

QVariant SheetModel::headerData(int section, Qt::Orientation orientation, int role) const {
    if (section < 0 || section >= (orientation == Qt::Vertical ? rowCount() : columnCount())) return {};
    if (role == Qt::DisplayRole) {
        return titleWithUnit(sheet_->heading(orientation, section),
                             orientation == Qt::Horizontal ? sheet_->unitOf(section) : QString());
    }
    if (role != Qt::ToolTipRole && role != Qt::AccessibleDescriptionRole) return {};
    QString text = sheet_->headingToolTip(orientation, section);
    if (isEquipped(orientation, section)) text += u'\n' + markMeaning_;
    return role == Qt::ToolTipRole ? plainToolTip(text) : text;
}

Qt::ItemFlags SheetModel::flags(const QModelIndex& index) const {
    if (!index.isValid()) return {};
    return Qt::ItemIsEnabled | Qt::ItemIsSelectable | Qt::ItemIsEditable | Qt::ItemNeverHasChildren;
}

}  // namespace waypost::ui
