// A step shows only what the argument has established so far, and nothing that the usual pictures take for
// granted.
#include "figures/argument_scene.h"

#include <patrol/text.h>

#include <QCoreApplication>

#include <algorithm>

namespace patrol::figures {
namespace {

std::vector<std::pair<Position, Position>> edgePairs(const std::vector<argue::Edge>& edges) {
    std::vector<std::pair<Position, Position>> pairs;
    pairs.reserve(edges.size());
    for (const auto& [one, other] : edges) {
        pairs.emplace_back(one, other);
    }
    return pairs;
}

void addStrikes(Scene& scene, const argue::Argument& argument, const argue::Illustration& shown) {
    Instance ranged = Instance::uniform(argument.instance.m(), inf);
    const int made = shown.strikesBefore + (shown.makesStrike ? 1 : 0);
    for (int index = 0; index < std::ssize(argument.strikes); ++index) {
        const argue::Strike& strike = argument.strikes[index];
        const Sign sign = index < shown.strikesBefore ? Sign::Faded : Sign::Struck;
        const bool isRange = strike.of == argue::Strike::Of::Range;
        if (isRange) {
            // Later steps count edges, which the stripes of ranges would hide.
            using enum RangeMark::Shown;
            const bool isSpokenOf = sign == Sign::Struck || argument.kind == argue::Kind::Ranges;
            scene.add(RangeMark{strike.station, index >= made ? NotYet : isSpokenOf ? Everywhere : OnLine});
        }
        if (index >= made) {
            continue;
        }
        ranged = isRange ? ranged.with(strike.station, argument.instance[strike.station]) : ranged;
        if (strike.edges.empty()) {
            scene.add(PositionMarks{strike.positions, sign});
        } else {
            scene.add(EdgeMarks{edgePairs(strike.edges), sign});
        }
    }
    scene.add(ValidityMark{ranged});
    // The robots never need to share a station.
    PositionMarks together{.sign = Sign::Faded};
    for (Station station = 0; station <= argument.instance.m(); ++station) {
        together.positions.push_back({station, station});
    }
    scene.add(together);
}

void addStations(Scene& scene, const argue::Argument& argument, const argue::Illustration& shown) {
    DimMark idle;
    for (Station station = 0; station <= argument.instance.m(); ++station) {
        scene.stations[station].headStart.reset();
        if (std::ranges::count(argument.conflict, station) == 0) {
            idle.stations.push_back(station);
        }
    }
    scene.add(idle);
    for (const argue::Span& span : shown.spans) {
        if (span.from < 0) {
            scene.stations[span.station].headStart = -span.from;
        }
        scene.add(WaitMark{span.station,
                           {1.0 * span.from, 1.0 * span.to},
                           span.label,
                           span.station == shown.failing ? Ink::Danger : Ink::Accent});
    }
    if (shown.failing) {
        scene.add(AlarmMark{*shown.failing});
    }
}

} // namespace

Scene sceneOf(const argue::Argument& argument, const argue::Step& step, const QStringList& names) {
    const argue::Illustration& shown = step.illustration;
    Scene scene = sceneOfPath(argument.instance, shown.walk, names);
    scene.add(DetailMark{.stepNumbers = false, .stripes = false, .staircase = false, .gaps = false});
    addStrikes(scene, argument, shown);
    addStations(scene, argument, shown);
    scene.add(PositionMarks{shown.marked, Sign::Lit}).add(EdgeMarks{edgePairs(shown.tooLate), Sign::Struck});
    for (const argue::Walk& other : shown.otherWalks) {
        scene.add(TripMark{other, {}, Ink::Muted});
    }
    if (!shown.sum.isEmpty()) {
        scene.add(TripMark{shown.walk, shown.sum, Ink::Danger});
    }
    scene.add(
        DistanceMark{shown.labelled, shown.labelled, shown.label, shown.failing ? Ink::Danger : Ink::Accent});
    return scene;
}

std::vector<View> viewsOf(const argue::Argument& argument, const argue::Step& step) {
    return strikesRange(argument, step) || step.illustration.spans.empty()
               ? std::vector{View::Line, View::Graph}
               : std::vector{View::Graph, View::Timeline};
}

Scene nearMissScene(const Instance& instance, const std::vector<Station>& conflict, const Cycle& cycle,
                    const QStringList& names) {
    Scene scene = sceneOf(instance, cycle, names);
    scene.add(ConflictMark{conflict});
    if (const auto fault = findFault(instance, cycle); fault && !cycle.isEmpty()) {
        const QString label = QCoreApplication::translate("patrol::figures::Lettering", "Near miss: %1");
        scene
            .add(NoticeMark{
                QCoreApplication::translate("patrol::figures::Lettering", "Near miss, not a solution"),
                View::Line, Ink::Danger})
            .add(NoticeMark{label.arg(describe(*fault, instance, cycle)), View::Timeline, Ink::Danger});
    }
    return scene;
}

} // namespace patrol::figures
