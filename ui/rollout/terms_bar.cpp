#include "ui/rollout/terms_bar.h"

#include "ui/common/plain_text.h"
#include "ui/plan/segment_button.h"
#include "ui/sheet/controls.h"
#include "ui/sheet/sheet.h"

#include <QButtonGroup>
#include <QCheckBox>
#include <QHBoxLayout>
#include <QSpinBox>

namespace waypost::ui {

TermsBar::TermsBar(const ScheduleEdits& edits, QWidget* parent)
    : QWidget(parent),
      edits_(edits),
      phasings_(new QButtonGroup(this)),
      periods_(new QSpinBox),
      discount_(makeRateBox(&RolloutTerms::discount, tr("Change the discount rate"))),
      growth_(makeRateBox(&RolloutTerms::growth, tr("Change the growth of the mail"))),
      horizon_(new QSpinBox),
      endsInPlan_(new QCheckBox(tr("End in the plan"))) {
    periods_->setRange(1, RolloutTerms::mostPeriods);
    horizon_->setRange(1, 999);
    for (QSpinBox* box : {periods_, horizon_}) box->setKeyboardTracking(false);
    discount_->setToolTip(
        plainToolTip(tr("How much less a benefit counts for each period that it comes later")));
    growth_->setToolTip(plainToolTip(tr("How much the mail grows in each period. Negative for a decline")));
    horizon_->setToolTip(
        plainToolTip(tr("The last network keeps earning until this many periods have passed")));
    endsInPlan_->setToolTip(
        plainToolTip(tr("The last network must be the one that the figures above describe")));

    auto* row = new QHBoxLayout(this);
    row->setContentsMargins(0, 0, 0, 0);
    row->addLayout(makePhasingButtons());
    row->addSpacing(8);
    addLabelled(*row, tr("Periods"), periods_);
    addLabelled(*row, tr("Discount"), discount_);
    addLabelled(*row, tr("Growth"), growth_);
    addLabelled(*row, tr("Horizon"), horizon_);
    row->addWidget(endsInPlan_);
    row->addStretch();

    connect(periods_, &QSpinBox::valueChanged, this, [this](int count) { edits_.setPeriodCount(count); });
    connect(horizon_, &QSpinBox::valueChanged, this, [this](int horizon) {
        edits_.edit(tr("Change the horizon"), [horizon](Schedule& edited) {
            edited.terms.horizon = horizon == periodCount(edited) ? std::nullopt : std::optional(horizon);
        });
    });
    connect(endsInPlan_, &QCheckBox::clicked, this, [this](bool ends) {
        edits_.edit(ends ? tr("End the roll-out in the plan") : tr("Let the roll-out end anywhere"),
                    [ends](Schedule& edited) { edited.endsInPlan = ends; });
    });
}

QLayout* TermsBar::makePhasingButtons() {
    auto* strip = new QHBoxLayout;
    strip->setSpacing(0);
    const auto add = [&](Phasing phasing, SegmentButton::Place place, const QString& text,
                         const QString& meaning) {
        auto* button = new SegmentButton(text, place, this);
        button->setToolTip(plainToolTip(meaning));
        button->setAccessibleDescription(meaning);
        phasings_->addButton(button, static_cast<int>(phasing));
        strip->addWidget(button);
    };
    add(Phasing::Sizes, SegmentButton::Place::First, tr("Sizes"), tr("Each period has so many sites."));
    add(Phasing::Budgets, SegmentButton::Place::Middle, tr("Budgets"),
        tr("Each period has so much new money, and what is unspent carries over. Every site needs a cost."));
    add(Phasing::Closures, SegmentButton::Place::Last, tr("Closures"),
        tr("Start with every site open, and close down to the plan."));
    connect(phasings_, &QButtonGroup::idClicked, this, [this](int id) {
        const auto phasing = static_cast<Phasing>(id);
        if (shown_ && phasingOf(*shown_) != phasing) edits_.splitPlan(phasing);
    });
    return strip;
}

QDoubleSpinBox* TermsBar::makeRateBox(double RolloutTerms::*rate, const QString& undoText) {
    auto* box = new QDoubleSpinBox;
    box->setRange(-100, 999);
    box->setSuffix(locale().percent());
    box->setKeyboardTracking(false);
    connect(box, &QDoubleSpinBox::valueChanged, this, [this, rate, undoText](double percent) {
        edits_.edit(undoText, [&](Schedule& edited) { edited.terms.*rate = roundedAsTyped(percent / 100); });
    });
    return box;
}

void TermsBar::refresh() {
    const std::optional<Schedule> schedule = edits_.schedule();
    setEnabled(schedule.has_value());
    const bool isNew = std::exchange(shown_, schedule) != schedule;
    if (!schedule) return;
    for (QAbstractButton* button : phasings_->buttons()) {
        const auto phasing = static_cast<Phasing>(phasings_->id(button));
        button->setEnabled(phasing == phasingOf(*schedule) || edits_.canSplit(phasing));
    }
    if (!isNew) return;

    const auto showIn = [](auto* box, auto value) {
        const QSignalBlocker quiet(box);
        box->setValue(value);
    };
    phasings_->button(static_cast<int>(phasingOf(*schedule)))->setChecked(true);
    showIn(periods_, periodCount(*schedule));
    showIn(discount_, 100 * schedule->terms.discount);
    showIn(growth_, 100 * schedule->terms.growth);
    showIn(horizon_, schedule->terms.horizon.value_or(periodCount(*schedule)));
    endsInPlan_->setChecked(schedule->endsInPlan);
}

}  // namespace waypost::ui
