#pragma once

#include <atomic>
#include <future>
#include <vector>

namespace patrol::planner {

/// Calls `work(index)` for each index below `count`, on this thread and on `threads - 1` more.
template <class Work>
void forEachInParallel(int count, int threads, const Work& work) {
    std::atomic<int> next = 0;
    const auto run = [&] {
        for (int index = next++; index < count; index = next++) {
            work(index);
        }
    };
    std::vector<std::future<void>> helpers;
    for (int helper = 1; helper < std::min(threads, count); ++helper) {
        helpers.push_back(std::async(std::launch::async, run));
    }
    run();
    for (std::future<void>& helper : helpers) {
        helper.get();
    }
}

} // namespace patrol::planner
