#include "solve/core/alarm.h"

#include <condition_variable>
#include <mutex>

namespace waypost {

Alarm::Alarm(const Control& control) : onStop_(control.stop, [this] { source_.request_stop(); }) {
    if (control.shouldStop()) source_.request_stop();
    if (!control.deadline || source_.stop_requested()) return;
    timer_ = std::jthread([this, deadline = *control.deadline](const std::stop_token& cancelled) {
        std::mutex mutex;
        std::unique_lock lock(mutex);
        std::condition_variable_any().wait_until(lock, cancelled, deadline, [] { return false; });
        if (!cancelled.stop_requested()) source_.request_stop();
    });
}

}  // namespace waypost
