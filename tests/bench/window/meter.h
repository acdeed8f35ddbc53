// Watches the GUI thread.
#pragma once

#include <QElapsedTimer>
#include <QObject>

class QWidget;

namespace patrol::bench {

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
