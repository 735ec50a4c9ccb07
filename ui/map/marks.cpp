#include "ui/map/marks.h"

#include <QFontMetricsF>
#include <QPainter>
#include <QPainterPath>

#include <array>
#include <cmath>
#include <numbers>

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

/// Likewise.
QPolygonF outlineOf(Mark::Shape shape, QPointF centre, double radius) {
    const auto scaled = [&](QPolygonF unit) {
        for (QPointF& point : unit) point = centre + radius * point;
        return unit;
    };
    switch (shape) {
        case Mark::Shape::Circle: break;
        case Mark::Shape::Square: return scaled({{-0.89, -0.89}, {0.89, -0.89}, {0.89, 0.89}, {-0.89, 0.89}});
        case Mark::Shape::Triangle: return triangle(centre, radius, true);
        case Mark::Shape::Wedge: return triangle(centre, radius, false);
        case Mark::Shape::Diamond: return scaled({{0, -1.35}, {1.15, 0}, {0, 1.35}, {-1.15, 0}});
        case Mark::Shape::Hourglass:
            return scaled({{-1.1, -1.05}, {1.1, -1.05}, {0.35, 0}, {1.1, 1.05}, {-1.1, 1.05}, {-0.35, 0}});
        case Mark::Shape::Plus: {
            QPolygonF corners;
            for (const QPointF out : {QPointF(1, 0), QPointF(0, 1), QPointF(-1, 0), QPointF(0, -1)}) {
                const QPointF side(-0.44 * out.y(), 0.44 * out.x());
                corners << 1.2 * out - side << 1.2 * out + side << 0.44 * out + side;
            }
            return scaled(corners);
        }
        case Mark::Shape::Star: {
            QPolygonF corners;
            for (int corner = 0; corner < 10; ++corner) {
                const double angle = corner * std::numbers::pi / 5;
                corners << (corner % 2 == 0 ? 1.45 : 0.72) * QPointF(std::sin(angle), -std::cos(angle));
            }
            return scaled(corners);
        }
    }
    return {};
}

/// Lightness rises all along each ramp, so that the order shows in any colour vision and in grey.
QColor rampColour(SiteColouring::Scheme scheme, double share, const Theme& theme) {
    static constexpr std::array<QRgb, 5> cool{0x3B1A6B, 0x2F5C9E, 0x1F968B, 0x6CC85A, 0xF3DD2A};
    static constexpr std::array<QRgb, 5> warm{0x4A1259, 0x9C2A63, 0xDB513A, 0xF8961E, 0xF6D746};
    const auto& stops = scheme == SiteColouring::Scheme::Closings ? warm : cool;
    const double along = 4 * (theme.dark ? std::lerp(0.22, 1.0, share) : share);
    const int stop = std::min(static_cast<int>(along), 3);
    return blend(stops[stop], stops[stop + 1], along - stop);
}

bool isInLegend(MapInk::Emphasis emphasis) {
    return emphasis == MapInk::Emphasis::Key || emphasis == MapInk::Emphasis::Heading;
}

}  // namespace

Mark classMark(const SiteColouring& colouring, int index, const Theme& theme, Mark::Kind kind,
               double radius) {
    if (index < 0) return {kind, radius, 0, Mark::Shape::Circle, theme.unequipped.rgb()};
    const auto last = static_cast<double>(std::max<qsizetype>(colouring.classes.size() - 1, 1));
    const QColor colour = colouring.scheme == SiteColouring::Scheme::Texts
                              ? theme.series(index)
                              : rampColour(colouring.scheme, index / last, theme);
    // Among closures the circle is kept for the sites that stay.
    const int shape = colouring.scheme == SiteColouring::Scheme::Closings ? 1 + index % (Mark::shapeCount - 1)
                                                                          : index % Mark::shapeCount;
    return {kind, radius, 0, static_cast<Mark::Shape>(shape), colour.rgb()};
}

QPointF roundedForFile(QPointF point) {
    return QPointF(std::round(4 * point.x()), std::round(4 * point.y())) / 4;
}

MapInk::MapInk(const Theme& theme, const QFont& font, double pixelRatio)
    : theme_(theme), font_(font), pixelRatio_(pixelRatio) {}

