// From a schedule to a timetable. Wishes are added to its constraints one at a time, and kept if it still
// holds.
#include "planner/polish.h"

#include "planner/constraints.h"

#include <algorithm>
#include <numeric>

namespace patrol::planner {
namespace {

class Timetabler {
public:
    /// Travel times are rounded up to whole ticks.
    Timetabler(const Draft& draft, const Network& network, Speed speed, Wide ticksInOne,
               Cancellation cancellation)
        : draft_(draft), network_(network), speed_(speed), ticksInOne_(ticksInOne),
          cancellation_(std::move(cancellation)), constraints_(draft, network, network.waits()) {
        for (const Constraints::Link& link : constraints_.links()) {
            Wide bound = link.wait * (ticksInOne / Decimal::millionthsInOne);
            for (const Network::Waypoint& point :
                 link.length > 0 ? network.way(link.spot, link.next) : std::vector<Network::Waypoint>()) {
                bound -= ticksFor(point.road);
            }
            bounds_.push_back(bound);
        }
    }

    std::optional<Timetable> run() {
        if (!findPeriod()) {
            return std::nullopt;
        }
        roundPeriod();
        hurry();
        chooseOrigin();
        roundDepartures();
        return write();
    }

private:
    using Link = Constraints::Link;

    Wide ticksFor(Length road) const { return ceilDivide(road * ticksInOne_, speed_); }

    std::vector<Link> tryPeriod(Wide period) {
        period_ = period;
        for (std::size_t index = 0; index < bounds_.size(); ++index) {
            Link& link = constraints_.links()[index];
            link.bound = bounds_[index] + link.laps * period;
        }
        std::fill(constraints_.times().begin(), constraints_.times().end(), 0);
        return constraints_.settle();
    }

    bool findPeriod() {
        const bool allStand = draft_.visitCount() == std::ssize(draft_.routes);
        for (auto cycle = tryPeriod(allStand ? ticksInOne_ : 1); !cycle.empty();) {
            Wide sum = 0;
            Wide laps = 0;
            for (const Link& link : cycle) {
                sum += link.bound;
                laps += link.laps;
            }
            if (laps <= 0) {
                return false;
            }
            cycle = tryPeriod(period_ + ceilDivide(-sum, laps));
        }
        return true;
    }

    /// A period of more than five digits is rounded up to three, or to as few as fit.
    void roundPeriod() {
        const Wide shortest = period_;
        Wide step = 1;
        while (step * 1000 <= shortest) {
            step *= 10;
        }
        const bool isRound = shortest % std::max<Wide>(1, step / 100) == 0;
        for (; isDecimal() && !isRound && step > 1; step /= 10) {
            if (tryPeriod(ceilDivide(shortest, step) * step).empty()) {
                return;
            }
        }
        tryPeriod(shortest);
    }

    bool isDecimal() const { return Time::partsInOne % ticksInOne_ == 0; }

    bool mayWish() const { return linksLeft_ > 0 && !cancellation_.isCancelled(); }

    bool wish(const std::vector<Link>& links) {
        const std::vector<Wide> before = constraints_.times();
        std::vector<Link>& all = constraints_.links();
        const std::size_t count = all.size();
        all.insert(all.end(), links.begin(), links.end());
        linksLeft_ -= std::ssize(all);
        if (constraints_.settle().empty()) {
            return true;
        }
        all.resize(count);
        constraints_.times() = before;
        return false;
    }

    /// Grants as many as it can, the earlier ones first.
    void wishMost(std::span<const Link> links) {
        if (mayWish() && !wish({links.begin(), links.end()}) && links.size() > 1) {
            wishMost(links.first(links.size() / 2));
            wishMost(links.subspan(links.size() / 2));
        }
    }

    /// Robots go at full speed, and wait at few places, which are turns if that will do.
    void hurry() {
        std::vector<Link> fullSpeed;
        for (const Link& link : constraints_.links()) {
            if (link.wait == 0 && link.from % 2 == 0) {
                fullSpeed.push_back({.from = link.to, .to = link.from, .bound = -link.bound});
            }
        }
        std::reverse(fullSpeed.begin(), fullSpeed.end());
        // Always granted, since to arrive early harms no station.
        wish(fullSpeed);
        std::vector<Link> passes;
        std::vector<Link> turns;
        int visit = 0;
        for (const Draft::Route& route : draft_.routes) {
            for (std::size_t index = 0; index < route.size(); ++index, ++visit) {
                const bool turnsBack = route[(index + route.size() - 1) % route.size()].spot ==
                                       route[(index + 1) % route.size()].spot;
                (turnsBack ? turns : passes)
                    .push_back({Constraints::arrival(visit), Constraints::departure(visit)});
            }
        }
        wishMost(passes);
        wishMost(turns);
    }

    /// The clock starts with the first arrival at which no other robot is in the middle of a stay.
    void chooseOrigin() {
        std::vector<Visit> stays;
        const Draft timed = constraints_.timed(draft_, period_);
        for (const Draft::Route& route : timed.routes) {
            std::copy_if(route.begin(), route.end(), std::back_inserter(stays),
                         [&](const Visit& visit) { return route.size() > 1 && visit.leave > visit.arrive; });
        }
        for (int visit = std::min(timed.visitCount(), 200) - 1; visit >= 0; --visit) {
            const Wide time = constraints_.times()[Constraints::arrival(visit)];
            const bool cutsStay = std::any_of(stays.begin(), stays.end(), [&](const Visit& stay) {
                return stay.arrive < time + floorDivide(stay.leave - 1 - time, period_) * period_;
            });
            origin_ = cutsStay ? origin_ : Constraints::arrival(visit);
        }
    }

