// An analysis in plain words, with the thesis's terms beside them.
#pragma once

#include "analysis.h"

#include <QCoreApplication>
#include <QStringList>

namespace patrol::verdict {

struct Wording {
    Q_DECLARE_TR_FUNCTIONS(patrol::verdict::Wording)

public:
    /// Such as "No schedule exists (infeasible)".
    static QString headline(const Analysis& analysis);
    /// The facts under the headline; `cycle` is the one shown.
    static QString details(const Analysis& analysis, const Cycle& cycle);
    static QString conflict(const Instance& instance, const std::vector<Station>& stations,
                            const QStringList& names);
    /// `2`, or `2 (Harbour)`.
    static QString station(Station station, const QStringList& names);
    /// `0, 2–5`.
    static QString stretches(const std::vector<Station>& stations);
};

} // namespace patrol::verdict
