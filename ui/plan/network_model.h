#pragma once

#include "ui/planner/results.h"

#include <QAbstractTableModel>
#include <QCollator>

#include <unordered_map>
#include <vector>

namespace waypost::ui {

/// The sites of an answer: what each adds, and how long it stays as the penalty rises or the margin falls.
class NetworkModel : public QAbstractTableModel {
    Q_OBJECT

public:
    enum Column { Rank, Name, Adds, Stays, ColumnCount };

    using QAbstractTableModel::QAbstractTableModel;

    /// Sites that the answer before did not have are in bold until `settle`.
    void setResults(const Results& results);
    void settle();

    /// Sites are numbered as in the results. A site outside the network has row -1.
    [[nodiscard]] int siteAt(int row) const { return rows_[row].site; }
    [[nodiscard]] int rowOf(int site) const;

    /// Tab-separated, with every digit, to paste into a spreadsheet.
    [[nodiscard]] QString headerLine() const;
    [[nodiscard]] QString line(int row) const;

    [[nodiscard]] int rowCount(const QModelIndex& parent = {}) const override;
    [[nodiscard]] int columnCount(const QModelIndex& parent = {}) const override;
    [[nodiscard]] QVariant data(const QModelIndex& index, int role) const override;
    [[nodiscard]] QVariant headerData(int section, Qt::Orientation orientation, int role) const override;
    void sort(int column, Qt::SortOrder order) override;

private:
    struct Row {
        int site = 0;
        Amount adds = 0;
        int rank = 0;  ///< By what it adds.
        bool isNew = false;
    };

    [[nodiscard]] QString text(const Row& row, int column) const;
    [[nodiscard]] bool byMargin() const;
    void sortRows();
    [[nodiscard]] const QCollatorSortKey& nameKey(int site);

    std::shared_ptr<const Study> study_;
    std::shared_ptr<const Problem> problem_;
    std::shared_ptr<const Regimes> regimes_;
    std::vector<std::optional<double>> limits_;
    std::vector<int> sites_;
    std::vector<Row> rows_;
    QCollator collator_;
    std::unordered_map<int, QCollatorSortKey> nameKeys_;
    int sortColumn_ = Rank;
    Qt::SortOrder sortOrder_ = Qt::AscendingOrder;
};

}  // namespace waypost::ui
