// What one step does to the slack of a state. Only finite waiting times get a lane.
#if defined(PATROL_STEPS_INL_H) == defined(HWY_TARGET_TOGGLE)
#ifdef PATROL_STEPS_INL_H
#undef PATROL_STEPS_INL_H
#else
#define PATROL_STEPS_INL_H
#endif

#include "solve/kernels.h"
#include "solve/lanes-inl.h"

HWY_BEFORE_NAMESPACE();
namespace patrol::HWY_NAMESPACE {

template <class L>
class Steps {
public:
    /// A state about to step: its slack, and that of each lane's two neighbours, all one lower.
    struct Departure {
        L own;
        L ofLeft;
        L ofRight;
    };

    explicit Steps(const RoundsTask& task) : arrivals_(task.graph.vertexCount()) {
        for (Property property = 0; property < task.graph.propertyCount(); ++property) {
            if (task.times[property].isFinite()) {
                times_.set(laneCount_, task.times[property].steps());
                properties_[laneCount_++] = property;
                timed_ |= only(property);
            }
        }
        for (Vertex vertex = 0; vertex < task.graph.vertexCount(); ++vertex) {
            Arrival& arrival = arrivals_[vertex];
            for (int lane = 0; lane < laneCount_; ++lane) {
                arrival.distance.set(lane,
                                     std::min<int>(task.graph.distance(vertex, properties_[lane]), L::top));
            }
            arrival.refill = times_.minus(arrival.distance.mask());
        }
        if (!task.line.empty()) {
            allowCapping(task.graph, task.line);
        }
    }

    PropertySet timedProperties() const { return timed_; }

    /// The most slack that a solution cycle can have at the vertex.
    L best(Vertex vertex) const { return times_.minus(arrivals_[vertex].distance); }

    HWY_INLINE bool isLegal(const L& slack, Vertex vertex) const {
        return slack.covers(arrivals_[vertex].distance);
    }

    HWY_INLINE Departure depart(const L& slack) const {
        return {slack.minus(L::all(1)), slack.leftNeighbours().minus(toLeft_),
                slack.rightNeighbours().minus(toRight_)};
    }

    HWY_INLINE L arrive(const Departure& from, Vertex vertex) const {
        const Arrival& at = arrivals_[vertex];
        return from.own.atLeast(at.refill)
            .atMost(from.ofLeft.atLeast(at.freeOfLeft))
            .atMost(from.ofRight.atLeast(at.freeOfRight));
    }

    /// Given the steps to each property's next visit from some position, those from the vertex before it.
    HWY_INLINE L waitsBefore(const L& waits, Vertex vertex) const {
        return waits.plus(L::all(1)).atMost(arrivals_[vertex].distance.mask());
    }

private:
    struct Arrival {
        L distance;
        L refill;
        L freeOfLeft = L::all(L::top); ///< 0 where the lane is capped by its left neighbour.
        L freeOfRight = L::all(L::top);
    };

    // A station that a robot must pass on its way to another has no use for more slack than that one has,
    // less the way between them. Capping it changes no future, and makes more states comparable.
    void allowCapping(const PositionGraph& graph, std::span<const Position> line) {
        for (int lane = 1; lane < laneCount_; ++lane) {
            const int apart = properties_[lane] - properties_[lane - 1];
            toLeft_.set(lane, 1 + apart);
            toRight_.set(lane - 1, 1 + apart);
        }
        Station lowestX = Instance::mostStations;
        Station highestY = 0;
        for (const Position position : line) {
            lowestX = std::min(lowestX, position.x);
            highestY = std::max(highestY, position.y);
        }
        for (Vertex vertex = 0; vertex < std::ssize(line); ++vertex) {
            const auto [x, y] = line[vertex];
            for (int lane = 1; lane < laneCount_; ++lane) {
                const Station left = properties_[lane - 1];
                const Station right = properties_[lane];
                if (!graph.has(vertex, left) && (right < y || (right < x && left > highestY))) {
                    arrivals_[vertex].freeOfLeft.set(lane, 0);
                }
                if (!graph.has(vertex, right) && (left > x || (left > y && right < lowestX))) {
                    arrivals_[vertex].freeOfRight.set(lane - 1, 0);
                }
            }
        }
    }

    std::vector<Arrival> arrivals_;
    std::array<Property, L::count> properties_{};
    int laneCount_ = 0;
    PropertySet timed_ = 0;
    L times_ = L::all(1); ///< Spare lanes are always refilled to 1, so no legal slack is all zeros.
    L toLeft_;
    L toRight_;
};

} // namespace patrol::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
