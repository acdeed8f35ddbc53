// Rounds of events, as in solve/rounds-inl.h: every schedule is, again and again, bound for the last target
// in a state at or below one of the arrivals. If they run out there is no schedule, and if they last, their
// histories close a walk.
#if defined(PATROL_EVENT_ROUNDS_INL_H) == defined(HWY_TARGET_TOGGLE)
#ifdef PATROL_EVENT_ROUNDS_INL_H
#undef PATROL_EVENT_ROUNDS_INL_H
#else
#define PATROL_EVENT_ROUNDS_INL_H
#endif

#include "planner/event_stage-inl.h"

#include <set>

HWY_BEFORE_NAMESPACE();
namespace patrol::HWY_NAMESPACE {

template <class T>
class EventRounds {
public:
    EventRounds(const planner::EventTask& task, planner::Beam beam, const planner::Effort& effort,
                const Budget& budget)
        : task_(task), beam_(beam), effort_(effort), budget_(budget), tables_(task), steps_(tables_),
          headings_(task, tables_), stage_(task, tables_, headings_, beam, effort.threads),
          size_(tables_.size()) {}

    planner::EventOutcome run() {
        outcome_.feasibility = decide();
        return std::move(outcome_);
    }

private:
    using Mark = Trail::Mark;

    struct Arrival {
        int node;
        Mark history;
    };

    static constexpr std::size_t walksWanted = 6;
    static constexpr std::size_t arrivalsSampled = 48;
    static constexpr std::int64_t workOfReplay = 100;

    Feasibility decide() {
        std::span<const int> sleepers = beam_ == planner::wholeBeam ? task_.sleepers : std::span<const int>();
        for (const int station : sleepers) {
            tables_.setAsleep(station, true);
        }
        for (const planner::Heading& heading : headings_.allWith(task_.targets.back())) {
            const int node = headings_.nodeOf(heading);
            values_.resize((arrivals_.size() + 1) * size_);
            T* const state = &values_[arrivals_.size() * size_];
            tables_.setBest(state, heading);
            if (steps_.tighten(state, heading, headings_[node].reach.data())) {
                arrivals_.push_back({node, record(Trail::none, 0, node)});
            }
            ownWork_ += 10 * workOfReplay;
            if (node % 1024 == 0 && mustStop()) {
                return Feasibility::Undecided;
            }
        }
        // Looking back takes longer each round, so it is done ever more rarely.
        for (std::int64_t round = 1, nextLook = 1, workAtLook = 0;; ++round) {
            for (const int target : task_.targets) {
                if (round > 1 && !sleepers.empty()) {
                    wake(sleepers.front());
                    sleepers = sleepers.subspan(1);
                }
                if (!runStage(target)) {
                    return Feasibility::Undecided;
                }
                if (arrivals_.empty()) {
                    return stage_.droppedAny() ? Feasibility::Undecided : Feasibility::Infeasible;
                }
            }
            if (round >= nextLook && sleepers.empty()) {
                lookForWalks((stage_.work() - std::exchange(workAtLook, stage_.work())) / 2);
                if (!outcome_.walks.empty()) {
                    return Feasibility::Feasible;
                }
                nextLook = round + 1 + round / 8;
            }
        }
    }

    void wake(int station) {
        tables_.setAsleep(station, false);
        for (std::size_t index = 0; index < arrivals_.size(); ++index) {
            const bool mayStay = headings_.has(arrivals_[index].node, station);
            for (int at = station; at < size_ && !mayStay; at += tables_.width()) {
                T& slack = values_[index * size_ + at];
                slack = std::min(slack, tables_.wait(station));
            }
        }
    }

    std::int64_t work() const { return stage_.work() + ownWork_; }

    bool mustStop() {
        const std::size_t bytes = stage_.bytes() + headings_.bytes() + 2 * values_.capacity() * sizeof(T) +
                                  3 * (history_.bytes() + historyNodes_.size() * sizeof(int));
        const bool full =
            bytes > budget_.memoryBytes || std::max(history_.size(), stage_.trail().size()) > INT32_MAX / 2;
        outcome_.interruption = full ? Interruption::OutOfMemory : budget_.interruption();
        outcome_.ended =
            !outcome_.interruption && !effort_.goOn(work() - std::exchange(outcome_.work, work()), bytes);
        return outcome_.interruption || outcome_.ended;
    }

    Mark record(Mark before, Vertex event, int node) {
        historyNodes_.push_back(node);
        return history_.extend(before, event);
    }

