// The catalogue's thread pool, and the way back from it.
#include "job.h"

#include <QCoreApplication>
#include <QEventLoop>
#include <QFutureWatcher>
#include <QPointer>
#include <QThreadPool>
#include <QTimer>
#include <QtConcurrentRun>

namespace patrol::catalogue {
namespace {

/// Apart from the global pool, and with room for every job at once, so a long one never holds up a short one.
QThreadPool* jobPool() {
    static QPointer<QThreadPool> pool;
    if (!pool) {
        pool = new QThreadPool(QCoreApplication::instance());
        pool->setMaxThreadCount(16);
    }
    return pool;
}

} // namespace

void Job::start(Work work) {
    cancellation_.cancel();
    cancellation_ = {};
    const Budget budget{.cancellation = cancellation_};

    auto* watcher = new QFutureWatcher<Finish>(this);
    connect(watcher, &QFutureWatcherBase::finished, this, [this, watcher, budget] {
        const Finish finish = watcher->result();
        watcher->deleteLater();
        if (budget.cancellation.isCancelled()) {
            return;
        }
        running_ = false;
        if (finish) {
            finish();
        }
        emit runningChanged();
    });
    watcher->setFuture(QtConcurrent::run(jobPool(), [this, work = std::move(work), budget]() -> Finish {
        try {
            return budget.cancellation.isCancelled() ? Finish() : work(budget);
        } catch (const std::exception&) {
            return [this, message = describeCurrentException()] { emit failed(message); };
        }
    }));
    setRunning(true);
}

void Job::cancel() {
    cancellation_.cancel();
    setRunning(false);
}

void Job::wait() const {
    waitWhile([this] { return running_; });
}

void Job::setRunning(bool running) {
    if (std::exchange(running_, running) != running) {
        emit runningChanged();
    }
}

void waitWhile(const std::function<bool()>& isBusy) {
    // processEvents may handle the awaited event and only then go to sleep.
    QTimer waker;
    waker.start(5);
    while (isBusy()) {
        QCoreApplication::processEvents(QEventLoop::ExcludeUserInputEvents | QEventLoop::WaitForMoreEvents);
    }
}

QString describeCurrentException() {
    try {
        throw;
    } catch (const std::bad_alloc&) {
        return Job::tr("There is not enough memory.");
    } catch (const std::exception& error) {
        return QString::fromUtf8(error.what());
    }
}

void keepOffGuiThread(const std::function<void()>& task) {
    const QCoreApplication* application = QCoreApplication::instance();
    if (application != nullptr && application->thread() == QThread::currentThread()) {
        jobPool()->start(task);
    } else {
        task();
    }
}

} // namespace patrol::catalogue
