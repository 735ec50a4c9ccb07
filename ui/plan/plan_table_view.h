#pragma once

#include "planning/plan_table.h"
#include "ui/sheet/result_table.h"

namespace waypost::ui {

/// Shows some columns of one of the planning layer's tables.
class PlanTableView : public ResultTable {
    Q_OBJECT

public:
    struct Shown {
        std::string key;
        int width = 0;    ///< In digits; a column without one takes the room left.
        QString title{};  ///< Where the table's own is too long.
    };

    /// A column that the table lacks is left out, and so are costs while the study has none.
    explicit PlanTableView(std::vector<Shown> shown, QWidget* parent = nullptr);

    /// Cheap enough for every step of a drag.
    void setTable(std::optional<PlanTable> table);
    [[nodiscard]] const PlanTable& table() const { return table_; }

private:
    std::vector<Shown> shown_;
    PlanTable table_;
    QStringList titles_;  ///< Of the columns on screen.
};

}  // namespace waypost::ui
