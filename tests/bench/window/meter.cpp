// The event dispatcher says when a turn of the loop is over.
#include "meter.h"

#include <QAbstractEventDispatcher>
#include <QCoreApplication>
#include <QEvent>
#include <QEventLoop>
#include <QTimer>
#include <QWidget>

#include <cstdio>

namespace patrol::bench {
namespace {

double millisecondsOf(const QElapsedTimer& timer) {
    return timer.isValid() ? static_cast<double>(timer.nsecsElapsed()) / 1e6 : 0;
}

} // namespace

void runWhile(std::chrono::milliseconds limit, std::chrono::milliseconds interval,
              const std::function<bool()>& act) {
    QEventLoop loop;
    QTimer timer;
    QObject::connect(&timer, &QTimer::timeout, &loop, [&] {
        if (!act()) {
            loop.quit();
        }
    });
    timer.setTimerType(Qt::PreciseTimer);
    timer.start(interval);
    QTimer::singleShot(limit, &loop, &QEventLoop::quit);
    loop.exec();
}

Meter::Meter(QWidget& picture) : picture_(picture) {
    QCoreApplication::instance()->installEventFilter(this);
    const auto* dispatcher = QAbstractEventDispatcher::instance();
    connect(dispatcher, &QAbstractEventDispatcher::aboutToBlock, this, &Meter::endBlock);
    connect(dispatcher, &QAbstractEventDispatcher::awake, this, &Meter::endBlock);
    total_.start();
}

void Meter::endBlock() {
    longestBlock_ = std::max(longestBlock_, millisecondsOf(block_));
    block_.invalidate();
}

bool Meter::eventFilter(QObject* watched, QEvent* event) {
    if (!block_.isValid()) {
        block_.start();
    }
    if (watched == &picture_ && event->type() == QEvent::Paint) {
        ++frames_;
        longestFrame_ = std::max(longestFrame_, millisecondsOf(sinceFrame_));
        sinceFrame_.start();
    }
    return false;
}

void Meter::print(const QString& title) const {
    const double seconds = millisecondsOf(total_) / 1000;
    std::printf("%-34s %5.1f s   %5.1f frames/s   longest block %6.1f ms   longest frame %6.1f ms\n",
                qPrintable(title), seconds, frames_ / seconds, longestBlock_, longestFrame_);
}

} // namespace patrol::bench
