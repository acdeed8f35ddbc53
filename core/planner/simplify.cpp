#include "planner/polish.h"

#include <algorithm>

namespace patrol::planner {
namespace {

class Simplifier {
public:
    Simplifier(const Network& network, const Waits& waits, Speed speed, const Budget& budget)
        : network_(network), waits_(waits), speed_(speed), budget_(budget) {}

    Timed run(const Timed& schedule) {
        best_ = timeDraft(schedule.draft, network_, waits_, {speed_, speed_}).value();
        while (shortenPeriod() || dropTurn()) {
        }
        return std::move(best_);
    }

private:
    bool hasTimeLeft() const { return visitsLeft_ > 0 && !budget_.interruption(); }

    bool accept(const Draft& outline) {
        const Draft draft = withPassedSpots(outline, network_);
        visitsLeft_ -= draft.visitCount();
        if (draft.visitCount() >= best_.draft.visitCount() || !visitsEverySpot(draft, network_)) {
            return false;
        }
        std::optional<Timed> timed = timeDraft(draft, network_, waits_, {speed_, speed_});
        if (!timed || timed->period() > best_.period() * (1 + 1e-12)) {
            return false;
        }
        best_ = std::move(*timed);
        return true;
    }

    /// Tries each stretch between two visits of one robot to one spot as a whole period.
    bool shortenPeriod() {
        const Draft whole = best_.draft;
        const Draft twice = whole.repeated(3);
        std::vector<std::pair<Wide, Wide>> stretches; // Their lengths and starts.
        const auto busiest =
            std::max_element(whole.routes.begin(), whole.routes.end(),
                             [](const auto& left, const auto& right) { return left.size() < right.size(); });
        const Draft::Route& route = twice.routes[busiest - whole.routes.begin()];
        const std::size_t count = busiest->size();
        for (std::size_t first = 0; first < count; first += 1 + count / 64) {
            for (std::size_t last = first + 2; last < first + count && isTurn(route, count + first); ++last) {
                if (route[last].spot == route[first].spot) {
                    stretches.emplace_back(route[last].arrive - route[first].arrive, route[first].arrive);
                }
            }
        }
        std::sort(stretches.begin(), stretches.end());
        for (const auto& [length, start] : stretches) {
            if (!hasTimeLeft()) {
                break;
            }
            if (length > 0 && accept(excerpt(whole, start, length))) {
                return true;
            }
        }
        return false;
    }

    static Draft excerpt(const Draft& whole, Wide start, Wide length) {
        Draft part{length};
        for (const Draft::Route& route : whole.routes) {
            Draft::Route& kept = part.routes.emplace_back();
            for (const Visit& visit : route) {
                const Wide since = visit.arrive - start;
                if (const Wide arrive = since - floorDivide(since, whole.period) * whole.period;
                    arrive < length) {
                    kept.push_back(
                        {visit.spot, arrive, std::min(length, arrive + visit.leave - visit.arrive)});
                }
            }
            std::stable_sort(kept.begin(), kept.end(), [](const Visit& left, const Visit& right) {
                return left.arrive < right.arrive;
            });
            if (kept.empty()) {
                kept.push_back({route.front().spot});
            }
        }
        return part;
    }

    bool isTurn(const Draft::Route& route, std::size_t index) const {
        const Spot before = route[(index + route.size() - 1) % route.size()].spot;
        const Spot after = route[(index + 1) % route.size()].spot;
        return network_.distance(before, route[index].spot) + network_.distance(route[index].spot, after) >
               network_.distance(before, after);
    }

    /// Leaves out visits that are off the straight way, and the neighbours that then are.
    bool dropTurn() {
        bool dropped = false;
        for (std::size_t robot = 0; robot < best_.draft.routes.size(); ++robot) {
            for (std::size_t index = 0; index < best_.draft.routes[robot].size() && hasTimeLeft();) {
                const bool done = isTurn(best_.draft.routes[robot], index) && accept(without(robot, index));
                dropped = dropped || done;
                index = done ? std::max<std::size_t>(index, 1) - 1 : index + 1;
            }
        }
        return dropped;
    }

    Draft without(std::size_t robot, std::size_t index) const {
        Draft draft = best_.draft;
        draft.routes[robot].erase(draft.routes[robot].begin() + static_cast<std::ptrdiff_t>(index));
        return draft;
    }

    const Network& network_;
    const Waits& waits_;
    Speed speed_;
    const Budget& budget_;
    Timed best_;
    std::int64_t visitsLeft_ = 400'000; ///< Bounds the work, in a way that can be repeated.
};

} // namespace

Timed simplified(const Timed& schedule, const Network& network, const Waits& waits, Speed speed,
                 const Budget& budget) {
    return Simplifier(network, waits, speed, budget).run(schedule);
}

} // namespace patrol::planner
