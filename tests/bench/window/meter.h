// Watches the GUI thread.
#pragma once

#include <QElapsedTimer>
#include <QObject>

#include <functional>

class QWidget;

namespace patrol::bench {

/// Runs a real event loop, and calls `act` at each interval until it says no more or the time is up.
void runWhile(std::chrono::milliseconds limit, std::chrono::milliseconds interval,
              const std::function<bool()>& act);

/// Measures from its making. A block is one turn of the event loop, from its first event to its end.
class Meter : public QObject {
public:
    /// A frame is a painting of `picture`.
    explicit Meter(QWidget& picture);

    void print(const QString& title) const;

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    void endBlock();

    QWidget& picture_;
    QElapsedTimer total_;
    QElapsedTimer block_;
    QElapsedTimer sinceFrame_;
    double longestBlock_ = 0; ///< In milliseconds, as is the next.
    double longestFrame_ = 0;
    int frames_ = 0;
};

} // namespace patrol::bench
