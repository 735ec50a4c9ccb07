#include "ui/sheet/unit_header.h"

#include "ui/common/theme.h"

#include <QPainter>

namespace waypost::ui {
namespace {

constexpr int unitMargin = 3;

}  // namespace

UnitHeader::UnitHeader(QWidget* parent) : QHeaderView(Qt::Horizontal, parent) {}

QFont UnitHeader::unitFont() const {
    QFont small = font();
    small.setPointSizeF(small.pointSizeF() * 0.8);
    return small;
}

QString UnitHeader::unitOf(int section) const {
    return model()->headerData(section, Qt::Horizontal, unitRole).toString();
}

int UnitHeader::unitHeight() const {
    for (int section = 0; section < count(); ++section) {
        if (!isSectionHidden(section) && !unitOf(section).isEmpty())
            return QFontMetrics(unitFont()).ascent() + 1;
    }
    return 0;
}

int UnitHeader::widthForUnit(const QString& unit) const {
    const int widest = 16 * fontMetrics().averageCharWidth();
    return std::min(widest, QFontMetrics(unitFont()).horizontalAdvance(unit) + 2 * unitMargin + 2);
}

QSize UnitHeader::sectionSizeFromContents(int section) const {
    const QSize title = QHeaderView::sectionSizeFromContents(section);
    return {std::max(title.width(), widthForUnit(unitOf(section))), title.height() + unitHeight()};
}

void UnitHeader::paintSection(QPainter* painter, const QRect& box, int section) const {
    const int below = unitHeight();
    if (below == 0) return QHeaderView::paintSection(painter, box, section);

    QStyleOptionHeader option;
    initStyleOption(&option);
    initStyleOptionForIndex(&option, section);
    option.rect = box;
    style()->drawControl(QStyle::CE_HeaderSection, &option, painter, this);
    option.rect.setHeight(box.height() - below);
    QStyleOptionHeader part = option;
    part.rect = style()->subElementRect(QStyle::SE_HeaderLabel, &option, this);
    style()->drawControl(QStyle::CE_HeaderLabel, &part, painter, this);
    if (option.sortIndicator != QStyleOptionHeader::None) {
        part.rect = style()->subElementRect(QStyle::SE_HeaderArrow, &option, this);
        style()->drawPrimitive(QStyle::PE_IndicatorHeaderArrow, &part, painter, this);
    }

    painter->setFont(unitFont());
    painter->setPen(Theme::of(palette()).mutedText);
    const QRect line = box.adjusted(unitMargin, 0, -unitMargin, -2);
    painter->drawText(line,
                      static_cast<int>((option.textAlignment & Qt::AlignHorizontal_Mask) | Qt::AlignBottom),
                      painter->fontMetrics().elidedText(unitOf(section), Qt::ElideRight, line.width()));
}

}  // namespace waypost::ui
