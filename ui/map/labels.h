#pragma once

#include "ui/map/crowd.h"

#include <QLineF>
#include <QRectF>

#include <optional>
#include <vector>

namespace waypost::ui {

/// Finds room for labels, one after the other, so that none overlaps another or anything reserved, and none
/// can be taken for another site's: a label is nearer its own mark than any rival, or it has a leader.
class LabelPlacer {
public:
    struct Disc {
        QPointF centre;
        double radius = 0;
    };

    explicit LabelPlacer(const QRectF& area);

    /// Keeps labels off `box`.
    void reserve(const QRectF& box);

    /// A mark that a label near it would seem to name.
    void addRival(const Disc& mark);

    /// A mark that labels need only keep off.
    void avoid(const Disc& mark);

    enum class Need {
        Low,     ///< Only beside its mark.
        Medium,  ///< Or in the open, at the end of a leader.
        High,    ///< Or, failing that, at the end of a leader wherever it hides least.
    };

    struct Spot {
        QRectF box;
        std::optional<QLineF> leader;
    };

    /// The best free spot for the label of a mark, which is then reserved.
    std::optional<Spot> place(const Disc& mark, QSizeF size, Need need);

private:
    class Discs {
    public:
        void add(const Disc& disc);
        void gatherNear(QPointF centre, double reach);

        /// Those last gathered, without any at the centre itself.
        [[nodiscard]] const std::vector<Disc>& near() const { return near_; }

    private:
        std::vector<Disc> all_;  ///< From left to right, once sorted.
        bool isSorted_ = true;
        double largestRadius_ = 0;
        std::vector<Disc> near_;
    };

    void gatherNear(const Disc& mark, double reach);
    [[nodiscard]] bool isFree(const Spot& spot) const;
    [[nodiscard]] std::optional<Spot> spotBeside(const Disc& mark, QSizeF size);
    [[nodiscard]] std::optional<Spot> spotOnLeader(const Disc& mark, QSizeF size, Need need);
    [[nodiscard]] int confusionAt(const QRectF& box, const QLineF& leader, const Disc& mark,
                                  int enough) const;

    QRectF area_;
    std::vector<QRectF> reserved_;
    std::vector<QLineF> leaders_;
    Crowd crowd_;  ///< Of the rivals.
    Discs rivals_;
    Discs avoided_;
    std::vector<QRectF> nearReserved_;  ///< Near the label that is being placed.
    std::vector<QLineF> nearLeaders_;
};

}  // namespace waypost::ui
