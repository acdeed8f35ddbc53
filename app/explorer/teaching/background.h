// One computation at a time, away from the GUI thread. A newer one cancels the older, whose answer is
// dropped.
#pragma once

#include <patrol/budget.h>

#include <QFutureWatcher>
#include <QThreadPool>
#include <QtConcurrentRun>

#include <functional>

namespace patrol::teaching {

template <class Answer>
class Background {
public:
    /// `deliver` is called on the GUI thread, and may start more work.
    explicit Background(std::function<void(Answer)> deliver) {
        pool_.setMaxThreadCount(1);
        QObject::connect(&watcher_, &QFutureWatcherBase::finished, &watcher_,
                         [this, deliver = std::move(deliver)] {
                             if (!cancellation_.isCancelled()) {
                                 deliver(watcher_.future().takeResult());
                             }
                         });
    }
    ~Background() { cancel(); }

    /// `work` must own all that it reads.
    void start(std::function<Answer(const Cancellation&)> work) {
        cancel();
        cancellation_ = {};
        watcher_.setFuture(QtConcurrent::run(&pool_, std::move(work), cancellation_));
    }
    void cancel() { cancellation_.cancel(); }

private:
    QThreadPool pool_; ///< Its own, so that it never waits behind a Search.
    QFutureWatcher<Answer> watcher_;
    Cancellation cancellation_;
};

} // namespace patrol::teaching
