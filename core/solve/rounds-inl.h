// Solve. Every solution cycle passes the last target in a state at or below one of Z, the arrivals. A round
// follows Z once past every target, and the arrivals it ends with have that property again. Z only shrinks:
// if it empties the instance is infeasible, and if it settles, the parent links close a solution cycle.
#if defined(PATROL_ROUNDS_INL_H) == defined(HWY_TARGET_TOGGLE)
#ifdef PATROL_ROUNDS_INL_H
#undef PATROL_ROUNDS_INL_H
#else
#define PATROL_ROUNDS_INL_H
#endif

#include "solve/antichain-inl.h"
#include "solve/steps-inl.h"

HWY_BEFORE_NAMESPACE();
namespace patrol::HWY_NAMESPACE {

template <class L>
class Rounds {
public:
    Rounds(const RoundsTask& task, const Budget& budget)
        : task_(task), graph_(task.graph), budget_(budget), steps_(task),
          required_(steps_.timedProperties()) {
        for (const Property target : task.targets) {
            required_ |= only(target);
        }
        antichains_.resize(std::max<std::size_t>(antichains_.size(), graph_.vertexCount()));
        for (Vertex vertex = 0; vertex < graph_.vertexCount(); ++vertex) {
            space_.promising.resize(std::max(space_.promising.size(), graph_.neighbours(vertex).size()));
        }
        arrivals_.clear();
        trail_.clear();
    }

    Rounds(const Rounds&) = delete;
    Rounds& operator=(const Rounds&) = delete;

    ~Rounds() {
        if (trail_.size() > statesWorthKeeping) {
            space_ = {};
        }
    }

    GraphSolution run() {
        for (Vertex vertex = 0; vertex < graph_.vertexCount(); ++vertex) {
            if ((graph_.properties(vertex) & required_) == required_) {
                return {Feasibility::Feasible, {vertex}};
            }
            if (graph_.has(vertex, task_.targets.back())) {
                arrivals_.push_back({steps_.best(vertex), trail_.extend(Trail::none, vertex)});
            }
        }
        // Walking back takes longer each round, so it is done ever more rarely.
        for (std::int64_t round = 1, nextWalk = 1;; ++round) {
            for (std::size_t stage = 0; stage < task_.targets.size(); ++stage) {
                if (!runStage(task_.targets[stage], stage == 0)) {
                    return {.interruption = interruption_};
                }
                if (arrivals_.empty()) {
                    return {Feasibility::Infeasible};
                }
            }
            if (round == nextWalk) {
                if (std::vector<Vertex> cycle = shortestClosedWalk(); !cycle.empty()) {
                    return {Feasibility::Feasible, std::move(cycle)};
                }
                nextWalk += 1 + round / 8;
            }
        }
    }

private:
    struct State {
        L slack;
        Trail::Mark mark;
    };

    /// Kept from call to call, since allocating would take as long as a typical call of Search.
    struct Workspace {
        std::vector<Antichain<L>> antichains;
        std::vector<State> arrivals;
        std::vector<State> open;
        std::vector<Vertex> promising;
        Trail trail;
        CertificateStage certified;
    };

    static Workspace& workspaceOfThread() {
        thread_local Workspace space;
        return space;
    }

    static constexpr Trail::Mark statesWorthKeeping = 1 << 17;
    static constexpr std::int64_t workBetweenChecks = 1 << 16;

    /// Replaces the arrivals by the maximal states in which they reach the target. False if interrupted.
    bool runStage(Property target, bool stepsFirst) {
        open_.clear();
        for (Vertex vertex = 0; vertex < graph_.vertexCount(); ++vertex) {
            antichains_[vertex].clear();
        }
        for (const State& state : arrivals_) {
            if (stepsFirst) {
                expand(state);
            } else {
                work_ += antichains_[trail_.vertex(state.mark)].size();
                add(state.slack, trail_.vertex(state.mark), state.mark);
            }
            if (isInterrupted()) {
                return false;
            }
        }
        for (std::size_t next = 0; next < open_.size(); ++next) { // NOLINT(modernize-loop-convert): it grows
            const State state = open_[next];
            if (!trail_.isRetired(state.mark) && !graph_.has(trail_.vertex(state.mark), target)) {
                expand(state);
                if (isInterrupted()) {
                    return false;
                }
            }
        }
        arrivals_.clear();
        for (Vertex vertex = 0; vertex < graph_.vertexCount(); ++vertex) {
            const Antichain<L>& antichain = antichains_[vertex];
            for (int index = 0; graph_.has(vertex, target) && index < antichain.size(); ++index) {
                arrivals_.push_back({antichain.slack(index), antichain.mark(index)});
            }
        }
        if (task_.sink != nullptr) {
            certify(target, stepsFirst);
        }
        return true;
    }