void MapInk::drawMark(QPainter& painter, QPointF centre, const Mark& mark) {
    const int radius = qRound(mark.radius * radiusSteps);
    Mark rounded = mark;
    rounded.radius = 1.0 * radius / radiusSteps;
    if (drawsVectors()) return paintMark(painter, roundedForFile(centre), rounded);

    const int share = std::clamp(qRound(mark.share * shareSteps), 1, shareSteps - 1);
    rounded.share = 1.0 * share / shareSteps;
    const int form = static_cast<int>(mark.kind) * Mark::shapeCount + static_cast<int>(mark.shape);
    QImage& sprite = markSprites_[{(radius * shareSteps + share) * 256 + form, mark.colour}];
    const double reach = std::ceil(1.5 * radius / radiusSteps) + 2;
    if (sprite.isNull()) {
        sprite = blankSprite({2 * reach, 2 * reach});
        QPainter spritePainter(&sprite);
        spritePainter.setRenderHint(QPainter::Antialiasing);
        paintMark(spritePainter, {reach, reach}, rounded);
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
        case Reached: use(blend(theme_.land, theme_.equipped, 0.8), {}, 0, Qt::NoPen); break;
        case Town: painter.fillRect(box, blend(theme_.land, theme_.text, 0.52)); return;
        case Point:
            use(Qt::NoBrush, QColor(mark.colour), 1);
            painter.drawLines({QLineF(centre - QPointF(radius, 0), centre + QPointF(radius, 0)),
                               QLineF(centre - QPointF(0, radius), centre + QPointF(0, radius))});
            return;
        case LeftOut:
            use(theme_.land, theme_.accent, std::min(1.1, radius / 2));
            painter.drawPolygon(outlineOf(Mark::Shape::Diamond, centre, radius));
            return;
        case InClass:
        case RequiredInClass:
        case HollowInClass: return paintClassMark(painter, centre, mark);
        case Partner: use(Qt::NoBrush, theme_.accent, 1.5); break;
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

void MapInk::paintClassMark(QPainter& painter, QPointF centre, const Mark& mark) const {
    const QColor colour(mark.colour);
    if (mark.kind == Mark::Kind::HollowInClass) {
        painter.setBrush(theme_.land);
        painter.setPen(
            QPen(contrastRatio(colour, theme_.land) < 2.2 ? blend(colour, theme_.text, 0.3) : colour,
                 std::min(1.1, mark.radius / 2.8)));
    } else {
        // A rim in the text's colour keeps the palest classes visible.
        painter.setBrush(colour);
        painter.setPen(QPen(blend(colour, theme_.text, 0.55), mark.radius < 3 ? 0.5 : 0.8));
    }
    if (mark.shape == Mark::Shape::Circle) {
        painter.drawEllipse(centre, mark.radius, mark.radius);
    } else {
        painter.drawPolygon(outlineOf(mark.shape, centre, mark.radius));
    }
    if (mark.kind != Mark::Kind::RequiredInClass) return;
    painter.setPen(Qt::NoPen);
    painter.setBrush(textOn(colour));
    painter.drawPolygon(outlineOf(Mark::Shape::Square, centre, 0.36 * mark.radius));
}

QFont MapInk::fontFor(Emphasis emphasis) const {
    QFont font = font_;
    font.setBold(emphasis == Emphasis::Strong || emphasis == Emphasis::Heading);
    font.setItalic(emphasis == Emphasis::Town);
    if (emphasis == Emphasis::Town && font.pixelSize() > 1) font.setPixelSize(font.pixelSize() - 1);
    return font;
}

MapInk::Label& MapInk::label(const QString& text, Emphasis emphasis) {
    constexpr int mostLabelsKept = 2000;
    if (labels_.size() > mostLabelsKept) labels_.clear();
    Label& label = labels_[{text, static_cast<int>(emphasis)}];
    if (label.size.isEmpty()) {
        const QFontMetricsF metrics(fontFor(emphasis));
        // "Albert Gate, Hyde Park" is better cut at its comma than in a word.
        const double widest = (isInLegend(emphasis) ? 400 : 11) * metrics.height();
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
    if (isInLegend(emphasis)) {
        painter.setPen(theme_.mutedText);
        painter.drawText(baseline, text);
        return;
    }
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
    painter.setPen(emphasis == Emphasis::Muted  ? theme_.mutedText
                   : emphasis == Emphasis::Town ? blend(theme_.land, theme_.text, 0.52)
                                                : theme_.text);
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
