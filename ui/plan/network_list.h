#pragma once

#include "ui/planner/demand.h"

#include <QTableView>
#include <QTimer>

namespace waypost::ui {

class NetworkModel;
class UnitHeader;

/// The equipped sites as a sortable list, which shares the document's selection. Does no work while hidden.
class NetworkList : public QTableView {
    Q_OBJECT

public:
    explicit NetworkList(Planner& planner, QWidget* parent = nullptr);

protected:
    void showEvent(QShowEvent* event) override;
    void hideEvent(QHideEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void paintEvent(QPaintEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void contextMenuEvent(QContextMenuEvent* event) override;
    void selectionChanged(const QItemSelection& selected, const QItemSelection& deselected) override;

private:
    void showAnswer();
    void measureNames();
    void fitColumns();
    void showSelection();

    /// The selected rows, or all if at most one is selected, as text that pastes into a spreadsheet.
    void copyRows() const;

    Planner& planner_;
    NetworkModel* model_;
    UnitHeader* header_;
    Shared<Problem> measured_;
    int widestName_ = 0;
    Demand demand_;
    QTimer settleTimer_;
    bool following_ = false;  ///< The selection is being set from the document's.
    bool leading_ = false;    ///< And the reverse.
    bool stale_ = false;
};

}  // namespace waypost::ui
