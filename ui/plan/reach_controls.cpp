#include "ui/plan/reach_controls.h"

#include "model/nearness.h"
#include "ui/charts/reach_chart.h"
#include "ui/common/editing_finished.h"
#include "ui/common/numbers.h"
#include "ui/common/plain_text.h"
#include "ui/document/edits.h"
#include "ui/planner/planner.h"

#include <QGridLayout>
#include <QLabel>
#include <QLineEdit>
#include <QSlider>
#include <QToolTip>

namespace waypost::ui {
namespace {

constexpr int stepsOfReachSlider = 40;

}  // namespace

ReachControls::ReachControls(Planner& planner, QWidget* parent)
    : QWidget(parent),
      planner_(planner),
      slider_(new QSlider(Qt::Horizontal)),
      box_(new QLineEdit),
      unit_(makePlainLabel()),
      note_(makePlainLabel()),
      chart_(new ReachChart),
      demand_(planner) {
    slider_->setObjectName("reachSlider");
    slider_->setAccessibleName(tr("Reach"));
    slider_->setPageStep(stepsOfReachSlider / 8);
    box_->setObjectName("reach");
    box_->setAccessibleName(tr("Reach"));
    box_->setAlignment(Qt::AlignRight);
    box_->setPlaceholderText(tr("None"));
    box_->setFixedWidth(9 * fontMetrics().horizontalAdvance(u'0'));
    note_->setWordWrap(true);
    note_->setForegroundRole(QPalette::PlaceholderText);
    chart_->setFixedHeight(10 * fontMetrics().height());
    chart_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    chart_->setEmptyText(tr("Trying other reaches…"));

    auto* grid = new QGridLayout(this);
    grid->setContentsMargins(0, 0, 0, 0);
    grid->addWidget(slider_, 0, 0);
    grid->addWidget(box_, 0, 1);
    grid->addWidget(unit_, 0, 2);
    grid->addWidget(note_, 1, 0, 1, 3);
    grid->addWidget(chart_, 2, 0, 1, 3);

    connect(slider_, &QSlider::sliderPressed, this, [this] { ++dragCount_; });
    connect(slider_, &QSlider::valueChanged, this, &ReachControls::followSlider);
    connect(slider_, &QSlider::sliderReleased, this, &ReachControls::followSlider);
    onEditingFinished(box_, this, [this] { takeTypedReach(); });
    connect(chart_, &Chart::dragBegan, this, [this] { ++dragCount_; });
    connect(chart_, &ReachChart::reachPicked, this,
            [this](double reach) { setReach(reach, QStringLiteral("reach %1").arg(dragCount_)); });
    connect(&planner.document(), &Document::changed, this, [this](Document::Changes changes) {
        measured_ = measured_ && !changes.testAnyFlags(Document::Tables);
        showReach();
    });
    // A drag waits for each network, or it would outrun them all.
    connect(
        &planner, &Planner::resultsChanged, this,
        [this] {
            if (slider_->isSliderDown()) followSlider();
        },
        Qt::QueuedConnection);
    for (const auto signal : {&Planner::partsChanged, &Planner::answerChanged, &Planner::stateChanged}) {
        connect(&planner, signal, this, &ReachControls::showCurve);
    }
}

void ReachControls::showEvent(QShowEvent* event) {
    showReach();
    showCurve();
    demand_.set({reachCurvePart()});
    QWidget::showEvent(event);
}

void ReachControls::hideEvent(QHideEvent* event) {
    demand_.set({});
    QWidget::hideEvent(event);
}

void ReachControls::showReach() {
    if (!isVisible()) return;
    const Study& study = planner_.document().study();
    const std::optional<double> reach = study.scenario().assumptions.reach;
    if (!std::exchange(measured_, true)) usualReach_ = longestUsualReach(study);
    if (!slider_->isSliderDown()) {
        const QSignalBlocker quiet(slider_);
        double longest = usualReach_.value_or(1);
        while (longest < reach.value_or(0)) longest *= 2;
        reachPerStep_ = longest / stepsOfReachSlider;
        slider_->setMaximum(stepsOfReachSlider);
        slider_->setValue(qRound(reach.value_or(0) / reachPerStep_));
    }
    slider_->setEnabled(usualReach_ || reach);
    box_->setEnabled(usualReach_ || reach);
    box_->setText(reach ? formatNumber(*reach, 12) : QString());
    unit_->setText(QString::fromStdString(distanceUnit(study)));
    note_->setText(
        reach ? tr("An equipped site also serves every town within %1.").arg(distanceText(study, *reach))
        : usualReach_
            ? tr("A site serves only its own mail. Move the slider to let it serve the towns around it.")
            : tr("For a site to serve the towns around it, give the sites positions or add a table of "
                 "distances."));
    slider_->setAccessibleDescription(note_->text());
    chart_->setVisible(reach.has_value());
}

void ReachControls::showCurve() {
    if (!isVisible()) return;
    // The older curve stays, veiled, until there is enough of the new one to draw.
    const Results& results = planner_.results();
    const auto points = reachCurvePart().in(results);
    const bool isReady = points && points->size() > 2;
    if (isReady || !results.answer) chart_->setResults(results);
    chart_->setStale(planner_.isStale() || !isReady);
}

void ReachControls::followSlider() {
    if (slider_->isSliderDown() && planner_.isStale() && planner_.isSearching()) return;
    // Through text, so that three steps of 0.1 make 0.3.
    const double reach = QString::number(slider_->value() * reachPerStep_, 'g', 12).toDouble();
    setReach(reach, QStringLiteral("reach %1").arg(dragCount_));
}

void ReachControls::takeTypedReach() {
    if (!box_->isModified()) return;
    const std::optional<double> typed = box_->text().trimmed().isEmpty() ? 0 : parseNumber(box_->text());
    if (typed && *typed >= 0) {
        setReach(*typed);
    } else {
        QToolTip::showText(box_->mapToGlobal(box_->rect().bottomLeft()),
                           tr("Enter a distance that is zero or more, or nothing for no reach."), box_);
    }
    showReach();
}

void ReachControls::setReach(double reach, const QString& mergeKey) {
    Assumptions assumptions = planner_.document().assumptions();
    assumptions.reach = reach > 0 ? std::optional(reach) : std::nullopt;
    setAssumptions(planner_.document(), std::move(assumptions), tr("Change Reach"), mergeKey);
}

}  // namespace waypost::ui
