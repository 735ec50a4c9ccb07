#include "ui/robustness/robustness_settings_bar.h"

#include "ui/sheet/controls.h"

#include <QHBoxLayout>
#include <QSpinBox>

namespace waypost::ui {

RobustnessSettingsBar::RobustnessSettingsBar(QWidget* parent) : QWidget(parent) {
    (new QHBoxLayout(this))->setContentsMargins(0, 0, 0, 0);
    const RobustnessSettings usual;
    sites_ =
        addSpread(tr("Site volumes"), tr("How far off a site's volume typically is. All its links follow."),
                  usual.siteSpread);
    links_ = addSpread(tr("Links"), tr("How far off each link typically is, besides."), usual.linkSpread);
    costs_ =
        addSpread(tr("Costs"), tr("How far off a site's cost typically is. Matters to budgets and margins."),
                  usual.costSpread);
    draws_ = addBox(tr("Draws"), tr("How many times the question is asked again"), 1, 9999, usual.draws);
    draws_->setSingleStep(50);
    seed_ =
        addBox(tr("Seed"), tr("The same seed gives the same draws"), 0, 9999, static_cast<int>(usual.seed));
}

QSpinBox* RobustnessSettingsBar::addBox(const QString& label, const QString& toolTip, int least, int most,
                                        int value) {
    auto* box = new QSpinBox;
    box->setRange(least, most);
    box->setValue(value);
    box->setToolTip(toolTip);
    box->setAlignment(Qt::AlignRight);
    addLabelled(*static_cast<QHBoxLayout*>(layout()), label, box);
    connect(box, &QSpinBox::valueChanged, this, &RobustnessSettingsBar::changed);
    return box;
}

QSpinBox* RobustnessSettingsBar::addSpread(const QString& label, const QString& toolTip, double spread) {
    QSpinBox* box =
        addBox(label, toolTip, 0, qRound(100 * RobustnessSettings::largestSpread), qRound(100 * spread));
    box->setPrefix(QStringLiteral("±"));
    box->setSuffix(tr("%"));
    box->setSingleStep(5);
    return box;
}

RobustnessSettings RobustnessSettingsBar::settings() const {
    return {.draws = draws_->value(),
            .seed = static_cast<std::uint32_t>(seed_->value()),
            .siteSpread = sites_->value() / 100.0,
            .linkSpread = links_->value() / 100.0,
            .costSpread = costs_->value() / 100.0};
}

void RobustnessSettingsBar::setCostsMatter(bool matter) {
    costs_->setEnabled(matter);
}

}  // namespace waypost::ui
