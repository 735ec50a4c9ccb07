#pragma once

#include "planning/plan_table.h"
#include "ui/rollout/schedule_edits.h"

#include <QTableView>

namespace waypost::ui {

/// The table of periods: labels and amounts to type or paste, and beside them what the roll-out makes of
/// each.
class PeriodEditor : public QTableView {
    Q_OBJECT

public:
    enum Column { Label, Allowance, FirstOutcome };

    explicit PeriodEditor(const ScheduleEdits& edits, QWidget* parent = nullptr);

    /// Shows the schedule, with `outcome` from periodTable or empty. Leaves what is being typed alone.
    void refresh(PlanTable outcome);
    void markPeriod(int period);

    [[nodiscard]] QSize sizeHint() const override;

signals:
    void periodPicked(int period);

    /// Something typed or pasted was not taken, and nothing has changed.
    void refused(const QString& reason);

protected:
    bool event(QEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void closeEditor(QWidget* editor, QAbstractItemDelegate::EndEditHint hint) override;

private:
    class Model;

    /// Rows of cells from `corner` on, adding periods as needed.
    void enter(const QModelIndex& corner, const QList<QStringList>& rows);
    void copy() const;
    void paste();

    ScheduleEdits edits_;
    Model* model_;
};

}  // namespace waypost::ui
