#pragma once

#include "ui/jobs/job.h"
#include "ui/sheet/notice.h"
#include "ui/sheet/sheet.h"

#include <QTableView>

class QLabel;

namespace waypost::ui {

class SheetModel;

/// A table with a spreadsheet's habits: type to edit, Enter and Tab, Delete, copy, paste, fill and scale.
/// Its actions() make up the context menu. Escape, then Tab, leaves the table.
class SheetView : public QTableView {
    Q_OBJECT

public:
    using Operation = std::function<SheetChange(const Sheet&)>;

    SheetView(SheetModel& model, Document& document, JobRunner& runner, QWidget* parent = nullptr);

    /// Without the blank row at the end, unless nothing else is selected.
    [[nodiscard]] CellRanges selectedRanges() const;

    /// Works an edit out and makes it: at once when `ranges` are small, and otherwise on a worker thread.
    void perform(const CellRanges& ranges, const Operation& operation);

    /// Enters what is being typed, if anything. When it is refused, the editor stays open with the reason.
    [[nodiscard]] bool finishTyping();

    /// Drops an edit that is being worked out, and one that is being typed.
    void abandonEdits();

    [[nodiscard]] bool isTyping() const { return state() == EditingState; }
    [[nodiscard]] QAction* fillAction() const { return fillAction_; }
    [[nodiscard]] QAction* scaleAction() const { return scaleAction_; }

    void setEmptyText(const QString& text);

    using QTableView::edit;

public slots:
    void copy();
    void cut();
    void paste();
    void clearCells();

signals:
    /// What came of an action. The text is empty when all went as expected.
    void reported(const QString& text, waypost::ui::Notice::Tone tone);

protected:
    bool event(QEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void paintEvent(QPaintEvent* event) override;
    bool edit(const QModelIndex& index, EditTrigger trigger, QEvent* event) override;
    void commitData(QWidget* editor) override;
    void closeEditor(QWidget* editor, QAbstractItemDelegate::EndEditHint hint) override;
    void selectionChanged(const QItemSelection& selected, const QItemSelection& deselected) override;

private:
    void addSheetActions();
    [[nodiscard]] QAction* actionFor(const QKeyEvent& event) const;
    void extendSelection(QItemSelectionModel::SelectionFlag lines);
    void copySelection(bool withHeadings);
    void promptForFill();
    void promptForScale();

    /// Says why not, if not.
    bool mayEdit();
    void run(const CellRanges& ranges, const Operation& operation);

    /// Returns the first reason for refusing, or nothing when the change was made.
    QString runNow(const Operation& operation);
    QString conclude(const SheetChange& change);

    void endEntry(QWidget* editor, int key, Qt::KeyboardModifiers modifiers);
    void showReasonBeside(const QWidget* editor, const QString& reason);
    void moveAfter(int key, Qt::KeyboardModifiers modifiers);

    SheetModel& model_;
    Document& document_;
    QLabel* reason_;
    QAction* fillAction_ = nullptr;
    QAction* scaleAction_ = nullptr;
    QString emptyText_;
    QPersistentModelIndex typedCell_;
    int tabbedFrom_ = -1;  ///< Enter returns to the column in which a run of Tabs began.
    Job job_;
};

}  // namespace waypost::ui
