#pragma once

#include <QWidget>

namespace waypost::ui {

class Planner;

class BenefitsView : public QWidget {
    Q_OBJECT

public:
    explicit BenefitsView(Planner& planner, QWidget* parent = nullptr);
};

}  // namespace waypost::ui
