// The check of a timetable. It knows the model and nothing of the planner.
#include <patrol/timetable.h>

#include "model/wide.h"

#include <algorithm>
#include <map>
#include <numeric>

namespace patrol {
namespace {

using TimetableFaultKind = TimetableFault::Kind;

/// `parts + rest / speed` of a Time's parts, with the speed in millionths: every time, and every length over
/// the speed, is such a number.
struct ExactTime {
    Wide parts = 0;
    Wide rest = 0;

    friend std::strong_ordering operator<=>(const ExactTime&, const ExactTime&) = default;
};

class TimetableCheck {
public:
    /// Whether a rounded time stands for its fraction.
    enum class Reading { AsWritten, AsFractions };

    TimetableCheck(const Map& map, const Timetable& timetable, Reading reading)
        : map_(map), timetable_(timetable), reading_(reading), speed_(map.speed.millionths()),
          period_(read(timetable.period)), spots_(map.places.size()) {
        std::map<Decimal, PlaceIndex> firstAt;
        for (PlaceIndex place = 0; place < map.placeCount(); ++place) {
            const Decimal position = map.places[place].position;
            const bool wraps = map.shape == Map::Shape::Ring && position == map.ringLength;
            spots_[place] = map.shape == Map::Shape::Free
                                ? place
                                : firstAt.emplace(wraps ? Decimal() : position, place).first->second;
        }
    }

    std::optional<TimetableFault> fault() const {
        if (period_ <= ExactTime{}) {
            return TimetableFault{TimetableFaultKind::NoPeriod};
        }
        if (std::ssize(timetable_.routes) > map_.robots) {
            return TimetableFault{TimetableFaultKind::TooManyRobots};
        }
        const Lengths lengths = roadLengths();
        for (int robot = 0; robot < std::ssize(timetable_.routes); ++robot) {
            if (const std::optional<TimetableFault> found = faultInRoute(robot, lengths)) {
                return found;
            }
        }
        const std::vector<std::optional<Span>> waits = longest();
        for (const PlaceIndex station : map_.stations()) {
            const Decimal limit = *map_.places[station].wait;
            const std::optional<Span>& wait = waits[station];
            if (!wait) {
                return TimetableFault{.kind = TimetableFaultKind::NeverVisited, .place = station};
            }
            if (limit.isFinite() && wait->length > ExactTime{partsOf(limit)}) {
                return TimetableFault{
                    .kind = TimetableFaultKind::WaitsTooLong, .place = station, .wait = rounded(*wait)};
            }
        }
        return std::nullopt;
    }

    std::vector<std::optional<Wait>> waits() const {
        std::vector<std::optional<Wait>> found;
        for (const std::optional<Span>& wait : longest()) {
            found.push_back(wait ? std::optional(rounded(*wait)) : std::nullopt);
        }
        return found;
    }

private:
    using Lengths = std::map<std::pair<PlaceIndex, PlaceIndex>, Decimal>;

    struct Span {
        ExactTime start;
        ExactTime length;
    };

    ExactTime exact(Wide parts, Wide rest) const {
        const Wide carry = floorDivide(rest, speed_);
        return {parts + carry, rest - carry * speed_};
    }
    ExactTime plus(ExactTime left, ExactTime right) const {
        return exact(left.parts + right.parts, left.rest + right.rest);
    }
    ExactTime minus(ExactTime left, ExactTime right) const {
        return exact(left.parts - right.parts, left.rest - right.rest);
    }
    Time rounded(ExactTime time) const { return timeOfParts(time.parts + (2 * time.rest >= speed_ ? 1 : 0)); }
    Wait rounded(const Span& span) const { return {rounded(span.start), rounded(span.length)}; }

    /// Travel and waiting times are whole numbers of one tick. A time that agrees to 15 digits with a number
    /// of ticks that it cannot spell is that number.
    ExactTime read(Time time) const {
        const ExactTime written{partsOf(time)};
        if (reading_ == Reading::AsWritten) {
            return written;
        }
        const Wide ticksInOne = std::lcm(speed_, Decimal::millionthsInOne);
        const Wide ticks = (time.parts() * ticksInOne + Time::partsInOne / 2) / Time::partsInOne;
        const Wide spare = ticks * Time::partsInOne % ticksInOne;
        const ExactTime fraction{Wide{time.whole()} * Time::partsInOne +
                                     ticks * Time::partsInOne / ticksInOne,
                                 spare * speed_ / ticksInOne};
        const Wide error = std::max(fraction.parts - written.parts, written.parts - fraction.parts);
        const bool spelled = fraction.rest == 0 && fraction.parts % 1'000'000'000 == 0;
        return !spelled && error <= 1 + written.parts / 1'000'000'000'000'000 ? fraction : written;
    }

    /// The same moment in the first period.
    ExactTime wrapped(ExactTime time) const {
        if (time < ExactTime{}) {
            const ExactTime before = wrapped(minus({}, time));
            return before == ExactTime{} ? before : minus(period_, before);
        }
        std::vector<ExactTime> doublings{period_};
        while (doublings.back() <= time) {
            doublings.push_back(plus(doublings.back(), doublings.back()));
        }
        for (; !doublings.empty(); doublings.pop_back()) {
            time = doublings.back() <= time ? minus(time, doublings.back()) : time;
        }
        return time;
    }

