#include "solve/core/parallel.h"

#include <algorithm>
#include <atomic>
#include <future>
#include <thread>
#include <vector>

namespace waypost {

int threadCount(const Control& control) {
    constexpr int mostThreads = 256;
    const int cores = static_cast<int>(std::thread::hardware_concurrency());
    return std::clamp(control.threads > 0 ? control.threads : cores, 1, mostThreads);
}

void runOnThreads(int threads, const std::function<void()>& work) {
    std::vector<std::future<void>> others;
    for (int index = 1; index < threads; ++index) others.push_back(std::async(std::launch::async, work));
    work();
    for (std::future<void>& other : others) other.get();
}

void forEachInParallel(int count, int threads, const std::function<void(int)>& work) {
    std::atomic<int> next = 0;
    runOnThreads(std::min(count, threads), [&] {
        for (int index = next++; index < count; index = next++) work(index);
    });
}

}  // namespace waypost
