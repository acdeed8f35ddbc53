// The headings that a search has met, with the events that lead from one to another.
#if defined(PATROL_HEADINGS_INL_H) == defined(HWY_TARGET_TOGGLE)
#ifdef PATROL_HEADINGS_INL_H
#undef PATROL_HEADINGS_INL_H
#else
#define PATROL_HEADINGS_INL_H
#endif

#include "planner/event_steps-inl.h"

#include <bit>
#include <unordered_map>

HWY_BEFORE_NAMESPACE();
namespace patrol::HWY_NAMESPACE {

template <class T>
class Headings {
public:
    using Heading = planner::Heading;

    struct Exit {
        Move<T> move;
        int node;
    };

    struct Node {
        Heading heading;
        std::vector<T> reach;
        std::vector<Exit> exits; ///< By slot; empty until `open` is called.
    };

    Headings(const planner::EventTask& task, const EventTables<T>& tables) : task_(task), tables_(tables) {}

    int size() const { return static_cast<int>(nodes_.size()); }
    const Node& operator[](int node) const { return nodes_[node]; }
    std::size_t bytes() const { return bytes_; }

    bool has(int node, int station) const {
        const Heading& heading = nodes_[node].heading;
        return std::find(heading.begin(), heading.begin() + task_.robots, station) !=
               heading.begin() + task_.robots;
    }

    int nodeOf(const Heading& heading) {
        const auto [entry, isNew] = numbers_.try_emplace(std::bit_cast<std::uint32_t>(heading), size());
        if (isNew) {
            nodes_.push_back({heading, tables_.reachOf(heading)});
            bytes_ += bytesPerNode + tables_.size() * sizeof(T);
        }
        return entry->second;
    }

    void open(int node) {
        if (!nodes_[node].exits.empty()) {
            return;
        }
        const Heading heading = nodes_[node].heading;
        std::vector<Exit> exits;
        const auto addExit = [&](planner::Event event) {
            Heading next = heading;
            const int newSlot = apply(event, next, task_.robots);
            if (newSlot == event.slot || task_.shape != planner::EventTask::Shape::Path) {
                const int after = nodeOf(next);
                exits.push_back(
                    {{event, heading[event.slot], newSlot, next, nodes_[after].reach.data()}, after});
            }
        };
        for (int slot = 0; slot < task_.robots; ++slot) {
            for (const int to : task_.moves[heading[slot]]) {
                addExit({slot, to});
            }
            // A lone robot gains nothing by staying.
            if (task_.robots > 1) {
                addExit({slot, heading[slot]});
            }
        }
        bytes_ += exits.capacity() * sizeof(Exit);
        nodes_[node].exits = std::move(exits);
    }

    /// Every heading with a robot bound for the station.
    std::vector<Heading> allWith(int station) const {
        std::vector<Heading> all;
        Heading others{};
        for (int last = 0; last >= 0;) {
            Heading& heading = all.emplace_back(others);
            planner::apply({task_.robots - 1, station}, heading, task_.robots);
            for (last = task_.robots - 2; last >= 0 && others[last] == task_.size() - 1;) {
                --last;
            }
            if (last >= 0) {
                std::fill(others.begin() + last, others.begin() + task_.robots - 1, others[last] + 1);
            }
        }
        return all;
    }

private:
    /// With its antichain, and room for the tables to double.
    static constexpr std::size_t bytesPerNode = 700;

    const planner::EventTask& task_;
    const EventTables<T>& tables_;
    std::vector<Node> nodes_;
    std::unordered_map<std::uint32_t, int> numbers_;
    std::size_t bytes_ = 0;
};

} // namespace patrol::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
