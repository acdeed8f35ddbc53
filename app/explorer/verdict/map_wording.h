// A map's analysis in plain words.
#pragma once

#include "map_analysis.h"

#include <QCoreApplication>

namespace patrol::verdict {

/// Every number is rounded against the claim that it makes.
struct MapWording {
    Q_DECLARE_TR_FUNCTIONS(patrol::verdict::MapWording)

public:
    /// Such as "No schedule exists".
    static QString headline(const MapAnalysis& analysis);
    /// Such as "It takes speed 1.21, or a third robot".
    static QString details(const MapAnalysis& analysis);
    static QString heading(const MapAnalysis& analysis);
    static QString reason(const MapAnalysis& analysis);
    static QString bracket(const SpeedBracket& bracket);

private:
    static QString spare(const MapAnalysis& analysis);
    static QString remedy(const MapAnalysis& analysis);
    static QString fleet(int robots, int needed);
    static QString conflict(const MapAnalysis& analysis);
};

} // namespace patrol::verdict