    bool runStage(int target) {
        stage_.begin(target);
        std::vector<Mark> histories;
        for (const Arrival& arrival : arrivals_) {
            stage_.seed(arrival.node, &values_[histories.size() * size_]);
            histories.push_back(arrival.history);
        }
        while (!stage_.isDone()) {
            stage_.runSlice();
            if (mustStop()) {
                return false;
            }
        }
        // Only the paths of the arrivals are remembered.
        const Trail& trail = stage_.trail();
        histories.resize(trail.size(), Trail::none);
        const std::vector<Mark> marks = stage_.arrivals();
        arrivals_.clear();
        values_.resize(marks.size() * size_);
        std::vector<Mark> path;
        for (const Mark end : marks) {
            for (Mark mark = end; histories[mark] == Trail::none; mark = trail.parent(mark)) {
                path.push_back(mark);
            }
            for (; !path.empty(); path.pop_back()) {
                const Mark mark = path.back();
                histories[mark] =
                    record(histories[trail.parent(mark)], trail.vertex(mark), stage_.node(mark));
            }
            std::copy_n(stage_.values(end), size_, &values_[arrivals_.size() * size_]);
            arrivals_.push_back({stage_.node(end), histories[end]});
        }
        return true;
    }

    /// Tries the ends of some arrivals' histories, the shortest first, for about this much work.
    void lookForWalks(std::int64_t allowance) {
        struct Try {
            int length;
            Mark start;
            Mark end;

            auto operator<=>(const Try&) const = default;
        };
        std::vector<Try> tries;
        const std::size_t sampled = std::min(arrivals_.size(), arrivalsSampled);
        for (std::size_t sample = 0; sample < sampled; ++sample) {
            const auto [home, end] = arrivals_[sample * arrivals_.size() / sampled];
            std::vector<int> unseen = task_.targets;
            int length = 1;
            for (Mark start = history_.parent(end); start != Trail::none;
                 start = history_.parent(start), ++length) {
                std::erase_if(unseen,
                              [&](int target) { return headings_.has(historyNodes_[start], target); });
                if (unseen.empty() && historyNodes_[start] == home) {
                    tries.push_back({length, start, end});
                }
            }
        }
        std::sort(tries.begin(), tries.end());
        std::set<std::pair<int, std::vector<Vertex>>> tried;
        const std::int64_t limit = ownWork_ + allowance;
        for (const auto& [length, start, end] : tries) {
            const auto [walk, isNew] = tried.emplace(historyNodes_[end], history_.verticesAfter(start, end));
            if (isNew && lasts(walk->first, walk->second)) {
                planner::ClosedWalk& found =
                    outcome_.walks.emplace_back(planner::ClosedWalk{headings_[walk->first].heading});
                std::transform(walk->second.begin(), walk->second.end(), std::back_inserter(found.events),
                               EventStage<T>::eventOf);
            }
            ownWork_ += 4 * length;
            if (ownWork_ > limit || outcome_.walks.size() == walksWanted || budget_.interruption()) {
                return;
            }
        }
    }

    /// Whether laps of the walk, from the best state, stop losing slack.
    bool lasts(int node, const std::vector<Vertex>& codes) {
        std::vector<T> state(size_);
        std::vector<T> served(size_);
        tables_.setBest(state.data(), headings_[node].heading);
        for (int lap = 0; lap < task_.size() + task_.robots + 2; ++lap) {
            const std::vector<T> before = state;
            for (const Vertex code : codes) {
                ownWork_ += workOfReplay;
                const auto& here = headings_[node];
                const auto& exit = *std::find_if(here.exits.begin(), here.exits.end(), [&](const auto& each) {
                    return EventStage<T>::codeOf(each.move.event) == code;
                });
                node = exit.node;
                if (!steps_.serve(state.data(), exit.move.event.slot, exit.move.from, served.data()) ||
                    !steps_.setOut(served.data(), exit.move, state.data())) {
                    return false;
                }
            }
            if (tables_.covers(state.data(), before.data())) {
                return true;
            }
        }
        return false;
    }

    const planner::EventTask& task_;
    planner::Beam beam_;
    const planner::Effort& effort_;
    const Budget& budget_;
    EventTables<T> tables_;
    EventSteps<T> steps_;
    Headings<T> headings_;
    EventStage<T> stage_;
    int size_;
    std::vector<Arrival> arrivals_;
    std::vector<T> values_;
    Trail history_;
    std::vector<int> historyNodes_;
    std::int64_t ownWork_ = 0;
    planner::EventOutcome outcome_;
};

} // namespace patrol::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
