#include "planning/deadline.h"

#include <algorithm>

namespace waypost {
namespace {

Control withMomentLeft(Control control) {
    constexpr std::chrono::seconds moment{1};
    if (control.deadline)
        control.deadline = std::max(*control.deadline, std::chrono::steady_clock::now() + moment);
    return control;
}

}  // namespace

DeadlineStop::DeadlineStop(const Control& control) : Alarm(withMomentLeft(control)) {}

}  // namespace waypost
