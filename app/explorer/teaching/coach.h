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
    static Message onOutOfReach(const Attempt& attempt, Position position);
    /// `replay` has followed the cycle as far as it could.
    static Message onWrongCycle(const Attempt& replay, const Cycle& cycle, const CycleFault& fault);

private:
    static Message onLateStation(const Attempt& attempt, Station station);
    static QString moveOf(const QString& robot, Station from, Station to);
};

} // namespace patrol::teaching
