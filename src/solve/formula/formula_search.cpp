#include "solve/formula/formula_search.h"

#include "solve/constrained/answers.h"
#include "solve/formula/ceilings.h"
#include "solve/formula/excerpt.h"
#include "solve/formula/formula_chain.h"
#include "solve/questions/goals.h"
#include "solve/search/selection.h"
#include "solve/search/subproblem.h"

#include <waypost/error.h>

#include <algorithm>
#include <cmath>
#include <numeric>

namespace waypost {
namespace {

bool holdsAny(const Network& network, std::span<const Proxy> proxies) {
    return std::ranges::any_of(
        proxies, [&](const Proxy& proxy) { return std::ranges::binary_search(network.sites, proxy.site); });
}

class FormulaSearch {
public:
    FormulaSearch(const Problem& problem, const Question& question, const Control& control,
                  const std::function<void(const Answer&)>& improved, int mostLinked)
        : problem_(problem),
          formula_(*problem.formula()),
          question_(question),
          control_(control),
          improved_(improved),
          mostLinked_(mostLinked),
          required_(problem.evaluate(problem.sitesWith(Status::Required))),
          goal_(goalOf(question, problem, required_)),
          weights_(weighingOf(question) == Weighing::BySite ? unitWeights(problem) : costWeights(problem)),
          chain_(chainOf(problem, weighingOf(question), control)),
          best_(goal_, bestBeginning(goal_, chain_->order, chain_->benefitOfFirst, weights_)),
          in_(formula_),
          open_(chain_->order) {}

    Answer run() {
        const bool sizeIsProven = goal_.kind == Goal::Kind::Exactly &&
                                  chain_->bounds[goal_.capacity] == chain_->benefitOfFirst[goal_.capacity];
        proven_ = chain_->nested || sizeIsProven;
        if (proven_) return answer();
        bound_ = planeOf(chain_->loads, static_cast<double>(required_.benefit), 0).bound;
        report();
        try {
            if (std::ssize(open_) > mostLinked_) searchAroundBorder();
            decideByLoads();
            while (!proven_ && std::ssize(open_) > mostLinked_ / 4 && decideByCeilings()) continue;
            if (!proven_) searchOpenSites();
        } catch (const Stopped&) {
            return answer();
        }
        return answer();
    }

private:
    /// A linear bound, and by how much each open site's value exceeds its price.
    struct Plane {
        double bound = 0;
        std::vector<double> leads;
    };

    [[nodiscard]] Answer answer() const {
        return answerOfChoice(problem_, question_, required_, goal_, best_.choice(),
                              proven_ ? std::nullopt : std::optional(bound_));
    }

    void report() const {
        if (improved_) improved_(answer());
    }

    [[nodiscard]] std::vector<double> openWeights() const {
        std::vector<double> weights;
        weights.reserve(open_.size());
        for (const int site : open_) weights.push_back(static_cast<double>(weights_[site]));
        return weights;
    }

    /// For networks that earn at most `base` and the `values` of their open sites.
    [[nodiscard]] Plane planeOf(std::span<const double> values, double base, Amount weightIn) const {
        const std::vector<double> weights = openWeights();
        const auto room = static_cast<double>(goal_.capacity - weightIn);
        const Selection::Prices prices =
            Selection().solve(goal_, values, weights, goal_.kind == Goal::Kind::Priced ? 0 : room, {}, 0);
        const double paid = goal_.price.value() * static_cast<double>(weightIn);
        double gross = std::abs(base) + paid + std::abs(prices.bound) + prices.perWeight * std::abs(room);
        Plane plane;
        for (std::size_t index = 0; index < values.size(); ++index) {
            plane.leads.push_back(values[index] - prices.perWeight * weights[index] - prices.perSite);
            if (plane.leads.back() > 0) gross += std::abs(values[index]);
        }
        plane.bound = base - paid + prices.bound + 1e-11 * gross;
        return plane;
    }

    void limit(double bound) {
        bound_ = std::min(bound_, bound);
        proven_ |= bound_ < best_.objectiveToReach(0);
    }

