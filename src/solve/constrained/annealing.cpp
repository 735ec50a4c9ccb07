#include "solve/constrained/annealing.h"

#include <algorithm>
#include <cmath>
#include <random>

namespace waypost::constrained {
namespace {

constexpr int movesPerBatch = 64;
constexpr int stepsPerMove = 90;
constexpr double lastHeat = 0.004;
constexpr double fineGrowth = 1.08;

class Annealer {
public:
    Annealer(Chain& chain, std::uint64_t seed)
        : chain_(chain), program_(chain.program()), never_(program_.stageCount()), random_(seed) {
        for (int site = 0; site < program_.siteCount(); ++site) {
            if (program_.earliest[site] < program_.latest[site]) free_.push_back(site);
        }
    }

    std::optional<Openings> run(const Cooling& cooling, const Control& control) {
        value_ = chain_.value();
        breach_ = chain_.breach();
        noteIfBest();
        if (free_.empty()) return best_;

        const double unit = siteWorth();
        capacityFine_ = ruleFine_ = 2 * unit;
        std::int64_t spent = 0;
        while (spent < cooling.effort) {
            const double done = static_cast<double>(spent) / static_cast<double>(cooling.effort);
            const double temperature = unit * cooling.heat * std::pow(lastHeat / cooling.heat, done);
            for (int move = 0; move < movesPerBatch; ++move) tryMove(temperature);
            const auto adapt = [unit](double& fine, bool broken) {
                fine = std::clamp(broken ? fine * fineGrowth : fine / fineGrowth, 0.05 * unit, 1e3 * unit);
            };
            adapt(capacityFine_, breach_.capacity > 0);
            adapt(ruleFine_, breach_.rules > 0);
            spent += movesPerBatch * stepsPerMove + chain_.takeWork();
            // Being stopped is no reason to come back without any network.
            if ((best_ || spent > cooling.effort / 8) && control.shouldStop()) break;
        }
        return best_;
    }

private:
    [[nodiscard]] int below(std::size_t count) { return static_cast<int>((random_() >> 32) * count >> 32); }

    [[nodiscard]] int anyOf(std::span<const int> sites) { return sites[below(sites.size())]; }

    [[nodiscard]] double siteWorth() const {
        double worth = 0;
        for (const int site : chain_.members()) {
            worth += std::abs(program_.priceOf(program_.costOf(site), 1));
            worth += program_.weightOf(never_ - 1) * std::abs(chain_.worthOf(site, never_ - 1)) / 2;
        }
        return worth > 0 ? worth / static_cast<double>(chain_.members().size()) : 1;
    }

    /// A site that could stand in for this one, or that gains from it.
    [[nodiscard]] int siteRelatedTo(int site) {
        const Zones& zones = *program_.zones;
        const int way = below(4);
        if (way == 0 && !program_.rivalsOf(site).empty()) return anyOf(program_.rivalsOf(site));
        if (way <= 1 && !chain_.rowsOf(site).empty()) {
            const Row& row = program_.rows[chain_.rowsOf(site)[below(chain_.rowsOf(site).size())].index];
            return row.terms[below(row.terms.size())].index;
        }
        if (zones.ofSite[site].empty()) return anyOf(free_);
        int zone = anyOf(zones.ofSite[site]);
        const Problem::Partners partners = zones.links.partners(zone);
        if ((way == 3 || zones.areSites) && partners.size() > 0) zone = anyOf(partners.sites);
        return anyOf(zones.sitesOf[zone]);
    }

    /// The most promising of a few sites that a stage lacks.
    [[nodiscard]] int entrant(int stage, int near) {
        int best = -1;
        double bestWorth = 0;
        const int way = below(3);
        for (int tries = 1 + below(4); tries > 0; --tries) {
            const int site = near < 0 || way == 0 ? anyOf(free_)
                                                  : siteRelatedTo(way == 1 ? near : anyOf(chain_.members()));
            if (chain_.openings()[site] <= stage) continue;
            const double worth =
                chain_.worthOf(site, stage) / static_cast<double>(1 + program_.loadOf(site, stage));
            if (best < 0 || worth > bestWorth) {
                best = site;
                bestWorth = worth;
            }
        }
        return best;
    }

    /// A member that opens too near the site, or else `fallback`.
    [[nodiscard]] int memberInTheWayOf(int site, int fallback) {
        int found = fallback;
        int count = 0;
        for (const int rival : program_.rivalsOf(site)) {
            if (chain_.openings()[rival] <= program_.ruledStage && below(++count) == 0) found = rival;
        }
        return found;
    }

    bool propose() {
        moves_.clear();
        const Openings& openings = chain_.openings();
        const int member = chain_.members().empty() ? -1 : anyOf(chain_.members());
        const bool onlySwaps = program_.stages[0].limit == Stage::Limit::Size && breach_.capacity == 0 &&
                               program_.together.empty();
        const int way = member < 0 ? 0 : onlySwaps ? 5 : below(6);
        if (way == 1) {
            return chain_.extend(moves_, {member, openings[member] + 1 + below(never_ - openings[member])});
        }
        const int stage = way == 0 ? below(never_) : openings[member];
        const int site = entrant(stage, member);
        if (site < 0) return false;
        if (way == 0) return chain_.extend(moves_, {site, stage});

        const int leaver = memberInTheWayOf(site, member);
        if (!chain_.extend(moves_, {site, openings[leaver]})) return false;
        if (!chain_.extend(moves_, {leaver, openings[site]})) return false;
        if (way == 2) {
            const int second = anyOf(chain_.members());
            if (openings[second] < openings[site]) chain_.extend(moves_, {second, openings[site]});
        } else if (way == 3) {
            const int second = entrant(stage, site);
            if (second >= 0) chain_.extend(moves_, {second, stage});
        }
        return true;
    }

    void tryMove(double temperature) {
        if (!propose()) return;
        chain_.beginTrial(moves_);
        const Chain::Breach breach = chain_.breach();
        const double chance = static_cast<double>((random_() >> 11) + 1) * 0x1p-53;
        const double needed = temperature * std::log(chance) + ruleFine_ * (breach.rules - breach_.rules) +
                              capacityFine_ * (breach.capacity - breach_.capacity);
        const double gain = chain_.trialGain(needed);
        if (gain < needed) return chain_.undo();
        chain_.keep();
        value_ = chain_.value();
        breach_ = breach;
        noteIfBest();
    }

    void noteIfBest() {
        if (!breach_.none() || (best_ && value_ <= bestValue_)) return;
        best_ = chain_.openings();
        bestValue_ = value_;
    }

    Chain& chain_;
    const Program& program_;
    int never_;
    std::mt19937_64 random_;
    std::vector<int> free_;
    std::vector<Chain::Move> moves_;

    double value_ = 0;
    Chain::Breach breach_;
    double capacityFine_ = 0;
    double ruleFine_ = 0;
    std::optional<Openings> best_;
    double bestValue_ = 0;
};

}  // namespace

std::optional<Openings> anneal(Chain& chain, const Cooling& cooling, const Control& control) {
    return Annealer(chain, cooling.seed).run(cooling, control);
}

}  // namespace waypost::constrained
