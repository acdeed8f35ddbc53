// The picture's sizes, and the layout of a line. Lengths in constants are in units of the text size.
#include "figures/line_layout.h"

#include "figures/lettering.h"
#include "figures/marks.h"
#include "figures/spacing.h"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace patrol::figures {
namespace {

constexpr double lineTier = 1.2;
constexpr double lineNameSize = 0.8;
constexpr double lineValueSize = 1.25;
constexpr double tightestPitch = 2.45;
constexpr double lineSideMargin = 0.4;
constexpr double buttonRoom = 2.4; ///< In the style's text size, since buttons do not grow with the picture.
constexpr double measuredAt = 100;
constexpr int mostLabelled = 40; ///< A longer line leaves its labels out where they cannot be read.

/// The rows of a line, from the top down. Crowded labels take turns on two tiers.
struct LineRows {
    LineRows(const Scene& scene, const Style& style, const PictureOptions& options)
        : widestName(figures::widestName(scene, measuredAt, style) / measuredAt),
          mayStagger(options.forFile || !scene.instance),
          notice(noticeFor(View::Line, scene) ? LineLayout::noticeRow : 0), nameTiers(widestName > 0 ? 1 : 0),
          toRoad(scene.instance              ? 2.15
                 : scene.stationCount() > 12 ? 3.7
                                             : 3),
          toBars(scene.instance ? 1.15 : 2.2),
          bars(LineLayout::rangeRow *
                   static_cast<double>(rangedStations(scene, options, RangeMark::Shown::NotYet).size()) +
               LineLayout::distanceRow * static_cast<double>(scene.all<DistanceMark>().size())) {
        for (const Site& station : scene.stations) {
            widestValue = std::max(widestValue,
                                   widthOf(figureOf(station.limit, options), measuredAt, style, Face::Bold) /
                                       measuredAt);
        }
    }

    /// The pitch is in the style's text size.
    LineRows& at(double pitch) {
        valueTiers = mayStagger && 0.8 * widestValue + 0.45 > pitch ? 2 : 1;
        nameTiers *= mayStagger && lineNameSize * widestName + 0.4 > pitch ? 2 : 1;
        return *this;
    }
    double toRings() const { return notice + lineTier * (nameTiers + valueTiers - 1) + 3.5; }
    double height() const { return toRings() + toRoad + toBars + bars + LineLayout::footRow; }

    double widestValue = 0; ///< This and the next are for a text size of 1.
    double widestName;
    bool mayStagger;
    double notice;
    int nameTiers;
    int valueTiers = 1;
    double toRoad;
    double toBars;
    double bars;
};

double lineEnds(const Style& style, const PictureOptions& options) {
    return 2 * style.textSize * (lineSideMargin + (options.editable ? buttonRoom : 0));
}

/// The labels of the outer stations may be wider than their columns, and must stay clear of the buttons.
double lineColumns(const Scene& scene, const PictureOptions& options) {
    const double spare = !scene.instance && options.editable  ? 1
                         : options.forFile || !scene.instance ? 0.4
                                                              : 0;
    return scene.stationCount() + spare;
}

double linePitch(const Scene& scene, const Style& style, double width, const PictureOptions& options) {
    return std::max(1.0, (width - lineEnds(style, options)) / std::max(1.0, lineColumns(scene, options)));
}

double lineWidth(const Scene& scene, const Style& style, double pitch, const PictureOptions& options) {
    return pitch * lineColumns(scene, options) + lineEnds(style, options);
}

double printedUnit(double pitch, const Style& style) {
    return std::clamp(pitch / tightestPitch, 0.9 * style.textSize, 1.1 * style.textSize);
}

/// A ring or a free map, at that width.
QSizeF planeSize(const Scene& scene, const Style& style, double width) {
    const QRectF frame = frameOf(scene);
    const double margin = 6 * style.textSize;
    const double shape =
        scene.form == Form::Ring ? 0.5 : std::clamp(frame.height() / frame.width(), 0.1, 1.1);
    return {width,
            std::max(shape * (width - margin) + margin, scene.form == Form::Ring ? 19 * style.textSize : 0) +
                (noticeFor(View::Line, scene) ? LineLayout::noticeRow * style.textSize : 0)};
}

} // namespace

QRectF frameOf(const Scene& scene) {
    if (scene.form != Form::Free) {
        const Places extent = extentOf(scene);
        return extent.length() > 0 ? QRectF(extent.from, 0, extent.length(), 0)
                                   : QRectF(extent.from - 1, 0, 2, 0);
    }
    QPolygonF places;
    for (const std::vector<Site>* sites : {&scene.stations, &scene.junctions}) {
        std::ranges::transform(*sites, std::back_inserter(places), &Site::place);
    }
    QRectF frame = places.boundingRect();
    const QPointF centre = frame.center();
    const double longest = std::max(frame.width(), frame.height());
    frame.setSize(frame.size().expandedTo(QSizeF(1, 1) * (longest > 0 ? longest / 20 : 10)));
    frame.moveCenter(centre);
    return frame;
}

