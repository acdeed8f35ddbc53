#include "verify/certificate_checker.h"

#include "verify/steps.h"

namespace patrol::checker {
namespace {

template <typename Lane, std::size_t width>
class StagesInLanes final : public CertificateChecker::Stages {
public:
    StagesInLanes(const RelaxedInstance& relaxed, Station origin) : steps_(relaxed) {
        for (Vertex vertex = 0; vertex < graph().vertexCount(); ++vertex) {
            if (graph().has(vertex, origin)) {
                onTarget_.push_back(steps_.best(vertex));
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
    using Lanes = typename Steps<Lane, width>::Lanes;
    using State = typename Steps<Lane, width>::State;

    const PositionGraph& graph() const { return steps_.graph(); }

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
        lastCoverAt_ = firstAt_;
        return index == states.size();
    }

    /// Goes once round the states at the vertex, from the one that covered last: it is often the one again.
    bool covers(const State& state) {
        const std::size_t first = firstAt_[state.vertex];
        const std::size_t end = firstAt_[state.vertex + 1];
        std::size_t index = lastCoverAt_[state.vertex];
        for (std::size_t tried = first; tried < end; ++tried) {
            if (isAtOrBelow(state.slack, slacks_[index])) {
                lastCoverAt_[state.vertex] = index;
                return true;
            }
            index = index + 1 == end ? first : index + 1;
        }
        return false;
    }

    bool coversSuccessorsOf(const State& state) {
        typename Steps<Lane, width>::Successors successors;
        const std::size_t legal = steps_.follow(state, successors);
        for (std::size_t step = 0; step < legal; ++step) {
            if (!covers(successors[step])) {
                return false;
            }
        }
        return true;
    }

    Steps<Lane, width> steps_;
    std::vector<State> onTarget_;
    std::vector<Lanes> slacks_; ///< The stage's states; those of vertex v start at `firstAt_[v]`.
    std::vector<std::size_t> firstAt_;
    std::vector<std::size_t> lastCoverAt_;
};

} // namespace

void CertificateChecker::begin(const RelaxedInstance& relaxed, Station origin) {
    constexpr int narrow = 16;
    relaxed_ = relaxed;
    const auto times = relaxed.instance.times();
    const auto fitsByte = [](WaitingTime time) { return !time.isFinite() || time.steps() <= UINT8_MAX; };
    const bool widensStationsOnly =
        std::uint64_t{relaxed.wideToLeft | relaxed.wideToRight} >> times.size() == 0;
    // With m = 1 the robots may stand still for ever, which no edge of the graph stands for.
    if (!isStation(origin) || !widensStationsOnly || relaxed.instance.m() == 1) {
        stages_.reset();
    } else if (times.size() <= narrow && std::all_of(times.begin(), times.end(), fitsByte)) {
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

std::optional<RelaxedInstance> CertificateChecker::refuted() const {
    return stages_ && !stages_->hasStateOnTarget() ? std::optional(relaxed_) : std::nullopt;
}

} // namespace patrol::checker
