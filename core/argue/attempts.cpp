// A walk that fails only one station is found by giving that station a little more time.
#include "argue/attempts.h"

#include <algorithm>
#include <stdexcept>

namespace patrol::argue {
namespace {

/// Finds the first station that runs out on the walk, and where its sum is easiest to read.
Attempt attemptAlong(const TripSearch& search, State state, Attempt attempt, const Instance& relaxed) {
    const Walk& walk = attempt.route.walk;
    const int end = static_cast<int>(walk.size()) - 1;
    for (int step = 0; step < end; ++step) {
        for (Station station = 0; station <= relaxed.m(); ++station) {
            if (!search.isTooLate(state, walk[step + 1], station, relaxed)) {
                continue;
            }
            const int last = step - state.waited[station];
            int next = step + 1;
            while (next < end && !walk[next].visits(station)) {
                ++next;
            }
            next += search.distance(walk[next], station);
            attempt.step = next > end ? end : std::max(0, last);
            attempt.overrun = {station, attempt.step - last, next - attempt.step};
            return attempt;
        }
        state = search.after(state, walk[step + 1], relaxed);
    }
    throw std::logic_error("A trip that cannot be made was made");
}

/// For each station that can take the blame alone, a walk that it spoils. The goal comes first, then the
/// loosest.
std::vector<Attempt> nearAttempts(const TripSearch& search, const std::vector<State>& origins, Station goal,
                                  const Instance& relaxed, std::size_t most) {
    std::vector<Station> stations = loosestFirst(relaxed);
    if (const auto own = std::find(stations.begin(), stations.end(), goal); own != stations.end()) {
        std::rotate(stations.begin(), own, own + 1);
    }
    std::vector<Attempt> attempts;
    for (const Station station : stations) {
        for (const int more : {1, 2, 2 * relaxed.m()}) {
            if (!search.effort().mayPolish() || attempts.size() == most) {
                return attempts;
            }
            const int longer = std::min(relaxed[station].steps() + more, WaitingTime::largest);
            if (const auto found = search.findStray(origins, {goal, relaxed.with(station, longer)}, {})) {
                attempts.push_back(
                    attemptAlong(search, origins[found->origin], {{found->origin, found->walk}}, relaxed));
                break;
            }
        }
    }
    return attempts;
}

Attempt directAttempt(const TripSearch& search, const State& origin, Station goal, const Instance& relaxed) {
    const Board& board = search.board();
    return attemptAlong(search, origin, {{0, board.walkFrom(origin.position, board.distancesTo(goal))}},
                        relaxed);
}

} // namespace

std::vector<Attempt> findAttempts(const TripSearch& search, const std::vector<State>& origins, Station goal,
                                  const Instance& relaxed, std::size_t most) {
    const std::vector<Attempt> found =
        nearAttempts(search, origins, goal, relaxed, most == 1 ? 1 : Instance::mostStations);
    if (found.empty()) {
        return {directAttempt(search, origins.front(), goal, relaxed)};
    }
    const auto quickest =
        std::min_element(found.begin(), found.end(), [](const Attempt& one, const Attempt& other) {
            return one.route.walk.size() < other.route.walk.size();
        });
    return quickest == found.begin() ? std::vector{found.front()} : std::vector{*quickest, found.front()};
}

} // namespace patrol::argue
