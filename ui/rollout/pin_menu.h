#pragma once

#include "ui/rollout/schedule_edits.h"

#include <QMenu>

namespace waypost::ui {

class Document;

/// The menu that pins the selected sites to periods, and frees them. Its actions fit other menus too.
class PinMenu : public QMenu {
    Q_OBJECT

public:
    PinMenu(const ScheduleEdits& edits, const Document& document, QWidget* parent);

    void refresh();

private:
    [[nodiscard]] QMenu* addPeriodMenu(std::optional<int> Timing::*end);
    void listPeriods(QMenu& menu, std::optional<int> Timing::*end);
    [[nodiscard]] std::vector<Timing> selectedPins(const Schedule& schedule) const;

    ScheduleEdits edits_;
    const Document& document_;
    QMenu* by_;
    QMenu* notBefore_;
    QAction* free_;
    QAction* freeAll_;
};

}  // namespace waypost::ui
