#include "cluster/ranks.h"

#include "cluster/wire.h"

#include <sys/wait.h>
#include <unistd.h>

#include <csignal>
#include <cstdio>
#include <set>
#include <thread>

namespace patrol::cluster {
namespace {

using namespace std::chrono_literals;
using std::chrono::milliseconds;
using Duration = Budget::Clock::duration;
using Kind = Notice::Kind;

constexpr milliseconds usualPatience = 30s;
constexpr milliseconds longestRollCall = 3s;
constexpr int pulsesPerPatience = 10;
constexpr int failedStatus = 2;
constexpr std::array stopSignals{SIGINT, SIGTERM, SIGHUP};

/// Leaves out the time for which a scheduler suspends the job, which is nobody's silence.
class WakingClock {
public:
    Duration now() {
        const auto time = Budget::Clock::now();
        return awake_ += std::min<Duration>(time - std::exchange(lastRead_, time), 200ms);
    }

private:
    Budget::Clock::time_point lastRead_ = Budget::Clock::now();
    Duration awake_{0};
};

std::atomic<pid_t> signalledKeeper = 0;

void passSignalToKeeper(int number) {
    if (const pid_t keeper = signalledKeeper; keeper > 0) {
        // Open MPI kills each rank's process group a second from now, and a large search takes longer to
        // save.
        setpgid(keeper, keeper);
        kill(keeper, number);
    }
}

int statusOfKeeper(pid_t keeper) {
    int status = 0;
    const bool hasEnded = waitpid(keeper, &status, 0) == keeper;
    signalledKeeper = 0;
    if (hasEnded && WIFEXITED(status)) {
        return WEXITSTATUS(status);
    }
    std::fprintf(stderr, "patrol-mpi: the search was ended by signal %d\n", WTERMSIG(status));
    return failedStatus;
}

class Leader {
public:
    Leader(Post& post, Hatch& hatch) : post_(post), hatch_(hatch), lastHeard_(post.ranks()) {}

    void carryLetters() {
        hatch_.send(noticeTo(0, {Kind::Ranks, post_.ranks()}));
        while (!hatch_.isClosed()) {
            const bool anyFromRanks = carryFromRanks();
            const bool anyFromKeeper = carryFromKeeper();
            reportSilentRanks();
            if (!anyFromRanks && !anyFromKeeper) {
                doze();
            }
        }
    }

    [[noreturn]] void letAllGo(int status) {
        tellAll({Kind::RollCall});
        int absent = post_.ranks() - 1;
        for (const Duration end = clock_.now() + std::min(patience_, longestRollCall);
             absent > 0 && clock_.now() < end;) {
            if (const std::optional<Letter> letter = post_.collect()) {
                absent -= letter->other.box == noticeBox && unpackNotice(letter->bytes).kind == Kind::Present;
            } else {
                doze();
            }
        }
        tellAll({absent == 0 ? Kind::LeaveTogether : Kind::LeaveAlone});
        post_.collect();
        Post::leave(status, absent == 0, patience_);
    }

private:
    void tellAll(const Notice& notice) {
        for (int rank = 1; rank < post_.ranks(); ++rank) {
            post_.send(noticeTo(rank, notice));
        }
    }

    bool carryFromRanks() {
        const std::optional<Letter> letter = post_.collect();
        if (letter) {
            lastHeard_[letter->other.rank] = clock_.now();
            letter->other.box == noticeBox ? post_.send(noticeTo(letter->other.rank, {Kind::Pulse}))
                                           : hatch_.send(*letter);
        }
        return letter.has_value();
    }

    bool carryFromKeeper() {
        const std::optional<Letter> letter = hatch_.collect();
        if (letter && letter->other.box == noticeBox) {
            const Notice notice = unpackNotice(letter->bytes);
            patience_ = milliseconds(notice.value);
            std::fill(lastHeard_.begin(), lastHeard_.end(), clock_.now());
            tellAll(notice);
        } else if (letter) {
            post_.send(*letter);
        }
        return letter.has_value();
    }

