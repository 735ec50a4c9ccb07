#pragma once

#include <QWidget>

namespace waypost::ui {

class Planner;

class SitesView : public QWidget {
    Q_OBJECT

public:
    explicit SitesView(Planner& planner, QWidget* parent = nullptr);
};

}  // namespace waypost::ui
