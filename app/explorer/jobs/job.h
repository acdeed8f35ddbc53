// Work done away from the GUI thread, of which only the newest counts.
#pragma once

#include <patrol/budget.h>

#include <QObject>

#include <functional>
#include <memory>

namespace patrol::jobs {

class Job : public QObject {
    Q_OBJECT

public:
    /// What is left to do on the GUI thread. It never runs once the job is cancelled, restarted or destroyed.
    using Finish = std::function<void()>;
    /// May outlive the job, so it may read only what it has captured by value.
    using Work = std::function<Finish(const Budget&)>;
    /// Hands the GUI thread a part of the answer, while the work goes on.
    using Tell = std::function<void(Finish)>;
    using TellingWork = std::function<Finish(const Budget&, const Tell&)>;

    using QObject::QObject;
    ~Job() override { dropWork(); }

    /// Cancels the earlier work.
    void start(Work work, const Budget& budget = {});
    void start(TellingWork work, const Budget& budget = {});
    /// Ends the work's budget. What it has found is still delivered.
    void stop() const { cancellation_.cancel(); }
    /// Ends the work's budget, and drops its answer.
    void cancel();
    bool isRunning() const { return running_; }
    /// Returns when no work is left; see `waitWhile`.
    void wait() const;

signals:
    /// The work threw.
    void failed(const QString& message);
    void runningChanged();

private:
    void dropWork();
    void finishWith(const Finish& finish);
    void setRunning(bool running);

    Cancellation cancellation_;
    Cancellation dropped_; ///< Set once nobody wants the present work's answers.
    bool running_ = false;
};

/// The window is painted meanwhile, but takes no input.
void waitWhile(const std::function<bool()>& isBusy);

/// Does the work in the background, and returns when it is done; see `waitWhile`. Throws Error if it threw.
void await(const std::function<void()>& work);

/// The message of the exception that is being handled.
QString describeCurrentException();

/// Runs `task` at once, or in the background if this is the GUI thread.
void keepOffGuiThread(const std::function<void()>& task);

/// Shares a value that may be large: the GUI thread never pays for freeing it.
template <class Value>
std::shared_ptr<const Value> share(Value value) {
    return {new Value(std::move(value)), [](const Value* old) { keepOffGuiThread([old] { delete old; }); }};
}

} // namespace patrol::jobs