    void takeIn(FormulaTally& tally, int site) const {
        if (control_.shouldStop()) throw Stopped();
        tally.add(site);
    }

    /// Keeps open the sites that a better network may have or lack.
    void decide(const Plane& plane, std::vector<Decision> decisions) {
        limit(plane.bound);
        if (proven_) return;
        const double slack = plane.bound - best_.objectiveToReach(0);
        std::vector<int> open;
        for (std::size_t index = 0; index < open_.size(); ++index) {
            if (decisions[index] == Decision::Open && std::abs(plane.leads[index]) > slack) {
                decisions[index] = plane.leads[index] > 0 ? Decision::In : Decision::Out;
            }
            if (decisions[index] == Decision::Open) open.push_back(open_[index]);
            if (decisions[index] != Decision::In) continue;
            takeIn(in_, open_[index]);
            weightIn_ += weights_[open_[index]];
        }
        open_ = std::move(open);
        if (goal_.kind == Goal::Kind::AtMost) {
            std::erase_if(open_, [this](int site) { return !goal_.allows(weightIn_ + weights_[site]); });
            proven_ = weightIn_ > goal_.capacity;
        } else if (goal_.kind == Goal::Kind::Exactly) {
            proven_ = weightIn_ > goal_.capacity || weightIn_ + std::ssize(open_) < goal_.capacity;
        }
    }

    /// At a price, whole blocks are decided whatever the best network so far is worth: those from which on
    /// no load pays, and, without losses, those up to which every load does.
    void decideByLoads() {
        for (const int site : required_.sites) takeIn(in_, site);
        const Plane plane = planeOf(chain_->loads, static_cast<double>(required_.benefit), 0);
        std::vector<Decision> decisions(open_.size());
        if (goal_.kind == Goal::Kind::Priced) {
            const std::vector<double>& leads = plane.leads;
            const std::vector<int>& boundaries = chain_->boundaries;
            const auto unsure = [this](std::size_t place) {
                const double forProduct = formula_.isProduct() ? problem_.siteCount() : 0;
                return 1e-11 * std::abs(chain_->loads[place]) + forProduct;
            };
            int firstDoubt = 0;
            while (firstDoubt < std::ssize(leads) && leads[firstDoubt] > unsure(firstDoubt)) ++firstDoubt;
            auto endOfDoubt = static_cast<int>(leads.size());
            while (endOfDoubt > 0 && leads[endOfDoubt - 1] < -unsure(endOfDoubt - 1)) --endOfDoubt;
            std::fill(decisions.begin() + *std::ranges::lower_bound(boundaries, endOfDoubt), decisions.end(),
                      Decision::Out);
            if (!formula_.hasLosses()) {
                std::fill_n(decisions.begin(), *std::prev(std::ranges::upper_bound(boundaries, firstDoubt)),
                            Decision::In);
            }
        }
        decide(plane, std::move(decisions));
        report();
    }

    /// Returns whether that decided enough to be worth another try. Otherwise it leaves `mostGains_`.
    bool decideByCeilings() {
        mostGains_.clear();
        const std::vector<double> weights = openWeights();
        const double room = goal_.kind == Goal::Kind::Priced
                                ? std::reduce(weights.begin(), weights.end())
                                : static_cast<double>(goal_.capacity - weightIn_);
        const auto chosen = std::ssize(best_.choice().sites) + required_.size() - std::ssize(in_.sites());
        const bool tellsMuch =
            formula_.isProduct() || (goal_.kind != Goal::Kind::Priced && chosen <= mostLinked_ / 2);
        const bool noChoice =
            goal_.kind == Goal::Kind::Exactly && (room == 0 || room == static_cast<double>(open_.size()));
        if (!tellsMuch || noChoice) return false;

        std::vector<double> values = linkCeilings(formula_, open_, weights, room, control_);
        std::vector<std::pair<int, double>> mostGains;
        for (std::size_t index = 0; index < open_.size(); ++index) {
            if (control_.shouldStop()) throw Stopped();
            const int site = open_[index];
            const double lastUnit = formula_.isProduct() ? 1 : 0;
            const double bonus =
                static_cast<double>(problem_.site(site).benefit + in_.linksOf(site)) + lastUnit;
            mostGains.emplace_back(site, bonus + values[index]);
            values[index] = bonus + values[index] / 2;
        }
        Amount base = in_.total();
        for (const int site : in_.sites()) base += problem_.site(site).benefit;
        const std::size_t sitesIn = in_.sites().size();
        decide(planeOf(values, static_cast<double>(base), weightIn_), std::vector<Decision>(open_.size()));
        report();

        // The gains hold only while no more sites are in.
        if (in_.sites().size() > sitesIn) return true;
        mostGains_.resize(problem_.siteCount());
        for (const auto& [site, gain] : mostGains) mostGains_[site] = gain;
        return 4 * open_.size() < 3 * mostGains.size();
    }

