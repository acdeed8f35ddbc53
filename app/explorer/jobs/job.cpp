// The jobs' thread pool, and the way back from it.
#include "job.h"

#include <patrol/error.h>

#include <QCoreApplication>
#include <QEventLoop>
#include <QPointer>
#include <QThreadPool>
#include <QTimer>

namespace patrol::jobs {
namespace {

/// Apart from the global pool, and with room for every job at once, so a long one never holds up a short one.
QThreadPool* jobPool() {
    static QPointer<QThreadPool> pool;
    if (!pool) {
        pool = new QThreadPool(QCoreApplication::instance());
        pool->setMaxThreadCount(32);
        qAddPostRoutine([] { pool->waitForDone(); }); // Work may use fonts, which go with the application.
    }
    return pool;
}

} // namespace

void Job::start(Work work, const Budget& budget) {
    start([work = std::move(work)](const Budget& given, const Tell&) { return work(given); }, budget);
}

void Job::start(TellingWork work, const Budget& budget) {
    dropWork();
    cancellation_ = budget.cancellation;
    dropped_ = {};

    QThreadPool* pool = jobPool();
    const Tell tell = [pool, dropped = dropped_](Finish finish) {
        const auto unlessDropped = [dropped, finish = std::move(finish)] {
            if (!dropped.isCancelled()) {
                finish();
            }
        };
        QMetaObject::invokeMethod(pool, unlessDropped, Qt::QueuedConnection);
    };
    pool->start([this, work = std::move(work), budget, tell, dropped = dropped_] {
        Finish finish;
        try {
            finish = dropped.isCancelled() ? Finish() : work(budget, tell);
        } catch (const std::exception&) {
            finish = [this, message = describeCurrentException()] { emit failed(message); };
        }
        tell([this, finish = std::move(finish)] { finishWith(finish); });
    });
    setRunning(true);
}

void Job::cancel() {
    dropWork();
    setRunning(false);
}

void Job::dropWork() {
    dropped_.cancel();
    cancellation_.cancel();
}

void Job::finishWith(const Finish& finish) {
    running_ = false;
    if (finish) {
        finish();
    }
    emit runningChanged();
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

void await(const std::function<void()>& work) {
    Job job;
    std::optional<QString> failure;
    QObject::connect(&job, &Job::failed, [&](const QString& message) { failure = message; });
    job.start([&](const Budget&) {
        work();
        return Job::Finish();
    });
    job.wait();
    if (failure) {
        throw Error(*failure);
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

} // namespace patrol::jobs
