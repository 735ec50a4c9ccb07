#include "model/measures.h"
#include "model/message.h"
#include "model/time_basis.h"
#include "solve/analysis/robustness.h"
#include "solve/core/alarm.h"

#include <waypost/error.h>
#include <waypost/regimes.h>
#include <waypost/solve.h>

#include <algorithm>
#include <cmath>

// Profit is demand × (what the mail earns at full demand) + the sites' own benefits − the fixed costs.
namespace waypost {
namespace {

constexpr int gridSteps = 20;

bool hasFixedCosts(const Study& study, const Assumptions& assumptions, const Question& question) {
    return question.kind == Question::Kind::Penalty ||
           std::ranges::all_of(study.sites, [&](const Site& site) {
               return site.cost || assumptions.statusOf(site) == Status::Excluded;
           });
}

void checkProfit(const Study& study, const Assumptions& assumptions, const Question& question) {
    if (assumptions.measure != Measure::Profit)
        throw InputError(Message::tr("Breaking even needs the profit measure."));
    if (!hasFixedCosts(study, assumptions, question)) {
        throw InputError(Message::tr(
            "Breaking even needs fixed costs. Give every site a cost, or ask by penalty per site."));
    }
}

/// The question's margin multiplies every benefit.
double benefitWeight(const Question& question) {
    return question.kind == Question::Kind::Margin ? question.value : 1;
}

/// What a site costs beyond its own benefit: the part of the profit that demand does not move. A margin is
/// the planner's own way to weigh benefits against costs, so nothing is written off under it.
double netFixedCost(const Site& site, const Units& units, const Question& question) {
    const double shares = question.kind == Question::Kind::Margin ? 1 : benefitsPerSiteCost(units);
    const double cost =
        question.kind == Question::Kind::Penalty ? question.value : site.cost.value_or(0) / shares;
    return cost - benefitWeight(question) * site.benefit * periodsInBenefit(units, Measure::Profit);
}

/// The study in which benefits come from the mail alone, and each site costs its net fixed cost. A site
/// whose net cost is negative earns that instead, divided by `weight`, by which benefits will be multiplied.
Study netStudy(Study study, const Question& question, double weight) {
    for (Site& site : study.sites) {
        const double cost = netFixedCost(site, study.units, question);
        site.cost = std::max(cost, 0.0);
        site.benefit = std::max(-cost, 0.0) / weight / periodsInBenefit(study.units, Measure::Profit);
    }
    return study;
}

/// From a tenth of the value to twice it, so that the value itself is on the grid.
std::vector<double> stepsAround(double value) {
    std::vector<double> steps;
    for (int step = 1; step <= gridSteps; ++step) steps.push_back(value * (2.0 * step / gridSteps));
    return steps;
}

/// Solves the grid with as few regimes as its shape allows. Throws Stopped, at the deadline too.
class GridSolver {
public:
    GridSolver(Study study, Assumptions assumptions, const Question& question, const Control& control)
        : study_(std::move(study)),
          assumptions_(std::move(assumptions)),
          question_(question),
          control_{control.stop, control.deadline, control.threads},
          alarm_(control) {
        study_.flows = assumedFlows(study_, assumptions_, alarm_.token());
        assumptions_.estimate = Estimate::None;
        assumptions_.profit.demand = 1;
        assumptions_.profit.unitCost = 0;
        subsidised_ = std::ranges::any_of(
            study_.sites, [&](const Site& site) { return netFixedCost(site, study_.units, question) < 0; });
    }

    [[nodiscard]] std::vector<int> sizesAt(double margin, const std::vector<double>& demands) {
        // Without a per-km part the margin is one more factor of every benefit, so all rows share a problem.
        const bool factors = margin > 0 && !needsDistances(assumptions_);
        const double rate = factors ? 1 : margin;
        if (rate != assumptions_.profit.rate) regimes_.reset();
        assumptions_.profit.rate = rate;

        std::vector<int> sizes;
        sizes.reserve(demands.size());
        for (const double demand : demands) {
            sizes.push_back(sizeAt(benefitWeight(question_) * demand * (factors ? margin : 1)));
        }
        return sizes;
    }

