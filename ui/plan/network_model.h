#pragma once

#include "planning/plan_table.h"

#include <QAbstractTableModel>
#include <QCollator>

#include <array>
#include <unordered_map>
#include <vector>

namespace waypost::ui {

/// The table of the plan's sites, sortable: what each adds and costs, under reach the volume that it handles,
/// its step in the build order, and how long it stays as the penalty rises or the margin falls.
class NetworkModel : public QAbstractTableModel {
    Q_OBJECT

public:
    enum Column { Name, Adds, Cost, Handles, Step, Stays, ColumnCount };

    using QAbstractTableModel::QAbstractTableModel;

    /// Sites that the answer before did not have are in bold until `settle`.
    void setResults(const Results& results);
    void settle();

    /// Sites are numbered as in the results. A site outside the network has row -1.
    [[nodiscard]] int siteAt(int row) const { return table_.sites[rows_[row]]; }
    [[nodiscard]] int rowOf(int site) const;

    /// False for a column that the study has no use for.
    [[nodiscard]] bool applies(int column) const;

    /// Tab-separated, with every digit, to paste into a spreadsheet.
    [[nodiscard]] QString headerLine() const;
    [[nodiscard]] QString line(int row) const;

    [[nodiscard]] int rowCount(const QModelIndex& parent = {}) const override;
    [[nodiscard]] int columnCount(const QModelIndex& parent = {}) const override;
    [[nodiscard]] QVariant data(const QModelIndex& index, int role) const override;
    [[nodiscard]] QVariant headerData(int section, Qt::Orientation orientation, int role) const override;
    void sort(int column, Qt::SortOrder order) override;

private:
    /// Null while that has not been solved.
    [[nodiscard]] const PlanTable::Column* source(int column) const;
    void sortRows();
    [[nodiscard]] const QCollatorSortKey& nameKey(int site);

    PlanTable table_;
    std::vector<int> rows_;  ///< Of the table, as they are sorted.

    // What the table was made from.
    std::array<Shared<void>, 3> parts_;
    std::vector<int> sites_;

    bool hasCosts_ = false;
    std::vector<int> newSites_;
    QCollator collator_;
    std::unordered_map<int, QCollatorSortKey> nameKeys_;
    int sortColumn_ = Adds;
    Qt::SortOrder sortOrder_ = Qt::DescendingOrder;
};

}  // namespace waypost::ui
