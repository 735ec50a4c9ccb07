#pragma once

#include "solve/constrained/program.h"

#include <span>
#include <vector>

namespace waypost::constrained {

/// A chain of nested networks that is changed site by site, and always knows its value and how far it is from
/// being allowed. It keeps sites that belong together as one, and within their ranges.
class Chain {
public:
    struct Move {
        int site = 0;
        int opening = 0;
    };

    /// Broken capacity is in sites, or sites of mean cost; broken rules are in sites.
    struct Breach {
        double capacity = 0;
        int rules = 0;

        [[nodiscard]] bool none() const { return capacity == 0 && rules == 0; }
    };

    Chain(const Program& program, const Openings& start);

    [[nodiscard]] const Program& program() const { return program_; }
    [[nodiscard]] const Openings& openings() const { return openings_; }
    [[nodiscard]] double value() const;
    [[nodiscard]] Solution solution() const;
    [[nodiscard]] Breach breach() const;
    [[nodiscard]] Amount load(int stage) const { return tallies_[stage].load; }

    /// The sites that some stage has, in no order.
    [[nodiscard]] const std::vector<int>& members() const { return members_; }

    /// The program's rows that hold a site.
    [[nodiscard]] std::span<const Term> rowsOf(int site) const { return rowsOf_[site]; }

    /// Appends the move to `moves` with those that must go with it, unless it is impossible or repeats a
    /// site.
    bool extend(std::vector<Move>& moves, Move move) const;

    /// About what a site adds to a stage, or would add; exact without reach. `optimism` is the share of the
    /// links to unserved zones that is counted too.
    [[nodiscard]] double worthOf(int site, int stage, double optimism = 0) const;

    /// How the rules' breach changes if this site alone joins or leaves the ruled stage.
    [[nodiscard]] int breachFromToggling(int site) const;

    // A trial is cheap: it updates all but the value, and must be followed by `keep` or `undo`.
    void beginTrial(std::span<const Move> moves);

    /// What the trial adds to the value; or minus infinity, if that is surely below `needed`.
    [[nodiscard]] double trialGain(double needed);
    void keep();
    void undo();

    void make(std::span<const Move> moves);

    /// To openings that it has had before.
    void moveTo(const Openings& openings);

    /// The work since the last call, in the steps of Effort.
    [[nodiscard]] std::int64_t takeWork();

private:
    struct Tally {
        Amount benefit = 0;
        Amount load = 0;
        Amount ownChange = 0;      ///< In the trial, of the sites' own benefits.
        std::vector<int> servers;  ///< For each zone, the sites that reach it.
        std::vector<char> served;  ///< As before the trial.
        std::vector<Amount> gain;  ///< For each zone: its own mail, and its links to the served zones.
        std::vector<int> touched;  ///< The zones that the trial may have changed.
    };

    void shift(Move move);
    void toggleInRules(int site, int sign);
    [[nodiscard]] Amount linksAmongChanged(const Tally& tally);

    const Program& program_;
    const Zones& zones_;
    Openings openings_;
    std::vector<Tally> tallies_;
    Amount cost_ = 0;
    int size_ = 0;
    double meanCost_ = 1;

    std::vector<int> members_;
    std::vector<int> placeAmongMembers_;

    std::vector<std::vector<Term>> rowsOf_;
    std::vector<Amount> slacks_;
    std::vector<int> rivalsIn_;
    std::vector<int> partyOf_;  ///< Index into Program::together, or −1.
    int ruleBreach_ = 0;

    std::vector<Move> undoing_;
    Amount costBefore_ = 0;
    int sizeBefore_ = 0;
    std::vector<signed char> change_;
    std::int64_t work_ = 0;
};

}  // namespace waypost::constrained
