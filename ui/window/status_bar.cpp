#include "ui/window/status_bar.h"

#include "ui/common/icons.h"
#include "ui/common/numbers.h"
#include "ui/common/plain_text.h"
#include "ui/common/words.h"
#include "ui/jobs/job_runner.h"
#include "ui/planner/planner.h"

#include <QAction>
#include <QLabel>
#include <QProgressBar>
#include <QToolButton>

namespace waypost::ui {
namespace {

QString jobText(const JobStatus& job) {
    if (job.stopping) return StatusBar::tr("%1: stopping…").arg(job.title);
    if (!job.counted || job.total == 0) return StatusBar::tr("%1…").arg(job.title);
    return StatusBar::tr("%1: %2 of %3").arg(job.title, formatCount(job.done), formatCount(job.total));
}

}  // namespace

StatusBar::StatusBar(Planner& planner, QWidget* parent)
    : QStatusBar(parent),
      planner_(planner),
      stop_(new QAction(icon(Icon::Stop), tr("S&top"), this)),
      continue_(new QAction(icon(Icon::Play), tr("C&ontinue"), this)),
      activity_(makePlainLabel()),
      progress_(new QProgressBar),
      message_(makePlainLabel()),
      studySize_(makePlainLabel()),
      warnings_(new QToolButton) {
    setSizeGripEnabled(false);
    setContentsMargins(6, 0, 6, 0);
    stop_->setShortcut(QKeySequence(tr("Ctrl+.")));
    stop_->setToolTip(tr("Stop all work, and keep the best found so far"));
    continue_->setShortcut(Qt::Key_F5);
    continue_->setToolTip(tr("Search on, without a time limit, until everything is proven"));

    activity_->setObjectName("activity");
    activity_->setMinimumWidth(1);
    message_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    progress_->setAccessibleName(tr("Progress"));
    progress_->setTextVisible(false);
    progress_->setFixedSize(140, 10);
    studySize_->setForegroundRole(QPalette::PlaceholderText);
    warnings_->setObjectName("warningsButton");
    warnings_->setIcon(icon(Icon::Warning));
    warnings_->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    warnings_->setAutoRaise(true);

    // Permanent, or a menu's empty status tips would hide them.
    addPermanentWidget(activity_);
    addPermanentWidget(progress_);
    stopButton_ = addButton(stop_);
    continueButton_ = addButton(continue_);
    addPermanentWidget(message_, 1);
    addPermanentWidget(studySize_);
    addPermanentWidget(warnings_);
    message_->setFixedHeight(
        stopButton_->sizeHint().height());  // The bar keeps its height as buttons come and go.

    refreshTimer_.setSingleShot(true);
    refreshTimer_.setInterval(200);
    messageTimer_.setSingleShot(true);
    messageTimer_.setInterval(8000);
    connect(&refreshTimer_, &QTimer::timeout, this, &StatusBar::showJobs);
    connect(&messageTimer_, &QTimer::timeout, message_, &QLabel::clear);
    connect(stop_, &QAction::triggered, &planner.runner(), &JobRunner::stopAll);
    connect(continue_, &QAction::triggered, &planner, &Planner::resume);
    connect(warnings_, &QToolButton::clicked, this, &StatusBar::warningsClicked);
    connect(&planner.runner(), &JobRunner::statusesChanged, this, &StatusBar::followJobs);
    connect(&planner, &Planner::stateChanged, this, &StatusBar::followJobs);
    connect(&planner, &Planner::resultsChanged, this, &StatusBar::showStudy);
    connect(&planner.document(), &Document::changed, this, &StatusBar::showStudy);
    followJobs();
    showJobs();
    showStudy();
}

QToolButton* StatusBar::addButton(QAction* action) {
    auto* button = new QToolButton;
    button->setDefaultAction(action);
    button->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    button->setAutoRaise(true);
    addPermanentWidget(button);
    return button;
}

void StatusBar::report(const QString& message) {
    message_->setText(message);
    messageTimer_.start();
}

/// The widgets follow a little later, so that quick jobs do not make the bar flicker.
void StatusBar::followJobs() {
    stop_->setEnabled(!planner_.runner().statuses().empty());
    continue_->setEnabled(planner_.canResume());
    if (!refreshTimer_.isActive()) refreshTimer_.start();
}

void StatusBar::showJobs() {
    const std::vector<JobStatus> jobs = planner_.runner().statuses();
    QStringList texts;
    for (const JobStatus& job : jobs) texts += jobText(job);
    if (!jobs.empty()) {
        const auto measured =
            std::find_if(jobs.rbegin(), jobs.rend(), [](const JobStatus& job) { return job.total > 0; });
        progress_->setRange(0, measured == jobs.rend() ? 0 : measured->total);
        progress_->setValue(measured == jobs.rend() ? 0 : measured->done);
    }
    const bool resumable = jobs.empty() && continue_->isEnabled();
    activity_->setText(resumable ? unfinishedText() : texts.join(QStringLiteral("   ·   ")));
    progress_->setVisible(!jobs.empty());
    stopButton_->setVisible(!jobs.empty());
    continueButton_->setVisible(resumable);
}

QString StatusBar::unfinishedText() const {
    const Results& results = planner_.results();
    if (planner_.isStale() || !results.frontier) return tr("Solving was stopped.");
    const qint64 sizes =
        std::ssize(results.frontier->points()) + std::ssize(results.frontier->undecidedSizes());
    if (results.frontier->provenCount() < sizes) {
        return tr("%Ln of %1 sizes (is|are) proven.", nullptr,
                  static_cast<int>(results.frontier->provenCount()))
            .arg(formatCount(sizes));
    }
    if (results.answer && !results.answer->proven) return tr("This network is not proven.");
    if (results.status() == PlanStatus::Unknown) return tr("No allowed network has been found.");
    if (!results.regimes->proven) return tr("The breakpoints are not proven.");
    const bool marginsAreOpen = results.marginRegimes && !results.marginRegimes->proven;
    return marginsAreOpen ? tr("The breakpoints of the margin are not proven.")
                          : tr("Some of what is shown is not proven.");
}

void StatusBar::showStudy() {
    const Results& results = planner_.results();
    const bool hasSites = !results.isEmpty() && results.problem->siteCount() > 0;
    const auto links = static_cast<int>(hasSites ? results.problem->linkCount() : 0);
    studySize_->setText(hasSites ? tr("%1, %Ln link(s)", "%1 is a number of sites", links)
                                       .arg(sitesText(results.problem->siteCount()))
                                 : QString());

    const auto count = static_cast<int>(planner_.document().study().warnings.size());
    warnings_->setText(tr("%Ln import warning(s)", nullptr, count));
    warnings_->setVisible(count > 0);
}

}  // namespace waypost::ui