    bool exists(PlaceIndex place) const { return place >= 0 && place < map_.placeCount(); }

    Lengths roadLengths() const {
        Lengths lengths;
        for (const Road& road : roadsOf(map_)) {
            Decimal& length =
                lengths.emplace(std::minmax(spots_[road.from], spots_[road.to]), road.length).first->second;
            length = std::min(length, road.length);
        }
        return lengths;
    }

    std::optional<TimetableFault> faultInRoute(int robot, const Lengths& lengths) const {
        const Timetable::Route& route = timetable_.routes[robot];
        const int count = static_cast<int>(route.size());
        if (count == 0) {
            return TimetableFault{TimetableFaultKind::NoStops, robot};
        }
        for (int stop = 0; stop < count; ++stop) {
            if (!exists(route[stop].place)) {
                return TimetableFault{TimetableFaultKind::NoSuchPlace, robot, stop};
            }
        }
        for (int stop = 0; stop < count; ++stop) {
            const Stop& here = route[stop];
            const Stop& next = route[(stop + 1) % count];
            const ExactTime arrival = plus(read(next.arrive), stop + 1 == count ? period_ : ExactTime{});
            const ExactTime onTheWay = minus(arrival, read(here.leave));
            if (read(here.leave) < read(here.arrive) || onTheWay < ExactTime{}) {
                return TimetableFault{TimetableFaultKind::OutOfOrder, robot, stop};
            }
            if (spots_[here.place] == spots_[next.place]) {
                continue;
            }
            const auto road = lengths.find(std::minmax(spots_[here.place], spots_[next.place]));
            if (road == lengths.end()) {
                return TimetableFault{TimetableFaultKind::NoRoad, robot, stop};
            }
            if (onTheWay < exact(0, Wide{road->second.millionths()} * Time::partsInOne)) {
                return TimetableFault{TimetableFaultKind::TooFast, robot, stop};
            }
        }
        return std::nullopt;
    }

    /// The stays at each spot. Between two stops at one spot the robot has stayed there.
    std::vector<std::vector<Span>> stays() const {
        std::vector<std::vector<Span>> found(map_.places.size());
        for (const Timetable::Route& route : timetable_.routes) {
            for (std::size_t stop = 0; stop < route.size(); ++stop) {
                const Stop& here = route[stop];
                const Stop& next = route[(stop + 1) % route.size()];
                if (!exists(here.place)) {
                    continue;
                }
                const bool remains = exists(next.place) && spots_[here.place] == spots_[next.place];
                const ExactTime end =
                    remains ? plus(read(next.arrive), stop + 1 == route.size() ? period_ : ExactTime{})
                            : read(here.leave);
                const ExactTime start = read(here.arrive);
                found[spots_[here.place]].push_back({wrapped(start), minus(end, start)});
            }
        }
        return found;
    }

    Span longestBetween(std::vector<Span>& visits) const {
        std::sort(visits.begin(), visits.end(),
                  [](const Span& left, const Span& right) { return left.start < right.start; });
        ExactTime left = minus(visits.front().start, period_);
        for (const Span& visit : visits) {
            left = std::max(left, minus(plus(visit.start, visit.length), period_));
        }
        Span worst;
        for (const Span& visit : visits) {
            if (const ExactTime length = minus(visit.start, left); length >= worst.length) {
                const ExactTime start = wrapped(left);
                worst = length > worst.length || start < worst.start ? Span{start, length} : worst;
            }
            left = std::max(left, plus(visit.start, visit.length));
        }
        return worst;
    }

    std::vector<std::optional<Span>> longest() const {
        std::vector<std::optional<Span>> found(map_.places.size());
        if (period_ <= ExactTime{}) {
            return found;
        }
        std::vector<std::vector<Span>> visits = stays();
        for (PlaceIndex place = 0; place < map_.placeCount(); ++place) {
            found[place] = visits[place].empty() ? found[spots_[place]] : longestBetween(visits[place]);
        }
        return found;
    }

    const Map& map_;
    const Timetable& timetable_;
    Reading reading_;
    std::int64_t speed_;
    ExactTime period_;
    std::vector<PlaceIndex> spots_; ///< The first place at each place's spot.
};

} // namespace

std::vector<std::optional<Wait>> longestWaits(const Map& map, const Timetable& timetable) {
    const bool hasSpeed = map.speed > 0 && map.speed <= Map::highestSpeed;
    return hasSpeed ? TimetableCheck(map, timetable, TimetableCheck::Reading::AsFractions).waits()
                    : std::vector<std::optional<Wait>>(map.places.size());
}

std::optional<TimetableFault> findFault(const Map& map, const Timetable& timetable) {
    validate(map);
    if (!TimetableCheck(map, timetable, TimetableCheck::Reading::AsWritten).fault()) {
        return std::nullopt;
    }
    return TimetableCheck(map, timetable, TimetableCheck::Reading::AsFractions).fault();
}

} // namespace patrol
