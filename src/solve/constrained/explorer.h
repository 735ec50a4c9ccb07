#pragma once

#include "solve/constrained/branches.h"
#include "solve/search/effort.h"

#include <optional>

namespace waypost::constrained {

/// The best solution so far, and what it takes to beat it.
class Incumbent {
public:
    explicit Incumbent(const Program& program) : program_(&program), toReach_(program.floor()) {}

    [[nodiscard]] const Program& program() const { return *program_; }
    [[nodiscard]] const std::optional<Solution>& solution() const { return solution_; }

    /// A branch whose bound is below this holds nothing better.
    [[nodiscard]] double toReach() const { return toReach_; }

    /// Keeps these openings, and says so, if they are allowed and better.
    bool offer(const Openings& openings);
    bool offer(const Solution& allowed);

private:
    const Program* program_;
    std::optional<Solution> solution_;
    double toReach_;
};

/// One thread's work on some branches: each is bounded, narrowed and split, the most promising first. Leaves
/// in `branches` what remains when the effort runs out.
void explore(Branches& branches, const Node& root, Incumbent& incumbent, Effort& effort);

}  // namespace waypost::constrained
