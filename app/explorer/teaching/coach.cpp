#include "coach.h"

#include <patrol/text.h>

namespace patrol::teaching {

Message Coach::on(const Attempt& attempt) {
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
    if (attempt.legalMoves().empty()) {
        return {
            Message::Tone::Warning, tr("No legal move is left"),
            tr("Wherever the robots go now, some station waits too long. Undo a move, or ask for a hint.")};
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
    return {Message::Tone::Bad, tr("Station %1 waits too long").arg(station), sentences.join(u' ')};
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
        return {Message::Tone::Warning, tr("No solution lies ahead"),
                hint.undos > attempt.moves()
                    ? tr("No schedule can begin at %1. Start over, somewhere else.")
                          .arg(toText(attempt.path().front()))
                    : tr("Every way on from here fails sooner or later. Undo %n move(s), and ask again.",
                         nullptr, hint.undos)};
    case Hint::Kind::Moves:
        break;
    }
    const Position next = hint.moves.front();
    if (!attempt.hasStarted()) {
        return {Message::Tone::Neutral, tr("Hint: start at %1").arg(toText(next)),
                tr("A solution cycle passes the star.")};
    }
    const Position here = attempt.now().position;
    const QStringList sentences{
        moveOf("x", here.x, next.x), moveOf("y", here.y, next.y),
        tr("This way, a solution cycle closes in %n move(s).", nullptr, static_cast<int>(hint.moves.size()))};
    return {Message::Tone::Neutral, tr("Hint: go to the star at %1").arg(toText(next)), sentences.join(u' ')};
}

QString Coach::moveOf(const QString& robot, Station from, Station to) {
    return (from == to ? tr("Robot %1 stays at station %2.") : tr("Robot %1 goes to station %2."))
        .arg(robot)
        .arg(to);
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
        return {Message::Tone::Bad, headline,
                tr("After %n move(s), station %1 waits too long.", nullptr, replay.moves()).arg(*late) +
                    u' ' + onLateStation(replay, *late).text};
    }
    return {Message::Tone::Bad, headline,
            tr("It fails because %1.").arg(describe(fault, replay.instance(), cycle))};
}

} // namespace patrol::teaching
