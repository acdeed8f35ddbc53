// What "Try it yourself" says to the student.
#pragma once

#include "hint.h"
#include "message_panel.h"

#include <QCoreApplication>

namespace patrol::teaching {

struct Coach {
    Q_DECLARE_TR_FUNCTIONS(patrol::teaching::Coach)

public:
    /// On an attempt that has not closed.
    static Message on(const Attempt& attempt);
    static Message on(const Attempt& attempt, const Hint& hint);
    static Message onSolution(const Cycle& cycle);
    /// For a start that is not circled.
    static Message onBadStart(const Instance& instance, Position position);
    static Message onOutOfReach(const Attempt& attempt, Position position);
    /// `replay` has followed the cycle as far as it could.
    static Message onWrongCycle(const Attempt& replay, const Cycle& cycle, const CycleFault& fault);

private:
    static Message onLateStation(const Attempt& attempt, Station station);
    static Message onDeadEnd(const Attempt& attempt, const DeadEnd& deadEnd, const QString& advice);
    static Message onUndo(const Attempt& attempt, const Hint& hint);
    static QString reasonToStart(const Instance& instance, Position start);
    static QString reasonToMove(const Attempt& attempt, const std::vector<Position>& plan,
                                Station Position::* robot);
};

} // namespace patrol::teaching
