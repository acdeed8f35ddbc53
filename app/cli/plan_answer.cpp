#include "cli/plan_answer.h"

#include "cli/command.h"
#include "cli/common_options.h"
#include "io/json_writer.h"
#include "io/map_draft.h"
#include "io/timetable_file.h"

#include <algorithm>
#include <cmath>

namespace patrol::cli {
namespace {

QString namesOfStations(const PlanAnswer& answer) {
    QStringList names;
    for (const PlaceIndex station : answer.stations) {
        names << quotedName(answer.map.places[station].name);
    }
    return names.join(", ");
}

QString fleetText(int robots) {
    return robots == 1 ? Text::tr("1 robot") : Text::tr("%1 robots").arg(robots);
}

QString bracketText(int robots, Decimal speed, Decimal tooSlow) {
    return tooSlow > 0 ? Text::tr("For %1, speed %2 is enough and speed %3 is too slow.")
                             .arg(fleetText(robots), toText(speed), toText(tooSlow))
                       : Text::tr("For %1, speed %2 is enough.").arg(fleetText(robots), toText(speed));
}

QStringList aboutSlowest(const PlanAnswer& answer) {
    const auto& [given, tooSlow, anySpeedWorks] = *answer.slowest;
    const Decimal speed = answer.map.speed;
    if (anySpeedWorks) {
        return {Text::tr("For %1, any speed will do.").arg(fleetText(answer.map.robots))};
    }
    QStringList lines{bracketText(answer.map.robots, speed, tooSlow)};
    // Both are rounded towards the speed that is known to be enough.
    const double tenths = 1000 * (speed.toDouble() / given.toDouble() - 1);
    const QString percent = QString::number(std::abs(std::ceil(tenths - 1e-9)) / 10, 'f', 1).remove(".0");
    if (tenths <= -1) {
        lines << Text::tr("That is %1% slower than the given speed %2.").arg(percent, toText(given));
    } else if (speed > given) {
        lines << Text::tr("That is %1% faster than the given speed %2.").arg(percent, toText(given));
    }
    if (!answer.stations.empty()) {
        lines << Text::tr("The waiting times of %1 decide it.").arg(namesOfStations(answer));
    }
    return lines;
}

QStringList aboutVerdict(const PlanAnswer& answer) {
    const QString fleet = fleetText(answer.map.robots);
    const QString speed = toText(answer.map.speed);
    QStringList lines;
    if (answer.feasibility == Feasibility::Feasible) {
        lines << Text::tr("A schedule exists for %1 at speed %2.").arg(fleet, speed);
    } else if (answer.feasibility == Feasibility::Infeasible) {
        lines
            << Text::tr("No schedule exists for %1 at speed %2.").arg(fleet, speed)
            << Text::tr(
                   "Conflict: the robots cannot be in time at %1 and still visit the others, however rarely.")
                   .arg(namesOfStations(answer))
            << (answer.tooFew
                    ? Text::tr("More robots cannot be planned, but --slowest says what speed it takes.")
                    : Text::tr("--slowest and --fewest-robots say what it takes."));
        return lines;
    } else {
        lines << Text::tr("It is undecided whether a schedule exists for %1 at speed %2.").arg(fleet, speed);
        if (answer.best) {
            lines << bracketText(answer.map.robots, answer.best->speed, answer.best->tooSlow);
        }
    }
    if (answer.tooFew > 0) {
        lines << Text::tr("None exists for %1. The waiting times of %2 decide it.")
                     .arg(fleetText(*answer.tooFew), namesOfStations(answer));
    }
    return lines;
}

/// All the times of a timetable, with as many decimals each.
class TimeColumn {
public:
    explicit TimeColumn(const Timetable& timetable) {
        const TimeDecimals needed = decimalsOf(timetable);
        const int enough = std::clamp(needed.enough, 1, 12);
        isRounded_ = needed.exact > std::max(enough, 3);
        decimals_ = isRounded_ ? enough : needed.exact;
    }

    bool isRounded() const { return isRounded_; }

