// Each question is a job, which tells its answer piece by piece.
#include "analyst.h"

#include <thread>

namespace patrol::verdict {
namespace {

constexpr std::chrono::milliseconds waitForVerdict{120};
constexpr std::chrono::milliseconds waitForReasons{20};
constexpr std::chrono::milliseconds waitForBetterRoutes{80};

} // namespace

Analyst::Analyst(QObject* parent) : QObject(parent) {
    patience_.setSingleShot(true);
    patience_.setTimerType(Qt::PreciseTimer);
    connect(&patience_, &QTimer::timeout, this, [this] {
        if (!map_ || map_->bracket) { // A map's first routes are only a moment away.
            emit changed();
        }
    });
}

void Analyst::ask(const Question& question) {
    if (!isAsked_ || map_ || question != analysis_.question) {
        start(question, {.deadline = Budget::Clock::now() + timeLimit_});
    }
}

void Analyst::ask(const Map& map) {
    if (!map_ || withoutCoordinates(map) != withoutCoordinates(map_->map)) {
        start(map, {.deadline = Budget::Clock::now() + timeLimit_});
    }
}

void Analyst::keepTrying() {
    if (map_) {
        start(map_->map, {});
    } else {
        start(analysis_.question, {});
    }
}

void Analyst::start(const Question& question, const Budget& budget) {
    isAsked_ = true;
    map_.reset();
    analysis_ = startAnalysis(question);
    if (!patience_.isActive()) { // Else a stream of edits would never be shown.
        patience_.start(waitForVerdict);
    }
    const auto work = [this, asked = analysis_.question](const Budget& given, const jobs::Job::Tell& tell) {
        analyse(asked, given,
                [&](const Analysis& analysis) { tell([this, analysis] { receive(analysis); }); });
        return jobs::Job::Finish();
    };
    job_.start(work, budget);
}

void Analyst::receive(const Analysis& analysis) {
    analysis_ = analysis;
    if (analysis.finished || !patience_.isActive()) {
        patience_.stop();
        emit changed();
    } else if (patience_.remainingTimeAsDuration() > waitForReasons) {
        patience_.start(waitForReasons);
    }
}

void Analyst::start(Map map, const Budget& budget) {
    analysis_ = {};
    map_ = MapAnalysis{.map = map};
    if (!patience_.isActive()) {
        patience_.start(waitForVerdict);
    }
    const auto work = [this, planning = planning_, asked = std::move(map)](const Budget& given,
                                                                           const jobs::Job::Tell& tell) {
        // Once cancelled it need not wait its turn: either nobody wants its answer, or that is "stopped".
        std::unique_lock turn(*planning, std::defer_lock);
        while (!turn.try_lock() && !given.cancellation.isCancelled()) {
            std::this_thread::sleep_for(std::chrono::milliseconds(1));
        }
        analyse(asked, given,
                [&](const MapAnalysis& analysis) { tell([this, analysis] { receive(analysis); }); });
        return jobs::Job::Finish();
    };
    job_.start(work, budget);
}

void Analyst::receive(const MapAnalysis& analysis) {
    map_ = analysis;
    analysis_.finished = analysis.finished;
    if (analysis.finished) {
        patience_.stop();
        emit changed();
    } else if (!patience_.isActive()) {
        patience_.start(waitForBetterRoutes);
    }
}

} // namespace patrol::verdict