    void reportSilentRanks() {
        const Duration now = clock_.now();
        if (now < nextCheck_) {
            return;
        }
        nextCheck_ = now + 100ms;
        for (int rank = 1; rank < post_.ranks(); ++rank) {
            if (now - lastHeard_[rank] > patience_ && lost_.insert(rank).second) {
                hatch_.send(noticeTo(rank, {Kind::Lost}));
            }
        }
    }

    Post& post_;
    Hatch& hatch_;
    WakingClock clock_;
    milliseconds patience_ = usualPatience;
    std::vector<Duration> lastHeard_;
    std::set<int> lost_;
    Duration nextCheck_{0};
};

class Follower {
public:
    explicit Follower(Post& post) : post_(post) {}

    [[noreturn]] void run() {
        for (Duration lastPulse{0};; std::this_thread::sleep_for(2ms)) {
            if (const std::optional<Letter> letter = post_.collect({0, briefingBox})) {
                startWorkers(unpackBriefing(letter->bytes));
            }
            while (const std::optional<Letter> letter = post_.collect({0, noticeBox})) {
                lastHeard_ = clock_.now();
                heed(unpackNotice(letter->bytes));
            }
            const Duration now = clock_.now();
            if (now - lastHeard_ > patience_) {
                std::fprintf(stderr, "patrol-mpi: rank %d ends, because rank 0 does not answer\n",
                             post_.rank());
                Post::leave(failedStatus, false, patience_);
            }
            if (now - lastPulse > patience_ / pulsesPerPatience) {
                post_.send(noticeTo(0, {Kind::Pulse}));
                lastPulse = now;
            }
        }
    }

private:
    void heed(const Notice& notice) {
        if (notice.kind == Kind::Patience) {
            patience_ = milliseconds(notice.value);
        } else if (notice.kind == Kind::RollCall) {
            stopWorkers();
            post_.send(noticeTo(0, {Kind::Present}));
        } else if (notice.kind == Kind::LeaveTogether || notice.kind == Kind::LeaveAlone) {
            Post::leave(0, notice.kind == Kind::LeaveTogether, patience_);
        }
    }

    void startWorkers(const Briefing& briefing) {
        budget_.memoryBytes = briefing.memoryBytes;
        for (int box = 0; box < briefing.threads; ++box) {
            workers_.emplace_back([this, space = briefing.space, box] {
                try {
                    Worker(space, budget_)
                        .serve(std::bind_front(&Follower::exchange, this, box), remoteShift);
                } catch (const std::exception& failure) {
                    Post::abandon(failure.what());
                }
            });
        }
    }

    void stopWorkers() {
        budget_.cancellation.cancel();
        for (std::thread& worker : std::exchange(workers_, {})) {
            worker.join();
        }
    }

    WorkerOrders exchange(int box, const WorkerReport& report) {
        if (!budget_.cancellation.isCancelled()) {
            post_.send({{0, box}, pack(report)});
        }
        for (; !budget_.cancellation.isCancelled(); doze()) {
            if (const std::optional<Letter> letter = post_.collect({0, box})) {
                return unpackOrders(letter->bytes);
            }
        }
        return {.stop = true};
    }

    Post& post_;
    WakingClock clock_;
    milliseconds patience_ = usualPatience;
    Duration lastHeard_{0};
    Budget budget_;
    std::vector<std::thread> workers_;
};

} // namespace

void lead(Post& post, Hatch& hatch, pid_t keeper) {
    signalledKeeper = keeper;
    for (const int number : stopSignals) {
        std::signal(number, passSignalToKeeper);
    }
    Leader leader(post, hatch);
    leader.carryLetters();
    leader.letAllGo(statusOfKeeper(keeper));
}

void follow(Post& post) {
    // A scheduler signals every rank. The keeper saves, and then rank 0 lets the others go.
    for (const int number : stopSignals) {
        std::signal(number, SIG_IGN);
    }
    Follower follower(post);
    try {
        follower.run();
    } catch (const std::exception& failure) {
        Post::abandon(failure.what());
    }
}

} // namespace patrol::cluster
