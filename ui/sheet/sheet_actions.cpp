#include "ui/common/numbers.h"
#include "ui/document/document.h"
#include "ui/sheet/cell_text.h"
#include "ui/sheet/range_edits.h"
#include "ui/sheet/sheet_model.h"
#include "ui/sheet/sheet_view.h"
#include "ui/sheet/value_prompt.h"

#include <QAction>
#include <QClipboard>
#include <QGuiApplication>
#include <QKeyEvent>

#include <waypost/error.h>

// What a SheetView does with whole ranges.
namespace waypost::ui {
namespace {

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
    const QString examples = tr("%1, +10% or -25%").arg(formatExact(1.5));
    promptForValue(this, tr("Scale"), tr("Multiply the selected numbers by (such as %1):").arg(examples),
                   [this, examples](const QString& text) {
                       const std::optional<double> factor = readFactor(text);
                       if (!factor) return tr("“%1” is not a factor like %2.").arg(text, examples);
                       const CellRanges ranges = selectedRanges();
                       perform(ranges,
                               [ranges, factor](const Sheet& sheet) { return sheet.scale(ranges, *factor); });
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
