#include "ui/sheet/sheet_header.h"

#include "ui/sheet/cell_text.h"
#include "ui/sheet/sheet_model.h"

#include <QPainter>

#include <algorithm>

namespace waypost::ui {
namespace {

constexpr int headingPadding = 5;
constexpr int dotRoom = 11;

}  // namespace

SheetHeader::SheetHeader(Qt::Orientation orientation, const SheetModel& model, QWidget* parent)
    : QHeaderView(orientation, parent), model_(model) {
    setSectionsClickable(true);
    setHighlightSections(true);
    setAccessibleName(orientation == Qt::Vertical ? tr("Row headings") : tr("Column headings"));
    connect(&model, &SheetModel::marksChanged, viewport(), qOverload<>(&QWidget::update));
}

bool SheetHeader::touchesSelection(int section) const {
    const QItemSelection selection = selectionModel()->selection();
    return std::any_of(selection.begin(), selection.end(), [&](const QItemSelectionRange& range) {
        return orientation() == Qt::Vertical ? range.top() <= section && section <= range.bottom()
                                             : range.left() <= section && section <= range.right();
    });
}

void SheetHeader::paintSection(QPainter* painter, const QRect& rect, int section) const {
    const Sheet* sheet = model_.sheet().get();
    if (!sheet || !rect.isValid()) return;

    QStyleOptionHeader option;
    initStyleOption(&option);
    option.rect = rect;
    option.section = section;
    option.position = QStyleOptionHeader::Middle;
    style()->drawControl(QStyle::CE_HeaderSection, &option, painter, this);
    if (touchesSelection(section)) painter->fillRect(rect, withOpacity(palette().highlight().color(), 0.2));

    QRect room = rect.adjusted(headingPadding, 0, -headingPadding, 0);
    if (isSortIndicatorShown() && sortIndicatorSection() == section) {
        option.sortIndicator = sortIndicatorOrder() == Qt::AscendingOrder ? QStyleOptionHeader::SortDown
                                                                          : QStyleOptionHeader::SortUp;
        option.rect = style()->subElementRect(QStyle::SE_HeaderArrow, &option, this);
        style()->drawPrimitive(QStyle::PE_IndicatorHeaderArrow, &option, painter, this);
        room.setRight(option.rect.left() - 2);
    }

    const bool equipped = model_.isEquipped(orientation(), section);
    if (equipped) {
        painter->setRenderHint(QPainter::Antialiasing);
        painter->setPen(Qt::NoPen);
        painter->setBrush(model_.theme().equipped);
        painter->drawEllipse(QPointF(room.left() + 3.5, QRectF(rect).center().y()), 3.5, 3.5);
        painter->setRenderHint(QPainter::Antialiasing, false);
    }
    if (equipped || orientation() == Qt::Vertical) room.setLeft(room.left() + dotRoom);

    const bool isNumber = orientation() == Qt::Vertical
                              ? !sheet->isMatrix()
                              : !sheet->isMatrix() && isNumeric(sheet->kind(section));
    painter->setPen(palette().buttonText().color());
    painter->drawText(
        room, Qt::AlignVCenter | Qt::TextSingleLine | (isNumber ? Qt::AlignRight : Qt::AlignLeft),
        fontMetrics().elidedText(model_.headerData(section, orientation(), Qt::DisplayRole).toString(),
                                 Qt::ElideRight, room.width()));
}

QSize SheetHeader::sectionSizeFromContents(int section) const {
    const QString text = model_.headerData(section, orientation(), Qt::DisplayRole).toString();
    const int widest = (orientation() == Qt::Vertical ? 24 : 30) * fontMetrics().averageCharWidth();
    return {std::min(widest, fontMetrics().horizontalAdvance(text)) + 2 * headingPadding + dotRoom + 2,
            fontMetrics().height() + 8};
}

}  // namespace waypost::ui