QSizeF LineLayout::minimumSize(const Scene& scene, const Style& style, const PictureOptions& options) {
    if (scene.form != Form::Line) {
        return QSizeF(16, 14) * style.textSize;
    }
    const double unit = 0.8 * style.textSize;
    LineRows rows(scene, style, options);
    const double pitch =
        scene.instance
            ? std::max({tightestPitch, rows.widestValue + 0.7, std::min(rows.widestName + 0.5, 4.5)})
            : std::max(1.9, (rows.widestValue + 0.6) / 2);
    return {lineWidth(scene, style, pitch * unit, options), rows.at(0.8 * pitch).height() * unit};
}

QSizeF LineLayout::naturalSize(const Scene& scene, const Style& style, const PictureOptions& options) {
    const int count = std::max(1, scene.stationCount());
    if (scene.form != Form::Line) {
        return planeSize(scene, style, std::clamp(11 * std::sqrt(count), 32.0, 72.0) * style.textSize);
    }
    const double unit = 1.1 * style.textSize;
    LineRows rows(scene, style, options);
    const double pitch =
        std::max({scene.instance ? std::clamp(34.0 / count, 2.7, 4.6) : std::max(2.7, 40.0 / count),
                  rows.widestValue * lineValueSize + 1, std::min(lineNameSize * rows.widestName + 1, 30.0)});
    return {lineWidth(scene, style, pitch * unit, options), rows.height() * unit};
}

double LineLayout::leastWidth(const Scene& scene, const Style& style, const PictureOptions& options) {
    if (scene.form != Form::Line) {
        return (scene.form == Form::Ring ? std::clamp(12 + 0.55 * scene.stationCount(), 19.0, 44.0) : 19) *
               style.textSize;
    }
    const double pitch = scene.stationCount() > mostLabelled
                             ? 0.3
                             : std::max(1.45, (0.8 * LineRows(scene, style, options).widestValue + 0.45) / 2);
    return std::max(12 * style.textSize, lineWidth(scene, style, pitch * style.textSize, options));
}

QSizeF LineLayout::sizeForWidth(const Scene& scene, const Style& style, double width,
                                const PictureOptions& options) {
    if (scene.form != Form::Line) {
        return planeSize(scene, style, std::min(width, naturalSize(scene, style, options).width()));
    }
    width = std::min(width, 1.6 * naturalSize(scene, style, options).width());
    const double pitch = linePitch(scene, style, width, options);
    return {width,
            LineRows(scene, style, options).at(pitch / style.textSize).height() * printedUnit(pitch, style)};
}

LineLayout::LineLayout(const Scene& scene, const Style& style, QSizeF size, const PictureOptions& options)
    : form(scene.form), spots(scene.stations.size()), frame(options.frame.value_or(frameOf(scene))),
      bottom(size.height()) {
    if (form == Form::Line) {
        layOutLine(scene, style, size, options);
        return;
    }
    const double roomy =
        std::min(size.width(), size.height()) / std::max(32.0, 7 * std::sqrt(scene.siteCount()));
    unit = options.forFile ? style.textSize : std::clamp(roomy, 0.92 * style.textSize, 3 * style.textSize);
    const QRectF room =
        QRectF({}, size).adjusted(1, noticeFor(View::Line, scene) ? noticeRow * unit : 1, -1, -1);
    if (form == Form::Ring) {
        frame = frameOf(scene);
        layOutRing(scene, room);
    } else {
        layOutMap(scene, room);
    }
    robotSize = (form == Form::Ring ? 1.5 : 1.25) * unit;
    valueSize = legible((isDense() ? 0.8 : sites.size() > 20 ? 0.86 : 1.05) * unit, style, options);
    nameSize = legible((isDense() ? 0.76 : 0.85) * unit, style, options);
    badgeSize = legible(std::clamp(1.1 * radius, 0.72 * unit, 0.85 * unit), style, options);
    placeLabels(*this, scene, style, room, options);
}

