#pragma once

#include "ui/planner/demand.h"

#include <QWidget>

class QCheckBox;
class QComboBox;

namespace waypost::ui {

class MapView;
class PlanTableView;

/// The plan's sites, cost and mail for each text in an attribute column, with the binding quotas marked.
/// Picking a row selects its sites. Does no work while hidden.
class GroupPanel : public QWidget {
    Q_OBJECT

public:
    explicit GroupPanel(Planner& planner, QWidget* parent = nullptr);

    /// Offers to colour this map by the column.
    void setMap(MapView& map);

protected:
    void showEvent(QShowEvent* event) override;
    void hideEvent(QHideEvent* event) override;

private:
    [[nodiscard]] std::string column() const;
    void listColumns();
    void showGroups();
    void selectGroup(int row);

    Planner& planner_;
    QComboBox* columns_;
    QCheckBox* colours_;
    PlanTableView* table_;
    std::vector<std::string> quotaColumns_;
    Demand demand_;
};

}  // namespace waypost::ui
