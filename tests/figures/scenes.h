// Scenes for the tests of pictures and files, from the smallest to the largest.
#pragma once

#include "figures/export/export.h"
#include "model/line.h"

namespace patrol::test {

inline figures::Scene solvedScene(const Instance& instance) {
    return figures::solved({{.instance = instance}}, {}).scene;
}

inline figures::Scene eightStepScene() {
    return {{6, 4, 3, 3, 4, 6, 8}, Cycle({{2, 1}, {3, 0}, {4, 1}, {5, 2}, {6, 3}, {5, 2}, {4, 1}, {3, 0}})};
}

/// 32 stations and 448 steps.
inline figures::Scene widestScene() {
    return {zigzagInstance(31, 14), Cycle([] {
                const Cycle lap = billiardBallCycle(31, 14);
                std::vector<Position> twice = lap.positions();
                twice.insert(twice.end(), lap.positions().begin(), lap.positions().end());
                return twice;
            }())};
}

inline std::vector<figures::Scene> variedScenes() {
    figures::Scene named = eightStepScene();
    named.stationNames = QStringList{"Harbour", "", "A name that is far too long for its station", "<b>&"};
    return {solvedScene({1, 1}),
            solvedScene({inf, 60'000}),
            named,
            solvedScene({2, 2, 3, 2, 2}),
            solvedScene({60'000, inf, 8, 6, 4, 4, 4, 6, 8, inf, 60'000, 24, 60'000}),
            widestScene(),
            {.instance = Instance::uniform(31, 60'000), .notice = "Solving…"},
            {.instance = {4, 2, 4, 4},
             .path = {{2, 1}, {3, 0}, {3, 1}},
             .dropped = true,
             .moves = {{2, 0}},
             .hint = Position{2, 0},
             .failing = 2}};
}

} // namespace patrol::test
