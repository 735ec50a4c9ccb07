#include "ui/compare/compare_view.h"

#include "ui/common/plain_text.h"
#include "ui/common/words.h"
#include "ui/compare/compare_tables.h"
#include "ui/compare/side_panel.h"
#include "ui/map/map_view.h"
#include "ui/planner/planner.h"

#include <QBoxLayout>
#include <QCheckBox>
#include <QLabel>
#include <QPushButton>
#include <QSplitter>

namespace waypost::ui {

CompareView::CompareView(Planner& planner, QWidget* parent)
    : QWidget(parent),
      planner_(planner),
      comparer_(new Comparer(planner, this)),
      left_(new SidePanel(*comparer_, MapSide::Left)),
      right_(new SidePanel(*comparer_, MapSide::Right)),
      sentence_(makePlainLabel()),
      jump_(new QPushButton),
      back_(new QPushButton(tr("Back to the Plan"))),
      chart_(new NestingChart),
      everyMethod_(new QCheckBox(tr("Every method"))),
      tables_(new CompareTables(*comparer_)) {
    left_->map()->linkViewport(right_->map());
    sentence_->setObjectName("sentence");
    sentence_->setWordWrap(true);
    sentence_->setTextInteractionFlags(Qt::TextSelectableByMouse);
    QFont bold = sentence_->font();
    bold.setWeight(QFont::DemiBold);
    sentence_->setFont(bold);
    // Two lines, whatever it says, so that the maps keep still during a drag.
    sentence_->setFixedHeight(2 * sentence_->fontMetrics().lineSpacing() + 2);
    sentence_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    jump_->setObjectName("jump");
    jump_->setToolTip(tr("Look at the size at which the two sides' benefits differ most"));
    back_->setObjectName("back");
    back_->setToolTip(tr("The maps show another size than the plan's. The question has not changed."));

    auto* maps = new QHBoxLayout;
    maps->addWidget(left_, 1);
    maps->addWidget(right_, 1);
    auto* verdict = new QHBoxLayout;
    verdict->addWidget(sentence_, 1);
    verdict->addWidget(jump_);
    verdict->addWidget(back_);
    auto* top = new QWidget;
    auto* topLayout = new QVBoxLayout(top);
    topLayout->setContentsMargins(6, 6, 6, 0);
    topLayout->setSpacing(4);
    topLayout->addLayout(maps, 1);
    topLayout->addLayout(verdict);

    // In the free corner beside the title of the chart's axis.
    auto* corner = new QVBoxLayout(chart_);
    corner->setContentsMargins(0, 0, 6, 2);
    corner->setSizeConstraint(QLayout::SetNoConstraint);
    corner->addWidget(everyMethod_, 0, Qt::AlignRight | Qt::AlignBottom);
    chart_->setMinimumSize(chart_->minimumSizeHint());
    everyMethod_->setCursor(Qt::ArrowCursor);
    connect(everyMethod_, &QCheckBox::toggled, this, &CompareView::showEverything);

    auto* bottom = new QSplitter;
    bottom->setObjectName("compareColumns");
    bottom->addWidget(chart_);
    bottom->addWidget(tables_);
    bottom->setSizes({4800, 5200});
    auto* rows = new QSplitter(Qt::Vertical);
    rows->setObjectName("compareRows");
    rows->addWidget(top);
    rows->addWidget(bottom);
    rows->setCollapsible(0, false);
    rows->setSizes({6000, 4000});
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(0, 0, 0, 0);
    layout->addWidget(rows);

    connect(comparer_, &Comparer::changed, this, &CompareView::showEverything);
    connect(comparer_, &Comparer::moved, this, &CompareView::showNetworks);
    connect(&planner.document(), &Document::selectionChanged, this, &CompareView::showSelection);
    connect(chart_, &NestingChart::sizePicked, comparer_, &Comparer::lookAt);
    connect(jump_, &QPushButton::clicked, this, [this] { comparer_->lookAt(sizeOfLargestDifference_); });
    connect(back_, &QPushButton::clicked, this, [this] { comparer_->lookAt({}); });
}

void CompareView::showBesidePlan(const QString& name, const std::vector<int>& sites) {
    comparer_->lookAt({});
    comparer_->choose(MapSide::Right, {SideChoice::Kind::Optimum});
    comparer_->choose(MapSide::Left, {.kind = SideChoice::Kind::Given, .name = name, .sites = sites});
}

void CompareView::showEvent(QShowEvent*) {
    comparer_->setActive(true);
    showEverything();
}

void CompareView::hideEvent(QHideEvent*) {
    comparer_->setActive(false);
}

void CompareView::showEverything() {
    if (!isVisible()) return;
    left_->showChoices();
    right_->showChoices();
    std::vector<MethodSummary> summaries = comparer_->summaries();
    const Results& results = planner_.results();
    chart_->setSeries(comparer_->series(summaries, everyMethod_->isChecked()),
                      results.frontier && isSettled(*results.frontier));
    chart_->setStale(planner_.isStale());
    chart_->setEmptyText(
        !results.isEmpty() && results.problem->hasRules()
            ? tr("An order of all sites knows nothing of rules, so it has no price of nesting under them.")
            : tr("The price of nesting appears here once the methods have run."));
    tables_->showMethods(std::move(summaries));
    tables_->setEnabled(!planner_.isStale());
    sentence_->setEnabled(!planner_.isStale());

    sizeOfLargestDifference_ = comparer_->sizeOfLargestDifference();
    jump_->setText(tr("Largest difference: %Ln site(s)", nullptr, sizeOfLargestDifference_.value_or(0)));
    showNetworks();
}

void CompareView::showNetworks() {
    if (!isVisible()) return;
    const Results& results = planner_.results();
    const SideOutcome left = comparer_->outcome(MapSide::Left);
    const SideOutcome right = comparer_->outcome(MapSide::Right);
    left_->showOutcome(left, right);
    right_->showOutcome(right, left);
    const ComparisonTerms terms = comparer_->terms().value_or(ComparisonTerms{});
    chart_->setCurrent(needsCosts(terms.question.kind) ? std::nullopt : std::optional(terms.size));
    back_->setVisible(comparer_->sizeLookedAt().has_value());
    jump_->setVisible(sizeOfLargestDifference_.value_or(0) > 0 && !comparer_->sizeLookedAt());

    std::optional<Comparison> comparison;
    QString sentence = left.side ? right.caption : left.caption;
    if (left.side && right.side) {
        comparison = compareNetworks(*results.problem, left.side->network, right.side->network);
        sentence =
            comparisonSentence(*results.study, *results.problem, *left.side, *right.side, results.question);
        if (sizeOfLargestDifference_ == 0 && !needsCosts(terms.question.kind))
            sentence += u' ' + tr("The two earn the same at every size.");
    }
    sentence_->setText(sentence);
    sentence_->setToolTip(plainToolTip(sentence));
    tables_->showComparison(comparison);
}

void CompareView::showSelection() {
    if (!isVisible()) return;
    const int site = planner_.resultsSite(planner_.document().currentSite().value_or(-1));
    for (const SidePanel* panel : {left_, right_}) panel->map()->setSelectedSite(site);
    if (site >= 0) left_->map()->revealSite(site);
}

std::optional<ComparisonState> CompareView::state() const {
    const Results& results = planner_.results();
    const std::optional<ComparedSide> left = comparer_->outcome(MapSide::Left).side;
    const std::optional<ComparedSide> right = comparer_->outcome(MapSide::Right).side;
    if (!left || !right) return {};
    const Shared<Sequence> steps =
        sequencePart(comparer_->tableOrderChoice().asMethod(), Scope::AllSites).in(results);
    return ComparisonState{
        *left, *right, comparisonSentence(*results.study, *results.problem, *left, *right, results.question),
        steps && steps->order ? Shared<BuildOrder>(steps, &*steps->order) : nullptr,
        comparer_->series(comparer_->summaries(), everyMethod_->isChecked())};
}

}  // namespace waypost::ui
