#pragma once

#include "io/tables/attempt.h"
#include "ui/common/theme.h"

#include <QAbstractTableModel>

#include <set>

namespace waypost::ui {

/// A table's first rows as they stand in the file, dressed to show what was made of them.
class PreviewModel : public QAbstractTableModel {
    Q_OBJECT

public:
    using QAbstractTableModel::QAbstractTableModel;

    /// `markedLines` are those that a warning or the error names.
    void setPreview(io::TablePreview preview, std::set<int> markedLines);
    void setTheme(const Theme& theme) { theme_ = theme; }

    /// -1 if the line is not among the rows shown.
    [[nodiscard]] int rowOfLine(int line) const;

    [[nodiscard]] int rowCount(const QModelIndex& parent = {}) const override;
    [[nodiscard]] int columnCount(const QModelIndex& parent = {}) const override;
    [[nodiscard]] QVariant data(const QModelIndex& index, int role) const override;
    [[nodiscard]] QVariant headerData(int section, Qt::Orientation orientation, int role) const override;

private:
    [[nodiscard]] bool isHeader(int line) const;
    [[nodiscard]] bool isInMatrix(int column) const;

    io::TablePreview preview_;
    std::set<int> markedLines_;
    Theme theme_;
};

}  // namespace waypost::ui
