#include "cli/progress.h"

#include "cli/command.h"
#include "cli/console.h"

#include <algorithm>

namespace patrol::cli {
namespace {

constexpr qint64 firstLineMilliseconds = 5'000;
constexpr qint64 longestSilenceMilliseconds = 60'000;

QString barOf(std::optional<double> fraction, qint64 milliseconds) {
    constexpr int width = 12;
    constexpr int marker = 3;
    constexpr int travel = width - marker;
    const qint64 place = std::abs((milliseconds / 100 + travel) % (2 * travel) - travel);
    const QString filled =
        fraction ? QString(qRound(*fraction * width), u'=') : QString(place, u' ') + QString(marker, u'=');
    return u'[' + filled.leftJustified(width) + u']';
}

} // namespace

Progress::Progress(bool quiet) : quiet_(quiet), nextLineMilliseconds_(firstLineMilliseconds) {
    sinceStart_.start();
}

Progress::~Progress() {
    showStatusLine({});
}

void Progress::update(const QString& text, std::optional<double> fraction) {
    if (quiet_) {
        return;
    }
    const qint64 elapsed = sinceStart_.elapsed();
    if (terminalWidth() > 0) {
        showStatusLine(barOf(fraction, elapsed) + u' ' + text);
    } else if (elapsed >= nextLineMilliseconds_) {
        tell(text);
        nextLineMilliseconds_ = elapsed + std::min(elapsed, longestSilenceMilliseconds);
    }
}

QString durationText(std::chrono::milliseconds duration) {
    const long long seconds = duration.count() / 1000;
    if (seconds < 60) {
        return Text::tr("%1 s").arg(std::chrono::duration<double>(duration).count(), 0, 'f', 2);
    }
    return seconds < 3600
               ? QString::asprintf("%lld:%02lld", seconds / 60, seconds % 60)
               : QString::asprintf("%lld:%02lld:%02lld", seconds / 3600, seconds / 60 % 60, seconds % 60);
}

} // namespace patrol::cli
