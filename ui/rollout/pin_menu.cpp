#include "ui/rollout/pin_menu.h"

#include "ui/common/plain_text.h"
#include "ui/document/document.h"

#include <algorithm>

namespace waypost::ui {

PinMenu::PinMenu(const ScheduleEdits& edits, const Document& document, QWidget* parent)
    : QMenu(parent),
      edits_(edits),
      document_(document),
      by_(addPeriodMenu(&Timing::by)),
      notBefore_(addPeriodMenu(&Timing::notBefore)),
      free_(addAction(tr("&Free the Pin"))),
      freeAll_(addAction(tr("Free &All Pins"))) {
    connect(free_, &QAction::triggered, this, [this] { edits_.freeSelection(); });
    connect(freeAll_, &QAction::triggered, this,
            [this] { edits_.edit(tr("Free all pins"), [](Schedule& edited) { edited.pins.clear(); }); });
    connect(&document, &Document::selectionChanged, this, &PinMenu::refresh);
}

QMenu* PinMenu::addPeriodMenu(std::optional<int> Timing::*end) {
    QMenu* menu = addMenu(QString());
    connect(menu, &QMenu::aboutToShow, this, [this, menu, end] { listPeriods(*menu, end); });
    return menu;
}

void PinMenu::refresh() {
    const Schedule schedule = edits_.schedule().value_or(Schedule{});
    const bool closes = phasingOf(schedule) == Phasing::Closures;
    by_->setTitle(closes ? tr("Close &By") : tr("Open &By"));
    notBefore_->setTitle(closes ? tr("Close &Not Before") : tr("Open &Not Before"));
    const std::vector<Timing> pins = selectedPins(schedule);
    by_->setEnabled(!pins.empty() && periodCount(schedule) > 0);
    notBefore_->setEnabled(!pins.empty() && periodCount(schedule) > 1);
    free_->setEnabled(std::ranges::any_of(pins, [](const Timing& pin) { return pin != Timing{}; }));
    freeAll_->setEnabled(!schedule.pins.empty());
}

void PinMenu::listPeriods(QMenu& menu, std::optional<int> Timing::*end) {
    const Schedule schedule = edits_.schedule().value_or(Schedule{});
    const std::vector<Timing> pins = selectedPins(schedule);
    menu.clear();
    // Nothing comes before the first period.
    for (int period = end == &Timing::notBefore ? 1 : 0; period < periodCount(schedule); ++period) {
        QAction* action = menu.addAction(plainMenuText(QString::fromStdString(labelOf(schedule, period))));
        action->setCheckable(true);
        action->setChecked(std::ranges::all_of(pins, [&](const Timing& pin) { return pin.*end == period; }));
        connect(action, &QAction::triggered, this, [this, end, period](bool ticked) {
            edits_.pinSelection(end, ticked ? std::optional(period) : std::nullopt);
        });
    }
}

std::vector<Timing> PinMenu::selectedPins(const Schedule& schedule) const {
    std::vector<Timing> pins;
    for (const int site : document_.selectedSites()) {
        const auto pin = schedule.pins.find(document_.study().sites[site].id);
        pins.push_back(pin == schedule.pins.end() ? Timing{} : pin->second);
    }
    return pins;
}

}  // namespace waypost::ui
