#include "thesis/path.h"

namespace patrol::thesis {

Path pathAt(const Terrain& terrain, Vertex vertex) {
    Path path;
    path.start = path.end = static_cast<std::uint16_t>(vertex);
    path.waits[terrain.position(vertex).x].untilFirst = 0;
    path.waits[terrain.position(vertex).y].untilFirst = 0;
    return path;
}

Extender::Extender(const Terrain& terrain, const Path& path) : terrain_(terrain), path_(path) {
    const Instance& instance = terrain.instance();
    for (Station station = 0; station <= instance.m(); ++station) {
        const Path::Waits waits = path.waits[station];
        const int waited =
            waits.isVisited() ? waits.sinceLast : terrain.distance(path.start, station) + path.length;
        stepsLeft_[station] =
            instance[station].isFinite() ? instance[station].steps() - waited - 1 : WaitingTime::largest;
    }
}

Lateness Extender::latenessOf(Station station, Vertex next) const {
    const Path::Waits waits = path_.waits[station];
    return {station,
            waits.isVisited() ? std::nullopt : std::optional(terrain_.distance(path_.start, station)),
            (waits.isVisited() ? waits.sinceLast : path_.length) + 1, terrain_.distance(next, station)};
}

Path Extender::extendedTo(Vertex next) const {
    const Instance& instance = terrain_.instance();
    const Position position = terrain_.position(next);
    Path longer = path_;
    ++longer.length;
    longer.straightSteps += isStraight(terrain_.position(path_.end), position) ? 1 : 0;
    longer.earlier = {path_.end, path_.earlier[0]};
    longer.end = static_cast<std::uint16_t>(next);
    for (Station station = 0; station <= instance.m(); ++station) {
        if (longer.waits[station].isVisited() && instance[station].isFinite()) {
            ++longer.waits[station].sinceLast;
        }
    }
    const auto visit = [&](Station station) {
        const bool hasDeadline = instance[station].isFinite();
        const bool wasVisited = path_.waits[station].isVisited();
        if (!wasVisited) {
            longer.waits[station].untilFirst = static_cast<std::uint16_t>(hasDeadline ? longer.length : 0);
        }
        longer.waits[station].sinceLast = 0;
        // A first visit ends a wait that began in the lap before, whose length is not yet known.
        return !hasDeadline || (wasVisited && stepsLeft_[station] > 0);
    };
    longer.wasEarly = {visit(position.x), visit(position.y)};
    return longer;
}

bool closesAsSolution(const Instance& instance, const Path& path) {
    if (path.start != path.end) {
        return false;
    }
    for (Station station = 0; station <= instance.m(); ++station) {
        const Path::Waits waits = path.waits[station];
        if (!waits.isVisited() || !instance[station].allows(waits.sinceLast + waits.untilFirst)) {
            return false;
        }
    }
    return true;
}

} // namespace patrol::thesis
