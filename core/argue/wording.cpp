// Each sentence claims only what the checker has checked. Names go in by one call of `arg`, so that they stay
// text.
#include "argue/wording.h"

#include "argue/board.h"
#include "model/line.h"

#include <patrol/text.h>

#include <algorithm>
#include <map>
#include <set>

namespace patrol::argue {
namespace {

QString sentences(QStringList parts) {
    parts.removeAll(QString());
    for (QString& part : parts) {
        part[0] = part[0].toUpper();
    }
    return parts.join(u' ');
}

QStringList positionTexts(const std::vector<Position>& positions) {
    QStringList texts;
    for (const Position position : positions) {
        texts << patrol::toText(position);
    }
    return texts;
}

/// With spaces, so that a long one can be wrapped.
QString walkText(const Walk& walk) {
    return positionTexts(walk).join(u' ');
}

int waitAt(const Argument& argument, const Situation& situation, Station station) {
    for (const Wait wait : situation.waits) {
        if (wait.station == station) {
            return wait.steps;
        }
    }
    Board board(argument.instance.m());
    for (const Strike& strike : argument.strikes) {
        board.apply(strike);
    }
    return board.distancesTo(station)[situation.position];
}

/// a to z, then aa.
QString wayLetters(int index) {
    return (index < 26 ? QString() : wayLetters(index / 26 - 1)) + QChar(u'a' + index % 26);
}

} // namespace

QString Wording::say(const char* text) const {
    return voice_.english ? QString::fromUtf8(text) : tr(text);
}

QString Wording::steps(int count) const {
    return count == 1 ? say(QT_TR_NOOP("1 step")) : say(QT_TR_NOOP("%1 steps")).arg(count);
}

QString Wording::named(Station number) const {
    const QString name = voice_.stationNames.value(number);
    return QString::number(number) + (name.isEmpty() ? QString() : " (" + name + u')');
}

QString Wording::station(Station number) const {
    return say(QT_TR_NOOP("station %1")).arg(named(number));
}

QString Wording::limit(Station number) const {
    return patrol::toText(argument_.instance[number]);
}

QString Wording::allOf(QStringList items) const {
    const QString last = items.takeLast();
    return items.isEmpty() ? last : say(QT_TR_NOOP("%1 and %2")).arg(items.join(", "), last);
}

QString Wording::anyOf(QStringList items) const {
    const QString last = items.takeLast();
    return items.isEmpty() ? last : say(QT_TR_NOOP("%1 or %2")).arg(items.join(", "), last);
}

QString Wording::sumOf(const Strike& strike) {
    const int distance = strike.distance.value_or(0);
    return strike.of == Strike::Of::Edges
               ? QStringLiteral("%1 + 1 + %1 = %2").arg(distance).arg(2 * distance + 1)
               : QStringLiteral("%1 + %1 = %2").arg(distance).arg(2 * distance);
}

QString Wording::sumOf(const Overrun& overrun) {
    const QString total = QString::number(overrun.waited + overrun.needed);
    return overrun.waited == 0 ? total
                               : QStringLiteral("%1 + %2 = ").arg(overrun.waited).arg(overrun.needed) + total;
}

QString Wording::tripNumber(int trip) const {
    const bool isLast = trip + 1 == std::ssize(argument_.trips);
    return QString::number(std::ssize(argument_.strikes) + 2 + trip +
                           (isLast ? std::ssize(argument_.attempts) : 0));
}

QString Wording::wayNumber(int trip, int index) const {
    return tripNumber(trip) + (argument_.trips[trip].ways.size() > 1 ? wayLetters(index) : QString());
}

QString Wording::clashNumber(int index) const {
    return QString::number(std::ssize(argument_.strikes) + 2 + std::ssize(argument_.trips)) +
           wayLetters(index);
}

QString Wording::checkNumber(int trip, int index) const {
    return tripNumber(trip) + u'.' + QString::number(index + 1);
}

QString Wording::label(const Illustration& shown) const {
    if (shown.failing) {
        return say(QT_TR_NOOP("out of reach"));
    }
    return shown.goal ? say(QT_TR_NOOP("must be visited")) : say(QT_TR_NOOP("holds a robot"));
}

QString Wording::waited(int count) const {
    return say(QT_TR_NOOP("waited %1")).arg(count);
}

QString Wording::preface() const {
    QStringList members;
    for (const Station member : argument_.conflict) {
        members << named(member);
    }
    const int length = stepCount(argument_);
    return sentences({say(QT_TR_NOOP("Suppose that there is a schedule.")),
                      members.size() == argument_.instance.stationCount()
                          ? QString()
                          : say(QT_TR_NOOP("Every station must be visited, but only the waiting times of "
                                           "stations %1 matter here."))
                                .arg(allOf(members)),
                      length > mostStepsOfShort
                          ? say(QT_TR_NOOP("This argument is a long one, of %1.")).arg(steps(length))
                          : QString()});
}

QString Wording::range(const Strike& strike) const {
    const Stretch range = rangeOf(argument_.instance, strike.station);
    const int time = argument_.instance[strike.station].steps();
    if (time == 1) {
        return sentences({say(QT_TR_NOOP("%1 may wait only 1 step, so a robot is always on it."))
                              .arg(station(strike.station))});
    }
    return sentences(
        {say(QT_TR_NOOP(
                 "%1 may wait %2, so a robot is always within %3 of it: in its range, stations %4 to %5."))
             .arg(station(strike.station), steps(time), steps(time / 2), QString::number(range.first),
                  QString::number(range.last)),
         say(QT_TR_NOOP("Going further away and back would take %1 steps.")).arg(sumOf(strike))});
}

QString Wording::noRobotLeft() const {
    return sentences(
        {say(QT_TR_NOOP("These two ranges do not overlap, so each of them holds one robot all the time.")),
         say(QT_TR_NOOP("%1 lies in neither, so it can never be visited.")).arg(station(argument_.station)),
         say(QT_TR_NOOP("No schedule exists."))});
}

QString Wording::roundTrip(const Strike& strike) const {
    const QString name = station(strike.station);
    if (strike.of == Strike::Of::Edges) {
        QStringList edges;
        for (const auto& [one, other] : strike.edges) {
            edges << patrol::toText(one) + u'–' + patrol::toText(other);
        }
        return sentences({say(QT_TR_NOOP("A move that begins and ends at least %1 away from %2 makes it wait "
                                         "%3 steps, but it may wait only %4."))
                              .arg(steps(*strike.distance), name, sumOf(strike), limit(strike.station)),
                          say(QT_TR_NOOP("That strikes out %1, in both directions.")).arg(allOf(edges))});
    }
    const QString from = anyOf(positionTexts(strike.positions));
    const QString struck = strike.positions.size() == 1
                               ? say(QT_TR_NOOP("So that position is struck out."))
                               : say(QT_TR_NOOP("So those positions are struck out."));
    if (!strike.distance) {
        return sentences({say(QT_TR_NOOP("From %1, no way is left to %2.")).arg(from, name), struck});
    }
    return sentences({say(QT_TR_NOOP("From %1, %2 is at least %3 away by the moves that are left."))
                          .arg(from, name, steps(*strike.distance)),
                      say(QT_TR_NOOP("There and back takes %1 steps, but it may wait only %2."))
                          .arg(sumOf(strike), limit(strike.station)),
                      struck});
}

QString Wording::notation(Position example) const {
    return say(QT_TR_NOOP("Here %1 means that robot x is at station %2 and robot y at station %3."))
        .arg(patrol::toText(example), QString::number(example.x), QString::number(example.y));
}

QString Wording::visit(const std::vector<Position>& positions) const {
    const QString where = anyOf(positionTexts(positions));
    if (argument_.kind != Kind::Cases) {
        return sentences({say(QT_TR_NOOP("To visit %1, the robots must then stand at %2."))
                              .arg(station(argument_.station), where)});
    }
    return sentences({say(QT_TR_NOOP("Sooner or later %1 is visited, and the robots then stand at %2."))
                          .arg(station(argument_.station), where),
                      say(QT_TR_NOOP("Each station has then waited at least as many steps as it is away."))});
}

QString Wording::lastRoundTrip(const Strike& strike) const {
    const QString name = station(strike.station);
    const QString end = say(QT_TR_NOOP("So %1 can never be visited.")).arg(station(argument_.station));
    if (!strike.distance) {
        return sentences({say(QT_TR_NOOP("From there, no way is left to %1.")).arg(name), end,
                          say(QT_TR_NOOP("No schedule exists."))});
    }
    const Walk back(strike.walk.begin() + *strike.distance, strike.walk.end());
    return sentences(
        {say(QT_TR_NOOP("From there, %1 is at least %2 away: the shortest way that is left is %3."))
             .arg(name, steps(*strike.distance), walkText(back)),
         say(QT_TR_NOOP("There and back takes %1 steps, but it may wait only %2."))
             .arg(sumOf(strike), limit(strike.station)),
         end, say(QT_TR_NOOP("No schedule exists."))});
}

QString Wording::waits(const std::vector<Wait>& known) const {
    QStringList clauses;
    for (const auto [number, count] : known) {
        clauses << (clauses.isEmpty()
                        ? say(QT_TR_NOOP("%1 has then waited at least %2")).arg(station(number), steps(count))
                        : say(QT_TR_NOOP("%1 at least %2")).arg(station(number), QString::number(count)));
    }
    return clauses.isEmpty() ? QString() : allOf(clauses) + u'.';
}

QString Wording::routes(const Way& way, const char* sentence) const {
    const Walk& walk = way.routes.front().walk;
    QStringList ends;
    for (auto route = way.routes.begin() + 1; route != way.routes.end(); ++route) {
        ends << patrol::toText(route->walk.back());
    }
    return sentences(
        {say(sentence).arg(steps(static_cast<int>(walk.size()) - 1), walkText(walk)),
         ends.isEmpty() ? QString() : say(QT_TR_NOOP("They may also end at %1.")).arg(anyOf(ends)),
         waits(way.waits)});
}

QString Wording::mustGetTo(int trip) const {
    const Station goal = argument_.trips[trip].goal;
    const QString going = trip == 0 ? say(QT_TR_NOOP("From there the robots must get to %1."))
                                    : say(QT_TR_NOOP("Then they must get back to %1."));
    // Where the goal's own deadline cuts the trip short, say how much of it is used up.
    std::optional<int> least;
    bool presses = false;
    for (const Check& check : argument_.trips[trip].checks) {
        for (const Move& move : check.moves) {
            presses |= move.outcome == Move::Outcome::TooLate && move.overrun.station == goal;
        }
        if (!check.after) {
            least = std::min(least.value_or(Board::noWay), waitAt(argument_, check.situation, goal));
        }
    }
    return sentences(
        {going.arg(station(goal)), presses && !argument_.trips[trip].ways.empty()
                                       ? say(QT_TR_NOOP("It has waited at least %1 of its %2 steps already."))
                                             .arg(QString::number(*least), limit(goal))
                                       : QString()});
}

QString Wording::afterWay(int trip, int from) const {
    return trip > 0 && argument_.trips[trip - 1].ways.size() > 1
               ? say(QT_TR_NOOP("Say that they came by way %1.")).arg(wayNumber(trip - 1, from))
               : QString();
}

QString Wording::blamed(const Trip& trip) const {
    std::set<Station> late;
    for (const Check& check : trip.checks) {
        for (const Move& move : check.moves) {
            if (move.outcome == Move::Outcome::TooLate) {
                late.insert(move.overrun.station);
            }
        }
    }
    QStringList names;
    for (const Station number : late) {
        names << named(number);
    }
    return names.isEmpty() ? QString() : say(QT_TR_NOOP("station %1")).arg(anyOf(names));
}

QString Wording::trip(int index) const {
    const Trip& trip = argument_.trips[index];
    const QString late = blamed(trip);
    if (trip.ways.empty()) {
        return sentences({say(QT_TR_NOOP("Every other way to %1 fails too, as it makes %2 wait too long."))
                              .arg(station(trip.goal), late),
                          say(QT_TR_NOOP("No schedule exists."))});
    }
    const QString others =
        late.isEmpty()
            ? say(QT_TR_NOOP("No other way arrives better off."))
            : say(QT_TR_NOOP("Any other way arrives no better off, or makes %1 wait too long.")).arg(late);
    if (trip.ways.size() == 1) {
        return sentences(
            {mustGetTo(index), routes(trip.ways.front(), QT_TR_NOOP("The best way takes %1: %2.")), others});
    }
    return sentences({mustGetTo(index),
                      say(QT_TR_NOOP("They can do so in %1 ways, which follow.")).arg(trip.ways.size()),
                      others});
}

QString Wording::way(int trip, int index) const {
    const Way& way = argument_.trips[trip].ways[index];
    return sentences(
        {afterWay(trip, way.routes.front().from), routes(way, QT_TR_NOOP("This way takes %1: %2."))});
}

QString Wording::overrun(const Attempt& attempt) const {
    const auto [late, waited, needed] = attempt.overrun;
    if (waited == 0) {
        return sentences({say(QT_TR_NOOP("On that way %1 waits %2, but it may wait only %3."))
                              .arg(station(late), steps(needed), limit(late))});
    }
    return sentences(
        {(attempt.step == 0
              ? say(QT_TR_NOOP("%1 has waited %2 already, and that way reaches it after %3 more."))
              : say(QT_TR_NOOP("At the end %1 has waited %2, and it takes %3 more to reach it.")))
             .arg(station(late), steps(waited), QString::number(needed)),
         say(QT_TR_NOOP("So it waits %1 steps, but it may wait only %2."))
             .arg(sumOf(attempt.overrun), limit(late))});
}

QString Wording::attempt(int index) const {
    const int last = static_cast<int>(argument_.trips.size()) - 1;
    const Attempt& attempt = argument_.attempts[index];
    const Attempt& first = argument_.attempts.front();
    const bool isDilemma = argument_.attempts.size() == 2 &&
                           first.route.walk.size() < argument_.attempts.back().route.walk.size() &&
                           first.overrun.station != argument_.attempts.back().overrun.station;
    const char* going = !isDilemma   ? QT_TR_NOOP("They could try %1.")
                        : index == 0 ? QT_TR_NOOP("They could hurry: %1.")
                                     : QT_TR_NOOP("They could take a slower way: %1.");
    return sentences({index == 0 ? mustGetTo(last) : QString(), afterWay(last, attempt.route.from),
                      say(going).arg(walkText(attempt.route.walk)), overrun(attempt)});
}

QString Wording::reversal() const {
    const QString backwards =
        say(QT_TR_NOOP("That holds at every visit of %1. A schedule run backwards is a schedule too, so the "
                       "way back from there is no better than the way in."))
            .arg(station(argument_.trips.back().goal));
    if (argument_.clashes.size() > 1) {
        return sentences(
            {backwards,
             say(QT_TR_NOOP(
                 "The robots must come by one of those ways and leave by one, backwards, but no pair fits.")),
             say(QT_TR_NOOP("No schedule exists."))});
    }
    return sentences({backwards, clash(0), say(QT_TR_NOOP("No schedule exists."))});
}

QString Wording::clash(int index) const {
    const int last = static_cast<int>(argument_.trips.size()) - 1;
    const auto& [in, out, late] = argument_.clashes[index];
    const QString pair =
        in == out ? say(QT_TR_NOOP("Say that they come and leave by %1.")).arg(wayNumber(last, in))
                  : say(QT_TR_NOOP("Say that they come by %1 and leave by %2, or the other way round."))
                        .arg(wayNumber(last, in), wayNumber(last, out));
    return sentences({argument_.clashes.size() == 1 ? QString() : pair,
                      say(QT_TR_NOOP("%1 has waited %2, and its next visit is %3 off."))
                          .arg(station(late.station), steps(late.waited), steps(late.needed)),
                      say(QT_TR_NOOP("So it waits %1 steps, but it may wait only %2."))
                          .arg(sumOf(late), limit(late.station))});
}

/// One sentence for each station that runs out, with its least sum.
QStringList Wording::lateMoves(const Check& check) const {
    std::map<Station, std::pair<Overrun, QStringList>> byStation;
    for (const Move& move : check.moves) {
        if (move.outcome == Move::Outcome::TooLate) {
            auto& [least, targets] =
                byStation.try_emplace(move.overrun.station, move.overrun, QStringList()).first->second;
            least.needed = std::min(least.needed, move.overrun.needed);
            targets << patrol::toText(move.to);
        }
    }
    QStringList parts;
    for (const auto& [number, moves] : byStation) {
        parts << say(QT_TR_NOOP("A move to %1 makes %2 wait at least %3 steps, but it may wait only %4."))
                     .arg(anyOf(moves.second), station(number), sumOf(moves.first), limit(number));
    }
    return parts;
}

QString Wording::check(int trip, int index) const {
    const Check& check = argument_.trips[trip].checks[index];
    QStringList targets;
    QStringList numbers;
    for (const Move& move : check.moves) {
        if (move.outcome != Move::Outcome::TooLate) {
            targets << patrol::toText(move.to);
            numbers << (move.outcome == Move::Outcome::Arrives ? wayNumber(trip, move.next)
                                                               : checkNumber(trip, move.next));
        }
    }
    return sentences(
        QStringList{
            say(QT_TR_NOOP("The robots stand at %1.")).arg(patrol::toText(check.situation.position)),
            waits(check.situation.waits),
            check.way ? say(QT_TR_NOOP("They are no better off than in %1.")).arg(wayNumber(trip, *check.way))
                      : QString()}
        << lateMoves(check)
        << (targets.isEmpty()
                ? say(QT_TR_NOOP("No move is left."))
                : say(QT_TR_NOOP("They can go on to %1, and are then no better off than in %2."))
                      .arg(anyOf(targets), anyOf(numbers))));
}

} // namespace patrol::argue
