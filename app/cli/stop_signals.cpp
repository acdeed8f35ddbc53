#include "cli/stop_signals.h"

#include "cli/command.h"

#include <csignal>
#include <cstdlib>

namespace patrol::cli {
namespace {

/// Never destroyed, since a signal may come while the program exits.
const Cancellation& stopRequest() {
    static const auto* const cancellation = new Cancellation;
    return *cancellation;
}

std::atomic<Budget::Clock::time_point> firstStopSignal;

void onStopSignal(int number) {
    // `timeout` and `mpirun` deliver one signal twice, to the process and to its group.
    constexpr std::chrono::milliseconds sameSignal(100);
    std::signal(number, onStopSignal); // Windows resets the handler.
    const auto now = Budget::Clock::now();
    Budget::Clock::time_point first;
    if (firstStopSignal.compare_exchange_strong(first, now)) {
        stopRequest().cancel();
    } else if (number == SIGINT && now - first > sameSignal) {
        std::_Exit(static_cast<int>(ExitStatus::Stopped));
    }
}

} // namespace

Cancellation stopOnSignals() {
    const Cancellation& cancellation = stopRequest();
    std::signal(SIGINT, onStopSignal);
    std::signal(SIGTERM, onStopSignal);
#ifdef SIGHUP
    // Under nohup it is ignored, and stays so.
    if (std::signal(SIGHUP, SIG_IGN) != SIG_IGN) {
        std::signal(SIGHUP, onStopSignal);
    }
#endif
    return cancellation;
}

void surviveFailedWrites() {
#ifdef SIGPIPE
    std::signal(SIGPIPE, SIG_IGN);
#endif
#ifdef SIGXFSZ
    std::signal(SIGXFSZ, SIG_IGN);
#endif
}

} // namespace patrol::cli
