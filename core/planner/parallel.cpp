#include "planner/parallel.h"

#include <QThreadPool>

#include <atomic>
#include <exception>
#include <memory>

namespace patrol::planner {
namespace {

/// May outlive the call, in a thread that starts late. That thread finds no index, and leaves `work` alone.
struct SharedLoop {
    SharedLoop(int indices, const std::function<void(int)>& body) : count(indices), work(body) {}

    void run() {
        for (int index = next++; index < count; index = next++) {
            try {
                work(index);
            } catch (...) {
                if (!failed.exchange(true)) {
                    failure = std::current_exception();
                }
            }
            if (++done == count) {
                done.notify_one();
            }
        }
    }

    int count;
    const std::function<void(int)>& work;
    std::atomic<int> next = 0;
    std::atomic<int> done = 0;
    std::atomic<bool> failed = false;
    std::exception_ptr failure;
};

} // namespace

void forEachInParallel(int count, int threads, const std::function<void(int)>& work) {
    if (threads == 1) {
        for (int index = 0; index < count; ++index) {
            work(index);
        }
        return;
    }
    // Not the global pool, which the caller's own jobs may fill.
    static QThreadPool pool;
    const auto loop = std::make_shared<SharedLoop>(count, work);
    for (int helper = 1; helper < std::min(threads, count); ++helper) {
        pool.tryStart([loop] { loop->run(); });
    }
    loop->run();
    for (int done = loop->done; done < count; done = loop->done) {
        loop->done.wait(done);
    }
    if (loop->failure) {
        std::rethrow_exception(loop->failure);
    }
}

} // namespace patrol::planner
