#include "ui/sheet/sheet_view.h"

#include "ui/common/numbers.h"
#include "ui/common/plain_text.h"
#include "ui/document/document.h"
#include "ui/sheet/cell_delegate.h"
#include "ui/sheet/cell_text.h"
#include "ui/sheet/range_edits.h"
#include "ui/sheet/sheet_header.h"
#include "ui/sheet/sheet_model.h"
#include "ui/sheet/value_prompt.h"

#include <QAction>
#include <QClipboard>
#include <QGuiApplication>
#include <QKeyEvent>
#include <QLabel>
#include <QLineEdit>
#include <QPainter>

#include <waypost/error.h>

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

bool isQuick(const Sheet& sheet, const CellRanges& ranges) {
    // In stored values copied; reading or writing a cell as text costs about twenty.
    constexpr qint64 mostEffort = 100'000;
    qint64 effort = 20 * cellCount(ranges);
    for (const QRect& range : ranges) effort += (range.height() + range.width()) * sheet.rowWeight();
    return effort <= mostEffort;
}

/// "1.1", "110%" and "+10%" are the same factor.
std::optional<double> readFactor(const QString& text) {
    const QString trimmed = text.trimmed();
    if (!trimmed.endsWith(u'%')) return parseNumber(trimmed);
    const std::optional<double> percent = parseNumber(trimmed.chopped(1));
    if (!percent) return std::nullopt;
    const bool isChange = trimmed.startsWith(u'+') || *percent < 0;
    return roundedAsTyped((isChange ? 100 + *percent : *percent) / 100);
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

void SheetView::addSheetActions() {
    const auto add = [this](const QString& text, const QList<QKeySequence>& keys, const auto& act) {
        auto* action = new QAction(text, this);
        action->setShortcuts(keys);
        action->setShortcutContext(Qt::WidgetShortcut);
        connect(action, &QAction::triggered, this, act);
        addAction(action);
        return action;
    };
    const auto fill = [this](Qt::Orientation direction) {
        return [this, direction] {
            const CellRanges ranges = selectedRanges();
            perform(ranges,
                    [ranges, direction](const Sheet& sheet) { return fillAlong(sheet, ranges, direction); });
        };
    };
    add(tr("Cu&t"), QKeySequence::keyBindings(QKeySequence::Cut), &SheetView::cut);
    add(tr("&Copy"), QKeySequence::keyBindings(QKeySequence::Copy), &SheetView::copy);
    add(tr("Copy with &Headings"), {QKeySequence(Qt::CTRL | Qt::SHIFT | Qt::Key_C)},
        [this] { copySelection(true); });
    add(tr("&Paste"), QKeySequence::keyBindings(QKeySequence::Paste), &SheetView::paste);
    add(tr("C&lear"), {Qt::Key_Delete, Qt::Key_Backspace}, &SheetView::clearCells);
    add(tr("Select Col&umn"), {QKeySequence(Qt::CTRL | Qt::Key_Space)},
        [this] { extendSelection(QItemSelectionModel::Columns); });
    add(tr("Select Ro&w"), {QKeySequence(Qt::SHIFT | Qt::Key_Space)},
        [this] { extendSelection(QItemSelectionModel::Rows); });
    add({}, {}, [] {})->setSeparator(true);
    add(tr("Fill &Down"), {QKeySequence(Qt::CTRL | Qt::Key_D)}, fill(Qt::Vertical));
    add(tr("Fill &Right"), {QKeySequence(Qt::CTRL | Qt::Key_R)}, fill(Qt::Horizontal));
    fillAction_ = add(tr("&Fill…"), {}, &SheetView::promptForFill);
    fillAction_->setToolTip(tr("Put one value in all the selected cells"));
    scaleAction_ = add(tr("&Scale…"), {}, &SheetView::promptForScale);
    scaleAction_->setToolTip(tr("Multiply the selected numbers"));
}

QAction* SheetView::actionFor(const QKeyEvent& event) const {
    if (isTyping()) return nullptr;
    const QKeySequence pressed(
        QKeyCombination(event.modifiers() & ~Qt::KeypadModifier, Qt::Key(event.key())));
    for (QAction* action : actions()) {
        if (action->shortcuts().contains(pressed)) return action;
    }
    return nullptr;
}

void SheetView::extendSelection(QItemSelectionModel::SelectionFlag lines) {
    QItemSelection selection = selectionModel()->selection();
    if (selection.isEmpty()) selection.select(currentIndex(), currentIndex());
    selectionModel()->select(selection, QItemSelectionModel::ClearAndSelect | lines);
}

void SheetView::copy() {
    copySelection(false);
}

void SheetView::copySelection(bool withHeadings) {
    const CellRanges ranges = selectedRanges();
    if (ranges.empty() || job_.isRunning()) return;
    run(ranges, [ranges, withHeadings](const Sheet& sheet) {
        const QString text = copyCells(sheet, ranges, withHeadings);
        return SheetChange{[text](Document&) { QGuiApplication::clipboard()->setText(text); }};
    });
}

void SheetView::cut() {
    const CellRanges ranges = selectedRanges();
    perform(ranges, [ranges](const Sheet& sheet) {
        const QString text = copyCells(sheet, ranges, false);
        SheetChange change = sheet.clear(ranges);
        change.apply = [text, clear = std::move(change.apply)](Document& document) {
            QGuiApplication::clipboard()->setText(text);
            if (clear) clear(document);
        };
        return change;
    });
}

void SheetView::paste() {
    const QString text = QGuiApplication::clipboard()->text();
    CellRanges ranges = selectedRanges();
    if (text.isEmpty()) {
        emit reported(tr("There is nothing to paste. Copy some cells first."), Notice::Tone::Warning);
        return;
    }
    if (ranges.size() > 1) {
        emit reported(tr("Select one cell or one range to paste into."), Notice::Tone::Warning);
        return;
    }
    if (ranges.empty()) return perform(ranges, {});

    const QRect selection = ranges.front();
    const int lines = static_cast<int>(text.count(u'\n')) + 1;
    ranges.emplace_back(0, 0, static_cast<int>(text.count(u'\t')) / lines + 1, lines);
    perform(ranges, [selection, text](const Sheet& sheet) { return pasteInto(sheet, selection, text); });
}

void SheetView::clearCells() {
    const CellRanges ranges = selectedRanges();
    perform(ranges, [ranges](const Sheet& sheet) { return sheet.clear(ranges); });
}

void SheetView::promptForFill() {
    if (!mayEdit()) return;
    promptForValue(this, tr("Fill"), tr("Value for every selected cell:"), [this](const QString& text) {
        const CellRanges ranges = selectedRanges();
        const CellKind kind = ranges.empty() ? CellKind::Text : model_.sheet()->kind(ranges.front().left());
        if (!readTyped(text, kind)) return whyUnreadable(text, kind);
        perform(ranges, [ranges, text](const Sheet& sheet) { return typeInto(sheet, ranges, text); });
        return QString();
    });
}

void SheetView::promptForScale() {
    if (!mayEdit()) return;
    const QString example = formatExact(1.5);
    promptForValue(
        this, tr("Scale"), tr("Multiply the selected numbers by (such as %1, +10% or -25%):").arg(example),
        [this, example](const QString& text) {
            const std::optional<double> factor = readFactor(text);
            if (!factor) return tr("“%1” is not a factor like %2, +10% or -25%.").arg(text, example);
            const CellRanges ranges = selectedRanges();
            perform(ranges, [ranges, factor](const Sheet& sheet) { return sheet.scale(ranges, *factor); });
            return QString();
        });
}

bool SheetView::mayEdit() {
    if (!model_.sheet()) return false;
    const QString reason = job_.isRunning() ? tr("The last edit is still being made. Try again in a moment.")
                                            : model_.sheet()->whyReadOnly();
    if (!reason.isEmpty()) emit reported(reason, Notice::Tone::Warning);
    return reason.isEmpty();
}

void SheetView::perform(const CellRanges& ranges, const Operation& operation) {
    if (!mayEdit()) return;
    if (ranges.empty()) {
        emit reported(tr("Select some cells first."), Notice::Tone::Warning);
        return;
    }
    run(ranges, operation);
}

void SheetView::run(const CellRanges& ranges, const Operation& operation) {
    if (isQuick(*model_.sheet(), ranges)) {
        runNow(operation);
        return;
    }
    job_.start<SheetChange>({
        .title = tr("Working on the cells"),
        .work =
            [sheet = model_.sheet(), operation](const auto& job) {
                SheetChange change = operation(*sheet);
                if (job.stop().stop_requested()) throw Stopped();
                return change;
            },
        .done =
            [this, revision = document_.revision()](const SheetChange& change) {
                if (revision == document_.revision()) {
                    conclude(change);
                } else {
                    emit reported(tr("The study changed meanwhile, so that was not done. Try it again."),
                                  Notice::Tone::Warning);
                }
            },
        .failed = [this](const QString& message) { emit reported(message, Notice::Tone::Error); },
        .stopped = [this] { emit reported(tr("Stopped. Nothing was changed."), Notice::Tone::Warning); },
    });
}

QString SheetView::runNow(const Operation& operation) {
    try {
        return conclude(operation(*model_.sheet()));
    } catch (const InputError& error) {
        QString message = QString::fromUtf8(error.what());
        emit reported(message, Notice::Tone::Error);
        return message;
    }
}

QString SheetView::conclude(const SheetChange& change) {
    model_.setRefusals(change.refusals);
    if (!change.refusals.empty()) {
        emit reported(describeRefusals(*model_.sheet(), change.refusals), Notice::Tone::Error);
        return change.refusals.front().reason;
    }
    if (change.apply) change.apply(document_);
    const QRect extent = change.extent & QRect(0, 0, model_.columnCount(), model_.rowCount());
    if (!extent.isEmpty()) {
        selectionModel()->select(
            {model_.index(extent.top(), extent.left()), model_.index(extent.bottom(), extent.right())},
            QItemSelectionModel::ClearAndSelect);
    }
    emit reported(change.note, change.note.isEmpty() ? Notice::Tone::Plain : Notice::Tone::Warning);
    return {};
}

}  // namespace waypost::ui
