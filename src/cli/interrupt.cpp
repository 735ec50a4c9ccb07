#include "cli/interrupt.h"

#include <atomic>
#include <chrono>
#include <condition_variable>
#include <csignal>
#include <mutex>

namespace waypost::cli {
namespace {

std::atomic<bool> interrupted = false;

void noteInterrupt(int /*signal*/) {
    interrupted = true;
}

/// A signal handler may do no more than set a flag, so a thread passes that on.
void watchForInterrupt(const std::stop_token& finished, std::stop_source& source) {
    std::mutex mutex;
    std::condition_variable_any never;
    std::unique_lock lock(mutex);
    while (!interrupted && !finished.stop_requested()) {
        never.wait_for(lock, finished, std::chrono::milliseconds(10), [] { return false; });
    }
    if (!interrupted) return;
    source.request_stop();

    // Tools such as timeout send the signal twice at once, which is not a second Ctrl-C.
    never.wait_for(lock, finished, std::chrono::milliseconds(200), [] { return false; });
    std::signal(SIGINT, SIG_DFL);
}

}  // namespace

Interrupt::Interrupt()
    : earlierHandler_(std::signal(SIGINT, &noteInterrupt)),
      watcher_([this](const std::stop_token& finished) { watchForInterrupt(finished, source_); }) {}

Interrupt::~Interrupt() {
    watcher_ = {};
    std::signal(SIGINT, earlierHandler_);
}

}  // namespace waypost::cli
