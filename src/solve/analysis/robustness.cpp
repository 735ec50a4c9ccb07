#include "solve/analysis/robustness.h"

#include "model/magnitudes.h"
#include "model/message.h"
#include "model/rounding.h"
#include "solve/analysis/comparison.h"
#include "solve/core/exact.h"
#include "solve/core/parallel.h"
#include "solve/core/rounding_verdict.h"
#include "solve/formula/excerpt.h"

#include <waypost/error.h>
#include <waypost/solve.h>

#include <algorithm>
#include <cmath>
#include <mutex>
#include <random>
#include <utility>

namespace waypost {
namespace {

/// Log-normal factors. The standard fixes what mt19937_64 gives but not what its distributions make of that,
/// so this draws by hand, and a seed means the same everywhere.
class Factors {
public:
    Factors(std::uint32_t seed, int draw) {
        std::seed_seq sequence{seed, static_cast<std::uint32_t>(draw)};
        engine_.seed(sequence);
    }

    /// The standard deviation of the logarithm of a factor with this spread.
    static double sigmaOf(double spread) { return std::sqrt(std::log1p(spread * spread)); }

    /// Has a mean of 1.
    double next(double sigma) { return std::exp(sigma * (normal() - sigma / 2)); }

private:
    /// Marsaglia's polar method, which gives two at a time.
    double normal() {
        if (spare_) return *std::exchange(spare_, std::nullopt);
        for (;;) {
            const std::uint64_t bits = engine_();
            const double u = static_cast<double>(bits >> 32) * 0x1p-31 - 1;
            const double v = static_cast<double>(bits & 0xFFFFFFFF) * 0x1p-31 - 1;
            const double square = u * u + v * v;
            if (square >= 1 || square == 0) continue;
            const double stretch = std::sqrt(-2 * std::log(square) / square);
            spare_ = v * stretch;
            return u * stretch;
        }
    }

    std::mt19937_64 engine_;
    std::optional<double> spare_;
};

/// Moves the decimal point of the amounts, so that small ones survive the rounding of a draw, and large ones
/// have room to grow a hundredfold. A huge amount forbids or forces; it is no estimate, and is not drawn.
class Rescaling {
public:
    /// `forEach` calls its argument with every amount.
    template <class ForEach>
    Rescaling(const Scaling* scaling, ForEach forEach) {
        if (scaling && scaling->huge.standIn != 0) {
            hugeFrom_ = static_cast<double>(scaling->huge.standIn) / 2;
        } else {
            Magnitudes magnitudes;
            forEach([&](Amount amount) { magnitudes.include(static_cast<double>(amount)); });
            for (const Magnitudes::Gap& gap : magnitudes.gaps(1e6)) {
                if (gap.fewerAbove) hugeFrom_ = std::min(hugeFrom_, gap.from);
            }
        }
        double ordinary = 0;
        double huge = 0;
        forEach([&](Amount amount) {
            const auto size = static_cast<double>(std::abs(amount));
            (size < hugeFrom_ ? ordinary : huge) += size;
        });
        if (ordinary > 0) decimals_ = std::min(6, 12 - static_cast<int>(std::floor(std::log10(ordinary))));
        if (huge > 0) decimals_ = std::min(decimals_, static_cast<int>(std::floor(std::log10(3e15 / huge))));
        factor_ = std::pow(10.0, decimals_);
    }

    [[nodiscard]] int decimals() const { return decimals_; }

    [[nodiscard]] Amount operator()(Amount amount, double drawn) const {
        const auto number = static_cast<double>(amount);
        return std::llround(number * factor_ * (std::abs(number) < hugeFrom_ ? drawn : 1));
    }

private:
    double hugeFrom_ = HUGE_VAL;
    int decimals_ = 0;
    double factor_ = 1;
};

class ProblemDrawer {
public:
    ProblemDrawer(const Problem& problem, const RobustnessSettings& settings)
        : problem_(problem),
          settings_(settings),
          benefits_(problem.rounding() ? &problem.rounding()->benefits : nullptr,
                    [&](auto visit) { forEachBenefit(problem, visit); }),
          costs_(problem.rounding() ? &problem.rounding()->costs : nullptr,
                 [&](auto visit) { forEachCost(problem, visit); }) {}

    /// Empty when it is stopped.
    [[nodiscard]] std::optional<Problem> draw(int index, const Control& control) const {
        Factors factors(settings_.seed, index);
        const double linkSigma = Factors::sigmaOf(settings_.linkSpread);
        std::vector<double> volumes;
        std::vector<Problem::SiteTerms> terms = drawSites(factors, volumes);

        std::vector<Problem::Link> links;
        links.reserve(problem_.linkCount());
        for (int site = 0; site < problem_.siteCount(); ++site) {
            if (control.shouldStop()) return std::nullopt;
            const Problem::Partners partners = problem_.partners(site);
            for (int at = 0; at < partners.size(); ++at) {
                const int partner = partners.sites[at];
                if (partner < site) continue;
                const double factor = volumes[site] * volumes[partner] * factors.next(linkSigma);
                if (const Amount benefit = benefits_(partners.benefits[at], factor)) {
                    links.push_back({site, partner, benefit});
                }
            }
        }
        const Problem::Scale scale = problem_.scale();
        return problem_.withNumbers(
            std::move(terms), links,
            {scale.benefitDecimals + benefits_.decimals(), scale.costDecimals + costs_.decimals()});
    }

