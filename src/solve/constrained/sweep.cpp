#include "solve/constrained/sweep.h"

#include "solve/constrained/repair.h"

namespace waypost::constrained {

void sweepSizes(Program program, int least, int most, const Control& control,
                const std::function<void(const Solution&)>& visit) {
    constexpr int failuresBeforeGivingUp = 20;
    program.objective = {};
    program.setStages({{Stage::Limit::Size, least}});
    Chain chain(program, program.openingsOf({}));
    bool anyAllowed = false;
    int failures = 0;
    for (int size = least; size <= most && failures < failuresBeforeGivingUp; ++size) {
        if (anyAllowed && control.shouldStop()) return;
        program.stages.front().capacity = size;
        repair(chain);
        failures = chain.breach().none() ? 0 : failures + 1;
        if (failures > 0) continue;
        anyAllowed = true;
        visit(chain.solution());
    }
}

}  // namespace waypost::constrained
