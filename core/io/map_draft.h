// A map while it is read. Every format fills in one of these, which does the rounding and the checking.
#pragma once

#include "io/fine_number.h"

#include <patrol/map_file.h>

#include <QHash>

namespace patrol {

/// Each function throws Error with the cause; the reader adds the line.
class MapDraft {
public:
    /// A document keeps a map as it was left, faults and all.
    enum class Use { Planning, Keeping };

    enum class Listing {
        Parallel, ///< Runs both ways, and is a road of its own even if another joins the same places.
        TwoWay,   ///< Runs both ways. Listed from its other end too, it is still one road.
        OneWay,   ///< Must be listed from its other end too.
    };

    explicit MapDraft(Use use = Use::Planning) : use_(use) {}
    explicit MapDraft(const Map& map);

    /// A junction, until it gets a waiting time.
    PlaceIndex addPlace(const QString& name);
    std::optional<PlaceIndex> find(const QString& name) const;
    /// As `find`, but refuses a name that is not there.
    PlaceIndex endOfRoad(const QString& name) const;
    [[noreturn]] static void refuseEndOfRoad(const QString& name);
    int placeCount() const { return map_.placeCount(); }
    const QString& nameOf(PlaceIndex place) const { return map_.places[place].name; }
    bool isStation(PlaceIndex place) const { return waits_[place].has_value(); }

    void setWait(PlaceIndex place, FineNumber wait);
    void clearWaits();
    void setPosition(PlaceIndex place, FineNumber position) { positions_[place] = position; }
    void setCoordinates(PlaceIndex place, Coordinates coordinates);

    /// A free map may have no roads yet.
    void makeFree() { map_.shape = Map::Shape::Free; }
    void addRoad(PlaceIndex from, PlaceIndex to, FineNumber length, Listing listing);
    void closeIntoRing(FineNumber length);
    void setRobots(int robots) { map_.robots = robots; }
    void setSpeed(FineNumber speed);
    void note(const QString& phrase) { notes_ << phrase; }

    MapReading finish() const;

private:
    struct ListedRoad {
        PlaceIndex from = 0;
        PlaceIndex to = 0;
        FineNumber length;
        Listing listing = Listing::Parallel;
    };

    void checkPositive(FineNumber number, const QString& subject) const;
    /// For a number that is rounded down.
    void checkFloorIsPositive(FineNumber number, const QString& subject) const;
    /// One for each pair of places that are joined.
    std::vector<ListedRoad> mergedRoads(QStringList& notes) const;
    /// Each gives the greatest factor by which it lengthened a way.
    double layRoads(MapReading& reading) const;
    double layLine(Map& map) const;

    Use use_ = Use::Planning;
    Map map_; ///< But for its numbers and roads.
    QHash<QString, PlaceIndex> placeOfName_;
    std::vector<std::optional<FineNumber>> waits_;
    std::vector<FineNumber> positions_;
    std::vector<ListedRoad> roads_;
    FineNumber ringLength_;
    FineNumber speed_{1};
    QStringList notes_;
};

/// The same for names that differ only in how their accents are encoded.
QString keyOfName(const QString& name);

/// In quotes, cut short only if it is absurdly long, and fit to print.
QString quotedName(QStringView name);

} // namespace patrol
