#include "io/map_draft.h"

#include "io/plain_text.h"

#include <algorithm>
#include <map>
#include <numeric>

namespace patrol {

// lupdate cannot read a qualified return type.
using std::vector;

namespace {

/// How many times larger the one is than the other, where `rounded` is `exact` up or down.
double roundingRatio(FineNumber exact, Decimal rounded) {
    if (exact.isExact()) {
        return 1;
    }
    // The margin covers the error of the division, and keeps the ratio above 1.
    const double ratio = exact.toDouble() / rounded.toDouble();
    return std::max(ratio, 1 / ratio) * (1 + 1e-14);
}

} // namespace

QString keyOfName(const QString& name) {
    return name.normalized(QString::NormalizationForm_C);
}

QString quotedName(QStringView name) {
    constexpr qsizetype longest = 80;
    return u'“' + printable(name.left(longest)) + QString(name.size() > longest ? "…”" : "”");
}

MapDraft::MapDraft(const Map& map)
    : map_{.shape = map.shape, .robots = map.robots}, ringLength_{map.ringLength}, speed_{map.speed} {
    for (const Place& place : map.places) {
        const PlaceIndex index = addPlace(place.name);
        map_.places[index].coordinates = place.coordinates;
        positions_[index] = {place.position};
        if (place.wait) {
            setWait(index, {*place.wait});
        }
    }
    for (const Road& road : map.shape == Map::Shape::Free ? map.roads : std::vector<Road>()) {
        addRoad(road.from, road.to, {road.length}, Listing::Parallel);
    }
}

PlaceIndex MapDraft::addPlace(const QString& name) {
    if (use_ == Use::Planning && name.isEmpty()) {
        throw Error(Messages::tr("a station or junction has no name"));
    }
    if (use_ == Use::Planning && find(name)) {
        throw Error(Messages::tr("the name %1 is used twice").arg(quotedName(name)));
    }
    if (placeCount() == Map::mostStations + Map::mostJunctions) {
        throw Error(Messages::tr("there are more places than the limit of %1 stations and %2 junctions")
                        .arg(Map::mostStations)
                        .arg(Map::mostJunctions));
    }
    placeOfName_.insert(keyOfName(name), placeCount());
    map_.places.push_back({name});
    waits_.emplace_back();
    positions_.emplace_back();
    return placeCount() - 1;
}

std::optional<PlaceIndex> MapDraft::find(const QString& name) const {
    const auto found = placeOfName_.find(keyOfName(name));
    return found == placeOfName_.end() ? std::nullopt : std::optional(*found);
}

PlaceIndex MapDraft::endOfRoad(const QString& name) const {
    const std::optional<PlaceIndex> place = find(name);
    if (!place) {
        refuseEndOfRoad(name);
    }
    return *place;
}

void MapDraft::refuseEndOfRoad(const QString& name) {
    throw Error(Messages::tr("a road leads to %1, which is no station or junction").arg(quotedName(name)));
}

void MapDraft::checkPositive(FineNumber number, const QString& subject) const {
    if (use_ == Use::Planning && number <= FineNumber()) {
        throw Error(Messages::tr("%1 must be above 0, not %2").arg(subject, toText(number.floor)));
    }
}

void MapDraft::checkFloorIsPositive(FineNumber number, const QString& subject) const {
    checkPositive(number, subject);
    if (number.floor == 0 && !number.isExact()) {
        throw Error(Messages::tr("%1 is below the limit of 0.000001").arg(subject));
    }
}

void MapDraft::setWait(PlaceIndex place, FineNumber wait) {
    checkFloorIsPositive(wait, Messages::tr("the waiting time of %1").arg(quotedName(nameOf(place))));
    waits_[place] = wait;
}

void MapDraft::clearWaits() {
    std::fill(waits_.begin(), waits_.end(), std::nullopt);
}

void MapDraft::setCoordinates(PlaceIndex place, Coordinates coordinates) {
    map_.places[place].coordinates = coordinates;
}

void MapDraft::addRoad(PlaceIndex from, PlaceIndex to, FineNumber length, Listing listing) {
    makeFree();
    if (length <= FineNumber()) {
        checkPositive(length, Messages::tr("the length of the road from %1 to %2")
                                  .arg(quotedName(nameOf(from)), quotedName(nameOf(to))));
    }
    roads_.push_back({from, to, length, listing});
}

void MapDraft::closeIntoRing(FineNumber length) {
    if (map_.shape == Map::Shape::Free) {
        throw Error(Messages::tr("only a line can be closed into a ring, and this map has roads"));
    }
    checkPositive(length, Messages::tr("the length of the ring"));
    map_.shape = Map::Shape::Ring;
    ringLength_ = length;
}

void MapDraft::setSpeed(FineNumber speed) {
    checkFloorIsPositive(speed, Messages::tr("the speed"));
    speed_ = speed;
}

vector<MapDraft::ListedRoad> MapDraft::mergedRoads(QStringList& notes) const {
    using Ends = std::pair<PlaceIndex, PlaceIndex>;
    std::map<Ends, ListedRoad> shortest;
    const auto offer = [&](Ends ends, const ListedRoad& road) {
        ListedRoad& best = shortest.try_emplace(ends, road).first->second;
        best.length = std::min(best.length, road.length);
        best.listing = std::min(best.listing, road.listing);
    };
    for (const ListedRoad& road : roads_) {
        offer({road.from, road.to}, road);
        if (road.listing == Listing::Parallel) {
            offer({road.to, road.from}, road);
        }
    }
    std::vector<ListedRoad> merged;
    int unequal = 0;
    for (const ListedRoad& listed : roads_) {
        const auto there = shortest.extract({listed.from, listed.to});
        const auto back = shortest.extract({listed.to, listed.from});
        if (!there || listed.from == listed.to) {
            continue;
        }
        const auto ends = [&](const QString& phrase) {
            return phrase.arg(quotedName(nameOf(listed.from)), quotedName(nameOf(listed.to)));
        };
        const FineNumber out = there.mapped().length;
        const FineNumber home = back ? back.mapped().length : out;
        if (!back && there.mapped().listing == Listing::OneWay) {
            throw Error(
                ends(Messages::tr("the road from %1 to %2 is one-way, but every road must run both ways")));
        }
        if (out != home && ++unequal <= 3) {
            notes << Messages::tr("%1 is %2 long one way and %3 the other, so the longer counts")
                         .arg(ends(Messages::tr("the road between %1 and %2")), toText(out.ceiling()),
                              toText(home.ceiling()));
        }
        merged.push_back({listed.from, listed.to, std::max(out, home)});
    }
    if (unequal > 3) {
        notes << Messages::tr("in all, %1 roads differ by direction").arg(unequal);
    }
    return merged;
}

double MapDraft::layRoads(MapReading& reading) const {
    double factor = 1;
    for (const ListedRoad& road : use_ == Use::Keeping ? roads_ : mergedRoads(reading.notes)) {
        reading.map.roads.push_back({road.from, road.to, road.length.ceiling()});
        factor = std::max(factor, roundingRatio(road.length, road.length.ceiling()));
    }
    return factor;
}

// Rounding each position could bring two places closer, so it is the gaps that are rounded up.
double MapDraft::layLine(Map& map) const {
    std::vector<PlaceIndex> order(positions_.size());
    std::iota(order.begin(), order.end(), 0);
    std::sort(order.begin(), order.end(),
              [&](PlaceIndex left, PlaceIndex right) { return positions_[left] < positions_[right]; });
    double factor = 1;
    FineNumber exact;
    Decimal laid;
    const auto advanceTo = [&](FineNumber position) {
        const FineNumber gap = position - std::exchange(exact, position);
        factor = std::max(factor, roundingRatio(gap, gap.ceiling()));
        return laid = laid + gap.ceiling();
    };
    if (map.shape == Map::Shape::Line && !order.empty()) {
        exact = positions_[order.front()];
        laid = exact.floor;
    }
    for (const PlaceIndex place : order) {
        if (use_ == Use::Planning && map.shape == Map::Shape::Ring &&
            (positions_[place] < FineNumber() || positions_[place] > ringLength_)) {
            throw Error(Messages::tr("%1 lies at %2, but the ring runs from 0 to %3")
                            .arg(quotedName(nameOf(place)), toText(positions_[place].ceiling()),
                                 toText(ringLength_.floor)));
        }
        map.places[place].position = advanceTo(positions_[place]);
    }
    if (map.shape == Map::Shape::Ring) {
        map.ringLength = advanceTo(ringLength_);
    }
    return factor;
}

MapReading MapDraft::finish() const {
    MapReading reading{map_, notes_};
    Map& map = reading.map;
    double waitFactor = 1;
    for (PlaceIndex place = 0; place < placeCount(); ++place) {
        if (const std::optional<FineNumber>& wait = waits_[place]) {
            map.places[place].wait = wait->floor;
            waitFactor = std::max(waitFactor, roundingRatio(*wait, wait->floor));
        }
    }
    map.speed = speed_.floor;
    const double speedFactor = roundingRatio(speed_, speed_.floor);
    const double lengthFactor = map.shape == Map::Shape::Free ? layRoads(reading) : layLine(map);
    reading.roundingFactor = waitFactor * lengthFactor * speedFactor;
    if (waitFactor > 1) {
        reading.notes << Messages::tr("waiting times are rounded down to 6 decimals");
    }
    if (lengthFactor > 1) {
        reading.notes << Messages::tr("distances are rounded up to 6 decimals");
    }
    if (speedFactor > 1) {
        reading.notes << Messages::tr("the speed is rounded down to 6 decimals");
    }
    if (use_ == Use::Keeping) {
        if (reading.roundingFactor > 1) {
            throw Error(Messages::tr("a map in a document has at most 6 decimals"));
        }
    } else if (map.shape == Map::Shape::Free && !map.places.empty() && map.stations().empty()) {
        // A floor plan may wait for its stations, but must be sound otherwise.
        Map withStation = map;
        withStation.places.front().wait = Decimal::infinite();
        validate(withStation);
    } else {
        validate(map);
    }
    return reading;
}

} // namespace patrol
