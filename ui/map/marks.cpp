#include "ui/map/marks.h"

#include <QFontMetricsF>
#include <QPainter>
#include <QPainterPath>

#include <cmath>

namespace waypost::ui {
namespace {

constexpr double haloWidth = 1.5;
constexpr int radiusSteps = 4;  // For each pixel.
constexpr int shareSteps = 24;

/// Of about the area of the circle.
QPolygonF triangle(QPointF centre, double radius, bool pointsUp) {
    const double reach = (pointsUp ? 1.45 : -1.45) * radius;
    return {centre + QPointF(0, -reach), centre + QPointF(0.866, 0.5) * reach,
            centre + QPointF(-0.866, 0.5) * reach};
}

}  // namespace

QPointF roundedForFile(QPointF point) {
    return QPointF(std::round(4 * point.x()), std::round(4 * point.y())) / 4;
}

MapInk::MapInk(const Theme& theme, const QFont& font, double pixelRatio)
    : theme_(theme), font_(font), pixelRatio_(pixelRatio) {}

void MapInk::drawMark(QPainter& painter, QPointF centre, const Mark& mark) {
    if (drawsVectors()) {
        paintMark(painter, roundedForFile(centre),
                  {mark.kind, std::round(mark.radius * radiusSteps) / radiusSteps, mark.share});
        return;
    }
    const int radius = qRound(mark.radius * radiusSteps);
    const int share = std::clamp(qRound(mark.share * shareSteps), 1, shareSteps - 1);
    QImage& sprite = markSprites_[(radius * shareSteps + share) * 16 + static_cast<int>(mark.kind)];
    const double reach = std::ceil(1.5 * radius / radiusSteps) + 2;
    if (sprite.isNull()) {
        sprite = blankSprite({2 * reach, 2 * reach});
        QPainter spritePainter(&sprite);
        spritePainter.setRenderHint(QPainter::Antialiasing);
        paintMark(spritePainter, {reach, reach},
                  {mark.kind, 1.0 * radius / radiusSteps, 1.0 * share / shareSteps});
    }
    copySprite(painter, centre - QPointF(reach, reach), sprite);
}

void MapInk::paintMark(QPainter& painter, QPointF centre, const Mark& mark) const {
    using enum Mark::Kind;
    const double radius = mark.radius;
    const QRectF box(centre - QPointF(radius, radius), QSizeF(2 * radius, 2 * radius));
    const auto use = [&](const QBrush& fill, const QColor& line, double width,
                         Qt::PenStyle style = Qt::SolidLine) {
        painter.setBrush(fill);
        painter.setPen(QPen(line, width, style, Qt::FlatCap, Qt::RoundJoin));
    };
    const double rim = radius < 3 ? 0.5 : 0.9;
    const bool isRight = mark.kind == OnlyRight || mark.kind == MissingRight;
    const QColor sideColour = isRight ? theme_.onlyRight : theme_.onlyLeft;

    switch (mark.kind) {
        case Idle: use(withOpacity(theme_.unequipped, 0.4), {}, 0, Qt::NoPen); break;
        case Unequipped:
            use(theme_.land, withOpacity(theme_.unequipped, radius < 2 ? 0.7 : 1),
                std::min(1.0, radius / 2.2));
            break;
        case Equipped: use(theme_.equipped, theme_.background, rim); break;
        case Entering: use(Qt::NoBrush, theme_.accent, 2.2); break;
        case Leaving: use(Qt::NoBrush, theme_.accent, 1.6, Qt::DotLine); break;
        case Selected:
            use(Qt::NoBrush, theme_.background, 4);
            painter.drawEllipse(box);
            use(Qt::NoBrush, theme_.text, 2);
            break;
        case Marginal:
            use(theme_.background, {}, 0, Qt::NoPen);
            painter.drawEllipse(box);
            painter.setBrush(theme_.accent);
            painter.drawPie(box, 90 * 16, -qRound(mark.share * 360 * 16));
            use(Qt::NoBrush, theme_.accent, 1.2);
            break;
        case Required:
            use(blend(theme_.equipped, theme_.text, 0.45), theme_.background, rim);
            painter.drawRect(box);
            return;
        case Excluded:
            for (const auto& [colour, width] : {std::pair(theme_.land, 4.0), std::pair(theme_.error, 1.8)}) {
                use(Qt::NoBrush, colour, width);
                painter.drawLines(
                    {QLineF(box.topLeft(), box.bottomRight()), QLineF(box.bottomLeft(), box.topRight())});
            }
            return;
        case OnlyLeft:
        case OnlyRight:
            use(sideColour, theme_.dark ? theme_.background : sideColour.darker(190), 1);
            painter.drawPolygon(triangle(centre, radius, isRight));
            return;
        case MissingLeft:
        case MissingRight:
            use(theme_.background, sideColour, 1.4);
            painter.drawPolygon(triangle(centre, radius, isRight));
            return;
    }
    painter.drawEllipse(box);
}

QFont MapInk::fontFor(Emphasis emphasis) const {
    QFont font = font_;
    font.setBold(emphasis == Emphasis::Strong);
    return font;
}

MapInk::Label& MapInk::label(const QString& text, Emphasis emphasis) {
    constexpr int mostLabelsKept = 2000;
    if (labels_.size() > mostLabelsKept) labels_.clear();
    Label& label = labels_[{text, static_cast<int>(emphasis)}];
    if (label.size.isEmpty()) {
        const QFontMetricsF metrics(fontFor(emphasis));
        // "Albert Gate, Hyde Park" is better cut at its comma than in a word.
        const double widest = 9.5 * metrics.height();
        const bool cutAtComma = metrics.horizontalAdvance(text) > widest && text.indexOf(u", ") > 3;
        label.text =
            metrics.elidedText(cutAtComma ? text.left(text.indexOf(u", ")) : text, Qt::ElideRight, widest);
        label.size = {metrics.horizontalAdvance(label.text) + 2 * haloWidth, metrics.height()};
    }
    return label;
}

QSizeF MapInk::labelSize(const QString& text, Emphasis emphasis) {
    return label(text, emphasis).size;
}

void MapInk::drawLabel(QPainter& painter, QPointF topLeft, const QString& text, Emphasis emphasis) {
    Label& shown = label(text, emphasis);
    if (drawsVectors()) {
        paintLabel(painter, topLeft, shown.text, emphasis);
        return;
    }
    if (shown.sprite.isNull()) {
        shown.sprite = blankSprite(shown.size + QSizeF(1, 1));
        QPainter spritePainter(&shown.sprite);
        paintLabel(spritePainter, {}, shown.text, emphasis);
    }
    copySprite(painter, topLeft, shown.sprite);
}

void MapInk::paintLabel(QPainter& painter, QPointF topLeft, const QString& text, Emphasis emphasis) const {
    const QFont font = fontFor(emphasis);
    const QPointF baseline = topLeft + QPointF(haloWidth, QFontMetricsF(font).ascent());
    painter.setFont(font);
    if (drawsVectors()) {
        QPainterPath outline;
        outline.addText(baseline, font, text);
        painter.strokePath(outline,
                           QPen(theme_.land, 2 * haloWidth, Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin));
    } else {
        // Cached glyphs, shifted all round, are much quicker than a stroked outline.
        painter.setPen(withOpacity(theme_.land, 0.8));
        for (int step = 0; step < 9; ++step) {
            painter.drawText(baseline + QPoint(step % 3 - 1, step / 3 - 1), text);
        }
    }
    painter.setPen(emphasis == Emphasis::Muted ? theme_.mutedText : theme_.text);
    painter.drawText(baseline, text);
}

QImage MapInk::blankSprite(QSizeF size) const {
    QImage sprite(qCeil(size.width() * pixelRatio_), qCeil(size.height() * pixelRatio_),
                  QImage::Format_ARGB32_Premultiplied);
    sprite.setDevicePixelRatio(pixelRatio_);
    sprite.fill(Qt::transparent);
    return sprite;
}

void MapInk::copySprite(QPainter& painter, QPointF topLeft, const QImage& sprite) const {
    painter.drawImage(QPointF((topLeft * pixelRatio_).toPoint()) / pixelRatio_, sprite);
}

}  // namespace waypost::ui
