// What "Watch it solve" says about each step of Algorithm 1.
#pragma once

#include "message_panel.h"
#include "thesis/trace.h"

#include <QCoreApplication>

namespace patrol::teaching {

struct Narrator {
    Q_DECLARE_TR_FUNCTIONS(patrol::teaching::Narrator)

public:
    static Message opening();
    static Message on(const Instance& instance, const thesis::Trace& trace, const thesis::Trace::Step& step);
    /// Such as `3 + 2 = 5`.
    static QString sumOf(const thesis::Lateness& late);
    static Message ending(const Instance& instance, const thesis::Trace& trace);
    /// What the paths are being extended to.
    static QString stageOf(const thesis::Trace::Step& step, int length);

private:
    static Message onFate(const Instance& instance, const thesis::Trace::Step& step);
    static QString onLateness(const Instance& instance, const thesis::Lateness& late);
    static Message onZigzags(const Instance& instance, bool feasible);
};

} // namespace patrol::teaching