    /// Sifts the neighbours without a branch first; about one in five is left.
    HWY_INLINE void expand(const State& state) {
        const auto departure = steps_.depart(state.slack);
        Vertex* const promising = space_.promising.data();
        int count = 0;
        for (const Vertex vertex : graph_.neighbours(trail_.vertex(state.mark))) {
            const L slack = steps_.arrive(departure, vertex);
            promising[count] = vertex;
            count += int{steps_.isLegal(slack, vertex)} & int{!antichains_[vertex].newestCover(slack)};
        }
        work_ += 32;
        for (const Vertex vertex : std::span(promising, count)) {
            const L slack = steps_.arrive(departure, vertex);
            work_ += antichains_[vertex].size();
            if (!antichains_[vertex].olderCover(slack)) {
                add(slack, vertex, trail_.extend(state.mark, vertex));
            }
        }
    }

    HWY_INLINE void add(const L& slack, Vertex vertex, Trail::Mark mark) {
        antichains_[vertex].add(slack, mark, trail_);
        State& state = open_.emplace_back();
        state.slack = slack;
        state.mark = mark;
    }

    HWY_INLINE bool isInterrupted() {
        if (work_ < workBetweenChecks) {
            return false;
        }
        work_ = 0;
        // The antichains and the arrivals each hold no more than the open list, and any may be about to
        // double.
        const std::size_t bytes = 3 * (trail_.bytes() + 2 * open_.capacity() * sizeof(State));
        const bool full = bytes > budget_.memoryBytes || trail_.size() > INT32_MAX / 2;
        interruption_ = full ? Interruption::OutOfMemory : budget_.interruption();
        return interruption_.has_value();
    }

    /// The shortest end of an arrival's path that can be repeated for ever; empty if there is none yet.
    std::vector<Vertex> shortestClosedWalk() {
        std::vector<Vertex> shortest;
        for (const State& end : arrivals_) {
            const Vertex home = trail_.vertex(end.mark);
            const std::size_t limit = shortest.empty() ? SIZE_MAX : shortest.size();
            PropertySet seen = 0;
            L waits;
            Trail::Mark start = trail_.parent(end.mark);
            for (std::size_t length = 1; start != Trail::none && length < limit; ++length, ++work_) {
                const Vertex vertex = trail_.vertex(start);
                seen |= graph_.properties(vertex);
                waits = steps_.waitsBefore(waits, vertex);
                if (vertex == home && (seen & required_) == required_ && end.slack.covers(waits)) {
                    shortest = trail_.verticesAfter(start, end.mark);
                    break;
                }
                start = trail_.parent(start);
            }
            if (isInterrupted()) {
                work_ = workBetweenChecks; // The next stage reports it.
                break;
            }
        }
        return shortest;
    }

    void certify(Property target, bool stepsFirst) const {
        CertificateStage& stage = space_.certified;
        stage.target = target;
        stage.stepsFirst = stepsFirst;
        stage.states.clear();
        for (Vertex vertex = 0; vertex < graph_.vertexCount(); ++vertex) {
            for (int index = 0; index < antichains_[vertex].size(); ++index) {
                const L slack = antichains_[vertex].slack(index);
                CertifiedState& state = stage.states.emplace_back();
                state.vertex = vertex;
                std::copy(slack.values.begin(), slack.values.end(), state.slack.begin());
            }
        }
        task_.sink->add(stage);
    }

    const RoundsTask& task_;
    const PositionGraph& graph_;
    const Budget& budget_;
    Steps<L> steps_;
    PropertySet required_;
    Workspace& space_ = workspaceOfThread();
    std::vector<Antichain<L>>& antichains_ = space_.antichains;
    std::vector<State>& arrivals_ = space_.arrivals;
    std::vector<State>& open_ = space_.open;
    Trail& trail_ = space_.trail;
    std::int64_t work_ = workBetweenChecks;
    std::optional<Interruption> interruption_;
};

} // namespace patrol::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
