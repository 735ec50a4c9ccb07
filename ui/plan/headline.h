#pragma once

#include "ui/planner/demand.h"

#include <QWidget>

#include <array>

namespace waypost::ui {

class Planner;

/// The figures to quote about the network on screen, and whether it is proven.
class Headline : public QWidget {
    Q_OBJECT

public:
    explicit Headline(Planner& planner, QWidget* parent = nullptr);

private:
    class Tile;
    class Badge;

    void showFigures();
    void showProof();

    Planner& planner_;
    std::array<Tile*, 6> tiles_{};
    Badge* proof_;
    Badge* estimate_;
    Demand demand_;
};

}  // namespace waypost::ui
