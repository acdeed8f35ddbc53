// Judges a student's answer to a puzzle, by solving it. Each function blocks until it knows.
#pragma once

#include "message_panel.h"

#include <patrol/budget.h>
#include <patrol/cycle.h>

#include <QCoreApplication>

namespace patrol::teaching {

struct Feedback {
    Message message;
    Cycle cycle; ///< A solution cycle that bears the message out, if it needs one.
    bool isInfeasible = false;

    bool isRight() const { return message.tone == Message::Tone::Good; }
};

struct Examiner {
    Q_DECLARE_TR_FUNCTIONS(patrol::teaching::Examiner)

public:
    static Feedback onPossible(const Instance& instance, bool saidPossible, const Budget& budget);
    static Feedback onCritical(const Instance& instance, const Budget& budget);
    /// Names a waiting time that can go lower, or those that are too low together.
    static Feedback hintTowardsCritical(const Instance& instance, const Budget& budget);

private:
    static Feedback undecided();
};

} // namespace patrol::teaching
