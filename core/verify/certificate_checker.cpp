#include "verify/certificate_checker.h"

#include "model/line_graph.h"
#include "verify/lanes.h"

#include <algorithm>

namespace patrol::checker {
namespace {

/// Every finite waiting time must fit a Lane.
template <typename Lane, std::size_t width>
class StagesInLanes final : public CertificateChecker::Stages {
public:
    StagesInLanes(const Instance& instance, Station origin)
        : line_(instance), refill_(graph().vertexCount()), distance_(graph().vertexCount()) {
        for (Vertex vertex = 0; vertex < graph().vertexCount(); ++vertex) {
            State start{{}, vertex};
            bool isInTime = true;
            for (Station station = 0; station <= instance.m(); ++station) {
                if (instance[station].isFinite()) {
                    const int time = instance[station].steps();
                    const int distance = graph().distance(vertex, station);
                    distance_[vertex][station] = capped(distance);
                    refill_[vertex][station] = capped(distance == 0 ? time : 0);
                    start.slack[station] = capped(time - distance);
                    isInTime = isInTime && distance <= time;
                }
            }
            if (isInTime && graph().has(vertex, origin)) {
                onTarget_.push_back(start);
            }
        }
    }

    bool hasStateOnTarget() const override { return !onTarget_.empty(); }

    bool accept(const CertificateStage& stage, const Budget& budget) override {
        if (!load(stage.states)) {
            return false;
        }
        std::size_t checked = 0;
        const auto mayGoOn = [&] { return ++checked % 64 != 0 || !budget.interruption(); };
        for (const State& start : onTarget_) {
            if (!(stage.stepsFirst ? coversSuccessorsOf(start) : covers(start)) || !mayGoOn()) {
                return false;
            }
        }
        onTarget_.clear();
        for (std::size_t index = 0; index < slacks_.size(); ++index) {
            const State state{slacks_[index], stage.states[index].vertex};
            if (graph().has(state.vertex, stage.target)) {
                onTarget_.push_back(state);
            } else if (!coversSuccessorsOf(state) || !mayGoOn()) {
                return false;
            }
        }
        return true;
    }

private:
    using Lanes = std::array<Lane, width>;

    struct State {
        Lanes slack;
        Vertex vertex;
    };

    /// Capping a distance only makes more steps legal, and so more to cover.
    static Lane capped(int steps) {
        return static_cast<Lane>(std::min<int>(steps, std::numeric_limits<Lane>::max()));
    }

    const PositionGraph& graph() const { return line_.graph(); }

    /// False unless the states are on the graph, and sorted by vertex. It is the states as loaded that are
    /// checked, so a slack too large for its lane can prove nothing false.
    bool load(const std::vector<CertifiedState>& states) {
        slacks_.resize(states.size());
        firstAt_.clear();
        std::size_t index = 0;
        for (Vertex vertex = 0; vertex < graph().vertexCount(); ++vertex) {
            firstAt_.push_back(index);
            for (; index < states.size() && states[index].vertex == vertex; ++index) {
                Lanes slack;
                for (std::size_t lane = 0; lane < width; ++lane) {
                    slack[lane] = static_cast<Lane>(states[index].slack[lane]);
                }
                slacks_[index] = slack;
            }
        }
        firstAt_.push_back(index);
        return index == states.size();
    }

    bool covers(const State& state) const {
        for (std::size_t index = firstAt_[state.vertex]; index < firstAt_[state.vertex + 1]; ++index) {
            if (isAtOrBelow(state.slack, slacks_[index])) {
                return true;
            }
        }
        return false;
    }

    bool coversSuccessorsOf(const State& state) const {
        Lanes lowered;
        for (std::size_t lane = 0; lane < width; ++lane) {
            lowered[lane] = static_cast<Lane>(state.slack[lane] - (state.slack[lane] != 0 ? 1 : 0));
        }
        // Which steps are legal cannot be predicted, so they are gathered without a branch.
        constexpr std::size_t mostNeighbours = 8;
        std::array<State, mostNeighbours> legal;
        std::size_t count = 0;
        for (const Vertex neighbour : graph().neighbours(state.vertex)) {
            Lanes slack = refill_[neighbour];
            for (std::size_t lane = 0; lane < width; ++lane) {
                const Lane remaining = lowered[lane]; // The compiler vectorises no choice between two loads.
                slack[lane] = slack[lane] != 0 ? slack[lane] : remaining;
            }
            legal[count] = {slack, neighbour};
            count += isAtOrBelow(distance_[neighbour], slack) ? 1 : 0;
        }
        for (std::size_t step = 0; step < count; ++step) {
            if (!covers(legal[step])) {
                return false;
            }
        }
        return true;
    }

    LineGraph line_;
    // By vertex, with 0 in the lanes of `inf` stations.
    std::vector<Lanes> refill_; ///< The waiting times of the stations that the vertex visits.
    std::vector<Lanes> distance_;

    std::vector<State> onTarget_;
    std::vector<Lanes> slacks_; ///< The stage's states; those of vertex v start at `firstAt_[v]`.
    std::vector<std::size_t> firstAt_;
};

} // namespace

void CertificateChecker::begin(const Instance& relaxed, Station origin) {
    constexpr int narrow = 16;
    const auto times = relaxed.times();
    const auto fitsByte = [](WaitingTime time) { return !time.isFinite() || time.steps() <= UINT8_MAX; };
    // With m = 1 the robots may stand still for ever, which no edge of the graph stands for.
    if (!instance_.isAtOrBelow(relaxed) || !isStation(origin) || relaxed.m() == 1) {
        stages_.reset();
    } else if (relaxed.stationCount() <= narrow && std::all_of(times.begin(), times.end(), fitsByte)) {
        stages_ = std::make_unique<StagesInLanes<std::uint8_t, narrow>>(relaxed, origin);
    } else {
        stages_ = std::make_unique<StagesInLanes<std::uint16_t, Instance::mostStations>>(relaxed, origin);
    }
}

void CertificateChecker::add(const CertificateStage& stage) {
    if (stages_ && !(isStation(stage.target) && stages_->accept(stage, budget_))) {
        stages_.reset();
    }
}

} // namespace patrol::checker
