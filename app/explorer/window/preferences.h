// What the window remembers from one start to the next.
#pragma once

#include "explorer/look/theme.h"
#include "explorer/verdict/analysis.h"
#include "explorer/views/clock.h"

#include <QByteArray>
#include <QStringList>

class QSettings;

namespace patrol::window {

struct Layout {
    QByteArray geometry;
    QByteArray sideSplit; ///< These three are states of splitters.
    QByteArray whySplit;
    QByteArray pictureSplit;
    std::optional<bool> sideShown; ///< Nothing while the window's width decides.
    bool whyShown = true;
    bool searchShown = true;
};

/// Stored in the group `window`. A value that cannot be read keeps its default. Settings from a newer release
/// are neither read nor overwritten.
struct Preferences {
    static constexpr int version = 1;

    look::Theme::Choice theme = look::Theme::Choice::Desktop;
    int textSize = 100;
    QString language; ///< `en`, `sv` or `de`; empty for the system's.
    verdict::Engine engine = verdict::Engine::Fast;
    double speed = views::Clock::usualSpeed;
    bool stepNumbers = false;
    bool stripes = true;
    QStringList recentFiles;
    Layout layout;

    static Preferences read(const QSettings& settings);
    void write(QSettings& settings) const;

    /// From the application's settings.
    static Preferences load();
    /// Changes the stored ones, so that what another window has stored meanwhile is kept.
    static void update(const std::function<void(Preferences&)>& change);
};

} // namespace patrol::window
