#pragma once

#include "ui/planner/demand.h"

#include <QWidget>

#include <optional>

class QLabel;
class QLineEdit;
class QSlider;

namespace waypost::ui {

class Planner;
class ReachChart;

/// The scenario's reach as a slider, whose left end is none, over a chart of what other reaches would earn. A
/// whole drag is one undo step.
class ReachControls : public QWidget {
    Q_OBJECT

public:
    explicit ReachControls(Planner& planner, QWidget* parent = nullptr);

protected:
    void showEvent(QShowEvent* event) override;
    void hideEvent(QHideEvent* event) override;

private:
    void showReach();
    void showCurve();
    void followSlider();
    void takeTypedReach();
    void setReach(double reach, const QString& mergeKey = {});

    Planner& planner_;
    QSlider* slider_;
    QLineEdit* box_;
    QLabel* unit_;
    QLabel* note_;
    ReachChart* chart_;
    Demand demand_;

    std::optional<double> usualReach_;
    bool measured_ = false;  ///< Whether `usualReach_` is of the document's sites.
    double reachPerStep_ = 0;
    int dragCount_ = 0;
};

}  // namespace waypost::ui
