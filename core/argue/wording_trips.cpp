// The sentences of an argument by cases, from its first trip on.
#include "argue/board.h"
#include "argue/wording.h"

#include <patrol/text.h>

#include <algorithm>
#include <map>
#include <set>

namespace patrol::argue {
namespace {

int waitAt(const Argument& argument, const Situation& situation, Station station) {
    for (const Wait wait : situation.waits) {
        if (wait.station == station) {
            return wait.steps;
        }
    }
    return Board(argument).distancesTo(station)[situation.position];
}

/// a to z, then aa.
QString wayLetters(int index) {
    return (index < 26 ? QString() : wayLetters(index / 26 - 1)) + QChar(u'a' + index % 26);
}

} // namespace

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
