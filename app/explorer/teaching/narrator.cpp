#include "narrator.h"

#include "model/line.h"

#include <patrol/text.h>

namespace patrol::teaching {
namespace {

QString lastPositionsOf(const std::vector<Position>& path) {
    constexpr std::size_t mostShown = 7;
    QStringList parts;
    if (path.size() > mostShown) {
        parts << QStringLiteral("…");
    }
    for (const Position position : std::span(path).last(std::min(mostShown, path.size()))) {
        parts << toText(position);
    }
    return parts.join(u' ');
}

} // namespace

Message Narrator::opening() {
    return {
        Message::Tone::Neutral, tr("Algorithm 1 of the thesis"),
        tr("It tries every path through the position graph, the short ones first. A path is dropped when a "
           "station would wait too long, or when another path does as well. It stops at the first path that "
           "closes into a solution cycle. Press Play, or step with the arrow keys.")};
}

Message Narrator::on(const Instance& instance, const thesis::Trace& trace, const thesis::Trace::Step& step) {
    Message message = onFate(instance, step);
    message.text = lastPositionsOf(trace.positionsOf(step.path)) + u'\n' + message.text;
    return message;
}

Message Narrator::onFate(const Instance& instance, const thesis::Trace::Step& step) {
    using thesis::Fate;
    const auto redundant = [](const QString& headline, const QString& text) {
        return Message{Message::Tone::Warning, headline, text};
    };
    switch (step.fate) {
    case Fate::Kept:
        break;
    case Fate::Solution:
        return {Message::Tone::Good, tr("A solution cycle"),
                tr("The path is back at its start, has visited every station, and can repeat for ever.")};
    case Fate::SolutionThereAndBack:
        return {Message::Tone::Good, tr("A solution cycle, by Look-ahead"),
                tr("Walking this path there and back again serves every station in time.")};
    case Fate::Invalid:
        return {Message::Tone::Bad, tr("Dropped: station %1 waits too long").arg(step.late.station),
                onLateness(instance, step.late)};
    case Fate::Fingerprint:
        return redundant(tr("Dropped by Fingerprints"),
                         tr("An earlier path, which went the green way, has the same ends and the same waits "
                            "at both. Whatever completes this one completes that one too."));
    case Fate::Diagonal:
        return redundant(tr("Dropped by Diagonal"),
                         tr("The green diagonal visits the same stations as the last two steps, in one."));
    case Fate::SquareDiamond:
        return redundant(
            tr("Dropped by Square Diamond"),
            tr("A robot rests for two steps. On the green way it steps out and back instead, and "
               "visits one more station."));
    case Fate::Wings:
        return redundant(
            tr("Dropped by Wings"),
            tr("A robot rests, moves and rests. On the green way it reaches its new station sooner, "
               "and leaves the old one later."));
    case Fate::Parallelogram:
    case Fate::Hourglass:
        return redundant(step.fate == Fate::Hourglass ? tr("Dropped by Hourglass")
                                                      : tr("Dropped by Parallelogram"),
                         tr("A robot moves and then rests. Its new station can wait, so on the green way it "
                            "rests first, and leaves the old one later."));
    }
    return {Message::Tone::Neutral, tr("Valid: it will be extended"),
            tr("Every station can still be visited in time. The path waits its turn to grow by a step.")};
}

QString Narrator::sumOf(const thesis::Lateness& late) {
    const QString sum = QStringLiteral("%1 + %2 = %3").arg(late.during).arg(late.after).arg(late.total());
    return late.before ? QStringLiteral("%1 + %2").arg(*late.before).arg(sum) : sum;
}

QString Narrator::onLateness(const Instance& instance, const thesis::Lateness& late) {
    QStringList sentences;
    if (late.before) {
        sentences << tr("Its last visit was at least %n step(s) before this path began.", nullptr,
                        *late.before)
                  << tr("It has waited %n more along the path.", nullptr, late.during);
    } else {
        sentences << tr("Its last visit was %n step(s) ago.", nullptr, late.during);
    }
    sentences << tr("The next is at least %n step(s) away.", nullptr, late.after);
    //: A sum, and a waiting time.
    return sentences.join(u' ') + u'\n' +
           tr("%1, but it may wait %2.").arg(sumOf(late), toText(instance[late.station]));
}

QString Narrator::stageOf(const thesis::Trace::Step& step, int length) {
    switch (step.goal) {
    case thesis::Goal::WildCardOfX:
        return tr("Babysitting: can y cope while x hurries to its end of the line and back?");
    case thesis::Goal::WildCardOfY:
        return tr("Babysitting: can x cope while y hurries to its end of the line and back?");
    case thesis::Goal::CycleFromWildCard:
        return tr("Paths of %n step(s) that begin with such a trip", nullptr, length);
    case thesis::Goal::Cycle:
        break;
    }
    return tr("Paths of %n step(s)", nullptr, length);
}

Message Narrator::ending(const Instance& instance, const thesis::Trace& trace) {
    const Solution& solution = trace.result.solution;
    if (solution.feasibility == Feasibility::Undecided) {
        return {Message::Tone::Warning, tr("The recording ends here"),
                tr("The algorithm has no answer yet, and this page keeps only its first %L1 paths. Switch on "
                   "more "
                   "improvements, or take smaller waiting times.")
                    .arg(trace.steps.size())};
    }
    if (trace.steps.empty()) {
        return onZigzags(instance, solution.feasibility == Feasibility::Feasible);
    }
    if (solution.feasibility == Feasibility::Feasible) {
        return {
            Message::Tone::Good, tr("A schedule exists (feasible)"),
            tr("The robots can repeat this cycle of %n step(s) for ever.", nullptr, solution.cycle.length())};
    }
    const thesis::Goal goal = trace.steps.back().goal;
    return {Message::Tone::Bad, tr("No schedule exists (infeasible)"),
            goal == thesis::Goal::WildCardOfX || goal == thesis::Goal::WildCardOfY
                ? tr("Even if one robot takes the quickest trip to its end of the line, the other cannot "
                     "mind the "
                     "remaining stations meanwhile.")
                : tr("Every path has been dropped, so none can go on for ever.")};
}

Message Narrator::onZigzags(const Instance& instance, bool feasible) {
    const QStringList sentences{
        sharedZone(instance) ? tr("Here the robots gain nothing by sharing a station.")
                             : tr("Here no station is in every range, so the robots cannot share any."),
        feasible ? tr("The algorithm splits the line in two, and lets each robot zigzag over its part.")
                 : tr("Each would have to zigzag over its own part of the line, and no such split is quick "
                      "enough."),
        tr("It tries no paths.")};
    return {feasible ? Message::Tone::Good : Message::Tone::Bad,
            feasible ? tr("A schedule exists (feasible)") : tr("No schedule exists (infeasible)"),
            sentences.join(u' ')};
}

} // namespace patrol::teaching
