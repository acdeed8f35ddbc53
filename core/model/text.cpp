#include <patrol/text.h>

#include "model/messages.h"

namespace patrol {

QString toText(WaitingTime time) {
    return time.isFinite() ? QString::number(time.steps()) : QStringLiteral("inf");
}

QString toText(const Instance& instance) {
    QString text;
    for (const WaitingTime time : instance.times()) {
        text += text.isEmpty() ? u'(' : u',';
        text += toText(time);
    }
    return text + u')';
}

QString toText(Position position) {
    return u'(' + QString::number(position.x) + u',' + QString::number(position.y) + u')';
}

QString toText(const Cycle& cycle) {
    QString text;
    for (const Position position : cycle.positions()) {
        text += toText(position);
    }
    return cycle.isEmpty() ? text : text + toText(cycle.at(0));
}

QString describe(const CycleFault& fault, const Instance& instance, const Cycle& cycle) {
    switch (fault.kind) {
    case CycleFault::Kind::Empty:
        return Messages::tr("the cycle has no positions");
    case CycleFault::Kind::OffTheLine:
        return Messages::tr("position %1 is off the line, which has stations 0 to %2")
            .arg(toText(cycle.at(fault.step)))
            .arg(instance.m());
    case CycleFault::Kind::Jump:
        return Messages::tr("a robot moves more than one station from %1 to %2")
            .arg(toText(cycle.at(fault.step)), toText(cycle.at(fault.step + 1)));
    case CycleFault::Kind::NeverVisited:
        return Messages::tr("station %1 is never visited").arg(fault.station);
    case CycleFault::Kind::WaitsTooLong:
        return Messages::tr("station %1 waits %n step(s), but may wait only %2", nullptr, fault.gap)
            .arg(fault.station)
            .arg(toText(instance[fault.station]));
    }
    return {};
}

QString describe(Interruption interruption) {
    switch (interruption) {
    case Interruption::Cancelled:
        return Messages::tr("it was stopped");
    case Interruption::OutOfTime:
        return Messages::tr("the time limit was reached");
    case Interruption::OutOfMemory:
        return Messages::tr("the memory budget was used up");
    }
    return {};
}

} // namespace patrol
