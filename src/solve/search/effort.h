#pragma once

#include <waypost/control.h>

#include <cstdint>

namespace waypost {

/// An allowance of work, counted in steps of about a nanosecond. Unlike time, it runs out at the same point
/// on every run, which keeps the search's answers the same.
class Effort {
public:
    Effort(std::int64_t steps, const Control& control) : steps_(steps), left_(steps), control_(control) {}

    void spend(std::int64_t steps) {
        constexpr std::int64_t stepsBetweenLooks = 50'000;
        left_ -= steps;
        if ((untilNextLook_ -= steps) > 0) return;
        untilNextLook_ = stepsBetweenLooks;
        stopped_ = control_.shouldStop();
    }

    [[nodiscard]] std::int64_t spent() const { return steps_ - left_; }
    [[nodiscard]] bool stopped() const { return stopped_; }
    [[nodiscard]] bool exhausted() const { return stopped_ || left_ <= 0; }
    [[nodiscard]] const Control& control() const { return control_; }

private:
    std::int64_t steps_;
    std::int64_t left_;
    std::int64_t untilNextLook_ = 0;
    bool stopped_ = false;
    const Control& control_;
};

}  // namespace waypost
