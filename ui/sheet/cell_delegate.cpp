#include "ui/sheet/cell_delegate.h"

#include "ui/common/numbers.h"
#include "ui/sheet/cell_text.h"
#include "ui/sheet/sheet_model.h"

#include <QComboBox>
#include <QKeyEvent>
#include <QLineEdit>
#include <QPainter>

namespace waypost::ui {
namespace {

constexpr const char* firstTextProperty = "firstText";

/// A number is rounded to fit, never cut short: "1,23…" would read as another number.
QString fittedText(const QString& text, const CellValue& value, const QFontMetrics& metrics, int width) {
    if (metrics.horizontalAdvance(text) <= width) return text;
    const double* number = std::get_if<double>(&value);
    if (!number) return metrics.elidedText(text.simplified(), Qt::ElideRight, width);
    for (const QString& shorter : {formatNumber(*number, 7), formatNumber(*number), formatCompact(*number)}) {
        if (metrics.horizontalAdvance(shorter) <= width) return shorter;
    }
    return QStringLiteral("###");
}

}  // namespace

CellDelegate::CellDelegate(const SheetModel& model, QObject* parent)
    : QStyledItemDelegate(parent), model_(model) {}

void CellDelegate::paint(QPainter* painter, const QStyleOptionViewItem& option,
                         const QModelIndex& index) const {
    const Cell cell{index.row(), index.column()};
    const QColor highlight = option.palette.color(QPalette::Active, QPalette::Highlight);
    const QVariant heat = index.data(Qt::BackgroundRole);
    const QVariant ink = index.data(Qt::ForegroundRole);
    const bool selected = option.state.testFlag(QStyle::State_Selected);

    // Selected heat turns to the accent, since the usual highlight is itself a shade of the heat's blue.
    QColor fill = heat.isValid() ? heat.value<QColor>() : option.palette.base().color();
    if (selected) {
        fill = model_.sheet()->isMatrix() ? blend(fill, model_.theme().accent, 0.72)
                                          : blend(fill, highlight, 0.3);
    }
    painter->save();
    // The style's own grid is too faint on a dark palette.
    painter->fillRect(option.rect, blend(fill, model_.theme().text, 0.16));
    painter->fillRect(option.rect.adjusted(0, 0, -1, -1), fill);

    const QRect room = option.rect.adjusted(4, 0, -5, 0);
    painter->setPen(ink.isValid() && !selected ? ink.value<QColor>() : textOn(fill));
    painter->drawText(
        room, index.data(Qt::TextAlignmentRole).toInt() | Qt::TextSingleLine,
        fittedText(index.data().toString(), model_.sheet()->value(cell), option.fontMetrics, room.width()));

    outlineBlock(*painter, option.rect, cell.row, cell.column);
    const QRect frame = option.rect.adjusted(1, 1, -1, -1);
    painter->setBrush(Qt::NoBrush);
    if (option.state.testFlag(QStyle::State_HasFocus)) {
        painter->setPen(QPen(textOn(fill), 2, Qt::SolidLine, Qt::SquareCap, Qt::MiterJoin));
        painter->drawRect(frame);
    }
    if (model_.isRefused(cell)) {
        painter->setPen(QPen(model_.theme().error, 2, Qt::SolidLine, Qt::SquareCap, Qt::MiterJoin));
        painter->drawRect(frame);
        painter->setRenderHint(QPainter::Antialiasing);
        painter->drawLine(frame.bottomLeft(), frame.topRight());
    }
    painter->restore();
}

void CellDelegate::outlineBlock(QPainter& painter, const QRect& rect, int row, int column) const {
    if (!model_.isEquipped(Qt::Vertical, row) || !model_.isEquipped(Qt::Horizontal, column)) return;
    constexpr int width = 2;
    const auto edge = [&](Qt::Orientation orientation, int neighbour, const QRect& line) {
        if (!model_.isEquipped(orientation, neighbour)) painter.fillRect(line, model_.theme().text);
    };
    edge(Qt::Vertical, row - 1, {rect.left(), rect.top(), rect.width(), width});
    edge(Qt::Vertical, row + 1, {rect.left(), rect.bottom() - 1, rect.width(), width});
    edge(Qt::Horizontal, column - 1, {rect.left(), rect.top(), width, rect.height()});
    edge(Qt::Horizontal, column + 1, {rect.right() - 1, rect.top(), width, rect.height()});
}

QWidget* CellDelegate::createEditor(QWidget* parent, const QStyleOptionViewItem&,
                                    const QModelIndex& index) const {
    const Sheet& sheet = *model_.sheet();
    const CellKind kind = sheet.kind(index.column());
    const QString text = typedText(sheet.value({index.row(), index.column()}));
    QWidget* editor = nullptr;
    if (kind == CellKind::Choice) {
        auto* choices = new QComboBox(parent);
        choices->addItems(sheet.choices());
        choices->setCurrentText(text);
        editor = choices;
    } else {
        auto* line = new QLineEdit(text, parent);
        line->setAlignment(Qt::AlignVCenter | (isNumeric(kind) ? Qt::AlignRight : Qt::AlignLeft));
        editor = line;
    }
    editor->setAccessibleName(sheet.cellName({index.row(), index.column()}));
    editor->setProperty(firstTextProperty, shownText(editor));
    return editor;
}

void CellDelegate::setEditorData(QWidget*, const QModelIndex&) const {
    // The editor has its text from the start; a refresh of the sheet must not wipe what is being typed.
}

void CellDelegate::updateEditorGeometry(QWidget* editor, const QStyleOptionViewItem& option,
                                        const QModelIndex&) const {
    editor->setGeometry(option.rect);
}

QString CellDelegate::shownText(const QWidget* editor) {
    const auto* choices = qobject_cast<const QComboBox*>(editor);
    return choices ? choices->currentText() : static_cast<const QLineEdit*>(editor)->text();
}

std::optional<QString> CellDelegate::enteredText(const QWidget* editor) {
    const QString text = shownText(editor);
    return text == editor->property(firstTextProperty).toString() ? std::nullopt : std::optional(text);
}

bool CellDelegate::eventFilter(QObject* editor, QEvent* event) {
    if (event->type() == QEvent::KeyPress && editor->isWidgetType()) {
        const auto* press = static_cast<QKeyEvent*>(event);
        const int key = press->key();
        const bool leavesLine =
            (key == Qt::Key_Up || key == Qt::Key_Down) && qobject_cast<QLineEdit*>(editor);
        if (leavesLine || key == Qt::Key_Return || key == Qt::Key_Enter || key == Qt::Key_Tab ||
            key == Qt::Key_Backtab) {
            emit entryEnded(static_cast<QWidget*>(editor), key, press->modifiers());
            return true;
        }
    }
    return QStyledItemDelegate::eventFilter(editor, event);
}

}  // namespace waypost::ui
