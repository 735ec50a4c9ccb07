#include "solve/search/tabu.h"

#include <algorithm>
#include <limits>

namespace waypost {
namespace {

class TabuWalk {
public:
    TabuWalk(const Subproblem& subproblem, std::uint64_t seed, Incumbent& incumbent, Effort& effort)
        : subproblem_(subproblem),
          goal_(incumbent.goal()),
          incumbent_(incumbent),
          effort_(effort),
          size_(subproblem.size()),
          random_(seed),
          places_(size_),
          restsUntil_(size_),
          benefit_(subproblem.fixed.benefit),
          weight_(subproblem.fixed.weight) {
        for (int site = 0; site < size_; ++site) {
            const auto weight = static_cast<double>(subproblem.weight[site]);
            const bool priced = goal_.kind == Goal::Kind::Priced;
            gains_.push_back(subproblem.bonus[site]);
            prices_.push_back(priced ? goal_.price.value() * weight : 0);
            perWeight_.push_back(priced ? 1 : 1 / std::max(weight, 1e-3));
            lineUp_.push_back(site);
            places_[site] = site;
        }
    }

    void run(std::span<const int> start) {
        for (const int site : subproblem_.openAmong(start)) flip(site);
        do {
            climb();
            if (!effort_.exhausted()) changeCluster();
        } while (!effort_.exhausted());
    }

private:
    static constexpr double never = -std::numeric_limits<double>::infinity();

    [[nodiscard]] bool isIn(int site) const { return places_[site] < inCount_; }
    [[nodiscard]] double merit(int site) const {
        return (static_cast<double>(gains_[site]) - prices_[site]) * perWeight_[site];
    }

    /// From 0 to limit − 1, by SplitMix64: the standard distributions differ between libraries.
    int below(int limit) {
        std::uint64_t bits = random_ += 0x9E3779B97F4A7C15U;
        bits = (bits ^ bits >> 30U) * 0xBF58476D1CE4E5B9U;
        bits = (bits ^ bits >> 27U) * 0x94D049BB133111EBU;
        return static_cast<int>((bits >> 32U) * static_cast<std::uint64_t>(std::max(limit, 1)) >> 32U);
    }

    void flip(int site) {
        const Amount sign = isIn(site) ? -1 : 1;
        const int border = isIn(site) ? --inCount_ : inCount_++;
        std::swap(lineUp_[places_[site]], lineUp_[border]);
        std::swap(places_[lineUp_[places_[site]]], places_[site]);
        benefit_ += sign * gains_[site];
        weight_ += sign * subproblem_.weight[site];
        for (const Subproblem::Partner& partner : subproblem_.partners(site)) {
            gains_[partner.site] += sign * partner.benefit;
        }
        effort_.spend(std::ssize(subproblem_.partners(site)) / 2 + 20);
    }

    /// The best site to add or to drop that is not resting, or any if all are; −1 if there is none.
    int pick(bool adding) {
        const int begin = adding ? inCount_ : 0;
        const int end = adding ? size_ : inCount_;
        if (begin == end) return -1;
        const int first = begin + below(end - begin);
        const double sign = adding ? 1 : -1;
        int best = lineUp_[first];
        double highest = never;
        const auto scan = [&](int from, int to) {
            for (int place = from; place < to; ++place) {
                const int site = lineUp_[place];
                if (sign * merit(site) <= highest || restsUntil_[site] > moves_) continue;
                highest = sign * merit(site);
                best = site;
            }
        };
        scan(first, end);
        scan(begin, first);
        effort_.spend(end - begin);
        return best;
    }

    void move(int site) {
        if (site < 0) return;
        flip(site);
        const int company = isIn(site) ? inCount_ : size_ - inCount_;
        restsUntil_[site] = ++moves_ + 2 + below(std::min(company, isIn(site) ? 12 : 32));
        record();
    }

