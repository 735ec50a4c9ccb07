#include "ui/robustness/robustness_settings_bar.h"

#include "ui/document/document.h"
#include "ui/document/edits.h"
#include "ui/sheet/controls.h"

#include <QHBoxLayout>
#include <QSpinBox>

namespace waypost::ui {

RobustnessSettingsBar::RobustnessSettingsBar(Document& document, QWidget* parent)
    : QWidget(parent), document_(document) {
    (new QHBoxLayout(this))->setContentsMargins(0, 0, 0, 0);
    sites_ =
        addSpread(tr("Site volumes"), tr("How far off a site's volume typically is. All its links follow."),
                  &RobustnessSettings::siteSpread);
    links_ = addSpread(tr("Links"), tr("How far off each link typically is, besides."),
                       &RobustnessSettings::linkSpread);
    costs_ =
        addSpread(tr("Costs"), tr("How far off a site's cost typically is. Matters to budgets and margins."),
                  &RobustnessSettings::costSpread);
    draws_ = addBox(tr("Draws"), tr("How many times the question is asked again"), 1, 9999,
                    [](RobustnessSettings& settings, int draws) { settings.draws = draws; });
    draws_->setSingleStep(50);
    seed_ = addBox(
        tr("Seed"), tr("The same seed gives the same draws"), 0, 9999,
        [](RobustnessSettings& settings, int seed) { settings.seed = static_cast<std::uint32_t>(seed); });
    connect(&document, &Document::changed, this, &RobustnessSettingsBar::showSettings);
    showSettings();
}

QSpinBox* RobustnessSettingsBar::addBox(const QString& label, const QString& toolTip, int least, int most,
                                        const Setter& set) {
    auto* box = new QSpinBox;
    box->setRange(least, most);
    box->setToolTip(toolTip);
    box->setAlignment(Qt::AlignRight);
    addLabelled(*static_cast<QHBoxLayout*>(layout()), label, box);
    connect(box, &QSpinBox::valueChanged, this, [this, set, label](int value) {
        RobustnessSettings settings = document_.study().robustness;
        set(settings, value);
        setRobustness(document_, settings, label);
    });
    return box;
}

QSpinBox* RobustnessSettingsBar::addSpread(const QString& label, const QString& toolTip,
                                           double RobustnessSettings::*spread) {
    QSpinBox* box =
        addBox(label, toolTip, 0, qRound(100 * RobustnessSettings::largestSpread),
               [spread](RobustnessSettings& settings, int percent) { settings.*spread = percent / 100.0; });
    box->setPrefix(QStringLiteral("±"));
    box->setSuffix(tr("%"));
    box->setSingleStep(5);
    return box;
}

void RobustnessSettingsBar::showSettings() {
    const auto showIn = [](QSpinBox* box, double value) {
        const int whole = qRound(std::min<double>(value, std::numeric_limits<int>::max()));
        if (box->value() == whole) return;
        const QSignalBlocker quiet(box);
        box->setMaximum(std::max(box->maximum(), whole));  // The command line allows more.
        box->setValue(whole);
    };
    const RobustnessSettings& settings = document_.study().robustness;
    showIn(sites_, 100 * settings.siteSpread);
    showIn(links_, 100 * settings.linkSpread);
    showIn(costs_, 100 * settings.costSpread);
    showIn(draws_, settings.draws);
    showIn(seed_, settings.seed);
}

void RobustnessSettingsBar::setCostsMatter(bool matter) {
    costs_->setEnabled(matter);
}

}  // namespace waypost::ui
