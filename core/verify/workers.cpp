#include "verify/workers.h"

#include "model/threads.h"

#include <QScopeGuard>

#include <algorithm>
#include <future>

namespace patrol::checker {

void Workers::forEach(VerifyProgress::Phase phase, std::size_t count, std::size_t partSize,
                      const std::function<void(Part, Oracle&)>& job) {
    std::atomic<std::size_t> next = 0;
    std::atomic<std::int64_t> done = 0;
    const auto work = [&] {
        // A thread that ends by an exception takes the others with it.
        const auto leaveNothing = qScopeGuard([&] { next = count; });
        for (std::size_t first = next.fetch_add(partSize); first < count; first = next.fetch_add(partSize)) {
            if (const auto interruption = run_.budget.interruption()) {
                throw Interruption(*interruption);
            }
            const Part part{first, std::min(count, first + partSize)};
            Oracle oracle(prover_, run_.budget, certificates_);
            job(part, oracle);
            done += static_cast<std::int64_t>(part.end - part.first);
        }
    };
    const auto report = [&] {
        if (run_.report) {
            run_.report({phase, done, static_cast<std::int64_t>(count), certificates_});
        }
    };

    std::vector<std::future<void>> threads(std::min<std::size_t>(threadCount(run_.threads), count));
    for (std::future<void>& thread : threads) {
        thread = std::async(std::launch::async, work);
    }
    for (std::future<void>& thread : threads) {
        while (thread.wait_for(std::chrono::milliseconds(100)) != std::future_status::ready) {
            report();
        }
        thread.get();
    }
    if (count > 0) {
        report();
    }
}

} // namespace patrol::checker
