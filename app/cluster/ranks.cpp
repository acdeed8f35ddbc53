#include "cluster/ranks.h"

#include "cluster/wire.h"
#include "search/crew.h"

#include <csignal>
#include <thread>

namespace patrol::cluster {
namespace {

void brief(Post& post, const Briefing& briefing) {
    for (int rank = 1; rank < post.ranks(); ++rank) {
        post.send({rank, 0}, pack(briefing));
    }
}

void relay(Post& post, Ledger& ledger, int threads) {
    std::vector<WorkerId> workers(static_cast<std::size_t>(post.ranks() - 1) * threads);
    std::generate(workers.begin(), workers.end(), [&] { return ledger.enrol(); });
    std::size_t working = workers.size();
    const auto workerAt = [&](Address address) {
        return workers[(address.rank - 1) * threads + address.box];
    };
    const auto answer = [&](Address address) {
        const std::optional<WorkerOrders> orders = ledger.ordersFor(workerAt(address));
        if (orders) {
            post.send(address, pack(*orders));
            working -= orders->stop ? 1 : 0;
        }
        return orders.has_value();
    };
    std::vector<Address> waiting;
    while (working > 0) {
        const std::optional<Letter> letter = post.collect();
        if (letter) {
            ledger.accept(workerAt(letter->sender), unpackReport(letter->bytes));
            if (!answer(letter->sender)) {
                waiting.push_back(letter->sender);
            }
        }
        // All who wait are idle, so if one gets nothing, neither would the others.
        while (!waiting.empty() && answer(waiting.back())) {
            waiting.pop_back();
        }
        if (!letter) {
            doze();
        }
    }
}

/// A rank that failed alone would leave the others waiting for ever.
template <class Job>
void orAbandon(Job job) {
    try {
        job();
    } catch (const std::exception& failure) {
        Post::abandon(failure.what());
    }
}

} // namespace

Leader::~Leader() {
    if (!hasBriefed_) {
        brief(post_, {});
    }
}

SearchResult Leader::search(SearchSpace space, SearchRun run,
                            const std::optional<Checkpointing>& checkpointing) {
    run.threads = std::max(1, run.threads);
    return searchWithCrew(space, run, checkpointing, [&](Ledger& ledger) {
        hasBriefed_ = true;
        orAbandon([&] {
            brief(post_, {space, run.threads, run.budget.memoryBytes});
            relay(post_, ledger, run.threads);
        });
    });
}

void follow(Post& post) try {
    // A scheduler signals every rank. Rank 0 saves, and then stops the others.
    std::signal(SIGINT, SIG_IGN);
    std::signal(SIGTERM, SIG_IGN);
    const Briefing briefing = unpackBriefing(post.await({0, 0}));
    const Budget budget{.memoryBytes = briefing.memoryBytes};
    const auto serve = [&](int box) {
        const Exchange exchange = [&](const WorkerReport& report) {
            post.send({0, box}, pack(report));
            return unpackOrders(post.await({0, box}));
        };
        orAbandon([&] { Worker(briefing.space, budget).serve(exchange, remoteShift); });
    };
    std::vector<std::thread> threads(briefing.threads);
    for (int box = 0; box < briefing.threads; ++box) {
        threads[box] = std::thread(serve, box);
    }
    for (std::thread& thread : threads) {
        thread.join();
    }
} catch (const std::exception& failure) {
    Post::abandon(failure.what());
}

} // namespace patrol::cluster
