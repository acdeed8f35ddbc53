#include "verify/certificate_checker.h"

#include "model/line_graph.h"
#include "verify/lanes.h"

#include <algorithm>

namespace patrol::checker {
namespace {

template <std::size_t width>
class CheckerOfWidth final : public CertificateChecker {
public:
    CheckerOfWidth(const Instance& instance, Budget budget)
        : instance_(instance), budget_(std::move(budget)) {}

    bool provesInfeasible() const override { return holds_ && onTarget_.empty(); }

    void begin(const Instance& relaxed, Station origin) override {
        // With m = 1 the robots may stand still for ever, which no edge of the graph stands for.
        holds_ = instance_.isAtOrBelow(relaxed) && isStation(origin) && relaxed.m() > 1;
        onTarget_.clear();
        if (!holds_) {
            return;
        }
        line_.emplace(relaxed);
        refill_.assign(graph().vertexCount(), {});
        distance_.assign(graph().vertexCount(), {});
        for (Vertex vertex = 0; vertex < graph().vertexCount(); ++vertex) {
            State start{vertex, {}};
            bool isInTime = true;
            for (Station station = 0; station <= relaxed.m(); ++station) {
                if (relaxed[station].isFinite()) {
                    const int time = relaxed[station].steps();
                    const int distance = graph().distance(vertex, station);
                    distance_[vertex][station] = static_cast<std::uint16_t>(distance);
                    refill_[vertex][station] = static_cast<std::uint16_t>(distance == 0 ? time : 0);
                    start.slack[station] = static_cast<std::uint16_t>(time - distance);
                    isInTime = isInTime && distance <= time;
                }
            }
            if (isInTime && graph().has(vertex, origin)) {
                onTarget_.push_back(start);
            }
        }
    }

    void add(const CertificateStage& stage) override {
        holds_ = holds_ && isStation(stage.target) && load(stage.states);
        for (const State& start : onTarget_) {
            holds_ = holds_ && (stage.stepsFirst ? coversSuccessorsOf(start) : covers(start));
        }
        onTarget_.clear();
        for (std::size_t index = 0; holds_ && index < slacks_.size(); ++index) {
            const State state{stage.states[index].vertex, slacks_[index]};
            if (graph().has(state.vertex, stage.target)) {
                onTarget_.push_back(state);
            } else {
                holds_ = coversSuccessorsOf(state);
            }
        }
    }

private:
    struct State {
        Vertex vertex;
        Lanes<width> slack;
    };

    const PositionGraph& graph() const { return line_->graph(); }
    bool isStation(Station station) const { return 0 <= station && station <= instance_.m(); }

    /// False unless the states are on the graph, and sorted by vertex.
    bool load(const std::vector<CertifiedState>& states) {
        slacks_.resize(states.size());
        firstAt_.clear();
        std::size_t index = 0;
        for (Vertex vertex = 0; vertex < graph().vertexCount(); ++vertex) {
            firstAt_.push_back(index);
            for (; index < states.size() && states[index].vertex == vertex; ++index) {
                std::copy_n(states[index].slack.begin(), width, slacks_[index].begin());
            }
        }
        firstAt_.push_back(index);
        return index == states.size();
    }

    bool covers(const State& state) {
        constexpr unsigned lookUpsBetweenPolls = 1024;
        if (++lookUps_ % lookUpsBetweenPolls == 0 && budget_.interruption()) {
            return false;
        }
        for (std::size_t index = firstAt_[state.vertex]; index < firstAt_[state.vertex + 1]; ++index) {
            if (isAtOrBelow(state.slack, slacks_[index])) {
                return true;
            }
        }
        return false;
    }

    bool coversSuccessorsOf(const State& state) {
        Lanes<width> lowered;
        for (std::size_t lane = 0; lane < width; ++lane) {
            lowered[lane] = static_cast<std::uint16_t>(state.slack[lane] - (state.slack[lane] != 0 ? 1 : 0));
        }
        for (const Vertex neighbour : graph().neighbours(state.vertex)) {
            const Lanes<width> refill = refill_[neighbour];
            State next{neighbour, {}};
            for (std::size_t lane = 0; lane < width; ++lane) {
                // Lanes are read into values first: the compiler vectorises no choice between two loads.
                const std::uint16_t refilled = refill[lane];
                const std::uint16_t remaining = lowered[lane];
                next.slack[lane] = refilled != 0 ? refilled : remaining;
            }
            if (isAtOrBelow(distance_[neighbour], next.slack) && !covers(next)) {
                return false;
            }
        }
        return true;
    }

    Instance instance_;
    Budget budget_;
    unsigned lookUps_ = 0;
    bool holds_ = false;

    std::optional<LineGraph> line_;
    // By vertex, with 0 in the lanes of `inf` stations.
    std::vector<Lanes<width>> refill_; ///< The waiting times of the stations that the vertex visits.
    std::vector<Lanes<width>> distance_;

    std::vector<State> onTarget_;
    std::vector<Lanes<width>> slacks_; ///< The stage's states; those of vertex v start at `firstAt_[v]`.
    std::vector<std::size_t> firstAt_;
};

} // namespace

std::unique_ptr<CertificateChecker> CertificateChecker::create(const Instance& instance,
                                                               const Budget& budget) {
    constexpr int narrow = 16;
    if (instance.stationCount() <= narrow) {
        return std::make_unique<CheckerOfWidth<narrow>>(instance, budget);
    }
    return std::make_unique<CheckerOfWidth<Instance::mostStations>>(instance, budget);
}

} // namespace patrol::checker