    void roundDepartures() {
        const std::vector<Wide>& times = constraints_.times();
        Wide coarsest = 1;
        while (coarsest * 30 <= period_) {
            coarsest *= 10;
        }
        int visit = 0;
        for (const Draft::Route& route : draft_.routes) {
            for (std::size_t index = 0; index < route.size() && isDecimal(); ++index, ++visit) {
                const Constraints::Moment leave = Constraints::departure(visit);
                const bool isFree = index == 0 || times[leave] > times[Constraints::arrival(visit)];
                const auto pin = [&](Wide time) {
                    return wish({{.from = origin_, .to = leave, .bound = time},
                                 {.from = leave, .to = origin_, .bound = -time}});
                };
                for (Wide step = coarsest; isFree && step > 1 && mayWish(); step /= 10) {
                    const Wide below = floorDivide(times[leave] - times[origin_], step) * step;
                    if (pin(below) || pin(below + step)) {
                        break;
                    }
                }
            }
        }
    }

    Time timeOf(Wide ticks) const {
        return {static_cast<std::int64_t>(ticks / ticksInOne_),
                static_cast<std::int64_t>((ticks % ticksInOne_ * Time::partsInOne + ticksInOne_ / 2) /
                                          ticksInOne_)};
    }

    Timetable::Route stopsOf(const Draft::Route& route, Wide origin) const {
        std::vector<std::pair<Wide, Stop>> stops;
        for (std::size_t index = 0; index < route.size(); ++index) {
            const Visit& before = route[(index + route.size() - 1) % route.size()];
            const Visit& here = route[index];
            const std::vector<Network::Waypoint> way = network_.way(before.spot, here.spot);
            Wide time = route.size() == 1 ? origin : before.leave - (index == 0 ? period_ : 0);
            for (const Network::Waypoint& point : way) {
                time += ticksFor(point.road);
                const Wide stay = route.size() == 1 ? period_ : here.leave - time;
                // Of the places at one spot, the robot stays at the station that can wait the least.
                for (const PlaceIndex place : point.places) {
                    const Wide lap = floorDivide(time - origin, period_);
                    const Wide arrive = time - origin - lap * period_;
                    const Wide length = place == network_.stationAt(here.spot) ? stay : 0;
                    stops.push_back({lap, {place, timeOf(arrive), timeOf(arrive + length)}});
                    time += length;
                }
            }
        }
        const auto wrap = std::find_if(stops.begin(), stops.end(),
                                       [&](const auto& stop) { return stop.first != stops.front().first; });
        std::rotate(stops.begin(), wrap, stops.end());
        Timetable::Route written;
        for (const auto& [lap, stop] : stops) {
            written.push_back(stop);
        }
        return written;
    }

    Timetable write() {
        const Draft timed = constraints_.timed(draft_, period_);
        Timetable timetable{timeOf(period_)};
        for (const Draft::Route& route : timed.routes) {
            timetable.routes.push_back(stopsOf(route, constraints_.times()[origin_]));
        }
        return timetable;
    }

    Draft draft_;
    const Network& network_;
    Speed speed_;
    Wide ticksInOne_;
    Cancellation cancellation_;
    Constraints constraints_;
    std::vector<Wide> bounds_; ///< Of the links, without their periods.
    Wide period_ = 0;
    Constraints::Moment origin_ = 0;
    std::int64_t linksLeft_ = 2'000'000; ///< Bounds the work on wishes.
};

/// Each route begins at its lowest spot, and the routes are in the order of those, so that like schedules
/// look alike. Robots that are not needed stand still.
Draft inStandardOrder(Draft draft, int robots) {
    for (Draft::Route& route : draft.routes) {
        const auto lowest =
            std::min_element(route.begin(), route.end(),
                             [](const Visit& left, const Visit& right) { return left.spot < right.spot; });
        for (auto visit = route.begin(); visit != lowest; ++visit) {
            visit->arrive += draft.period;
            visit->leave += draft.period;
        }
        std::rotate(route.begin(), lowest, route.end());
    }
    std::stable_sort(draft.routes.begin(), draft.routes.end(),
                     [](const Draft::Route& left, const Draft::Route& right) {
                         return left.front().spot < right.front().spot;
                     });
    draft.routes.resize(robots, {{draft.routes.back().front().spot, 0, draft.period}});
    return draft;
}

} // namespace

Timetable timetableOf(const Timed& schedule, const Network& network, const Map& map,
                      const Cancellation& cancellation) {
    const Draft draft = inStandardOrder(schedule.draft, map.robots);
    const Speed speed = map.speed.millionths();
    const Wide exact = std::lcm(speed, Decimal::millionthsInOne);
    std::optional<Timetable> timetable;
    for (const Wide ticksInOne : {Wide{Decimal::millionthsInOne}, Wide{1'000'000'000}, exact}) {
        timetable = timetable ? timetable : Timetabler(draft, network, speed, ticksInOne, cancellation).run();
    }
    // The only period may be a fraction of a tick, but so many of them are whole.
    for (int laps = 2; !timetable && laps <= schedule.scale; ++laps) {
        timetable = Timetabler(draft.repeated(laps), network, speed, exact, cancellation).run();
    }
    if (!timetable || findFault(map, *timetable)) {
        throw std::logic_error("The planner made a timetable that fails validation");
    }
    return std::move(*timetable);
}

} // namespace patrol::planner
