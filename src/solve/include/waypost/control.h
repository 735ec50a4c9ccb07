#pragma once

#include <chrono>
#include <functional>
#include <optional>
#include <stop_token>

namespace waypost {

/// How a solve may run. A solver that is stopped, or out of time, returns its best with a valid bound.
struct Control {
    std::stop_token stop;
    std::optional<std::chrono::steady_clock::time_point> deadline;
    int threads = 0;  ///< Zero uses every core. A solve that finishes gives the same answer with any number.

    /// Called from the solver's threads, one call at a time.
    std::function<void(int done, int total)> progress;

    [[nodiscard]] bool shouldStop() const {
        return stop.stop_requested() || (deadline && std::chrono::steady_clock::now() >= *deadline);
    }

    /// The same, ending after `seconds` from now at the latest.
    [[nodiscard]] Control limitedTo(double seconds) const;
};

}  // namespace waypost