    void record() {
        if (!goal_.allows(weight_)) return;
        if (goal_.kind == Goal::Kind::AtMost) tryFillingUp();
        offer();
        const double objective = goal_.objective(benefit_, weight_);
        if (objective <= bestOfClimb_) return;
        bestOfClimb_ = objective;
        lastRise_ = moves_;
    }

    void offer() {
        const int count = static_cast<int>(subproblem_.fixed.sites.size()) + inCount_;
        if (!incumbent_.isBeatenBy(benefit_, weight_, count)) return;
        Choice choice{subproblem_.fixed.sites, benefit_, weight_};
        for (int place = 0; place < inCount_; ++place) {
            choice.sites.push_back(subproblem_.sites[lineUp_[place]]);
        }
        incumbent_.offer(std::move(choice));
    }

    /// The best site for its weight rarely is the best that still fits.
    void tryFillingUp() {
        effort_.spend(size_ - inCount_);
        for (int place = inCount_; place < size_; ++place) {
            const int site = lineUp_[place];
            if (!incumbent_.isBeatenBy(benefit_ + gains_[site], weight_ + subproblem_.weight[site], 0)) {
                continue;
            }
            flip(site);
            offer();
            flip(site);
        }
    }

    int nextMove() {
        if (goal_.kind != Goal::Kind::Priced) {
            const bool adding = weight_ == goal_.capacity ? below(2) == 0 : weight_ < goal_.capacity;
            return pick(inCount_ == 0 || (adding && inCount_ < size_));
        }
        const int toAdd = pick(true);
        const int toDrop = pick(false);
        return toDrop < 0 || (toAdd >= 0 && merit(toAdd) > -merit(toDrop)) ? toAdd : toDrop;
    }

    void climb() {
        bestOfClimb_ = never;
        lastRise_ = moves_;
        record();
        const std::int64_t patience = 30 + below(8 * std::min(size_, 250));
        while (!effort_.stopped() && moves_ - lastRise_ < patience &&
               !(effort_.exhausted() && bestOfClimb_ > never)) {
            move(nextMove());
        }
    }

    void changeCluster() {
        const bool adding = inCount_ == 0 || (inCount_ < size_ && below(3) > 0);
        const int pool = adding ? size_ - inCount_ : inCount_;
        const int length = 1 + below(std::min({pool, 2 + std::max(inCount_, size_ / 8), 40}));
        std::vector<Amount> pull(size_);
        int site = lineUp_[(adding ? inCount_ : 0) + below(pool)];
        for (int step = 0; step < length; ++step) {
            flip(site);
            restsUntil_[site] = moves_ + 2 * length + below(8);
            for (const Subproblem::Partner& partner : subproblem_.partners(site)) {
                pull[partner.site] += partner.benefit;
            }
            const auto begin = lineUp_.begin() + (adding ? inCount_ : 0);
            const auto end = adding ? lineUp_.end() : lineUp_.begin() + inCount_;
            if (begin == end) break;
            site = *std::ranges::max_element(begin, end, {}, [&](int other) { return pull[other]; });
            effort_.spend(size_);
        }
    }

    const Subproblem& subproblem_;
    const Goal& goal_;
    Incumbent& incumbent_;
    Effort& effort_;
    int size_;
    std::uint64_t random_;

    std::vector<Amount> gains_;
    std::vector<double> prices_;
    std::vector<double> perWeight_;
    std::vector<int> lineUp_;  ///< The sites that are in, then the others.
    std::vector<int> places_;
    std::vector<std::int64_t> restsUntil_;
    int inCount_ = 0;
    Amount benefit_;
    Amount weight_;

    std::int64_t moves_ = 0;
    std::int64_t lastRise_ = 0;
    double bestOfClimb_ = never;
};

}  // namespace

void walkFrom(const Subproblem& subproblem, std::span<const int> start, std::uint64_t seed,
              Incumbent& incumbent, Effort& effort) {
    if (subproblem.size() > 0) TabuWalk(subproblem, seed, incumbent, effort).run(start);
}

}  // namespace waypost
