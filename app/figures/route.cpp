// Each track becomes a broken line through one lap, and each station a list of its waits.
#include "figures/route.h"

#include <algorithm>
#include <cmath>
#include <map>
#include <numeric>

namespace patrol::figures {
namespace {

/// For each site, the first that lies at its spot of a line or a ring. A robot at one is at all of them.
std::vector<SiteIndex> spotsOf(const Scene& scene) {
    std::vector<SiteIndex> spots(scene.siteCount());
    std::iota(spots.begin(), spots.end(), 0);
    std::map<double, SiteIndex> firstAt;
    for (SiteIndex site = 0; site < scene.siteCount() && scene.form != Form::Free; ++site) {
        const double place = scene.site(site).place.x();
        spots[site] = firstAt.emplace(scene.form == Form::Ring && place == scene.ringLength ? 0 : place, site)
                          .first->second;
    }
    return spots;
}

} // namespace

Route::Route(const Scene& scene) : stations_(scene.stations.size()) {
    const int sites = scene.siteCount();
    const auto isSound = [sites](const Track& track) {
        return !track.halts.empty() && std::ranges::all_of(track.halts, [sites](const Halt& halt) {
            return 0 <= halt.site && halt.site < sites;
        });
    };
    if (scene.tracks.empty() || scene.tracks.size() > 4 || !std::ranges::all_of(scene.tracks, isSound) ||
        (scene.closed && scene.duration <= 0)) {
        return;
    }
    closed_ = scene.closed;
    duration_ = scene.duration;
    const std::vector<SiteIndex> spots = spotsOf(scene);
    for (std::size_t index = 0; index < scene.tracks.size(); ++index) {
        robots_.push_back(static_cast<Robot>(index));
        follow(scene, robots_.back(), spots);
    }
    for (Station station = 0; station < scene.stationCount(); ++station) {
        if (spots[station] != station) {
            stations_[station].visits = stations_[spots[station]].visits;
        }
        measure(scene, station);
    }
}

void Route::follow(const Scene& scene, Robot robot, const std::vector<SiteIndex>& spots) {
    const std::vector<Halt>& halts = scene.tracks[static_cast<std::size_t>(robot)].halts;
    std::vector<Knot> knots;
    double wound = 0;
    for (std::size_t index = 0; index < halts.size(); ++index) {
        const Halt& halt = halts[index];
        wound += halt.turn * scene.ringLength;
        const double place = scene.site(halt.site).place.x() + wound;
        knots.push_back({halt.arrive, place, halt.site});
        if (halt.leave > halt.arrive) {
            knots.push_back({halt.leave, place, halt.site});
        }
        if (scene.hasStation(spots[halt.site])) {
            const bool isLast = index + 1 == halts.size();
            const Halt& next = halts[isLast ? 0 : index + 1];
            const bool stays = spots[next.site] == spots[halt.site] && (closed_ || !isLast);
            const double leave = stays ? next.arrive + (isLast ? duration_ : 0) : halt.leave;
            const double shift = within(halt.arrive) - halt.arrive;
            stations_[spots[halt.site]].visits.push_back({robot, {halt.arrive + shift, leave + shift}});
        }
    }
    std::vector<Knot>& lap = knots_.emplace_back();
    if (!closed_) {
        lap = knots;
        lap.push_back({std::max(duration_, knots.back().time) + 1, knots.back().place, knots.back().site});
        return;
    }
    // The halts may begin at any moment, so the laps before and after lend theirs.
    const double first = -std::ceil(knots.front().time / duration_);
    for (int count = 0; count < 3; ++count) {
        for (const Knot& knot : knots) {
            if (lap.size() > 1 && lap.back().time > duration_) {
                return;
            }
            lap.push_back(
                {knot.time + (first + count) * duration_, knot.place + (first + count) * wound, knot.site});
        }
    }
}

void Route::measure(const Scene& scene, Station station) {
    Record& record = stations_[station];
    const Site& site = scene.stations[station];
    std::ranges::sort(record.visits, {}, [](const Visit& visit) { return visit.during.from; });
    std::optional<double> left;
    if (!closed_ && site.headStart) {
        left = -*site.headStart;
    }
    for (const Visit& visit : record.visits) {
        if (closed_) {
            left = std::max(left.value_or(-noLimit), visit.during.to - duration_);
        }
    }
    for (const Visit& visit : record.visits) {
        if (left && visit.during.from > *left + 1e-12 * duration_) {
            const double lap = closed_ && *left < 0 ? duration_ : 0;
            record.waits.push_back({*left + lap, visit.during.from + lap});
        }
        left = std::max(left.value_or(-noLimit), visit.during.to);
    }
    std::ranges::sort(record.waits, {}, &Interval::from);
    if (left && !closed_) {
        record.gap = record.waits.emplace_back(Interval{*left, duration_});
    } else if (left) {
        record.gap = Interval{0, scene.instance ? 1.0 : 0.0};
        for (std::size_t index = 0; index < record.waits.size(); ++index) {
            if (index == 0 || exceeds(record.waits[index].length(), record.gap->length())) {
                record.gap = record.waits[index];
            }
        }
    }
    const auto dims = [station](const DimMark& mark) {
        return std::ranges::count(mark.stations, station) > 0;
    };
    if (std::ranges::any_of(scene.all<DimMark>(), dims)) {
        return;
    }
    std::ranges::copy_if(record.waits, std::back_inserter(record.late),
                         [&](Interval wait) { return exceeds(wait.length(), site.limit); });
}

double Route::within(double time) const {
    return std::clamp(closed_ ? inFirstLap(time, duration_) : time, 0.0, duration_);
}

std::pair<const Route::Knot*, double> Route::locate(Robot robot, double moment) const {
    const std::vector<Knot>& knots = knots_[static_cast<std::size_t>(robot)];
    const auto next = std::ranges::upper_bound(knots.begin() + 1, knots.end() - 1, moment, {}, &Knot::time);
    const Knot& last = *std::prev(next);
    const double time = next->time - last.time;
    return {&last, time > 0 ? std::clamp((moment - last.time) / time, 0.0, 1.0) : 0};
}

Route::Leg Route::legAt(Robot robot, double time) const {
    const auto [knot, share] = locate(robot, within(time));
    return {knot[0].site, knot[1].site, share};
}

double Route::placeWithin(Robot robot, double moment) const {
    const auto [knot, share] = locate(robot, moment);
    return std::lerp(knot[0].place, knot[1].place, share);
}

double Route::place(Robot robot, double time) const {
    return placeWithin(robot, within(time));
}

QPolygonF Route::course(Robot robot, Interval during) const {
    QPolygonF points{QPointF(during.from, placeWithin(robot, during.from))};
    const auto extend = [&points](QPointF point) {
        if (points.size() > 1) {
            const QPointF before = points.back() - points[points.size() - 2];
            const QPointF after = point - points.back();
            const double one = before.x() * after.y();
            const double other = before.y() * after.x();
            if (std::abs(one - other) <= 1e-4 * (std::abs(one) + std::abs(other))) {
                points.removeLast();
            }
        }
        points << point;
    };
    const std::vector<Knot>& knots = knots_[static_cast<std::size_t>(robot)];
    for (auto knot = std::ranges::upper_bound(knots, during.from, {}, &Knot::time);
         knot != knots.end() && knot->time < during.to; ++knot) {
        extend({knot->time, knot->place});
    }
    extend({during.to, placeWithin(robot, during.to)});
    return points;
}

std::optional<double> Route::waited(Station station, double time) const {
    const Record& record = stations_[station];
    if (record.waits.empty()) {
        return !closed_ ? std::nullopt : std::optional(record.visits.empty() ? noLimit : 0);
    }
    double moment = within(time);
    auto next = std::ranges::upper_bound(record.waits, moment, {}, &Interval::from);
    if (next == record.waits.begin()) {
        if (!closed_) {
            const bool isKnown = !record.visits.empty() && record.visits.front().during.from <= moment;
            return isKnown ? std::optional(0.0) : std::nullopt;
        }
        next = record.waits.end();
        moment += duration_;
    }
    const Interval wait = *std::prev(next);
    return moment < wait.to || (!closed_ && next == record.waits.end()) ? moment - wait.from : 0;
}

} // namespace patrol::figures
