#include "thesis/parallel.h"

#include <QScopeGuard>

#include <future>
#include <vector>

namespace patrol::thesis {

void forEachTask(int count, int threads, const Allowance& allowance, const std::function<void(int)>& task) {
    std::atomic<int> next = 0;
    const auto work = [&] {
        const auto stopTheOthers = qScopeGuard([&] { next = count; });
        for (int index = next++; index < count; index = next++) {
            allowance.poll();
            task(index);
        }
    };
    std::vector<std::future<void>> others;
    try {
        while (std::ssize(others) + 1 < std::min(threads, count)) {
            others.push_back(std::async(std::launch::async, work));
        }
    } catch (const std::system_error&) {
        others.shrink_to_fit(); // The system has no more threads; those that started will do.
    }
    work();
    for (std::future<void>& other : others) {
        while (other.wait_for(std::chrono::milliseconds(10)) != std::future_status::ready) {
            allowance.poll();
        }
        other.get();
    }
}

} // namespace patrol::thesis