    /// Takes an excerpt's answer for the best network if it is, and holds no proxy.
    void offer(const Problem& excerpt, const Answer& found, std::span<const Proxy> proxies) {
        const std::vector<int>& sites = found.network.sites;
        if (holdsAny(found.network, proxies)) return;
        Choice choice{{}, (formula_.isProduct() ? problem_ : excerpt).evaluate(sites).benefit};
        std::ranges::set_difference(sites, required_.sites, std::back_inserter(choice.sites));
        for (const int site : choice.sites) choice.weight += weights_[site];
        best_.offer(std::move(choice));
    }

    /// Looks for a better network among the sites on either side of the first one's end.
    void searchAroundBorder() {
        const auto border = static_cast<int>(best_.choice().sites.size());
        const int width = mostLinked_ / 2;
        const int begin = std::clamp(border - width / 2, 0, static_cast<int>(open_.size()) - width);
        FormulaTally in(formula_);
        for (const int site : required_.sites) takeIn(in, site);
        for (const int site : std::span(open_).first(begin)) takeIn(in, site);
        const Problem excerpt = excerptOf(problem_, in, std::span(open_).subspan(begin, width), {}, control_);
        offer(excerpt, constrained::answerWithoutRules(excerpt, question_, control_), {});
        report();
    }

    /// Proxies for the sites left out, that earn at least as much as any of those that fit can. Nothing if
    /// their numbers would be too large.
    [[nodiscard]] std::optional<std::vector<Proxy>> proxiesFor(std::span<const int> left, Amount unit) const {
        const auto gainOf = [this](int site) { return static_cast<Amount>(std::ceil(mostGains_[site])); };
        const Amount room = goal_.capacity - weightIn_;
        std::vector<Proxy> proxies;
        if (goal_.kind == Goal::Kind::Exactly) {
            for (const int site : left.first(std::min<std::size_t>(left.size(), room))) {
                proxies.push_back({site, gainOf(site), 0});
            }
            return proxies;
        }

        // Whatever is spent on them is made up of 1, 2, 4, ... units, each at the best site's rate.
        const double rate = std::ceil(std::max(0.0, gainPerUnit(left.front(), unit)));
        if (!(rate * static_cast<double>(room) / static_cast<double>(unit) < 0x1p49)) return std::nullopt;
        for (Amount units = 1; units * unit <= room; units *= 2) {
            if (proxies.size() == left.size()) return std::nullopt;
            proxies.push_back({left[proxies.size()], units * static_cast<Amount>(rate), units * unit});
        }
        return proxies;
    }

    [[nodiscard]] double gainPerUnit(int site, Amount unit) const {
        const Amount units = weights_[site] / unit;
        return units == 0 ? HUGE_VAL : mostGains_[site] / static_cast<double>(units);
    }

