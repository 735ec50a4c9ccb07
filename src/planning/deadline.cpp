#include "planning/deadline.h"

#include <algorithm>
#include <condition_variable>
#include <mutex>

namespace waypost {

DeadlineStop::DeadlineStop(const Control& control)
    : relay_(control.stop, [this] { source_.request_stop(); }) {
    if (!control.deadline) return;
    constexpr std::chrono::seconds moment{1};
    const auto end = std::max(*control.deadline, std::chrono::steady_clock::now() + moment);
    timer_ = std::jthread([this, end](const std::stop_token& finished) {
        std::mutex mutex;
        std::unique_lock lock(mutex);
        std::condition_variable_any().wait_until(lock, finished, end, [] { return false; });
        if (!finished.stop_requested()) source_.request_stop();
    });
}

}  // namespace waypost
