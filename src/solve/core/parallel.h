#pragma once

#include <waypost/control.h>

#include <functional>

namespace waypost {

/// The number of threads that a solve may use: at least one.
[[nodiscard]] int threadCount(const Control& control);

/// Runs `work` once on each of `threads` threads, this one among them, and rethrows the first exception.
void runOnThreads(int threads, const std::function<void()>& work);

/// Calls `work` with 0 to count − 1, handing the indices out in order as threads fall free.
void forEachInParallel(int count, int threads, const std::function<void(int)>& work);

}  // namespace waypost