    /// Only the strongest of those that get no matrix can become proxies that matter.
    void lowerGainsOfOutsiders(Amount room) {
        const int wanted = std::min(static_cast<int>(open_.size()) - mostLinked_, 6 * mostLinked_);
        const std::vector<double> ceilings = outsiderCeilings(
            formula_, open_, openWeights(), static_cast<double>(room), mostLinked_, wanted, control_);
        for (int index = 0; index < wanted; ++index) {
            const int site = open_[mostLinked_ + index];
            mostGains_[site] = std::min(
                mostGains_[site],
                static_cast<double>(problem_.site(site).benefit + in_.linksOf(site)) + ceilings[index]);
        }
    }

    void searchOpenSites() {
        const Amount room = goal_.capacity - weightIn_;
        if (goal_.kind == Goal::Kind::Exactly && room == 0) open_.clear();
        const bool takesAll = goal_.kind == Goal::Kind::Exactly && room == std::ssize(open_);
        while (takesAll && !open_.empty()) {
            takeIn(in_, open_.back());
            open_.pop_back();
        }
        if (std::ssize(open_) <= mostLinked_) return searchExcerpt({});
        if (mostGains_.empty() || goal_.kind == Goal::Kind::Priced) return;
        if (goal_.kind == Goal::Kind::Exactly && room > mostLinked_) return;

        Amount unit = std::max<Amount>(room, 1);
        for (const int site : open_) unit = weights_[site] > 0 ? std::min(unit, weights_[site]) : unit;
        const auto rankFrom = [&](int place) {
            std::ranges::stable_sort(std::span(open_).subspan(place), std::greater{},
                                     [&](int site) { return gainPerUnit(site, unit); });
        };
        rankFrom(0);
        if (!formula_.isProduct()) lowerGainsOfOutsiders(room);
        rankFrom(mostLinked_);
        const auto proxies = proxiesFor(std::span(open_).subspan(mostLinked_), unit);
        if (!proxies) return;
        open_.resize(mostLinked_);
        searchExcerpt(*proxies);
    }

    /// The excerpt holds every better network, or one that earns as much, so its bound is the question's.
    void searchExcerpt(std::span<const Proxy> proxies) {
        const Problem excerpt = excerptOf(problem_, in_, open_, proxies, control_);
        if (!proxies.empty()) {
            std::vector<int> sites;
            for (const Proxy& proxy : proxies) sites.push_back(proxy.site);
            const Problem real = excerpt.withStatus(sites, Status::Excluded);
            offer(real, constrained::answerWithoutRules(real, question_, control_), {});
        }
        const auto take = [&](const Answer& found) {
            offer(excerpt, found, proxies);
            const Network& network = found.network;
            const bool ended = found.proven || found.limitedByRounding;
            const Amount weight = weighingOf(question_) == Weighing::BySite
                                      ? network.size() - required_.size()
                                      : network.cost - required_.cost;
            const double lead =
                ended ? 0 : (found.bound - found.objective) / unitOfObjective(problem_, question_);
            limit(goal_.objective(network.benefit, weight) + (ended ? 0 : lead + 1));
            proven_ |= ended && !holdsAny(network, proxies);
        };
        take(solve(excerpt, question_, control_, [&](const Answer& found) {
            take(found);
            report();
        }));
    }

    const Problem& problem_;
    const LinkFormula& formula_;
    Question question_;
    const Control& control_;
    const std::function<void(const Answer&)>& improved_;
    int mostLinked_;
    Network required_;
    Goal goal_;
    std::vector<Amount> weights_;
    std::shared_ptr<const FormulaChain> chain_;

    Incumbent best_;
    double bound_ = HUGE_VAL;  ///< On the objective of any better network.
    bool proven_ = false;

    FormulaTally in_;  ///< The sites that every better network has.
    Amount weightIn_ = 0;
    std::vector<int> open_;
    std::vector<double> mostGains_;  ///< By site: what it can add to any such network.
};

}  // namespace

Answer solveByFormula(const Problem& problem, const Question& question, const Control& control,
                      const std::function<void(const Answer&)>& improved, int mostLinked) {
    return FormulaSearch(problem, question, control, improved, mostLinked).run();
}

}  // namespace waypost
