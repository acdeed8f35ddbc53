// Progress on standard error: a bar on a terminal, and an occasional line otherwise.
#pragma once

#include <QElapsedTimer>
#include <QString>

#include <chrono>
#include <optional>

namespace patrol::cli {

class Progress {
public:
    explicit Progress(bool quiet);
    ~Progress();
    Q_DISABLE_COPY_MOVE(Progress)

    /// With no fraction, the bar only shows that work goes on.
    void update(const QString& text, std::optional<double> fraction = std::nullopt);

private:
    bool quiet_;
    QElapsedTimer sinceStart_;
    qint64 nextLineMilliseconds_;
};

/// `0.25 s`, `12:05` or `3:12:05`.
QString durationText(std::chrono::milliseconds duration);

} // namespace patrol::cli
