#pragma once

#include <QLineF>
#include <QRectF>

#include <optional>
#include <vector>

namespace waypost::ui {

/// Finds room for labels, one after the other, so that none overlaps another or anything reserved.
class LabelPlacer {
public:
    explicit LabelPlacer(const QRectF& area);

    /// Keeps labels off `box`.
    void reserve(const QRectF& box);

    /// Keeps labels off a mark where they have a choice.
    void avoid(QPointF centre, double radius);

    enum class Need {
        Low,     ///< Only beside its mark.
        Medium,  ///< Or farther off, at the end of a leader.
        High,    ///< Or, failing that, over other marks.
    };

    struct Spot {
        QRectF box;
        std::optional<QLineF> leader;
    };

    /// The best free spot for the label of a mark, which is then reserved.
    std::optional<Spot> place(QPointF centre, double radius, QSizeF size, Need need);

private:
    [[nodiscard]] bool isFree(const Spot& spot) const;
    [[nodiscard]] double coveredBy(const QRectF& box, double enough) const;

    QRectF area_;
    std::vector<QRectF> reserved_;
    std::vector<QRectF> avoided_;
    std::vector<QLineF> leaders_;
};

}  // namespace waypost::ui
