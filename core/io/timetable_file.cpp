// Timetables as CSV and JSON, written and read.
#include "io/timetable_file.h"

#include "io/files.h"
#include "io/json_contents.h"
#include "io/json_writer.h"
#include "io/sheet.h"

#include <QRegularExpression>

#include <algorithm>
#include <cmath>

namespace patrol {

// lupdate cannot read a qualified return type.
using std::optional;

namespace {

QByteArray timetableAsCsv(const Timetable& timetable, const Map& map) {
    // CSV has no place for a header, so every row repeats the period and the speed.
    const QByteArray end = ',' + toJson(timetable.period) + ',' + toJson(map.speed) + '\n';
    QByteArray csv = "robot,station,arrive,leave,period,speed\n";
    int robot = 0;
    for (const Timetable::Route& route : timetable.routes) {
        ++robot;
        for (const auto& [place, arrive, leave] : route) {
            csv += QByteArray::number(robot) + ',' + toCsvCell(map.places.at(place).name) + ',' +
                   toJson(arrive) + ',' + toJson(leave) + end;
        }
    }
    return csv;
}

QByteArray timetableAsJson(const Timetable& timetable, const Map& map) {
    QByteArrayList routes;
    for (const QByteArrayList& stops : stopsAsJson(timetable, map)) {
        routes << "[\n      " + stops.join(",\n      ") + "\n    ]";
    }
    JsonBlock json;
    json.add("format", toJson(QString(timetableFormat.name)))
        .add("version", toJson(timetableFormat.version))
        .add("robots", toJson(routes.size()))
        .add("speed", toJson(map.speed))
        .add("period", toJson(timetable.period));
    return json.addLines("routes", routes).bytes() + '\n';
}

Time parseTime(QStringView text) {
    static const QRegularExpression bare(QStringLiteral(R"(^\+?(?=[.\d]))"));
    if (const std::optional<Time> time = Time::fromText(text.toString().replace(bare, "0"))) {
        return *time;
    }
    throw Error(text.isEmpty() ? Messages::tr("a number is missing")
                               : Messages::tr("%1 is not a time").arg(excerpt(text)));
}

/// Finds places by name, also when a spreadsheet has changed its spaces or the encoding of its accents.
class PlaceNames {
public:
    explicit PlaceNames(const Map& map) {
        for (PlaceIndex place = 0; place < map.placeCount(); ++place) {
            exact_.insert(map.places[place].name, place);
            loose_.insert(keyOfName(map.places[place].name).simplified(), place);
        }
    }

