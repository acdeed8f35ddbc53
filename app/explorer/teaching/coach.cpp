#include "coach.h"

#include "model/line.h"

#include <patrol/text.h>

namespace patrol::teaching {
namespace {

QString robotName(Station Position::* robot) {
    return robot == &Position::x ? QStringLiteral("x") : QStringLiteral("y");
}

/// Of the stations that the robot passes before it turns or halts, the one with the least time to spare.
Station goalOf(const Attempt& attempt, const std::vector<Position>& plan, Station Position::* robot) {
    const Station here = attempt.now().position.*robot;
    const int direction = plan.front().*robot - here;
    const auto spare = [&](Station station) {
        return attempt.now().timeLeft(attempt.instance(), station) - std::abs(station - here);
    };
    Station goal = here + direction;
    for (int step = 1; step < std::ssize(plan) && plan[step].*robot == here + (step + 1) * direction;
         ++step) {
        goal = spare(plan[step].*robot) <= spare(goal) ? plan[step].*robot : goal;
    }
    return goal;
}

} // namespace

Message Coach::on(const Attempt& attempt) {
    if (!attempt.hasStarted() && attempt.legalMoves().empty()) {
        return {Message::Tone::Warning, tr("There is nowhere to start"),
                tr("Wherever the robots stand, some station is too far from both. Point at a position to see "
                   "which.")};
    }
    if (!attempt.hasStarted()) {
        return {
            Message::Tone::Neutral, tr("Choose where to start"),
            tr("Each point of the position graph places both robots: x across, y up. Click a circled one, "
               "or steer to it and press Enter.")};
    }
    if (const std::optional<Station> late = attempt.lateStation()) {
        return onLateStation(attempt, *late);
    }
    const std::vector<Position>& path = attempt.path();
    if (const std::optional<DeadEnd> deadEnd = findImmediateDeadEnd(attempt)) {
        return onDeadEnd(attempt, *deadEnd, tr("Undo, and try another move."));
    }
    const QString headline =
        attempt.moves() == 0
            ? tr("The robots are at %1").arg(toText(path.back()))
            : tr("At %1 after %n move(s)", nullptr, attempt.moves()).arg(toText(path.back()));
    if (attempt.moves() > 0 && path.back() == path.front()) {
        const Cycle loop({path.begin(), path.end() - 1});
        if (const std::optional<CycleFault> fault = findFault(attempt.instance(), loop)) {
            return {Message::Tone::Neutral, headline,
                    tr("You are back at the start, but if these moves repeat, %1. Keep going.")
                        .arg(describe(*fault, attempt.instance(), loop))};
        }
    }
    return {Message::Tone::Neutral, headline,
            tr("Visit every station before its ring runs out, and close a loop that can repeat for ever. The "
               "legal moves are circled.")};
}

Message Coach::onLateStation(const Attempt& attempt, Station station) {
    const QStringList sentences{tr("It may wait %n step(s).", nullptr, attempt.instance()[station].steps()),
                                tr("It has waited %1, and the nearest robot needs %n more step(s).", nullptr,
                                   attempt.now().stepsTo(station))
                                    .arg(attempt.now().waited[station]),
                                tr("Undo, and try another move.")};
    return {
        Message::Tone::Bad, tr("Station %1 waits too long").arg(station), sentences.join(u' '), {station}};
}

Message Coach::on(const Attempt& attempt, const Hint& hint) {
    switch (hint.kind) {
    case Hint::Kind::Infeasible:
        return {Message::Tone::Bad, tr("No schedule exists (infeasible)"),
                tr("No moves at all can meet these waiting times. Raise one of them, and try again.")};
    case Hint::Kind::Undecided:
        return {Message::Tone::Warning, tr("No hint was found"),
                tr("There were too many ways on to try them all. One of them may still work.")};
    case Hint::Kind::Undo:
        return onUndo(attempt, hint);
    case Hint::Kind::Moves:
        break;
    }
    const Position next = hint.moves.front();
    if (!attempt.hasStarted()) {
        return {Message::Tone::Neutral, tr("Hint: start at %1").arg(toText(next)),
                reasonToStart(attempt.instance(), next)};
    }
    const QStringList sentences{
        reasonToMove(attempt, hint.moves, &Position::x), reasonToMove(attempt, hint.moves, &Position::y),
        attempt.legalMoves().size() == 1 ? tr("Any other move makes a station wait too long.")
                                         : tr("This way, a solution cycle closes in %n move(s).", nullptr,
                                              static_cast<int>(hint.moves.size()))};
    return {Message::Tone::Neutral, tr("Hint: go to the star at %1").arg(toText(next)),
            sentences.join(u'\n')};
}

Message Coach::onUndo(const Attempt& attempt, const Hint& hint) {
    const QString advice = hint.undos > attempt.moves()
                               ? tr("No schedule can begin at %1. Start over, somewhere else.")
                                     .arg(toText(attempt.path().front()))
                               : tr("Undo %n move(s), and ask again.", nullptr, hint.undos);
    if (const std::optional<Station> late = attempt.lateStation()) {
        return {Message::Tone::Bad, onLateStation(attempt, *late).headline, advice, {*late}};
    }
    if (hint.deadEnd) {
        return onDeadEnd(attempt, *hint.deadEnd, advice);
    }
    return {Message::Tone::Warning, tr("No solution lies ahead"),
            tr("Every way on from here fails sooner or later.") + u' ' + advice};
}

Message Coach::onDeadEnd(const Attempt& attempt, const DeadEnd& deadEnd, const QString& advice) {
    QStringList numbers;
    QStringList sentences;
    for (const Station station : deadEnd.stations) {
        numbers << QString::number(station);
        sentences << tr("Station %1 needs a visit within %n step(s).", nullptr,
                        attempt.now().timeLeft(attempt.instance(), station))
                         .arg(station);
    }
    sentences << (deadEnd.moves == 1 ? tr("Wherever the robots go now, one of them is lost.")
                                     : tr("Whatever the robots do, one of them is lost within %n move(s).",
                                          nullptr, deadEnd.moves))
              << advice;
    const QString last = numbers.takeLast();
    const QString headline = numbers.size() == 1 ? tr("Stations %1 and %2 cannot both be saved")
                                                 : tr("Stations %1 and %2 cannot all be saved");
    return {Message::Tone::Warning, headline.arg(numbers.join(", "), last), sentences.join(u' '),
            deadEnd.stations};
}

QString Coach::reasonToStart(const Instance& instance, Position start) {
    Station strictest = 0;
    for (Station station = 0; station <= instance.m(); ++station) {
        if (rangeOf(instance, station).first > rangeOf(instance, strictest).first) {
            strictest = station;
        }
    }
    QStringList sentences{tr("Every cycle visits station 0, so it may as well begin with y there.")};
    if (strictest > 0) {
        sentences << tr("Then x must stay near station %1, which may wait only %n step(s).", nullptr,
                        instance[strictest].steps())
                         .arg(strictest);
    }
    sentences << tr("With x at station %1, a solution cycle follows.").arg(start.x);
    return sentences.join(u' ');
}

QString Coach::reasonToMove(const Attempt& attempt, const std::vector<Position>& plan,
                            Station Position::* robot) {
    const Instance& instance = attempt.instance();
    const Station here = attempt.now().position.*robot;
    if (plan.front().*robot == here) {
        return (instance[here] == 1 ? tr("Robot %1 stays, since station %2 needs a robot at every step.")
                                    : tr("Robot %1 stays, and keeps the ring of station %2 full."))
            .arg(robotName(robot))
            .arg(here);
    }
    const Station goal = goalOf(attempt, plan, robot);
    return (instance[goal].isFinite()
                ? tr("Robot %1 heads for station %2, which needs a visit within %n step(s).", nullptr,
                     attempt.now().timeLeft(instance, goal))
                : tr("Robot %1 heads for station %2, which has no deadline but needs its visits too."))
        .arg(robotName(robot))
        .arg(goal);
}

Message Coach::onBadStart(const Instance& instance, Position position) {
    const QString headline = tr("No cycle starts at %1").arg(toText(position));
    const QString advice = tr("Choose a circled position.");
    const std::vector<Station> excluding = excludingStations(instance, position);
    if (excluding.empty()) {
        return {Message::Tone::Warning, tr("Start on two different stations"),
                tr("A second robot on the same station adds nothing.") + u' ' + advice};
    }
    const Station station = excluding.front();
    const int distance = Moment{position}.stepsTo(station);
    const QStringList sentences{
        tr("The nearest robot is %n step(s) from station %1.", nullptr, distance).arg(station),
        tr("From the last visit to the next is then at least %1 + %1 = %2 steps, but the station may wait "
           "%3.")
            .arg(distance)
            .arg(2 * distance)
            .arg(instance[station].steps()),
        advice};
    return {Message::Tone::Warning, headline, sentences.join(u' '), {station}};
}

Message Coach::onSolution(const Cycle& cycle) {
    return {Message::Tone::Good, tr("That is a solution cycle!"),
            tr("The robots can repeat this cycle of %n step(s) for ever, and no station waits too long.",
               nullptr, cycle.length())};
}

Message Coach::onOutOfReach(const Attempt& attempt, Position position) {
    if (position.y < 0 || position.x > attempt.instance().m() || position.x < 0 ||
        position.y > attempt.instance().m()) {
        return {Message::Tone::Warning, tr("The line ends there"),
                tr("A robot cannot leave it. Choose another move.")};
    }
    if (position.y > position.x) {
        return {Message::Tone::Warning, tr("The robots do not pass each other"),
                tr("They are alike, so they lose nothing if y always stays on the left.")};
    }
    return {Message::Tone::Warning, tr("%1 is too far away").arg(toText(position)),
            tr("In one step, each robot moves one station at most. Choose a neighbour of %1.")
                .arg(toText(attempt.now().position))};
}

Message Coach::onWrongCycle(const Attempt& replay, const Cycle& cycle, const CycleFault& fault) {
    const QString headline = tr("That cycle is no solution");
    if (const std::optional<Station> late = replay.lateStation()) {
        return {Message::Tone::Bad,
                headline,
                tr("After %n move(s), station %1 waits too long.", nullptr, replay.moves()).arg(*late) +
                    u' ' + onLateStation(replay, *late).text,
                {*late}};
    }
    return {Message::Tone::Bad, headline,
            tr("It fails because %1.").arg(describe(fault, replay.instance(), cycle))};
}

} // namespace patrol::teaching
