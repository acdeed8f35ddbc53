// What the pictures show: stations, tracks and overlays. instance_scene.h builds one for the thesis's line.
#pragma once

#include "figures/overlay.h"

#include <QPointF>
#include <QStringList>

#include <cmath>
#include <limits>

namespace patrol::figures {

inline constexpr double noLimit = std::numeric_limits<double>::infinity();

/// The same time or place in the first lap, from 0 to `lap`.
inline double inFirstLap(double value, double lap) {
    return value - lap * std::floor(value / lap);
}

/// A station, or a junction.
struct Site {
    QString name;           ///< May be empty.
    QPointF place;          ///< Along a line or a ring only x counts. On a free map y goes up.
    double limit = noLimit; ///< How long it may wait.
    /// How long it has waited when open tracks begin. If that is unknown, it counts from its first visit.
    std::optional<double> headStart = 0.0;

    bool operator==(const Site&) const = default;
};

/// Counts the stations, and then the junctions.
using SiteIndex = int;

/// A two-way road. On a ring, `to` lies ahead of `from`.
struct Way {
    SiteIndex from = 0;
    SiteIndex to = 0;
    double length = 0;

    bool operator==(const Way&) const = default;
};

struct Halt {
    SiteIndex site = 0;
    double arrive = 0;
    double leave = 0;
    int turn = 0; ///< On a ring: 1 if the way here led forwards over its zero, -1 if backwards.

    bool operator==(const Halt&) const = default;
};

/// One robot's halts in order of time, with every site that it passes. Between them it goes evenly.
struct Track {
    QString name; ///< One letter or digit.
    std::vector<Halt> halts;

    bool operator==(const Track&) const = default;
};

enum class Form { Line, Ring, Free };

struct Scene {
    Form form = Form::Line;
    double ringLength = 0;
    double speed = 1;
    std::vector<Site> stations; ///< On a line or a ring, in any order.
    std::vector<Site> junctions;
    std::vector<Way> roads; ///< Of a free map.

    int robotCount = 2;
    std::vector<Track> tracks; ///< By Robot: one each, or none.
    double duration = 0;       ///< One lap of closed tracks; open ones run from 0 to here.
    bool closed = false;       ///< Each track's last halt is followed by its first, one lap later.

    std::vector<Overlay> overlays;

    /// The thesis's problem, if that is what is shown. Time then counts steps, and positions form a grid.
    std::optional<Instance> instance;

    int stationCount() const { return static_cast<int>(stations.size()); }
    int siteCount() const { return static_cast<int>(stations.size() + junctions.size()); }
    bool hasStation(Station station) const { return 0 <= station && station < stationCount(); }
    const Site& site(SiteIndex index) const {
        return index < stationCount() ? stations[index] : junctions[index - stationCount()];
    }

    Scene& add(Overlay overlay) {
        overlays.push_back(std::move(overlay));
        return *this;
    }
    /// The overlays of one kind.
    template <typename Mark>
    std::vector<Mark> all() const {
        std::vector<Mark> found;
        for (const Overlay& overlay : overlays) {
            if (const auto* mark = std::get_if<Mark>(&overlay)) {
                found.push_back(*mark);
            }
        }
        return found;
    }
    template <typename Mark>
    bool has() const {
        return !all<Mark>().empty();
    }
    template <typename Mark>
    void remove() {
        std::erase_if(overlays, [](const Overlay& overlay) { return std::holds_alternative<Mark>(overlay); });
    }

    bool operator==(const Scene&) const = default;
};

/// The stations of all its ConflictMarks.
std::vector<Station> conflictOf(const Scene& scene);
/// Whether the station is in a conflict, or has an AlarmMark.
bool isAlarmed(const Scene& scene, Station station);
/// Whether it has a DimMark, or stands by at a conflict.
bool isDimmed(const Scene& scene, Station station);
/// By station, up to the last that has a name.
QStringList stationNamesOf(const Scene& scene);
void setStationNames(Scene& scene, const QStringList& names);
/// The stations alone, without tracks or overlays.
Scene bare(Scene scene);

/// What is pointed at. The pictures share one, and each shows it in its own way.
struct Highlight {
    std::optional<Station> station; ///< Its range is drawn too.
    std::optional<Position> position;
    std::optional<int> step;

    bool operator==(const Highlight&) const = default;
};

} // namespace patrol::figures
