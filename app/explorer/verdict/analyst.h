// Answers questions about instances and maps in the background.
#pragma once

#include "analysis.h"
#include "explorer/jobs/job.h"
#include "map_analysis.h"

#include <QObject>
#include <QTimer>

#include <mutex>

namespace patrol::verdict {

/// A newer question cancels the older, whose answers are then dropped. `changed` waits a moment for the whole
/// answer, so that a quick one replaces the last without a "solving" state in between.
class Analyst : public QObject {
    Q_OBJECT

public:
    explicit Analyst(QObject* parent = nullptr);

    /// Does nothing if it is the present question.
    void ask(const Question& question);
    void ask(const Map& map);
    /// Asks the present question again, with no time limit.
    void keepTrying();
    /// Ends the present work; what is missing stays undecided.
    void stop() { job_.stop(); }

    void setTimeLimit(std::chrono::milliseconds limit) { timeLimit_ = limit; }

    /// What is known so far about the newest question.
    const Analysis& analysis() const { return analysis_; }
    /// If that question is a map. Then `analysis` says only whether the work is finished.
    const std::optional<MapAnalysis>& mapAnalysis() const { return map_; }
    /// Whether `changed` is still to come for the newest question.
    bool isHoldingBack() const { return patience_.isActive(); }

signals:
    void changed();

private:
    void start(const Question& question, const Budget& budget);
    void receive(const Analysis& analysis);
    void start(Map map, const Budget& budget);
    void receive(const MapAnalysis& analysis);

    Analysis analysis_;
    std::optional<MapAnalysis> map_;
    bool isAsked_ = false;
    std::chrono::milliseconds timeLimit_ = std::chrono::seconds(10);
    QTimer patience_;
    /// Held while a map is planned. A cancelled plan takes a moment to end, and a drag must not pile them up.
    std::shared_ptr<std::mutex> planning_ = std::make_shared<std::mutex>();
    jobs::Job job_;
};

} // namespace patrol::verdict
