// A path of Algorithm 1, and its validation (2.4). The waits inside a valid path have been checked, so only
// its two ends matter from then on: how long each station waits for its first visit, and since its last.
#pragma once

#include "thesis/records.h"
#include "thesis/terrain.h"
#include "thesis/trace.h"

namespace patrol::thesis {

struct Path {
    /// A station with no deadline holds zeros once it is visited, which keeps the fingerprints finite.
    struct Waits {
        static constexpr std::uint16_t unvisited = UINT16_MAX;

        std::uint16_t untilFirst = unvisited;
        std::uint16_t sinceLast = 0;

        bool isVisited() const { return untilFirst != unvisited; }
    };

    RecordIndex link = 0; ///< In the trail, from which all its positions can be read.
    int length = 0;
    int straightSteps = 0;
    std::array<std::uint16_t, 2> earlier{}; ///< The vertices one and two steps before the end.
    std::array<bool, 2> wasEarly{};         ///< Whether the last visit of x, and of y, could be a step later.

    // From here on, the fingerprint (4.1.4).
    std::uint16_t start = 0;
    std::uint16_t end = 0;
    std::array<Waits, Instance::mostStations> waits{};

    /// The bytes in use.
    static std::size_t width(const Instance& instance) {
        return offsetof(Path, waits) + instance.stationCount() * sizeof(Waits);
    }
};

using Paths = Records<Path>;

/// The path of no steps.
Path pathAt(const Terrain& terrain, Vertex vertex);

/// Validates the extensions of one path.
class Extender {
public:
    Extender(const Terrain& terrain, const Path& path);

    /// A station that would wait too long after the step; nothing if the longer path is valid.
    std::optional<Station> lateStation(Vertex next) const {
        for (Station station = 0; station < terrain_.instance().stationCount(); ++station) {
            if (terrain_.distance(next, station) > stepsLeft_[station]) {
                return station;
            }
        }
        return std::nullopt;
    }

    /// Why that station is late.
    Lateness latenessOf(Station station, Vertex next) const;

    /// For a valid step. The result still has the link of the shorter path.
    Path extendedTo(Vertex next) const;

private:
    const Terrain& terrain_;
    const Path& path_;
    std::array<int, Instance::mostStations> stepsLeft_{}; ///< After the step.
};

/// Whether a valid path ends where it starts, visits all stations, and stays valid into the next lap.
bool closesAsSolution(const Instance& instance, const Path& path);

} // namespace patrol::thesis
