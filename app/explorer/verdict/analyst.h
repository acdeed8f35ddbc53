// Answers questions about instances in the background.
#pragma once

#include "analysis.h"

#include <QObject>
#include <QThreadPool>
#include <QTimer>

namespace patrol::explorer {

/// A newer question cancels the older, whose answers are then dropped. `changed` waits a moment for the whole
/// answer, so that a quick one replaces the last without a "solving" state in between.
class Analyst : public QObject {
    Q_OBJECT

public:
    explicit Analyst(QObject* parent = nullptr);
    ~Analyst() override;

    /// Does nothing if it is the present question.
    void ask(const Question& question);
    /// Asks the present question again, with no time limit.
    void keepTrying();
    /// Ends the present work; what is missing stays undecided.
    void stop() { cancellation_.cancel(); }

    void setTimeLimit(std::chrono::milliseconds limit) { timeLimit_ = limit; }

    /// What is known so far about the newest question.
    const Analysis& analysis() const { return analysis_; }
    /// Whether `changed` is still to come for the newest question.
    bool isHoldingBack() const { return patience_.isActive(); }

signals:
    void changed();

private:
    void start(const Question& question, Budget budget);
    void receive(const Analysis& analysis);

    Analysis analysis_;
    int job_ = 0;
    Cancellation cancellation_;
    std::chrono::milliseconds timeLimit_ = std::chrono::seconds(10);
    QTimer patience_;
    QThreadPool pool_; ///< Its own, since a Search may fill the global one.
};

} // namespace patrol::explorer
