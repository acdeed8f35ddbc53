// Each sentence claims only what the checker has checked. Names go in by one call of `arg`, so that they stay
// text.
#include "argue/wording.h"

#include "model/line.h"

#include <patrol/text.h>

namespace patrol::argue {

QString Wording::sentences(QStringList parts) {
    parts.removeAll(QString());
    for (QString& part : parts) {
        part[0] = part[0].toUpper();
    }
    return parts.join(u' ');
}

QStringList Wording::positionTexts(const std::vector<Position>& positions) {
    QStringList texts;
    for (const Position position : positions) {
        texts << patrol::toText(position);
    }
    return texts;
}

/// With spaces, so that a long one can be wrapped.
QString Wording::walkText(const Walk& walk) {
    return positionTexts(walk).join(u' ');
}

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

} // namespace patrol::argue
