#include "solve/core/rounding_verdict.h"

#include "model/rounding.h"
#include "solve/frontier/frontier_data.h"

#include <algorithm>
#include <cmath>

namespace waypost {
namespace {

constexpr double harmlessShare = RoundingErrors::harmlessShare;

double ordinarySize(const Scaling& scaling, Amount amount) {
    return static_cast<double>(std::abs(scaling.huge.ordinaryPart(amount))) / scaling.factor;
}

/// What a network's ordinary benefits add up to, ignoring their signs.
double grossBenefit(const Problem& problem, const std::vector<int>& towns) {
    const Scaling& scaling = problem.rounding()->benefits;
    std::vector<char> served(problem.siteCount());
    double gross = 0;
    for (const int town : towns) {
        gross += ordinarySize(scaling, problem.site(town).benefit + problem.site(town).benefitWhenReached);
        const Problem::Partners partners = problem.partners(town);
        for (int at = 0; at < partners.size(); ++at) {
            if (served[partners.sites[at]]) gross += ordinarySize(scaling, partners.benefits[at]);
        }
        served[town] = 1;
    }
    return gross;
}

/// `sitesOf` gives the network's sites, which are seldom needed.
template <class SitesOf>
bool blursBenefit(const Problem& problem, int size, Amount benefit, SitesOf sitesOf) {
    const Scaling& scaling = problem.rounding()->benefits;
    const RoundingErrors& errors = scaling.errors;
    if (errors.coarse) return true;
    if (errors.worstShare <= harmlessShare) return false;
    const double mostError = problem.hasReach() ? errors.total : errors.ofNetwork(size);
    if (mostError <= harmlessShare * ordinarySize(scaling, benefit)) return false;
    const std::vector<int> towns = problem.reached(sitesOf());
    return errors.ofNetwork(static_cast<int>(towns.size())) > harmlessShare * grossBenefit(problem, towns);
}

/// How much more than this network a rival may truly earn, of the same size or of any; zero if no matter.
template <class SitesOf>
double doubtOfBenefit(const Problem& problem, int size, bool sameSize, Amount benefit, SitesOf sitesOf) {
    if (sameSize && (size == problem.smallestSize() || size == problem.largestSize())) return 0;
    const Scaling& scaling = problem.rounding()->benefits;
    double doubt = scaling.huge.unitsIn(benefit) != 0 ? 2 * scaling.huge.error : 0;
    if (blursBenefit(problem, size, benefit, sitesOf)) {
        doubt +=
            2 * (sameSize && !problem.hasReach() ? scaling.errors.ofNetwork(size) : scaling.errors.total);
    }
    return doubt;
}

bool blursCost(const Scaling& costs, int size, double beside) {
    return costs.errors.coarse ||
           (costs.errors.worstShare > harmlessShare && costs.errors.ofNetwork(size) > harmlessShare * beside);
}

double totalCost(const Problem& problem) {
    Amount total = 0;
    for (const int site : problem.sitesWith(Status::Candidate)) total += problem.site(site).cost.value_or(0);
    return problem.costValue(total);
}

/// A price can outweigh a stand-in though not the number that it stands for. Returns the benefit at stake.
double doubtOfStandIns(const Problem& problem, const Question& question, const Network& network) {
    const Scaling& scaling = problem.rounding()->benefits;
    const HugeNumbers& huge = scaling.huge;
    if (huge.standIn == 0) return 0;
    const double mostPaid = question.kind == Question::Kind::Penalty ? question.value * problem.largestSize()
                                                                     : totalCost(problem) / question.value;
    if (mostPaid * scaling.factor < static_cast<double>(huge.standIn - 2 * scaling.ordinaryTotal)) return 0;
    const Amount ofRequired = huge.unitsIn(problem.evaluate(problem.sitesWith(Status::Required)).benefit);
    const Amount mostUnits = huge.gainUnits + std::min<Amount>(ofRequired, 0);
    return static_cast<double>(std::max<Amount>(mostUnits - huge.unitsIn(network.benefit), 0)) * huge.unit;
}

/// No network earns more.
double mostBenefit(const Problem& problem) {
    const Scaling& benefits = problem.rounding()->benefits;
    return problem.benefitValue(benefits.ordinaryTotal + benefits.huge.gainUnits * benefits.huge.standIn);
}

double doubtOfMargin(const Problem& problem, const Question& question, const Network& network) {
    const Scaling& costs = problem.rounding()->costs;
    const Amount required = problem.evaluate(problem.sitesWith(Status::Required)).cost;
    const double beside = std::max(problem.costValue(network.cost),
                                   question.value * std::abs(problem.benefitValue(network.benefit)));
    const double ofOrdinary =
        blursCost(costs, network.size(), beside) ? problem.siteCount() / costs.factor : 0;
    const bool mightPayForHuge = question.value * mostBenefit(problem) >= costs.huge.from;
    return ofOrdinary + (mightPayForHuge ? costs.huge.error : 0) +
           static_cast<double>(costs.huge.unitsIn(network.cost - required)) * costs.huge.unit;
}

/// When costs are in doubt, so is what the budget allows, and a rival might earn every gain there is.
double doubtOfBudget(const Problem& problem, double budget, const Network& network) {
    const Scaling& costs = problem.rounding()->costs;
    if (!blursCost(costs, network.size(), budget) && !(costs.huge.error > 0 && budget >= costs.huge.from)) {
        return 0;
    }
    return mostBenefit(problem) - problem.benefitValue(network.benefit) + problem.benefitValue(1);
}

/// How much greater than the network's the best objective may be, for rounding alone.
double doubtOfAnswer(const Problem& problem, const Question& question, const Network& network) {
    if (question.kind == Question::Kind::Margin && question.value == 0) return 0;
    const double ofBenefit = doubtOfBenefit(problem, network.size(), question.kind == Question::Kind::Size,
                                            network.benefit, [&] { return network.sites; });
    switch (question.kind) {
        case Question::Kind::Size: break;
        case Question::Kind::Budget: return ofBenefit + doubtOfBudget(problem, question.value, network);
        case Question::Kind::Penalty: return ofBenefit + doubtOfStandIns(problem, question, network);
        case Question::Kind::Margin:
            return question.value * (ofBenefit + doubtOfStandIns(problem, question, network)) +
                   doubtOfMargin(problem, question, network);
    }
    return ofBenefit;
}

/// The true worth of a gap in plain amounts, between sums whose ordinary parts differ by at most `swing`.
double trueGap(const Scaling& scaling, Amount standIn, double gap, double swing) {
    if (standIn == 0) return gap;
    const double units = std::floor((gap * scaling.factor + swing) / static_cast<double>(standIn));
    return units == 0 ? gap : units * scaling.huge.unit + swing / scaling.factor;
}

double above(double value, double lead) {
    return lead > 0 ? std::max(value + lead, std::nextafter(value, HUGE_VAL)) : value;
}

/// The same problem with a stand-in that outweighs the ordinary part of any area; nothing if there is no
/// room.
std::optional<Problem> withStandIn(const Problem& problem, Amount standIn) {
    const Scaling& scaling = problem.rounding()->benefits;
    const HugeNumbers& huge = scaling.huge;
    if (static_cast<double>(standIn) > huge.unit * scaling.factor) return std::nullopt;
    Amount unitsLeft = (Problem::largestTotal - scaling.ordinaryTotal) / standIn;
    const auto widened = [&](Amount amount) {
        unitsLeft -= std::abs(huge.unitsIn(amount));
        return unitsLeft < 0 ? 0 : huge.ordinaryPart(amount) + huge.unitsIn(amount) * standIn;
    };

    std::vector<Problem::SiteTerms> sites;
    std::vector<Problem::Link> links;
    for (int site = 0; site < problem.siteCount(); ++site) {
        Problem::SiteTerms& terms = sites.emplace_back(problem.site(site));
        terms.benefit = widened(terms.benefit);
        terms.benefitWhenReached = widened(terms.benefitWhenReached);
        const Problem::Partners partners = problem.partners(site);
        for (int at = 0; at < partners.size() && partners.sites[at] < site; ++at) {
            links.push_back({site, partners.sites[at], widened(partners.benefits[at])});
        }
    }
    if (unitsLeft < 0) return std::nullopt;
    return problem.withNumbers(std::move(sites), links, problem.scale());
}

}  // namespace

bool roundingLimits(const Problem& problem, const Network& network) {
    return problem.rounding() &&
           doubtOfBenefit(problem, network.size(), true, network.benefit, [&] { return network.sites; }) > 0;
}

bool roundingLimits(const Problem& problem, const Regimes& regimes) {
    if (!problem.rounding() || !regimes.found) return false;
    const auto& [benefits, costs] = *problem.rounding();
    const bool byMargin = regimes.axis == RegimeAxis::Margin;
    const bool gainsLead = !byMargin && benefits.huge.gainUnits > 0;
    const Regime& first = regimes.list.front();
    for (int index = 0; index < std::ssize(regimes.list); ++index) {
        const Regime& regime = regimes.list[index];
        if (!gainsLead && benefits.huge.unitsIn(regime.benefit - first.benefit) != 0) return true;
        if (byMargin && (costs.huge.unitsIn(regime.cost - first.cost) != 0 ||
                         blursCost(costs, regime.k, problem.costValue(regime.cost)))) {
            return true;
        }
        const auto sites = [&] { return regimes.network(index).sites; };
        if (doubtOfBenefit(problem, regime.k, false, regime.benefit, sites) > 0) return true;
    }
    return false;
}

Answer allowForRounding(const Problem& problem, const Question& question, Answer answer) {
    if (!problem.rounding() || !answer.found) return answer;
    const Scaling& scaling = problem.rounding()->benefits;
    if (!answer.proven && scaling.huge.standIn != 0) {
        // Beside a huge objective the gap has lost its last digits.
        const double gap = answer.bound - answer.objective + std::abs(answer.objective) * 0x1p-52;
        const double weight = question.kind == Question::Kind::Margin ? question.value : 1;
        const auto swing = static_cast<double>(2 * scaling.ordinaryTotal);
        const double widest = weight * trueGap(scaling, scaling.huge.standIn, gap / weight, swing);
        const bool canGainUnits = scaling.huge.unitsIn(answer.network.benefit) < scaling.huge.gainUnits;
        if (canGainUnits && weight > 0) answer.bound = above(answer.objective, std::max(gap, widest));
    }
    if (const double doubt = doubtOfAnswer(problem, question, answer.network); doubt > 0) {
        answer.bound = above(answer.bound, doubt);
        answer.limitedByRounding = answer.proven;
        answer.proven = false;
    }
    return answer;
}

Frontier allowForRounding(const Problem& problem, const Frontier& frontier) {
    if (!problem.rounding()) return frontier;
    const Scaling& scaling = problem.rounding()->benefits;
    std::shared_ptr<Frontier::Data> widened;
    for (std::size_t index = 0; index < frontier.points().size(); ++index) {
        const FrontierPoint& point = frontier.points()[index];
        const double doubt = doubtOfBenefit(problem, point.k, true, point.benefit,
                                            [&] { return frontier.network(point.k).sites; });
        if (doubt == 0) continue;
        if (!widened) {
            widened = std::make_shared<Frontier::Data>();
            widened->points = frontier.points();
            widened->undecidedSizes = frontier.undecidedSizes();
            widened->source = frontier;
            widened->sitesOfSize = [frontier](int k) { return frontier.network(k).sites; };
        }
        const bool inUnits = scaling.huge.error > 0 && scaling.huge.unitsIn(point.benefit) != 0;
        const double amounts =
            inUnits ? std::ceil(doubt / scaling.huge.unit) * static_cast<double>(scaling.huge.standIn)
                    : std::ceil(doubt * scaling.factor);
        widened->points[index].bound += static_cast<Amount>(amounts);
    }
    return widened ? Frontier(std::move(widened)) : frontier;
}

BuildOrder allowForRounding(const Problem& problem, const std::function<BuildOrder(const Problem&)>& find) {
    if (!problem.rounding()) return find(problem);
    const Scaling& scaling = problem.rounding()->benefits;
    const HugeNumbers& huge = scaling.huge;
    const double swing = static_cast<double>(scaling.ordinaryTotal) * (problem.largestSize() + 1);

    HugeNumbers used = huge;
    std::optional<Problem> wider;
    if (huge.standIn != 0 && 2 * swing < static_cast<double>(Problem::largestTotal)) {
        const auto standIn = std::max(huge.standIn, static_cast<Amount>(2 * swing));
        wider = withStandIn(problem, standIn);
        if (wider) used.standIn = standIn;
    }
    BuildOrder order = find(wider.value_or(problem));

    long double area = 0;
    double gross = 0;
    double error = 0;
    bool holdsHuge = false;
    for (int size = 1; size <= std::ssize(order.benefits); ++size) {
        Amount& benefit = order.benefits[size - 1];
        benefit = used.ordinaryPart(benefit) + used.unitsIn(benefit) * huge.standIn;
        if (size < problem.smallestSize()) continue;
        area += problem.benefitValue(benefit);
        gross += ordinarySize(scaling, benefit);
        error += problem.hasReach() ? scaling.errors.total : scaling.errors.ofNetwork(size);
        holdsHuge |= huge.unitsIn(benefit) != 0;
    }
    const bool blurred =
        scaling.errors.coarse || (scaling.errors.worstShare > harmlessShare && error > harmlessShare * gross);
    const double doubt = (blurred ? 2 * error : 0) + (holdsHuge ? 2 * huge.error * problem.largestSize() : 0);
    if (huge.standIn == 0 && doubt == 0) return order;

    const double gap =
        order.proven ? 0 : order.bound - order.area + std::abs(order.area) * 0x1p-52 + 1 / scaling.factor;
    const double lead = doubt + (order.optimalAtEverySize ? 0 : trueGap(scaling, used.standIn, gap, swing));
    order.area = static_cast<double>(area);
    order.bound = above(order.area, lead);
    order.proven = lead == 0;
    order.optimalAtEverySize &= order.proven;
    return order;
}

}  // namespace waypost
