// Scenes for the tests of pictures and files, from the smallest to the largest.
#pragma once

#include "figures/export/export.h"
#include "model/line.h"

namespace patrol::test {

inline figures::Scene solvedScene(const Instance& instance) {
    return figures::solved({figures::sceneOf(instance)}, {}).scene;
}

inline figures::Scene eightStepScene() {
    return figures::sceneOf({6, 4, 3, 3, 4, 6, 8},
                            Cycle({{2, 1}, {3, 0}, {4, 1}, {5, 2}, {6, 3}, {5, 2}, {4, 1}, {3, 0}}));
}

/// 32 stations and 448 steps.
inline figures::Scene widestScene() {
    return figures::sceneOf(zigzagInstance(31, 14), Cycle([] {
                                const Cycle lap = billiardBallCycle(31, 14);
                                std::vector<Position> twice = lap.positions();
                                twice.insert(twice.end(), lap.positions().begin(), lap.positions().end());
                                return twice;
                            }()));
}

/// The cycle lets station 6 wait 8 steps, and station 0 wait 6.
inline figures::Scene nearMissScene() {
    return figures::sceneOf({6, 4, 3, 3, 4, 6, 6}, cycleOf(eightStepScene()))
        .add(figures::ConflictMark{{0, 2, 6}});
}

/// One of each overlay that an argument needs.
inline figures::Scene argumentScene() {
    using namespace figures;
    const std::vector<Position> trip{{2, 0}, {2, 1}, {3, 2}, {4, 2}};
    Scene scene = sceneOfPath({6, 4, 1, 4, 5}, trip);
    scene.overlays = {RangeMark{2},
                      RangeMark{4},
                      AlarmMark{4},
                      DimMark{{1, 3}},
                      PositionMarks{{{2, 0}}, Sign::Struck},
                      EdgeMarks{{{{2, 1}, {2, 2}}}, Sign::Struck},
                      TripMark{trip, "3 + 3 = 6 > 5", Ink::Danger},
                      DistanceMark{0, 4, "3 steps"},
                      WaitMark{4, {3, 9}, "6 > 5"},
                      DetailMark{.gaps = false},
                      NoticeMark{"Round trip", View::Line}};
    return scene;
}

inline std::vector<figures::Scene> variedScenes() {
    using namespace figures;
    Scene named = eightStepScene();
    setStationNames(named, {"Harbour", "", "A name that is far too long for its station", "<b>&"});
    return {solvedScene({1, 1}),
            solvedScene({inf, 60'000}),
            named,
            solvedScene({2, 2, 3, 2, 2}),
            solvedScene({60'000, inf, 8, 6, 4, 4, 4, 6, 8, inf, 60'000, 24, 60'000}),
            widestScene(),
            sceneOf(Instance::uniform(31, 60'000)).add(NoticeMark{"Solving…"}),
            sceneOfPath({4, 2, 4, 4}, {{2, 1}, {3, 0}, {3, 1}})
                .add(DroppedMark{})
                .add(PositionMarks{{{2, 0}}, Sign::Open})
                .add(PositionMarks{{{2, 0}}, Sign::Star})
                .add(AlarmMark{2}),
            nearMissScene(),
            argumentScene()};
}

} // namespace patrol::test
