#include "solve/analysis/robustness.h"

#include "solve/analysis/comparison.h"
#include "solve/core/parallel.h"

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
/// have room to grow a hundredfold.
struct Rescaling {
    explicit Rescaling(double total) {
        if (total > 0) decimals = std::min(6, 12 - static_cast<int>(std::floor(std::log10(total))));
        factor = std::pow(10.0, decimals);
    }

    [[nodiscard]] Amount operator()(Amount amount, double drawn) const {
        return std::llround(static_cast<double>(amount) * factor * drawn);
    }

    int decimals = 0;
    double factor = 1;
};

class ProblemDrawer {
public:
    ProblemDrawer(const Problem& problem, const RobustnessSettings& settings)
        : problem_(problem),
          settings_(settings),
          benefits_(benefitTotal(problem)),
          costs_(costTotal(problem)) {}

    /// Empty when it is stopped.
    [[nodiscard]] std::optional<Problem> draw(int index, const Control& control) const {
        Factors factors(settings_.seed, index);
        const double siteSigma = Factors::sigmaOf(settings_.siteSpread);
        const double linkSigma = Factors::sigmaOf(settings_.linkSpread);
        const double costSigma = Factors::sigmaOf(settings_.costSpread);

        std::vector<Problem::SiteTerms> terms;
        std::vector<double> volumes;
        for (int site = 0; site < problem_.siteCount(); ++site) {
            Problem::SiteTerms& drawn = terms.emplace_back(problem_.site(site));
            drawn.benefit = benefits_(drawn.benefit, volumes.emplace_back(factors.next(siteSigma)));
            const double costFactor = factors.next(costSigma);
            if (drawn.cost) drawn.cost = costs_(*drawn.cost, costFactor);
        }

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
        return Problem(std::move(terms), links,
                       {scale.benefitDecimals + benefits_.decimals, scale.costDecimals + costs_.decimals});
    }

private:
    static double benefitTotal(const Problem& problem) {
        Amount twice = 0;
        for (int site = 0; site < problem.siteCount(); ++site) {
            twice += 2 * std::abs(problem.site(site).benefit);
            for (const Amount benefit : problem.partners(site).benefits) twice += std::abs(benefit);
        }
        return static_cast<double>(twice) / 2;
    }

    static double costTotal(const Problem& problem) {
        Amount total = 0;
        for (int site = 0; site < problem.siteCount(); ++site) total += problem.site(site).cost.value_or(0);
        return static_cast<double>(total);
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

/// The draw's best network, and how the plan fares against it.
std::pair<Network, DrawOutcome> judgePlan(const Problem& drawn, Question question, const Network& plan,
                                          const Control& control) {
    const Network planned = drawn.evaluate(plan.sites);
    DrawOutcome outcome;
    if (question.kind == Question::Kind::Budget) {
        outcome.overBudget = drawn.costValue(planned.cost) > question.value;

        // The required sites are built even in a draw where they alone break the budget.
        question.value =
            std::max(question.value, drawn.costValue(drawn.evaluate(drawn.sitesWith(Status::Required)).cost));
    }
    Answer best = solve(drawn, question, control);
    outcome.proven = best.proven;
    outcome.loss = best.objective - objectiveOf(drawn, question, planned);
    if (outcome.loss < 0 && !outcome.overBudget && !best.proven) best.network = planned;
    outcome.loss = std::max(outcome.loss, 0.0);

    // A net figure can be near zero, and a share of it would say nothing.
    const double gross = drawn.benefitValue(std::max(best.network.benefit, planned.benefit));
    outcome.lossShare =
        shareLost(outcome.loss, question.kind == Question::Kind::Margin ? question.value * gross : gross);
    outcome.size = best.network.size();
    return {std::move(best.network), outcome};
}

void checkSettings(const RobustnessSettings& settings) {
    constexpr int mostDraws = 1'000'000;
    if (settings.draws < 1 || settings.draws > mostDraws) {
        throw InputError("Choose from 1 to 1,000,000 draws.");
    }
    for (const double spread : {settings.siteSpread, settings.linkSpread, settings.costSpread}) {
        if (!(spread >= 0 && spread <= RobustnessSettings::largestSpread)) {
            throw InputError("Choose spreads from 0 to 2, where 0.2 means 20%.");
        }
    }
    if (!(settings.secondsPerDraw > 0)) throw InputError("Allow each draw more than 0 seconds.");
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
    if (timesChosen.at(site) == 0) return Standing::Never;
    return shareChosen(site) >= coreShare ? Standing::Core : Standing::Marginal;
}

Robustness assessRobustness(const Problem& problem, const Question& question, const Network& plan,
                            const RobustnessSettings& settings, const Control& control) {
    checkSettings(settings);
    checkQuestion(problem, question);
    const ProblemDrawer drawer(problem, settings);
    const Control oneThread{control.stop, control.deadline, 1};

    Robustness robustness{.settings = settings, .timesChosen = std::vector<int>(problem.siteCount())};
    std::vector<std::optional<DrawOutcome>> outcomes(settings.draws);
    std::mutex mutex;
    forEachInParallel(settings.draws, threadCount(control), [&](int index) {
        if (control.shouldStop()) return;
        const std::optional<Problem> drawn = drawer.draw(index, control);
        if (!drawn) return;
        const auto [best, outcome] =
            judgePlan(*drawn, question, plan, oneThread.limitedTo(settings.secondsPerDraw));
        if (!outcome.proven && control.shouldStop()) return;

        const std::scoped_lock lock(mutex);
        outcomes[index] = outcome;
        for (const int site : best.sites) ++robustness.timesChosen[site];
        ++robustness.draws;
        if (control.progress) control.progress(robustness.draws, settings.draws);
    });
    summarise(robustness, outcomes);
    return robustness;
}

}  // namespace waypost
