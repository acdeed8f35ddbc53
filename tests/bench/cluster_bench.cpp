// Rehearses a search on many ranks. The real workers and the real ledger run one at a time on one thread,
// each with a clock of its own, and a report arrives when its sender's clock says so. That shows idle ranks,
// work done twice and a busy ledger as a cluster would; the network is only a guessed delay.
#include "bench/benchmarks.h"
#include "search/ledger.h"

#include <map>

namespace patrol::bench {
namespace {

using Seconds = std::chrono::duration<double>;

constexpr Seconds oneWayDelay{150e-6};
constexpr Seconds handlingOfALetter{5e-6};

template <class Job>
Seconds timeOf(Job job) {
    const auto start = Budget::Clock::now();
    job();
    return Budget::Clock::now() - start;
}

class Rehearsal {
public:
    Rehearsal(SearchSpace space, int ranks) : ledger_(SearchState::start(space)) {
        for (int rank = 0; rank < ranks; ++rank) {
            workers_.emplace_back(space, budget_);
            inbox_.emplace(Seconds(0), std::pair(ledger_.enrol(), WorkerReport{}));
        }
    }

    void run(benchmark::UserCounters& counters) {
        while (!inbox_.empty()) {
            auto letter = inbox_.extract(inbox_.begin());
            const WorkerId sender = letter.mapped().first;
            WorkerReport& report = letter.mapped().second;
            now_ = std::max(now_, letter.key());
            count(sizeof(Point) * (report.infeasible.size() + report.pending.size()) +
                  (report.found ? sizeof(Position) * report.found->cycle.length() : 0));
            serially([&] { ledger_.accept(sender, std::move(report)); });
            if (!answer(sender)) {
                waiting_.push_back(sender);
            }
            while (!waiting_.empty() && answer(waiting_.back())) {
                waiting_.pop_back();
            }
        }
        counters["cluster_s"] = now_.count();
        counters["work_s"] = work_.count();
        counters["ledger_s"] = serial_.count();
        counters["calls"] = static_cast<double>(ledger_.progress().calls);
        counters["messages"] = static_cast<double>(messages_);
        counters["MiB"] = static_cast<double>(bytes_) / (1 << 20);
    }

private:
    bool answer(WorkerId worker) {
        std::optional<WorkerOrders> orders;
        serially([&] { orders = ledger_.ordersFor(worker); });
        if (orders && !orders->stop) {
            count(sizeof(Point) * orders->criticals.size());
            WorkerReport report;
            const Seconds shift = timeOf(
                [&] { report = workers_[static_cast<std::size_t>(worker)].obey(*orders, remoteShift); });
            work_ += shift;
            inbox_.emplace(now_ + shift + 2 * oneWayDelay, std::pair(worker, std::move(report)));
        }
        return orders.has_value();
    }

    template <class Job>
    void serially(Job job) {
        const Seconds time = timeOf(job);
        serial_ += time;
        now_ += time;
    }

    void count(std::size_t payload) {
        constexpr std::size_t envelope = 100;
        ++messages_;
        bytes_ += envelope + payload;
        now_ += handlingOfALetter;
    }

    Budget budget_;
    Ledger ledger_;
    std::vector<Worker> workers_;
    std::multimap<Seconds, std::pair<WorkerId, WorkerReport>> inbox_;
    std::vector<WorkerId> waiting_;
    Seconds now_{0};
    Seconds work_{0};
    Seconds serial_{0};
    std::size_t messages_ = 0;
    std::size_t bytes_ = 0;
};

} // namespace

void registerClusterBenchmarks() {
    for (const int ranks : {1, 64, 1024}) {
        add(QStringLiteral("rehearsal/m12/ranks%1").arg(ranks), [ranks](benchmark::State& state) {
            for ([[maybe_unused]] const auto iteration : state) {
                Rehearsal({12}, ranks).run(state.counters);
            }
        });
    }
}

} // namespace patrol::bench