    [[nodiscard]] double drawCost(int index, const Network& network) const {
        Factors factors(settings_.seed, index);
        std::vector<double> volumes;
        const std::vector<Problem::SiteTerms> terms = drawSites(factors, volumes);
        Amount cost = 0;
        for (const int site : network.sites) cost += terms[site].cost.value_or(0);
        return static_cast<double>(cost) / std::pow(10.0, problem_.scale().costDecimals + costs_.decimals());
    }

private:
    /// Appends each site's factor of volume to `volumes`.
    [[nodiscard]] std::vector<Problem::SiteTerms> drawSites(Factors& factors,
                                                            std::vector<double>& volumes) const {
        const double siteSigma = Factors::sigmaOf(settings_.siteSpread);
        const double costSigma = Factors::sigmaOf(settings_.costSpread);
        std::vector<Problem::SiteTerms> terms;
        for (int site = 0; site < problem_.siteCount(); ++site) {
            Problem::SiteTerms& drawn = terms.emplace_back(problem_.site(site));
            drawn.benefit = benefits_(drawn.benefit, volumes.emplace_back(factors.next(siteSigma)));
            drawn.benefitWhenReached = benefits_(drawn.benefitWhenReached, volumes.back());
            const double costFactor = factors.next(costSigma);
            if (drawn.cost) drawn.cost = costs_(*drawn.cost, costFactor);
        }
        return terms;
    }

    template <class Visit>
    static void forEachBenefit(const Problem& problem, Visit visit) {
        for (int site = 0; site < problem.siteCount(); ++site) {
            visit(problem.site(site).benefit);
            visit(problem.site(site).benefitWhenReached);
            const Problem::Partners partners = problem.partners(site);
            for (int at = 0; at < partners.size() && partners.sites[at] < site; ++at) {
                visit(partners.benefits[at]);
            }
        }
    }

    template <class Visit>
    static void forEachCost(const Problem& problem, Visit visit) {
        for (int site = 0; site < problem.siteCount(); ++site) visit(problem.site(site).cost.value_or(0));
    }

