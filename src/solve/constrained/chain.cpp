#include "solve/constrained/chain.h"

#include <algorithm>
#include <limits>
#include <utility>

namespace waypost::constrained {
namespace {

int shortfall(Amount slack) {
    return static_cast<int>(std::max<Amount>(0, -slack));
}

}  // namespace

Chain::Chain(const Program& program, const Openings& start)
    : program_(program),
      zones_(*program.zones),
      openings_(program.openingsOf({})),
      tallies_(program.stageCount(), Tally{.servers = std::vector<int>(zones_.count()),
                                           .served = std::vector<char>(zones_.count()),
                                           .gain = zones_.benefit}),
      placeAmongMembers_(program.siteCount(), -1),
      rowsOf_(program.siteCount()),
      rivalsIn_(program.siteCount()),
      partyOf_(program.siteCount(), -1),
      change_(zones_.count()) {
    for (const Row& row : program.rows) {
        for (const Term& term : row.terms) {
            rowsOf_[term.index].push_back({static_cast<int>(slacks_.size()), term.coefficient});
        }
        slacks_.push_back(row.most);
        ruleBreach_ += shortfall(row.most);
    }

    std::vector<Move> moves;
    double totalCost = 0;
    int available = 0;
    for (int site = 0; site < program.siteCount(); ++site) {
        moves.push_back(
            {site, std::min(std::max(start[site], program.earliest[site]), program.latest[site])});
        if (program.earliest[site] == program.stageCount()) continue;
        totalCost += static_cast<double>(program.costOf(site));
        ++available;
    }
    meanCost_ = std::max(1.0, totalCost / std::max(1, available));
    for (int party = 0; party < std::ssize(program.together); ++party) {
        int opening = program.stageCount();
        for (const int site : program.together[party]) opening = std::min(opening, moves[site].opening);
        for (const int site : program.together[party])
            opening = std::max<int>(opening, program.earliest[site]);
        for (const int site : program.together[party]) {
            partyOf_[site] = party;
            moves[site].opening = opening;
        }
    }
    make(moves);
}

double Chain::value() const {
    double total = -program_.priceOf(cost_, size_);
    for (int stage = 0; stage < program_.stageCount(); ++stage) {
        total += program_.weightOf(stage) * static_cast<double>(tallies_[stage].benefit);
    }
    return total;
}

Solution Chain::solution() const {
    Solution whole{openings_, {}, cost_, size_, value()};
    for (const Tally& tally : tallies_) whole.benefits.push_back(tally.benefit);
    return whole;
}

Chain::Breach Chain::breach() const {
    Breach found{0, ruleBreach_};
    for (int stage = 0; stage < program_.stageCount(); ++stage) {
        const auto excess = static_cast<double>(tallies_[stage].load - program_.stages[stage].capacity);
        const Stage::Limit limit = program_.stages[stage].limit;
        if (limit == Stage::Limit::Size) found.capacity += std::abs(excess);
        if (limit == Stage::Limit::Budget && excess > 0) found.capacity += excess / meanCost_;
    }
    return found;
}

bool Chain::extend(std::vector<Move>& moves, Move move) const {
    const std::span<const int> party = partyOf_[move.site] < 0 ? std::span<const int>(&move.site, 1)
                                                               : program_.together[partyOf_[move.site]];
    if (move.opening == openings_[move.site]) return false;
    if (std::ranges::find(moves, move.site, &Move::site) != moves.end()) return false;
    for (const int site : party) {
        if (move.opening < program_.earliest[site] || move.opening > program_.latest[site]) return false;
    }
    for (const int site : party) moves.push_back({site, move.opening});
    return true;
}

double Chain::worthOf(int site, int stage, double optimism) const {
    const Tally& tally = tallies_[stage];
    const int itself = openings_[site] <= stage ? 1 : 0;
    const std::vector<int>& reached = zones_.ofSite[site];
    Amount gain = program_.problem.site(site).benefit;
    Amount potential = 0;
    int alone = 0;
    for (const int zone : reached) {
        if (tally.servers[zone] != itself) continue;
        gain += tally.gain[zone];
        potential += zones_.potential[zone] - tally.gain[zone];
        ++alone;
    }
    const double share = alone > 1 ? static_cast<double>(alone) / static_cast<double>(reached.size()) : 0;
    return static_cast<double>(gain) + optimism * static_cast<double>(potential) +
           (itself ? -1 : 1) * share * share * static_cast<double>(zones_.withinCatchment[site]);
}

int Chain::breachFromToggling(int site) const {
    const int sign = openings_[site] <= program_.ruledStage ? -1 : 1;
    int change = sign * rivalsIn_[site];
    for (const Term& row : rowsOf_[site]) {
        change += shortfall(slacks_[row.index] - sign * row.coefficient) - shortfall(slacks_[row.index]);
    }
    return change;
}

void Chain::toggleInRules(int site, int sign) {
    ruleBreach_ += breachFromToggling(site);
    for (const Term& row : rowsOf_[site]) slacks_[row.index] -= sign * row.coefficient;
    for (const int rival : program_.rivalsOf(site)) rivalsIn_[rival] += sign;
    work_ += 4 * std::ssize(rowsOf_[site]) + std::ssize(program_.rivalsOf(site));
}

void Chain::shift(Move move) {
    const int from = openings_[move.site];
    const int sign = move.opening < from ? 1 : -1;
    for (int stage = std::min(from, move.opening); stage < std::max(from, move.opening); ++stage) {
        Tally& tally = tallies_[stage];
        tally.load += sign * program_.loadOf(move.site, stage);
        tally.ownChange += sign * program_.problem.site(move.site).benefit;
        for (const int zone : zones_.ofSite[move.site]) {
            tally.servers[zone] += sign;
            if (tally.servers[zone] == (sign > 0 ? 1 : 0)) tally.touched.push_back(zone);
        }
        work_ += 20 + 5 * std::ssize(zones_.ofSite[move.site]);
        if (stage == program_.ruledStage) toggleInRules(move.site, sign);
        if (stage + 1 == program_.stageCount()) {
            cost_ += sign * program_.costOf(move.site);
            size_ += sign;
        }
    }
    openings_[move.site] = static_cast<std::uint8_t>(move.opening);
}

void Chain::beginTrial(std::span<const Move> moves) {
    costBefore_ = cost_;
    sizeBefore_ = size_;
    undoing_.clear();
    for (const Move& move : moves) {
        undoing_.push_back({move.site, openings_[move.site]});
        shift(move);
    }
    for (Tally& tally : tallies_) {
        std::erase_if(tally.touched, [&](int zone) {
            const bool unchanged = (tally.servers[zone] > 0) == (tally.served[zone] != 0);
            return unchanged || std::exchange(change_[zone], 1) != 0;
        });
        for (const int zone : tally.touched) change_[zone] = 0;
    }
}

Amount Chain::linksAmongChanged(const Tally& tally) {
    const auto signOf = [&](int zone) -> signed char { return tally.served[zone] ? -1 : 1; };
    Amount links = 0;
    std::int64_t earlier = 0;
    for (const int zone : tally.touched) {
        const Problem::Partners partners = zones_.links.partners(zone);
        constexpr int stepsToLookUp = 12;
        Amount toEarlier = 0;
        if (earlier * stepsToLookUp < partners.size()) {
            for (int at = 0; at < earlier; ++at) {
                toEarlier += change_[tally.touched[at]] * zones_.links.linkBenefit(zone, tally.touched[at]);
            }
        } else {
            for (int at = 0; at < partners.size(); ++at)
                toEarlier += change_[partners.sites[at]] * partners.benefits[at];
        }
        work_ += 10 + std::min<std::int64_t>(2 * earlier * stepsToLookUp, partners.size());
        change_[zone] = signOf(zone);
        links += signOf(zone) * toEarlier;
        ++earlier;
    }
    for (const int zone : tally.touched) change_[zone] = 0;
    return links;
}

double Chain::trialGain(double needed) {
    double gain = program_.priceOf(costBefore_, sizeBefore_) - program_.priceOf(cost_, size_);
    if (!program_.objective.countsBenefit()) return gain;

    // With one site in and one out, the links among the changed zones are at most those of the two
    // catchments.
    const bool isSwap = undoing_.size() == 1 ||
                        (undoing_.size() == 2 && (undoing_[0].opening < openings_[undoing_[0].site]) !=
                                                     (undoing_[1].opening < openings_[undoing_[1].site]));
    Amount catchments = 0;
    for (const Move& move : undoing_) catchments += zones_.withinCatchment[move.site];
    double mostLinks = 0;
    for (int stage = 0; stage < program_.stageCount(); ++stage) {
        const Tally& tally = tallies_[stage];
        Amount change = tally.ownChange;
        for (const int zone : tally.touched)
            change += tally.served[zone] ? -tally.gain[zone] : tally.gain[zone];
        gain += program_.stages[stage].weight * static_cast<double>(change);
        if (tally.touched.size() > 1)
            mostLinks += program_.stages[stage].weight * static_cast<double>(catchments);
    }
    if (isSwap && !zones_.links.hasNegativeLinks() && gain + mostLinks < needed) {
        return -std::numeric_limits<double>::infinity();
    }
    for (int stage = 0; stage < program_.stageCount(); ++stage) {
        if (tallies_[stage].touched.size() < 2) continue;
        gain += program_.stages[stage].weight * static_cast<double>(linksAmongChanged(tallies_[stage]));
    }
    return gain;
}

void Chain::keep() {
    for (Tally& tally : tallies_) {
        tally.benefit += std::exchange(tally.ownChange, 0);
        for (const int zone : tally.touched) {
            const Amount sign = tally.served[zone] ? -1 : 1;
            tally.served[zone] = sign > 0 ? 1 : 0;
            if (!program_.objective.countsBenefit()) continue;
            tally.benefit += sign * tally.gain[zone];
            const Problem::Partners partners = zones_.links.partners(zone);
            for (int at = 0; at < partners.size(); ++at)
                tally.gain[partners.sites[at]] += sign * partners.benefits[at];
            work_ += partners.size();
        }
        tally.touched.clear();
    }
    for (const Move& move : undoing_) {
        int& place = placeAmongMembers_[move.site];
        if ((openings_[move.site] < program_.stageCount()) == (place >= 0)) continue;
        if (place < 0) {
            place = static_cast<int>(members_.size());
            members_.push_back(move.site);
        } else {
            members_[place] = members_.back();
            placeAmongMembers_[members_.back()] = place;
            members_.pop_back();
            place = -1;
        }
    }
}

void Chain::undo() {
    for (const Move& move : undoing_) shift(move);
    for (Tally& tally : tallies_) tally.touched.clear();
}

void Chain::make(std::span<const Move> moves) {
    beginTrial(moves);
    keep();
}

void Chain::moveTo(const Openings& openings) {
    std::vector<Move> moves;
    for (int site = 0; site < program_.siteCount(); ++site) {
        if (openings[site] != openings_[site]) moves.push_back({site, openings[site]});
    }
    make(moves);
}

std::int64_t Chain::takeWork() {
    return std::exchange(work_, 0);
}

}  // namespace waypost::constrained
