#include "solve/constrained/sweep.h"

#include "solve/constrained/annealing.h"
#include "solve/constrained/repair.h"

#include <algorithm>

namespace waypost::constrained {

void sweepSizes(Program program, int least, int most, Polish polish, const Control& control,
                const std::function<void(const Solution&)>& visit) {
    constexpr int failuresBeforeGivingUp = 20;
    constexpr std::int64_t effortOfFirstSize = 3'000'000;
    program.objective = {};
    program.setStages({{Stage::Limit::Size, least}});
    Chain chain(program, program.openingsOf({}));
    const double ceiling = program.ceiling();
    const std::int64_t plenty = std::int64_t{100} * program.siteCount() * program.siteCount();
    bool anyAllowed = false;
    int failures = 0;
    for (int size = least; size <= most && failures < failuresBeforeGivingUp; ++size) {
        if (anyAllowed && control.shouldStop()) return;
        program.stages.front().capacity = size;
        repair(chain);
        if (polish == Polish::Annealed && chain.value() < ceiling) {
            // The small sizes matter most, and all together should take a fraction of a second.
            const Cooling cooling{std::min(plenty, effortOfFirstSize * 20 / (20 + size - least)), 0.1,
                                  static_cast<std::uint64_t>(size)};
            if (const std::optional<Openings> best = anneal(chain, cooling, control)) chain.moveTo(*best);
        }
        failures = chain.breach().none() ? 0 : failures + 1;
        if (failures > 0) continue;
        anyAllowed = true;
        visit(chain.solution());
    }
}

}  // namespace waypost::constrained