    const Problem& problem_;
    const RobustnessSettings& settings_;
    Rescaling benefits_;
    Rescaling costs_;
};

struct DrawOutcome {
    int size = 0;
    double loss = 0;
    double lossShare = 0;
    bool proven = false;
    bool overBudget = false;
};

/// A draw keeps the stand-ins for huge numbers as plain amounts. This is what they leave out of the
/// objective.
double beyondStandIns(const Problem& problem, const Question& question, const Network& network) {
    const Rounding* rounding = problem.rounding();
    if (!rounding || (rounding->benefits.huge.standIn == 0 && rounding->costs.huge.standIn == 0)) return 0;
    const auto beyond = [](const Scaling& scaling, Amount amount) {
        const HugeNumbers& huge = scaling.huge;
        return static_cast<double>(huge.unitsIn(amount)) *
               (huge.unit - static_cast<double>(huge.standIn) / scaling.factor);
    };
    const Network undrawn = problem.evaluate(network.sites);
    const double benefit = beyond(rounding->benefits, undrawn.benefit);
    if (question.kind != Question::Kind::Margin) return benefit;
    return question.value * benefit - beyond(rounding->costs, undrawn.cost);
}

/// The question in the terms of a draw, where a budget too must count in stand-ins.
Question drawnQuestion(const Problem& problem, Question question) {
    const Rounding* rounding = problem.rounding();
    if (question.kind != Question::Kind::Budget || !rounding || rounding->costs.huge.standIn == 0) {
        return question;
    }
    const Scaling& costs = rounding->costs;
    const Amount units = costs.huge.unitsIn(budgetAmount(question.value, problem));
    const double standIn = static_cast<double>(costs.huge.standIn) / costs.factor;
    const double rest = question.value - static_cast<double>(units) * costs.huge.unit;
    question.value = static_cast<double>(units) * standIn + std::min(rest, standIn / 2);
    return question;
}

struct Judgement {
    Network best;
    DrawOutcome outcome;
};

/// The draw's best network, and how the plan fares against it. Nothing when no allowed network is known.
std::optional<Judgement> judgePlan(const Problem& problem, const Problem& drawn, Question question,
                                   const Network& plan, const Control& control) {
    const Network planned = drawn.evaluate(plan.sites);
    DrawOutcome outcome;
    if (question.kind == Question::Kind::Budget) {
        outcome.overBudget = drawn.costValue(planned.cost) > question.value;

        // The required sites are built even in a draw where they alone break the budget.
        question.value =
            std::max(question.value, drawn.costValue(drawn.evaluate(drawn.sitesWith(Status::Required)).cost));
    }
    Answer best;
    try {
        best = solve(drawn, question, control);
    } catch (const NoAnswer&) {
        return std::nullopt;  // The drawn costs put every network that meets the rules beyond the budget.
    }
    if (!best.found) return std::nullopt;
    outcome.proven = best.proven;
    outcome.loss =
        best.objective - objectiveOf(drawn, question, planned) +
        (beyondStandIns(problem, question, best.network) - beyondStandIns(problem, question, plan));
    if (outcome.loss < 0 && !outcome.overBudget && !best.proven) best.network = planned;
    outcome.loss = std::max(outcome.loss, 0.0);

    // A net figure can be near zero, and a share of it would say nothing.
    const double gross = drawn.benefitValue(std::max(best.network.benefit, planned.benefit));
    outcome.lossShare =
        shareLost(outcome.loss, question.kind == Question::Kind::Margin ? question.value * gross : gross);
    outcome.size = best.network.size();
    return Judgement{std::move(best.network), outcome};
}

void checkSettings(const RobustnessSettings& settings) {
    constexpr int mostDraws = 1'000'000;
    if (settings.draws < 1 || settings.draws > mostDraws) {
        throw InputError(Message::tr("Choose from 1 to 1,000,000 draws."));
    }
    for (const double spread : {settings.siteSpread, settings.linkSpread, settings.costSpread}) {
        if (!(spread >= 0 && spread <= RobustnessSettings::largestSpread)) {
            throw InputError(Message::tr("Choose spreads from 0 to 2, where 0.2 means 20%."));
        }
    }
    if (!(settings.secondsPerDraw > 0)) throw InputError(Message::tr("Allow each draw more than 0 seconds."));
}

/// In the order of the draws, so that sums do not depend on which thread came first.
void summarise(Robustness& robustness, const std::vector<std::optional<DrawOutcome>>& outcomes) {
    std::optional<int> smallest;
    for (const std::optional<DrawOutcome>& outcome : outcomes) {
        if (!outcome) continue;
        robustness.unprovenDraws += !outcome->proven;
        robustness.drawsPlanIsBest += outcome->loss == 0 && !outcome->overBudget;
        robustness.drawsOverBudget += outcome->overBudget;
        smallest = std::min(smallest.value_or(outcome->size), outcome->size);
        robustness.largestSize = std::max(robustness.largestSize, outcome->size);
        robustness.meanLoss += outcome->loss / robustness.draws;
        robustness.meanLossShare += outcome->lossShare / robustness.draws;
        robustness.worstLoss = std::max(robustness.worstLoss, outcome->loss);
        robustness.worstLossShare = std::max(robustness.worstLossShare, outcome->lossShare);
    }
    robustness.smallestSize = smallest.value_or(0);
}

}  // namespace

double Robustness::shareChosen(int site) const {
    return draws == 0 ? 0 : static_cast<double>(timesChosen.at(site)) / draws;
}

Standing Robustness::standing(int site) const {
    if (draws == 0) return Standing::Untested;
    if (timesChosen.at(site) == 0) return Standing::Never;
    return shareChosen(site) >= coreShare ? Standing::Core : Standing::Marginal;
}

std::vector<double> drawnCosts(const Problem& problem, const Network& plan,
                               const RobustnessSettings& settings, const Control& control) {
    const ProblemDrawer drawer(problem, settings);
    std::vector<double> costs;
    for (int draw = 0; draw < settings.draws; ++draw) {
        if (control.shouldStop()) throw Stopped();
        costs.push_back(drawer.drawCost(draw, plan));
    }
    return costs;
}

Robustness assessRobustness(const Problem& problem, const Question& question, const Network& plan,
                            const RobustnessSettings& settings, const Control& control) {
    checkSettings(settings);
    requireAllLinks(problem);
    checkQuestion(problem, question);
    const ProblemDrawer drawer(problem, settings);
    const Question asked = drawnQuestion(problem, question);
    const bool blurred = roundingLimits(problem, plan);
    const Control oneThread{control.stop, control.deadline, 1};

    Robustness robustness{.settings = settings, .timesChosen = std::vector<int>(problem.siteCount())};
    std::vector<std::optional<DrawOutcome>> outcomes(settings.draws);
    std::mutex mutex;
    forEachInParallel(settings.draws, threadCount(control), [&](int index) {
        if (control.shouldStop()) return;
        const std::optional<Problem> drawn = drawer.draw(index, control);
        if (!drawn) return;
        std::optional<Judgement> judged =
            judgePlan(problem, *drawn, asked, plan, oneThread.limitedTo(settings.secondsPerDraw));
        if (!(judged && judged->outcome.proven) && control.shouldStop()) return;

        const std::scoped_lock lock(mutex);
        if (!judged) {
            ++robustness.drawsWithoutNetwork;
            return;
        }
        judged->outcome.proven &= !blurred;
        outcomes[index] = judged->outcome;
        for (const int site : judged->best.sites) ++robustness.timesChosen[site];
        ++robustness.draws;
        if (control.progress) control.progress(robustness.draws, settings.draws);
    });
    summarise(robustness, outcomes);
    return robustness;
}

}  // namespace waypost
