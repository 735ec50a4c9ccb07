#pragma once

#include "ui/common/theme.h"
#include "ui/map/site_colouring.h"

#include <QFont>
#include <QHash>
#include <QImage>
#include <QPointF>

class QPainter;

namespace waypost::ui {

/// A site's symbol. Every kind has its own shape or filling, as well as its colour.
struct Mark {
    enum class Kind {
        Idle,  ///< Has no mail.
        Unequipped,
        Excluded,
        Equipped,
        Required,
        Marginal,  ///< A pie of `share`.
        OnlyLeft,
        OnlyRight,
        MissingLeft,  ///< Is only in the left network, and this is the right map.
        MissingRight,
        Entering,
        Leaving,
        Selected,
        Partner,  ///< A ring for the far end of a selected site's link.
        Reached,  ///< A town in a catchment.
        LeftOut,
        Town,     ///< Of the basemap.
        Point,    ///< Of a layer of shapes, in `colour`.
        InClass,  ///< These three take `shape` and `colour`.
        RequiredInClass,
        HollowInClass,
    };

    enum class Shape { Circle, Square, Triangle, Diamond, Plus, Wedge, Star, Hourglass };
    static constexpr int shapeCount = 8;

    Kind kind = Kind::Unequipped;
    double radius = 3;
    double share = 0;
    Shape shape = Shape::Circle;
    QRgb colour = 0;
};

/// The symbol of a class, or for −1 of the sites without one. Neighbours in the legend differ in both colour
/// and shape, and no two of 56 texts agree in both.
[[nodiscard]] Mark classMark(const SiteColouring& colouring, int index, const Theme& theme, Mark::Kind kind,
                             double radius);

/// To a quarter of a pixel, which no one can see, and whose few digits make a PDF much smaller.
[[nodiscard]] QPointF roundedForFile(QPointF point);

/// Draws the marks and labels of a map. On paper they are vectors and real text. On screen each is drawn once
/// and then copied, since an antialiased circle or outlined text costs fifty times as much as a copy.
class MapInk {
public:
    /// A `pixelRatio` of zero means vectors.
    MapInk(const Theme& theme, const QFont& font, double pixelRatio);

    [[nodiscard]] const Theme& theme() const { return theme_; }
    [[nodiscard]] const QFont& font() const { return font_; }
    [[nodiscard]] double pixelRatio() const { return pixelRatio_; }
    [[nodiscard]] bool drawsVectors() const { return pixelRatio_ == 0; }

    void drawMark(QPainter& painter, QPointF centre, const Mark& mark);

    enum class Emphasis {
        Muted,
        Normal,
        Strong,
        Town,     ///< Of the basemap.
        Key,      ///< In the legend: whole, and without a halo.
        Heading,  ///< Likewise.
    };

    /// With its halo, and shortened if it is very long.
    [[nodiscard]] QSizeF labelSize(const QString& text, Emphasis emphasis);
    void drawLabel(QPainter& painter, QPointF topLeft, const QString& text, Emphasis emphasis);

private:
    struct Label {
        QString text;
        QSizeF size;
        QImage sprite;
    };

    Label& label(const QString& text, Emphasis emphasis);
    [[nodiscard]] QFont fontFor(Emphasis emphasis) const;
    [[nodiscard]] QImage blankSprite(QSizeF size) const;
    void paintMark(QPainter& painter, QPointF centre, const Mark& mark) const;
    void paintClassMark(QPainter& painter, QPointF centre, const Mark& mark) const;
    void paintLabel(QPainter& painter, QPointF topLeft, const QString& text, Emphasis emphasis) const;
    void copySprite(QPainter& painter, QPointF topLeft, const QImage& sprite) const;

    Theme theme_;
    QFont font_;
    double pixelRatio_;
    QHash<std::pair<int, QRgb>, QImage> markSprites_;
    QHash<std::pair<QString, int>, Label> labels_;
};

}  // namespace waypost::ui
