#pragma once

#include "ui/sheet/sheet.h"

#include <QTableView>

#include <functional>
#include <vector>

namespace waypost::ui {

class UnitHeader;

/// A table of results, to read and to copy. Its cells are asked for as they come into view.
class ResultTable : public QTableView {
    Q_OBJECT

public:
    struct Column {
        QString title;
        QString toolTip;
        std::function<CellValue(int row)> value;
        std::function<QString(double)> format;  ///< For a column of numbers, which are copied unrounded.
        int width = 0;                          ///< In digits; a column without one takes the room left.
        QString unit{};
    };

    ResultTable(std::vector<Column> columns, QWidget* parent = nullptr);

    void setColumns(std::vector<Column> columns);

    /// Says that any cell may have changed, and that there are now so many rows.
    void refresh(int rowCount);

    /// Selects a row, or none for -1, and scrolls to it. Emits nothing.
    void showRow(int row);

    void setEmptyText(const QString& text);

    /// Copies the selected rows, or all when at most one is selected, under their titles.
    void copy();

signals:
    /// By the mouse or a key.
    void rowPicked(int row);

protected:
    bool event(QEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void paintEvent(QPaintEvent* event) override;

private:
    class Model;

    Model* model_;
    UnitHeader* header_;
    QString emptyText_;
    bool quiet_ = false;
};

}  // namespace waypost::ui
