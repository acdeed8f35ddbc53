// What `patrol plan` found out, and how it is said.
#pragma once

#include <patrol/map_file.h>
#include <patrol/plan.h>

namespace patrol::cli {

/// Each claim holds for the numbers as they were given, before any rounding.
struct PlanAnswer {
    struct Slowest {
        Decimal givenSpeed;
        Decimal tooSlow;
        bool anySpeedWorks = false;
    };

    /// What is left of work that was stopped before a verdict.
    struct Best {
        Decimal speed;
        Decimal tooSlow;
        Timetable timetable;
    };

    Map map; ///< With the robots and the speed that the verdict is about.
    QStringList notes;
    Feasibility feasibility = Feasibility::Undecided;
    Timetable timetable;
    /// In conflict, or enough to prove `tooSlow` or `tooFew`.
    std::vector<PlaceIndex> stations;
    std::optional<Slowest> slowest;
    std::optional<Best> best;
    std::optional<int> tooFew;
    std::optional<Interruption> interruption;
    bool hangsOnRounding = false; ///< More could be said only with the decimals that were rounded away.

    bool isFinished() const { return !interruption && !hangsOnRounding; }
};

/// The verdict, in a few lines.
QString summaryOf(const PlanAnswer& answer);
/// The summary, each robot's stops, and each station's longest wait.
QString answerAsText(const PlanAnswer& answer);
QByteArray answerAsJson(const PlanAnswer& answer);

} // namespace patrol::cli