    PlaceIndex operator[](const QString& name) const {
        if (exact_.contains(name)) {
            return exact_[name];
        }
        if (loose_.count(keyOfName(name).simplified()) != 1) {
            throw Error(Messages::tr("the map has no place named %1").arg(quotedName(name)));
        }
        return loose_.value(keyOfName(name).simplified());
    }

private:
    QHash<QString, PlaceIndex> exact_;
    QMultiHash<QString, PlaceIndex> loose_;
};

TimetableReading readJsonTimetable(JsonReader& json, const PlaceNames& places) {
    Members members(json);
    if (json.peek() != JsonReader::Kind::End) {
        throw Error(Messages::tr("there is more text after the end of the JSON"));
    }
    if (members.names("format") && members.at("format").readString() != QLatin1String(timetableFormat.name)) {
        throw Error(Messages::tr("this is not a timetable"));
    }
    if (members.names("version")) {
        members.version(timetableFormat);
    }
    if (members.has("verdict") && !members.names("routes")) {
        throw Error(Messages::tr("this answer has no schedule"));
    }
    TimetableReading reading{{.period = members.parsed("period", parseTime)}};
    if (members.has("speed")) {
        reading.speed = members.parsed("speed", parseFineNumber).ceiling();
    }
    members.at("routes").readArray([&] {
        Timetable::Route& route = reading.timetable.routes.emplace_back();
        json.readArray([&] {
            Members stop(json);
            const bool isString = stop.at("station").peek() == JsonReader::Kind::String;
            const PlaceIndex place = places[isString ? json.readString() : json.readScalar().toString()];
            const Time arrive = stop.parsed("arrive", parseTime);
            route.push_back({place, arrive, stop.names("leave") ? stop.parsed("leave", parseTime) : arrive});
            stop.leave();
        });
    });
    return reading;
}

TimetableReading readCsvTimetable(const Sheet& sheet, const QStringList& headings, const PlaceNames& places) {
    const auto column = [&](const QString& heading, bool isNeeded) {
        if (headings.count(heading) > 1 || (isNeeded && !headings.contains(heading))) {
            failAtLine(sheet.header.line,
                       (headings.contains(heading) ? Messages::tr("there are two columns %1")
                                                   : Messages::tr("there is no column %1"))
                           .arg(excerpt(heading)));
        }
        return headings.indexOf(heading);
    };
    const qsizetype robot = column("robot", true);
    const qsizetype station = column("station", true);
    const qsizetype arrive = column("arrive", true);
    const qsizetype leave = column("leave", false);
    const qsizetype period = column("period", true);
    const qsizetype speed = column("speed", false);
    const NumberMarks marks(sheet, {arrive, leave, period, speed});
    TimetableReading reading;
    QStringList robots;
    for (const SheetRow& row : sheet.rows) {
        const auto has = [&](qsizetype cell) { return !row.cells.value(cell).isEmpty(); };
        const auto time = [&](qsizetype cell) {
            return parseNamed(headings[cell], marks.plain(row.cells.value(cell)), parseTime);
        };
        atLine(row.line, [&] {
            if (row.cells.size() > headings.size()) {
                throw Error(Messages::tr("there are more cells than the header has columns"));
            }
            if (robots.isEmpty()) {
                reading.timetable.period = time(period);
                reading.speed = has(speed)
                                    ? std::optional(parseFineNumber(marks.plain(row.cells[speed])).ceiling())
                                    : std::nullopt;
            } else if (has(period) && time(period) != reading.timetable.period) {
                throw Error(Messages::tr("the period differs from that of the rows above"));
            }
            if (!has(robot)) {
                throw Error(Messages::tr("the robot is missing"));
            }
            if (!robots.contains(row.cells[robot])) {
                robots << row.cells[robot];
                parseRobots(QString::number(robots.size()));
                reading.timetable.routes.emplace_back();
            }
            reading.timetable.routes[robots.indexOf(row.cells[robot])].push_back(
                {places[nameInCell(row.cells.value(station))], time(arrive),
                 time(has(leave) ? leave : arrive)});
        });
    }
    return reading;
}

} // namespace

std::vector<QByteArrayList> stopsAsJson(const Timetable& timetable, const Map& map) {
    std::vector<QByteArrayList> routes;
    for (const Timetable::Route& route : timetable.routes) {
        QByteArrayList& stops = routes.emplace_back();
        for (const auto& [place, arrive, leave] : route) {
            JsonLine stop;
            stop.add("station", toJson(map.places.at(place).name));
            stops << stop.add("arrive", toJson(arrive)).add("leave", toJson(leave)).bytes();
        }
    }
    return routes;
}

TimeDecimals decimalsOf(const Timetable& timetable) {
    const auto placesOf = [](Time time) { return static_cast<int>(toText(time).section(u'.', 1).size()); };
    TimeDecimals decimals{.exact = placesOf(timetable.period),
                          .enough =
                              4 - static_cast<int>(std::floor(std::log10(timetable.period.toDouble())))};
    for (const Timetable::Route& route : timetable.routes) {
        for (const Stop& stop : route) {
            decimals.exact = std::max({decimals.exact, placesOf(stop.arrive), placesOf(stop.leave)});
        }
    }
    return decimals;
}

QByteArray toBytes(const Timetable& timetable, const Map& map, TimetableFormat format) {
    return format == TimetableFormat::Csv ? timetableAsCsv(timetable, map) : timetableAsJson(timetable, map);
}

TimetableReading parseTimetable(QStringView text, const Map& map) {
    const PlaceNames places(map);
    if (JsonReader json(text); json.peek() == JsonReader::Kind::Object) {
        try {
            return readJsonTimetable(json, places);
        } catch (const Error& error) {
            failAtLine(json.line(), error.message());
        }
    }
    const auto tryHeader = [&](Sheet sheet, QStringView line,
                               SheetReader reader) -> optional<TimetableReading> {
        QStringList headings;
        for (const QString& cell : sheet.header.cells) {
            headings << headingOf(cell).replace("arrival", "arrive").replace("departure", "leave");
        }
        if (!headings.contains("arrive") || !headings.contains("station") || line.startsWith(u"# ")) {
            return std::nullopt;
        }
        while (std::optional<SheetRow> row = reader.next(sheet.separator)) {
            sheet.rows.push_back(*std::move(row));
        }
        if (sheet.rows.empty()) {
            failAtLine(sheet.header.line, Messages::tr("the table has no rows"));
        }
        return readCsvTimetable(sheet, headings, places);
    };
    if (std::optional<TimetableReading> reading = findHeader(text, tryHeader)) {
        return *std::move(reading);
    }
    throw Error(Messages::tr(
        "a timetable is JSON, or a table with the columns robot, station, arrive, leave and period"));
}

TimetableReading readTimetable(const QString& path, const Map& map) {
    return parseBytes(readFile(path), path, [&](QStringView text) { return parseTimetable(text, map); });
}

} // namespace patrol