void LineLayout::layOutLine(const Scene& scene, const Style& style, QSizeF size,
                            const PictureOptions& options) {
    const int count = scene.stationCount();
    pitch = linePitch(scene, style, size.width(), options);
    LineRows rows = LineRows(scene, style, options).at(pitch / style.textSize);
    const double forPitch =
        scene.instance ? pitch / tightestPitch : std::max(pitch / tightestPitch, 0.85 * style.textSize);
    unit = options.forFile ? printedUnit(pitch, style)
                           : std::max(0.5, std::min({size.height() / rows.height(), forPitch,
                                                     (scene.instance ? 4 : 2.5) * style.textSize}));
    if (!scene.instance && count > 12) { // Spare height makes the many pins steeper, and easier to follow.
        rows.toRoad += std::clamp(size.height() / unit - rows.height() - 0.5, 0.0, 3.0);
    }
    const double forNames = (lineNameSize * rows.widestName + 1) * unit;
    const double whole = pitch * count;
    pitch = std::min(pitch, std::max(scene.instance ? 9 * unit : (rows.widestValue + 0.7) * unit,
                                     std::max(forNames, 2.7 * unit)));
    const double length =
        scene.instance ? pitch * (count - 1) : std::max(whole - std::max(pitch, unit), whole / 2);
    top = (size.height() - rows.height() * unit) / 2;
    bottom = top + rows.height() * unit;
    ringsY = top + rows.toRings() * unit;
    road = {(size.width() - length) / 2, ringsY + rows.toRoad * unit, length, 0};
    barsY = road.top() + rows.toBars * unit;
    footY = barsY + rangeRow *
                        static_cast<double>(rangedStations(scene, options, RangeMark::Shown::NotYet).size()) *
                        unit;
    radius = std::min(0.92 * unit, 0.42 * pitch);
    robotSize = (scene.instance ? 1.6 : 1.5) * unit;
    valueSize =
        std::floor(std::clamp((rows.valueTiers * pitch - 0.45 * unit) / std::max(0.1, rows.widestValue), 1.0,
                              std::max(1.0, (rows.valueTiers > 1 ? 0.95
                                             : scene.instance    ? lineValueSize
                                                                 : 1.05) *
                                                unit)));
    const bool isLabelled =
        count <= mostLabelled || valueSize >= (options.forFile ? smallestText : 0.6) * style.textSize;
    valueSize = legible(valueSize, style, options);
    nameSize =
        legible(std::max(lineNameSize * unit, std::min(unit, lineNameSize * style.textSize)), style, options);
    badgeSize = legible(std::min(0.85 * unit, 1.05 * radius), style, options);

    std::vector<double> wanted(count);
    placeSites(scene);
    for (Station station = 0; station < count; ++station) {
        wanted[station] = sites[station].x();
    }
    const std::vector<double> places = spread(wanted, pitch, {road.left(), road.right()});
    std::vector<Station> order(count);
    std::iota(order.begin(), order.end(), 0);
    std::ranges::sort(order, {}, [&](Station station) { return places[station]; });
    for (int rank = 0; rank < count; ++rank) {
        const Station station = order[rank];
        const double x = places[station];
        Spot& spot = spots[station];
        spot.centre = {x, ringsY};
        if (!isLabelled) {
            continue;
        }
        spot.badge = badgeOf(scene, station);
        if (!scene.instance && widthOf(spot.badge, badgeSize, style) > 1.9 * radius) {
            spot.badge.clear();
        }
        const double width =
            std::min({rows.valueTiers * pitch, std::max(4.2, rows.widestValue + 0.6) * valueSize, 2 * x,
                      2 * (size.width() - x)});
        spot.value = {
            x - width / 2,
            ringsY - (3.15 + lineTier * (rank % rows.valueTiers) - (rows.valueTiers > 1 ? 0.3 : 0)) * unit,
            width, 1.75 * unit};
        if (const QString name = nameOf(scene, station); !name.isEmpty()) {
            const double room =
                std::min({rows.nameTiers * pitch - 0.4 * unit, 2 * x - 1, 2 * (size.width() - x) - 1});
            const int tier = rows.nameTiers - 1 - rank % rows.nameTiers;
            spot.nameText = elided(name, nameSize, room, style);
            spot.name = {x - room / 2, top + (rows.notice + 0.3 + lineTier * tier) * unit, room,
                         lineTier * unit};
        }
    }
}

void LineLayout::placeSites(const Scene& scene) {
    for (const std::vector<Site>* kind : {&scene.stations, &scene.junctions}) {
        for (const Site& site : *kind) {
            sites.push_back(toPicture(site.place));
        }
    }
}

QPointF LineLayout::along(double place, double outwards) const {
    if (form == Form::Ring) {
        return around(place, outwards);
    }
    return {road.left() + (place - frame.left()) / frame.width() * road.width(), road.top() - outwards};
}

QPolygonF LineLayout::stretch(Places places, double outwards) const {
    constexpr double piecesAround = 180;
    const int pieces =
        form == Form::Ring ? 1 + static_cast<int>(piecesAround * places.length() / frame.width()) : 1;
    QPolygonF points;
    for (int piece = 0; piece <= pieces; ++piece) {
        points << along(places.from + places.length() * piece / pieces, outwards);
    }
    return points;
}

QPointF LineLayout::toPicture(QPointF place) const {
    if (form != Form::Free) {
        return along(place.x());
    }
    const double scale = road.width() / frame.width();
    return road.bottomLeft() + QPointF(place.x() - frame.left(), frame.top() - place.y()) * scale;
}

QPointF LineLayout::toMap(QPointF point) const {
    if (form == Form::Ring) {
        return {placeAround(point), 0};
    }
    const QPointF offset = (point - road.bottomLeft()) * frame.width() / std::max(1e-9, road.width());
    return {frame.left() + offset.x(), form == Form::Free ? frame.top() - offset.y() : 0};
}

} // namespace patrol::figures
