#pragma once

#include "solve/core/alarm.h"

namespace waypost {

/// An Alarm for work that has nothing to show when it is stopped, such as makeProblem. Such work is given a
/// moment even when the deadline has passed, so that an ordinary study has a first network under any limit.
class DeadlineStop : public Alarm {
public:
    explicit DeadlineStop(const Control& control);
};

}  // namespace waypost
