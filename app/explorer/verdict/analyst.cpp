// Each question is a numbered job; only the newest job's answers count.
#include "analyst.h"

namespace patrol::explorer {
namespace {

constexpr std::chrono::milliseconds waitForVerdict{120};
constexpr std::chrono::milliseconds waitForReasons{20};

} // namespace

Analyst::Analyst(QObject* parent) : QObject(parent) {
    pool_.setMaxThreadCount(3); // A cancelled job may take a moment to end.
    patience_.setSingleShot(true);
    patience_.setTimerType(Qt::PreciseTimer);
    connect(&patience_, &QTimer::timeout, this, &Analyst::changed);
}

Analyst::~Analyst() {
    stop();
    pool_.clear();
    pool_.waitForDone();
}

void Analyst::ask(const Question& question) {
    if (job_ == 0 || question != analysis_.question) {
        start(question, {.deadline = Budget::Clock::now() + timeLimit_});
    }
}

void Analyst::keepTrying() {
    start(analysis_.question, {});
}

void Analyst::start(const Question& question, Budget budget) {
    stop();
    pool_.clear();
    cancellation_ = budget.cancellation;
    analysis_ = startAnalysis(question);
    if (!patience_.isActive()) { // Else a stream of edits would never be shown.
        patience_.start(waitForVerdict);
    }
    pool_.start([this, job = ++job_, asked = analysis_.question, budget = std::move(budget)] {
        analyse(asked, budget, [this, job](const Analysis& analysis) {
            QMetaObject::invokeMethod(
                this,
                [this, job, analysis] {
                    if (job == job_) {
                        receive(analysis);
                    }
                },
                Qt::QueuedConnection);
        });
    });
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

} // namespace patrol::explorer
