#include <waypost/control.h>

#include <algorithm>

namespace waypost {

Control Control::limitedTo(double seconds) const {
    using Clock = std::chrono::steady_clock;
    constexpr double longestSeconds = 1e9;  // Keeps the clock's nanoseconds from overflowing.
    const std::chrono::duration<double> span(std::clamp(seconds, 0.0, longestSeconds));
    const Clock::time_point end = Clock::now() + std::chrono::duration_cast<Clock::duration>(span);

    Control limited = *this;
    limited.deadline = std::min(deadline.value_or(end), end);
    return limited;
}

}  // namespace waypost
