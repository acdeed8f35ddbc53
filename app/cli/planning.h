// The three questions of `patrol plan`.
#pragma once

#include "cli/plan_answer.h"

#include <patrol/map_file.h>
#include <patrol/plan.h>

#include <mutex>

namespace patrol::cli {

/// Puts a question to the planner, and turns what it says of the rounded map into what holds for the given
/// one.
class Planning {
public:
    Planning(MapReading reading, PlanOptions options)
        : reading_(std::move(reading)), options_(std::move(options)) {}

    /// What is known so far. It may be called from another thread.
    QString status() const;

    PlanAnswer feasibility();
    PlanAnswer slowest(double precision);
    PlanAnswer fewest();

private:
    bool isRounded() const { return reading_.roundingFactor > 1; }
    Decimal tooSlowOf(const SpeedBracket& bracket) const;
    std::vector<PlaceIndex> decidingOf(const SpeedBracket& bracket) const;
    void addBest(PlanAnswer& answer) const;
    Plan planEased(int robots, PlanAnswer& answer) const;
    void setStatus(const QString& status);

    MapReading reading_;
    PlanOptions options_;
    mutable std::mutex mutex_;
    QString status_;
};

} // namespace patrol::cli