    QString operator()(Time time) const {
        const QString text = toText(time, decimals_);
        return decimals_ == 0
                   ? text
                   : text.section(u'.', 0, 0) + u'.' + text.section(u'.', 1).leftJustified(decimals_, u'0');
    }

private:
    int decimals_ = 0;
    bool isRounded_ = false;
};

/// Two columns of numbers and one of names, which comes last since a name's width on a terminal is unknown.
QString tableAsText(const std::vector<std::array<QString, 3>>& rows) {
    std::array<qsizetype, 2> widths{};
    for (const auto& row : rows) {
        widths = {std::max(widths[0], row[0].size()), std::max(widths[1], row[1].size())};
    }
    QString text;
    for (const auto& [first, second, name] : rows) {
        text += first.rightJustified(widths[0] + 2) + second.rightJustified(widths[1] + 2) + "  " +
                printable(name) + u'\n';
    }
    return text;
}

QString timetableAsText(const Timetable& timetable, const Map& map) {
    const TimeColumn show(timetable);
    QString text =
        (show.isRounded() ? Text::tr("The timetable repeats every %1. Its times are rounded here, and "
                                     "exact in JSON and CSV.")
                          : Text::tr("The timetable repeats every %1."))
            .arg(show.isRounded() ? show(timetable.period) : toText(timetable.period)) +
        u'\n';
    const auto staysOver = [&](const Timetable::Route& route) {
        return route.size() > 1 && route.back().leave > timetable.period;
    };
    if (std::any_of(timetable.routes.begin(), timetable.routes.end(), staysOver)) {
        text += Text::tr("A later time lies in the next round.") + u'\n';
    }
    int robot = 0;
    for (const Timetable::Route& route : timetable.routes) {
        if (++robot; route.size() == 1) {
            text += u'\n' +
                    Text::tr("Robot %1 stays at %2.")
                        .arg(QString::number(robot), quotedName(map.places[route[0].place].name)) +
                    u'\n';
            continue;
        }
        std::vector<std::array<QString, 3>> rows{{Text::tr("Arrive"), Text::tr("Leave"), Text::tr("Place")}};
        for (const auto& [place, arrive, leave] : route) {
            rows.push_back({show(arrive), show(leave), map.places[place].name});
        }
        text += u'\n' + Text::tr("Robot %1").arg(robot) + u'\n' + tableAsText(rows);
    }
    const std::vector<std::optional<Wait>> waits = longestWaits(map, timetable);
    std::vector<std::array<QString, 3>> rows{{Text::tr("Longest"), Text::tr("Allowed"), Text::tr("Station")}};
    for (const PlaceIndex station : map.stations()) {
        const Decimal allowed = *map.places[station].wait;
        const QString longest = show(waits[station]->length);
        // Rounding must not make it look overdue.
        const bool looksOverdue = allowed.isFinite() && Time::fromText(longest) > Time(allowed);
        rows.push_back({looksOverdue ? toText(allowed) : longest, toText(allowed), map.places[station].name});
    }
    return text + u'\n' + Text::tr("Waits") + u'\n' + tableAsText(rows);
}

void addTimetable(JsonLine& json, const Timetable& timetable, const Map& map) {
    const auto routeAsJson = [](const QByteArrayList& stops) { return jsonArray(stops, std::identity()); };
    json.add("period", toJson(timetable.period))
        .add("routes", jsonArray(stopsAsJson(timetable, map), routeAsJson));
}

} // namespace

QString summaryOf(const PlanAnswer& answer) {
    QString summary = (answer.slowest ? aboutSlowest(answer) : aboutVerdict(answer)).join(u'\n') + u'\n';
    if (answer.hangsOnRounding) {
        summary += Text::tr("The answer hangs on decimals beyond the sixth, which were rounded.") + u'\n';
    }
    return summary;
}

QString answerAsText(const PlanAnswer& answer) {
    const Timetable& timetable = answer.best ? answer.best->timetable : answer.timetable;
    return summaryOf(answer) + (timetable.isEmpty() ? QString() : timetableAsText(timetable, answer.map));
}

QByteArray answerAsJson(const PlanAnswer& answer) {
    const auto nameOf = [&](PlaceIndex place) { return toJson(answer.map.places[place].name); };
    JsonLine json;
    json.add("verdict", toJson(wordFor(answer.feasibility)))
        .add("robots", toJson(answer.map.robots))
        .add("speed", toJson(answer.map.speed));
    if (answer.slowest) {
        json.add("too_slow", toJson(answer.slowest->tooSlow))
            .add("any_speed_works", toJson(answer.slowest->anySpeedWorks));
    }
    if (answer.tooFew) {
        json.add("too_few", toJson(*answer.tooFew));
    }
    if (!answer.stations.empty()) {
        json.add(answer.feasibility == Feasibility::Infeasible ? "conflict" : "deciding",
                 jsonArray(answer.stations, nameOf));
    }
    json.add("finished", toJson(answer.isFinished()));
    if (!answer.notes.isEmpty()) {
        json.add("notes", jsonArray(answer.notes));
    }
    if (!answer.timetable.isEmpty()) {
        addTimetable(json, answer.timetable, answer.map);
    }
    if (answer.best) {
        JsonLine best;
        best.add("speed", toJson(answer.best->speed)).add("too_slow", toJson(answer.best->tooSlow));
        addTimetable(best, answer.best->timetable, answer.map);
        json.add("best", best.bytes());
    }
    return json.bytes() + '\n';
}

} // namespace patrol::cli
