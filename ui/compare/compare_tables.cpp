#include "ui/compare/compare_tables.h"

#include "ui/common/icons.h"
#include "ui/common/numbers.h"
#include "ui/common/plain_text.h"
#include "ui/jobs/job_runner.h"
#include "ui/planner/planner.h"
#include "ui/sheet/controls.h"
#include "ui/sheet/result_table.h"

#include <QAction>
#include <QTabBar>
#include <QToolButton>

#include <algorithm>
#include <chrono>

namespace waypost::ui {
namespace {

constexpr int differenceCostColumn = 3;
constexpr int stepCostColumn = 4;

CellValue lossAt(const std::vector<NestingPrice>& prices, int k) {
    if (prices.empty() || k < prices.front().k || k > prices.back().k) return {};
    return prices[k - prices.front().k].lossShare();
}

}  // namespace

CompareTables::CompareTables(Comparer& comparer, QWidget* parent)
    : QTabWidget(parent),
      comparer_(comparer),
      differenceTable_(makeDifferenceTable()),
      stepTable_(makeStepTable()),
      methodTable_(makeMethodTable()),
      play_(new QAction(this)) {
    setObjectName("compareTables");
    setDocumentMode(true);
    tabBar()->setAccessibleName(tr("Tables of the comparison"));
    for (const auto& [table, title] : {std::pair(differenceTable_, tr("Differences")),
                                       {stepTable_, tr("Build order")},
                                       {methodTable_, tr("Methods")}}) {
        table->setAccessibleName(title);
        table->setEmptyText(tr("Working it out…"));
        addTab(table, title);
    }

    play_->setToolTip(tr("Play the build order on the map, site by site"));
    connect(play_, &QAction::triggered, this, [this] { setPlaying(!playTimer_.isActive()); });
    setPlaying(false);
    QToolButton* button = makeActionButton(play_);
    button->setAutoRaise(true);
    setCornerWidget(button);
    playTimer_.setInterval(std::chrono::milliseconds(450));
    connect(&playTimer_, &QTimer::timeout, this, &CompareTables::playNextStep);
}

QString CompareTables::nameOf(int site) const {
    return siteLabel(results_.study->sites[site]);
}

ResultTable* CompareTables::makeDifferenceTable() {
    const auto cost = [this](int row) {
        const std::optional<Amount> amount = results_.problem->site(differences_[row].difference.site).cost;
        return amount ? CellValue(results_.problem->costValue(*amount)) : CellValue();
    };
    auto* table = new ResultTable({
        {tr("Site"), {}, [this](int row) { return nameOf(differences_[row].difference.site); }},
        {tr("Only on the"),
         {},
         [this](int row) { return differences_[row].side == MapSide::Left ? tr("▼ left") : tr("▲ right"); },
         {},
         8},
        {tr("Adds"), tr("To the benefit of the network that has it"),
         [this](int row) { return results_.problem->benefitValue(differences_[row].difference.adds); },
         formatCompact, 8},
        {tr("Cost"), {}, cost, formatCompact, 8},
    });
    connect(table, &ResultTable::rowPicked, this, [this](int row) {
        Planner& planner = comparer_.planner();
        planner.document().selectSite(planner.documentSite(differences_[row].difference.site));
    });
    return table;
}

ResultTable* CompareTables::makeStepTable() {
    const auto added = [this](int row) {
        return results_.problem->benefitValue(order_->benefits[row] -
                                              (row > 0 ? order_->benefits[row - 1] : 0));
    };
    const auto share = [this](int row) {
        const auto total = static_cast<double>(results_.problem->totalBenefit());
        return total > 0 ? CellValue(static_cast<double>(order_->benefits[row]) / total) : CellValue();
    };
    const auto cost = [this](int row) {
        return costs_.empty() ? CellValue() : CellValue(results_.problem->costValue(costs_[row]));
    };
    const auto loss = [this](int row) {
        const auto summary =
            std::ranges::find(summaries_, comparer_.tableOrderChoice(), &MethodSummary::method);
        return summary == summaries_.end() ? CellValue() : lossAt(summary->prices, row + 1);
    };
    auto* table = new ResultTable({
        {tr("Step"),
         {},
         [](int row) { return row + 1.0; },
         [](double step) { return formatNumber(step); },
         5},
        {tr("Site"), {}, [this](int row) { return nameOf(order_->sites[row]); }},
        {tr("Adds"), tr("The benefit that this step adds"), added, formatCompact, 6},
        {tr("Share"), tr("Of all benefit, after this step"), share, formatPercent, 6},
        {tr("Cost"), tr("Of all the steps so far"), cost, formatCompact, 6},
        {tr("Loss"), tr("Against the best network found of this size"), loss, formatPercent, 6},
    });
    connect(table, &ResultTable::rowPicked, this, [this](int row) {
        Planner& planner = comparer_.planner();
        planner.document().selectSite(planner.documentSite(order_->sites[row]));
        askFor(row + 1);
    });
    return table;
}

ResultTable* CompareTables::makeMethodTable() {
    const auto worst = [this](int row) {
        return summaries_[row].prices.empty() ? CellValue() : CellValue(summaries_[row].worst.lossShare());
    };
    const auto worstSize = [this](int row) {
        const NestingPrice& price = summaries_[row].worst;
        return price.loss() > 0 ? CellValue(formatCount(price.k)) : CellValue();
    };
    auto* table = new ResultTable({
        {tr("Method"),
         tr("Choose one to show it on the left"),
         [this](int row) { return choiceName(summaries_[row].method); },
         {},
         25},
        {tr("Loss"), tr("At this size, against the best network found"),
         [this](int row) { return lossAt(summaries_[row].prices, size_); }, formatPercent, 5},
        {tr("Worst"), tr("The greatest loss at any size"), worst, formatPercent, 5},
        {tr("at"), tr("The number of sites at which it is worst"), worstSize, {}, 5},
        {tr("Notes"),
         tr("A fit is the share of the links' variation that the potentials explain. Johnson's condition, "
            "when "
            "the table meets it, proves an order optimal at every size."),
         [this](int row) { return summaries_[row].remark; }},
    });
    connect(table, &ResultTable::rowPicked, this,
            [this](int row) { comparer_.choose(MapSide::Left, SideChoice(summaries_[row].method)); });
    return table;
}

void CompareTables::showMethods(std::vector<MethodSummary> summaries) {
    const Results& results = comparer_.planner().results();
    if (std::exchange(results_, results).problem != results.problem) {
        differences_.clear();
        differenceTable_->refresh(0);
    }
    summaries_ = std::move(summaries);
    order_ = comparer_.tableOrder();
    costs_.clear();
    const bool hasCosts = !results_.isEmpty() && results_.problem->hasCosts();
    differenceTable_->setColumnHidden(differenceCostColumn, !hasCosts);
    stepTable_->setColumnHidden(stepCostColumn, !hasCosts);
    if (order_ && hasCosts) {
        Amount cost = 0;
        for (const int site : order_->sites) costs_.push_back(cost += *results_.problem->site(site).cost);
    }
    stepTable_->refresh(order_ ? static_cast<int>(order_->sites.size()) : 0);
    setTabToolTip(indexOf(stepTable_), plainToolTip(choiceName(comparer_.tableOrderChoice())));
    play_->setEnabled(order_ && !order_->sites.empty());

    methodTable_->refresh(static_cast<int>(summaries_.size()));
    const auto left = std::ranges::find(summaries_, comparer_.choice(MapSide::Left), &MethodSummary::method);
    methodTable_->showRow(left == summaries_.end() ? -1 : static_cast<int>(left - summaries_.begin()));
    const QString emptyText = comparer_.planner().isSearching() || !comparer_.planner().runner().isIdle()
                                  ? tr("Working it out…")
                                  : tr("There is no order to show yet.");
    stepTable_->setEmptyText(emptyText);
    methodTable_->setEmptyText(emptyText);
}

void CompareTables::showComparison(const std::optional<Comparison>& comparison) {
    differences_.clear();
    if (comparison) {
        for (const Difference& one : comparison->onlyInPlan) differences_.push_back({MapSide::Left, one});
        for (const Difference& one : comparison->onlyInReference) {
            differences_.push_back({MapSide::Right, one});
        }
    }
    differenceTable_->setEmptyText(comparison ? tr("Both sides have the same sites.")
                                              : tr("There are not two networks to compare yet."));
    differenceTable_->refresh(static_cast<int>(differences_.size()));

    size_ = comparer_.size().value_or(0);
    stepTable_->showRow(size_ - 1);
    methodTable_->refresh(static_cast<int>(summaries_.size()));
}

void CompareTables::askFor(int k) {
    if (results_.isEmpty()) return;
    const int feasible = std::clamp(k, results_.problem->smallestSize(), results_.problem->largestSize());
    comparer_.planner().ask({Question::Kind::Size, static_cast<double>(feasible)});
}

void CompareTables::setPlaying(bool playing) {
    play_->setText(playing ? tr("Pause") : tr("Play"));
    play_->setIcon(icon(playing ? Icon::Pause : Icon::Play));
    if (!playing) return playTimer_.stop();

    const SideChoice order = comparer_.tableOrderChoice();
    const bool isOnMap =
        order == comparer_.choice(MapSide::Left) || order == comparer_.choice(MapSide::Right);
    if (!isOnMap) comparer_.choose(MapSide::Left, order);
    for (const MapSide side : {MapSide::Left, MapSide::Right}) {
        // The planner's own network would hold the size still.
        if (comparer_.choice(side).kind == SideChoice::Kind::OwnNetwork) comparer_.choose(side, {});
    }
    setCurrentWidget(stepTable_);
    const bool goesOn =
        played_ == comparer_.planner().results().question && size_ < std::ssize(order_->sites);
    askFor(goesOn ? size_ + 1 : 1);
    played_ = comparer_.planner().results().question;
    playTimer_.start();
}

void CompareTables::playNextStep() {
    const bool wasMoved = played_ != comparer_.planner().results().question;
    if (wasMoved || !order_ || size_ >= std::ssize(order_->sites)) return setPlaying(false);
    // Single sites at first, where each one matters; then ever more, so that thousands end within a minute.
    askFor(size_ + std::max(1, size_ / 15));
    played_ = comparer_.planner().results().question;
}

void CompareTables::hideEvent(QHideEvent*) {
    setPlaying(false);
}

}  // namespace waypost::ui
