#include "ui/sheet/sheet_view.h"

#include "ui/common/plain_text.h"
#include "ui/sheet/cell_delegate.h"
#include "ui/sheet/range_edits.h"
#include "ui/sheet/sheet_header.h"
#include "ui/sheet/sheet_model.h"

#include <QKeyEvent>
#include <QLabel>
#include <QLineEdit>
#include <QPainter>

// Typing and moving. The edits of whole ranges are in sheet_actions.cpp.
namespace waypost::ui {
namespace {

CellRanges rangesOf(const QItemSelection& selection) {
    CellRanges ranges;
    for (const QItemSelectionRange& range : selection) {
        ranges.emplace_back(range.left(), range.top(), range.width(), range.height());
    }
    return ranges;
}

bool isEnter(int key) {
    return key == Qt::Key_Return || key == Qt::Key_Enter;
}

}  // namespace

SheetView::SheetView(SheetModel& model, Document& document, JobRunner& runner, QWidget* parent)
    : QTableView(parent),
      model_(model),
      document_(document),
      reason_(makePlainLabel({}, this)),
      job_(runner) {
    setHorizontalHeader(new SheetHeader(Qt::Horizontal, model, this));
    setVerticalHeader(new SheetHeader(Qt::Vertical, model, this));
    verticalHeader()->setSectionResizeMode(QHeaderView::Fixed);
    verticalHeader()->setDefaultSectionSize(fontMetrics().height() + 7);
    setModel(&model);
    setShowGrid(false);
    setEditTriggers(DoubleClicked | EditKeyPressed | AnyKeyPressed);
    setContextMenuPolicy(Qt::ActionsContextMenu);
    addSheetActions();

    auto* delegate = new CellDelegate(model, this);
    setItemDelegate(delegate);
    connect(delegate, &CellDelegate::entryEnded, this, &SheetView::endEntry);
    connect(&model, &SheetModel::marksChanged, viewport(), qOverload<>(&QWidget::update));
    connect(&model, &SheetModel::modelReset, reason_, &QWidget::hide);
    connect(this, &QAbstractItemView::pressed, this, [this] { tabbedFrom_ = -1; });

    reason_->setObjectName(QStringLiteral("reason"));
    reason_->setAutoFillBackground(true);
    reason_->setMargin(4);
    reason_->hide();
    model_.setTheme(Theme::of(palette()));
}

CellRanges SheetView::selectedRanges() const {
    CellRanges ranges = rangesOf(selectionModel()->selection());
    if (ranges.empty() && currentIndex().isValid()) {
        ranges.emplace_back(currentIndex().column(), currentIndex().row(), 1, 1);
    }
    for (QRect& range : ranges) {
        if (range.height() > 1) range.setBottom(std::min(range.bottom(), model_.sheet()->siteRowCount() - 1));
    }
    return ranges;
}

void SheetView::setEmptyText(const QString& text) {
    emptyText_ = text;
    viewport()->update();
}

bool SheetView::event(QEvent* event) {
    if (event->type() == QEvent::ShortcutOverride && actionFor(*static_cast<QKeyEvent*>(event))) {
        event->accept();
        return true;
    }
    if (event->type() == QEvent::PaletteChange) model_.setTheme(Theme::of(palette()));
    if (event->type() == QEvent::FocusIn) setTabKeyNavigation(true);
    return QTableView::event(event);
}

void SheetView::keyPressEvent(QKeyEvent* event) {
    const int key = event->key();
    const bool isTab = key == Qt::Key_Tab || key == Qt::Key_Backtab;
    if (isTyping()) return QTableView::keyPressEvent(event);

    if (!isTab && key != Qt::Key_Shift) setTabKeyNavigation(key != Qt::Key_Escape);
    if (QAction* action = actionFor(*event)) {
        action->trigger();
    } else if (currentIndex().isValid() && (isEnter(key) || isTab)) {
        moveAfter(key, event->modifiers());
    } else {
        if (key >= Qt::Key_Home && key <= Qt::Key_PageDown) tabbedFrom_ = -1;
        if (key == Qt::Key_Escape) {
            model_.setRefusals({});
            emit reported({}, Notice::Tone::Plain);
        }
        QTableView::keyPressEvent(event);
    }
}

void SheetView::moveAfter(int key, Qt::KeyboardModifiers modifiers) {
    const bool backwards =
        modifiers.testFlag(Qt::ShiftModifier) || key == Qt::Key_Backtab || key == Qt::Key_Up;
    const int step = backwards ? -1 : 1;
    int row = currentIndex().row();
    int column = currentIndex().column();
    if (key == Qt::Key_Tab || key == Qt::Key_Backtab) {
        if (tabbedFrom_ < 0) tabbedFrom_ = column;
        column += step;
        if ((column < 0 || column == model_.columnCount()) && model_.hasIndex(row + step, 0)) {
            row += step;
            column = backwards ? model_.columnCount() - 1 : 0;
            tabbedFrom_ = -1;
        }
    } else {
        row += step;
        if (isEnter(key) && tabbedFrom_ >= 0) column = tabbedFrom_;
        tabbedFrom_ = -1;
    }
    const QModelIndex next = model_.index(std::clamp(row, 0, model_.rowCount() - 1),
                                          std::clamp(column, 0, model_.columnCount() - 1));
    selectionModel()->setCurrentIndex(next, QItemSelectionModel::ClearAndSelect);
}

bool SheetView::edit(const QModelIndex& index, EditTrigger trigger, QEvent* event) {
    const bool asksToType =
        index.isValid() && !isTyping() &&
        (trigger == AllEditTriggers || (trigger != NoEditTriggers && editTriggers().testFlag(trigger)));
    if (asksToType && !mayEdit()) return true;
    if (asksToType) typedCell_ = index;
    return QTableView::edit(index, trigger, event);
}

void SheetView::endEntry(QWidget* editor, int key, Qt::KeyboardModifiers modifiers) {
    const QString text = CellDelegate::shownText(editor);
    const CellRanges selection = selectedRanges();
    if (isEnter(key) && modifiers.testFlag(Qt::ControlModifier) && cellCount(selection) > 1) {
        closeEditor(editor, QAbstractItemDelegate::NoHint);
        perform(selection,
                [selection, text](const Sheet& sheet) { return typeInto(sheet, selection, text); });
        return;
    }
    if (finishTyping() && currentIndex().isValid()) moveAfter(key, modifiers);
}

bool SheetView::finishTyping() {
    QWidget* editor = indexWidget(typedCell_);
    if (!editor) return true;
    if (const std::optional<QString> text = CellDelegate::enteredText(editor)) {
        const CellRanges cell{QRect(typedCell_.column(), typedCell_.row(), 1, 1)};
        const QString reason = runNow([&](const Sheet& sheet) { return typeInto(sheet, cell, *text); });
        if (!reason.isEmpty()) {
            showReasonBeside(editor, reason);
            return false;
        }
    }
    if (isTyping()) closeEditor(editor, QAbstractItemDelegate::NoHint);
    return true;
}

/// The planner has clicked elsewhere, so the editor closes even on a refusal; the notice keeps the reason.
void SheetView::commitData(QWidget* editor) {
    const std::optional<QString> text = editor ? CellDelegate::enteredText(editor) : std::nullopt;
    if (!text || !typedCell_.isValid()) return;
    const CellRanges cell{QRect(typedCell_.column(), typedCell_.row(), 1, 1)};
    typedCell_ = QPersistentModelIndex();
    runNow([&](const Sheet& sheet) { return typeInto(sheet, cell, *text); });
}

void SheetView::closeEditor(QWidget* editor, QAbstractItemDelegate::EndEditHint hint) {
    typedCell_ = QPersistentModelIndex();
    reason_->hide();
    if (hint == QAbstractItemDelegate::RevertModelCache) {
        model_.setRefusals({});
        emit reported({}, Notice::Tone::Plain);
    }
    QTableView::closeEditor(editor, hint);
}

void SheetView::abandonEdits() {
    job_.cancel();
    if (QWidget* editor = indexWidget(typedCell_)) closeEditor(editor, QAbstractItemDelegate::NoHint);
}

void SheetView::showReasonBeside(const QWidget* editor, const QString& reason) {
    QPalette colours;
    colours.setColor(QPalette::Window, model_.theme().error);
    colours.setColor(QPalette::WindowText, textOn(model_.theme().error));
    reason_->setPalette(colours);
    reason_->setText(reason);
    reason_->adjustSize();

    const QRect cell = editor->geometry().translated(viewport()->pos());
    const bool fitsBelow = cell.bottom() + reason_->height() < viewport()->geometry().bottom();
    reason_->move(std::max(0, std::min(cell.left(), viewport()->geometry().right() - reason_->width())),
                  fitsBelow ? cell.bottom() + 1 : cell.top() - reason_->height());
    reason_->show();
    reason_->raise();
    if (auto* line = qobject_cast<QLineEdit*>(indexWidget(typedCell_))) line->selectAll();
}

void SheetView::selectionChanged(const QItemSelection& selected, const QItemSelection& deselected) {
    // For a screen reader, QTableView lists every cell that was selected or deselected.
    constexpr qint64 mostListed = 10'000;
    if (cellCount(rangesOf(selected)) + cellCount(rangesOf(deselected)) > mostListed) {
        viewport()->update();
    } else {
        QTableView::selectionChanged(selected, deselected);
    }
    horizontalHeader()->viewport()->update();
    verticalHeader()->viewport()->update();
}

void SheetView::paintEvent(QPaintEvent* event) {
    QTableView::paintEvent(event);
    if (model_.sheet() && model_.sheet()->siteRowCount() > 0) return;
    QPainter painter(viewport());
    painter.setPen(model_.theme().mutedText);
    painter.drawText(viewport()->rect().adjusted(40, 40, -40, -40), Qt::AlignCenter | Qt::TextWordWrap,
                     emptyText_);
}

}  // namespace waypost::ui
