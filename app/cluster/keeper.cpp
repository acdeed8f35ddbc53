#include "cluster/keeper.h"

#include "cli/common_options.h"
#include "cli/console.h"
#include "cli/program.h"
#include "cli/search_command.h"
#include "cluster/wire.h"
#include "search/crew.h"

#include <patrol/error.h>

#include <set>

namespace patrol::cluster {
namespace {

using cli::Text;
using std::chrono::milliseconds;

/// Passes the other ranks' reports to the ledger, and its orders back.
class Relay {
public:
    Relay(Hatch& hatch, Ledger& ledger, int ranks, const Briefing& briefing)
        : hatch_(hatch), ledger_(ledger), threads_(briefing.threads) {
        for (int rank = 1; rank < ranks; ++rank) {
            hatch_.send({{rank, briefingBox}, pack(briefing)});
            std::generate_n(std::back_inserter(workers_), threads_, [&] { return ledger_.enrol(); });
        }
    }

    /// Returns as soon as the search has ended: the ledger needs no last word from anyone.
    void run() {
        while (!hatch_.isClosed()) {
            const std::optional<Letter> letter = hatch_.collect();
            if (letter) {
                read(*letter);
            }
            // All who wait are idle, so if one gets nothing, neither would the others.
            while (!waiting_.empty() && answer(waiting_.back())) {
                waiting_.pop_back();
            }
            if (!letter) {
                if (ledger_.waitForEnd(milliseconds(0))) {
                    return;
                }
                doze();
            }
        }
        ledger_.interrupt(Interruption::Cancelled);
    }

private:
    WorkerId workerAt(Address address) const { return workers_[(address.rank - 1) * threads_ + address.box]; }

    void read(const Letter& letter) {
        if (letter.other.box == noticeBox) {
            goOnWithout(letter.other.rank);
        } else if (!lost_.contains(letter.other.rank)) {
            ledger_.accept(workerAt(letter.other), unpackReport(letter.bytes));
            if (!answer(letter.other)) {
                waiting_.push_back(letter.other);
            }
        }
    }

    bool answer(Address address) {
        const std::optional<WorkerOrders> orders = ledger_.ordersFor(workerAt(address));
        if (orders) {
            hatch_.send({address, pack(*orders)});
        }
        return orders.has_value();
    }

    void goOnWithout(int rank) {
        lost_.insert(rank);
        std::erase_if(waiting_, [rank](Address address) { return address.rank == rank; });
        for (int box = 0; box < threads_; ++box) {
            ledger_.dismiss(workerAt({rank, box}));
        }
        cli::tell(Text::tr("rank %1 does not answer; the others take over its work").arg(rank));
    }

    Hatch& hatch_;
    Ledger& ledger_;
    int threads_;
    std::vector<WorkerId> workers_;
    std::vector<Address> waiting_;
    std::set<int> lost_;
};

SearchResult searchOnRanks(Hatch& hatch, int ranks, SearchSpace space, SearchRun run,
                           const std::optional<Checkpointing>& checkpointing) {
    run.threads = std::max(1, run.threads);
    run.report = [report = run.report, stop = run.budget.cancellation,
                  hasTold = false](const SearchProgress& progress, std::vector<ListRow> rows) mutable {
        if (stop.isCancelled() && !std::exchange(hasTold, true)) {
            cli::tell(Text::tr("stopping; process %1 writes what was found, even if the job ends first")
                          .arg(QCoreApplication::applicationPid()));
        }
        report(progress, std::move(rows));
    };
    return searchWithCrew(space, run, checkpointing, [&](Ledger& ledger) {
        Relay(hatch, ledger, ranks, {space, run.threads, run.budget.memoryBytes}).run();
    });
}

/// A task that cannot find the others starts as rank 0 of 1, and all of them would write the same files.
void refuseIfCutOff(int ranks) {
    // The innermost launcher first: mpirun may itself have been started by Slurm.
    for (const char* variable : {"OMPI_COMM_WORLD_SIZE", "PMI_SIZE", "SLURM_STEP_NUM_TASKS"}) {
        const int tasks = qEnvironmentVariableIntValue(variable);
        if (tasks > 1 && ranks == 1) {
            throw Error(
                Text::tr("%1 tasks were started, but each is alone and all would write the same files; "
                         "start them with 'srun --mpi=pmix', or with the mpirun of this program's MPI")
                    .arg(tasks));
        }
        if (tasks > 0) {
            return;
        }
    }
}

milliseconds parsePatience(const QString& text) {
    const milliseconds patience = cli::parseDuration(text);
    if (patience < std::chrono::seconds(1)) {
        throw Error(Text::tr("it must be at least 1s"));
    }
    return patience;
}

} // namespace

int keep(Hatch& hatch, int argc, char** argv) {
    std::optional<Letter> greeting;
    while (!(greeting = hatch.collect())) {
        if (hatch.isClosed()) {
            return 0;
        }
        doze();
    }
    const auto ranks = static_cast<int>(unpackNotice(greeting->bytes).value);
    const cli::Command plain = cli::searchCommand(std::bind_front(searchOnRanks, std::ref(hatch), ranks));
    cli::Command search = plain;
    search.syntax = [&] {
        cli::Syntax syntax = plain.syntax();
        syntax.details = Text::tr("With no ROOF, or inf, the list is complete. THREADS is for each rank, and "
                                  "1 by default.\nCtrl-C stops, saves and writes what was found.");
        syntax.options.append({"rank-timeout",
                               Text::tr("Go on without a rank that is silent this long. The default is 30s."),
                               "TIME"});
        return syntax;
    };
    search.run = [&](const cli::Arguments& arguments) {
        refuseIfCutOff(ranks);
        if (const auto patience = arguments.parsed("rank-timeout", parsePatience)) {
            hatch.send(noticeTo(0, {Notice::Kind::Patience, patience->count()}));
        }
        return plain.run(arguments);
    };
    return cli::runProgram("patrol-mpi", {search}, argc, argv);
}

} // namespace patrol::cluster
