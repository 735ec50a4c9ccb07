#pragma once

#include "ui/compare/comparer.h"
#include "ui/planner/results.h"

#include <QTabWidget>
#include <QTimer>

namespace waypost::ui {

class ResultTable;

/// The tables beside the chart: the sides' differences, the build order, which can be played, and the
/// methods.
class CompareTables : public QTabWidget {
    Q_OBJECT

public:
    explicit CompareTables(Comparer& comparer, QWidget* parent = nullptr);

    /// After anything but a move of the slider, and before showComparison.
    void showMethods(std::vector<MethodSummary> summaries);

    /// `comparison` has the left side as its plan, and is empty while a side is missing.
    void showComparison(const std::optional<Comparison>& comparison);

protected:
    void hideEvent(QHideEvent* event) override;

private:
    struct DifferenceRow {
        MapSide side = MapSide::Left;
        Difference difference;
    };

    [[nodiscard]] ResultTable* makeDifferenceTable();
    [[nodiscard]] ResultTable* makeStepTable();
    [[nodiscard]] ResultTable* makeMethodTable();
    [[nodiscard]] QString nameOf(int site) const;

    void askFor(int k);
    void setPlaying(bool playing);
    void playNextStep();

    Comparer& comparer_;
    Results results_;  ///< What the rows belong to.
    int size_ = 0;
    std::vector<DifferenceRow> differences_;
    std::shared_ptr<const BuildOrder> order_;
    std::vector<Amount> costs_;  ///< Of the order's first sites.
    std::vector<MethodSummary> summaries_;

    ResultTable* differenceTable_;
    ResultTable* stepTable_;
    ResultTable* methodTable_;
    QAction* play_;
    QTimer playTimer_;
    std::optional<Question> played_;
};

}  // namespace waypost::ui
