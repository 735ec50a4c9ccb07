#pragma once

#include "solve/constrained/explorer.h"

#include <waypost/control.h>

#include <cstdint>
#include <functional>
#include <limits>
#include <memory>
#include <optional>
#include <vector>

namespace waypost::constrained {

/// Branch and bound on a program, best bound first, with annealing beside it.
///
/// It advances in rounds. A round is a few turns, each with a fixed effort, that start from the same state
/// and are merged in order. So the outcome depends on neither the threads nor the clock.
class TreeSearch {
public:
    static constexpr std::int64_t unlimited = std::numeric_limits<std::int64_t>::max();

    /// The program must outlive the search.
    explicit TreeSearch(const Program& program);

    /// Repairs a guess, and keeps it if it is then allowed and the best so far.
    void suggest(const Openings& guess);

    /// Takes note of a bound that is known from elsewhere.
    void limitTo(double value);

    /// Goes on until it is finished or stopped, or has spent about `effort` steps of a nanosecond in all. It
    /// looks for a first solution briefly even when it is stopped.
    void run(const Control& control, std::int64_t effort = unlimited,
             const std::function<void()>& afterRound = {});

    [[nodiscard]] const std::optional<Solution>& best() const { return incumbent_.solution(); }

    /// Whether the best is optimal or, if there is none, nothing is allowed.
    [[nodiscard]] bool proven() const;

    /// Whether more effort could change nothing.
    [[nodiscard]] bool finished() const;

    /// No solution has a greater value.
    [[nodiscard]] double bound() const;

private:
    struct Turn;

    void seekAnySolution(const Control& control, std::int64_t effort);
    void plant();
    void playRound(const Control& control);
    [[nodiscard]] std::vector<Turn> planRound();
    [[nodiscard]] Turn planAnnealing(std::int64_t effort) const;
    void play(Turn& turn, const Control& control) const;

    const Program& program_;
    double ceiling_;
    Incumbent incumbent_;
    Openings guess_;

    bool planted_ = false;
    std::shared_ptr<const Node> root_;  ///< Every branch lies within it.
    Branches branches_;

    std::int64_t spent_ = 0;
    int rounds_ = 0;
    int annealings_ = 0;
    int annealingsWithoutGain_ = 0;
    int nextAnnealing_ = 0;
};

}  // namespace waypost::constrained