    [[nodiscard]] bool proven() const { return proven_; }

private:
    [[nodiscard]] int sizeAt(double weight) {
        if (control_.shouldStop()) throw Stopped();
        if (!regimes_) {
            const Problem problem = makeProblem(netStudy(study_, question_, weight > 0 ? weight : 1),
                                                assumptions_, alarm_.token());
            if (subsidised_) {
                const Answer answer =
                    solve(problem, {Question::Kind::Margin, weight}, control_.limitedTo(secondsPerCell));
                note(answer.found, answer.proven);
                return answer.network.size();
            }
            const bool searches = problem.hasNegativeLinks() || problem.hasRules() || problem.hasReach();
            regimes_ = findRegimes(problem, RegimeAxis::Margin,
                                   searches ? control_.limitedTo(gridSteps * secondsPerCell) : control_);
            note(regimes_->found, regimes_->proven);
        }
        return regimes_->list[regimes_->indexAt(weight)].k;
    }

    /// A solve that was cut off before it had its share of time is no evidence.
    void note(bool found, bool proven) {
        if (!found || (!proven && control_.shouldStop())) throw Stopped();
        proven_ &= proven;
    }

    /// Only problems that need a search come near this.
    static constexpr double secondsPerCell = 0.1;

    Study study_;
    Assumptions assumptions_;
    Question question_;
    Control control_;
    Alarm alarm_;
    bool subsidised_ = false;  ///< Then a site's benefit does not grow with demand, and no regimes apply.
    bool proven_ = true;
    std::optional<Regimes> regimes_;
};

/// Adds row after row, until it throws Stopped.
void fillGrid(DemandGrid& grid, const Study& study, const Assumptions& assumptions, const Question& question,
              const Control& control) {
    const ProfitRates& rates = assumptions.profit;

    // Without a margin to centre on, the grid shows what one would bring.
    const double largestRate = std::max(std::abs(rates.rate), std::abs(rates.unitCost));
    double demand = rates.demand > 0 ? rates.demand : 0.5;
    double margin = rates.rate > rates.unitCost ? rates.rate - rates.unitCost
                    : largestRate > 0           ? largestRate / 2
                                                : 0.5;

    // A grid on which nothing pays says nothing, so it is stretched until something does.
    GridSolver solver(study, assumptions, question, control);
    const auto required = std::ranges::count_if(
        study.sites, [&](const Site& site) { return assumptions.statusOf(site) == Status::Required; });
    constexpr int mostDoublings = 20;
    for (int doubling = 0;
         doubling < mostDoublings && solver.sizesAt(1.5 * margin, {1.5 * demand})[0] == required;
         ++doubling) {
        (demand <= 0.25 ? demand : margin) *= 2;
    }

    grid.demands = stepsAround(demand);
    for (const double rowMargin : stepsAround(margin)) {
        grid.sizes.push_back(solver.sizesAt(rowMargin, grid.demands));
        grid.margins.push_back(rowMargin);
        if (control.progress) control.progress(static_cast<int>(grid.sizes.size()), gridSteps);
    }
    grid.proven = solver.proven();
}

}  // namespace

bool canBreakEven(const Problem& problem, const Assumptions& assumptions, const Question& question) {
    return assumptions.measure == Measure::Profit &&
           (question.kind == Question::Kind::Penalty || problem.hasCosts());
}

std::optional<double> breakEvenDemand(const Study& study, const Assumptions& assumptions,
                                      const Question& question, const Network& plan, std::stop_token stop) {
    checkProfit(study, assumptions, question);
    double fixedCosts = 0;
    for (const int site : plan.sites) fixedCosts += netFixedCost(study.sites.at(site), study.units, question);
    if (fixedCosts <= 0) return 0;

    Study mailAlone = study;
    for (Site& site : mailAlone.sites) site.benefit = 0;
    Assumptions fullDemand = assumptions;
    fullDemand.profit.demand = 1;
    const Problem problem = makeProblem(mailAlone, fullDemand, std::move(stop));
    const double earned =
        benefitWeight(question) * problem.benefitValue(problem.evaluate(plan.sites).benefit);
    return earned > 0 ? std::optional(fixedCosts / earned) : std::nullopt;
}

DemandGrid sizeByDemandAndMargin(const Study& study, const Assumptions& assumptions, const Question& question,
                                 const Control& control) {
    checkProfit(study, assumptions, question);
    DemandGrid grid;
    try {
        fillGrid(grid, study, assumptions, question, control);
    } catch (const Stopped&) {
        grid.proven = false;
        if (grid.margins.empty()) grid.demands.clear();
    }
    if (control.stop.stop_requested()) throw Stopped();
    return grid;
}

}  // namespace waypost
