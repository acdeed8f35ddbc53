// The tests check every claim that these texts make.
#include "tour.h"

#include "model/line.h"

#include <patrol/parse.h>

#include <QCoreApplication>

namespace patrol::teaching {
namespace {

using enum figures::View;
using figures::Overlay;
using figures::RangeMark;

struct Tour {
    Q_DECLARE_TR_FUNCTIONS(patrol::teaching::Tour)

public:
    static std::vector<TourStop> pictures();
    static std::vector<TourStop> ranges();
    static std::vector<TourStop> verdicts();
};

std::vector<Overlay> allRanges(const Instance& instance) {
    std::vector<Overlay> marks;
    for (Station station = 0; station <= instance.m(); ++station) {
        marks.emplace_back(RangeMark{station});
    }
    return marks;
}

std::vector<Position> diagonal(Station m) {
    std::vector<Position> positions;
    for (Station station = 0; station <= m; ++station) {
        positions.push_back({station, station});
    }
    return positions;
}

std::vector<TourStop> Tour::pictures() {
    // So patient that no position is excluded yet.
    const Instance patient = Instance::uniform(5, 10);
    const figures::ValidityMark plain{Instance::uniform(5, inf)};
    return {
        {.title = tr("Two robots on a line"),
         .text =
             tr("Two robots, x and y, look after a line of stations. In one step, each goes to the next "
                "station or stays. The bold number above a station is its waiting time: the most steps "
                "allowed between two visits. Its ring runs down until a robot refills it. The robots must "
                "never be too late."),
         .instance = {3, 3, 5, 3, 5},
         .cycle = parseCycle(u"(2,0)(3,1)(4,0)(3,1)"),
         .views = {Line}},
        {.title = tr("A schedule is a cycle"),
         .text =
             tr("The patrol never ends, so a schedule is a few steps that repeat: a cycle. This one has 4 "
                "steps. The timeline shows where each robot is at each step. Its bars mark each station's "
                "longest gap between visits. No gap exceeds its limit, the waiting time, so these waiting "
                "times are called feasible."),
         .instance = {5, 3, 4, 2, 3},
         .cycle = parseCycle(u"(3,0)(4,1)(3,2)(4,1)"),
         .views = {Line, Timeline}},
        {.title = tr("One point places both robots"),
         .text =
             tr("In the position graph, x runs across and y up. The point (3,1) means that x is at station "
                "3 and y at station 1. A step leads to a neighbouring point, diagonally if both robots "
                "move. So a cycle is a closed loop; this one is a diamond."),
         .instance = patient,
         .cycle = parseCycle(u"(3,1)(4,2)(5,1)(4,0)"),
         .views = {Line, Graph},
         .overlays = {plain, figures::PositionMarks{{{3, 1}}, figures::Sign::Lit, "(3,1)"}}},
        {.title = tr("Why the graph is a triangle"),
         .text =
             tr("The robots are alike, so they never need to pass each other: both can turn back instead, "
                "as they do here, and the same stations are visited. So x is always the right robot. The "
                "points above the diagonal, where y would be right of x, are never needed."),
         .instance = patient,
         .cycle = parseCycle(u"(5,0)(4,1)(3,2)(3,2)(4,1)"),
         .views = {Line, Graph},
         .overlays = {plain,
                      figures::PositionMarks{diagonal(5), figures::Sign::Lit, tr("the diagonal: x = y")}}},
    };
}

std::vector<TourStop> Tour::ranges() {
    const Instance overlapping{6, 4, 2, 2, 4, 6};
    return {
        {.title = tr("Each station has a range"),
         .text = tr("Station 0 may wait 2 steps: one away and one back. So some robot must always be at "
                    "station 0 or 1. That is its range, which reaches half the waiting time to each side. A "
                    "point that leaves a range without a robot is excluded, and drawn hollow. The others are "
                    "valid."),
         .instance = {2, 10, 10, 10, 10, 10},
         .cycle = billiardBallCycle(5, 1),
         .views = {Line, Graph},
         .overlays = {RangeMark{0}}},
        {.title = tr("Ranges that do not meet"),
         .text =
             tr("Here the range of station 0 is stations 0 to 3, and that of station 5 is 4 to 5. They do "
                "not overlap, so each holds one robot for good. The best the robots can do is to split the "
                "line, and zigzag over a part each. This is called scenario 1."),
         .instance = {6, 5, 4, 7, 2, 3},
         .cycle = billiardBallCycle(5, 3),
         .views = {Line, Timeline},
         .overlays = {RangeMark{0}, RangeMark{5}}},
        {.title = tr("Ranges that meet: the shared zone"),
         .text =
             tr("Here are all six ranges. Stations 2 and 3 lie in every one of them: they are the shared "
                "zone. A robot in it is in all ranges at once, so the other robot is free to go far. This "
                "is called scenario 2."),
         .instance = overlapping,
         .cycle = parseCycle(u"(2,0)(3,1)(4,2)(5,3)(4,2)(3,1)"),
         .views = {Line},
         .overlays = allRanges(overlapping),
         .showsSharedZone = true},
        {.title = tr("Taking turns"),
         .text =
             tr("Here the shared zone is station 2 alone, which may wait only 1 step. No split of this line "
                "into two zigzags is quick enough. Watch the robots take turns: one minds station 2 while "
                "the other visits its end."),
         .instance = {7, 5, 1, 5, 7},
         .cycle = parseCycle(u"(2,0)(2,1)(3,2)(4,2)(3,2)(2,1)"),
         .views = {Line, Graph, Timeline},
         .showsSharedZone = true},
    };
}

std::vector<TourStop> Tour::verdicts() {
    using enum TourStop::Part;
    return {
        {.title = tr("Sometimes no schedule exists"),
         .text = tr("The range of station 0 keeps one robot at stations 0 and 1, and that of station 4 keeps "
                    "the other at 3 and 4. So nobody reaches station 2: the waiting times are infeasible. To "
                    "repair them, click either bold 2, type 4, and press Enter."),
         .instance = {2, 6, 6, 6, 2},
         .cycle = parseCycle(u"(3,0)(4,1)"),
         .views = {Line, Timeline},
         .overlays = {RangeMark{0}, RangeMark{4}},
         .part = Edit},
        {.title = tr("Every “no” has a reason"),
         .text = tr("These waiting times are infeasible too, though it is harder to see. Step through the "
                    "reason on the right. In the explorer, Show me why does this for any waiting times that "
                    "have no schedule."),
         .instance = {6, 4, 1, 4, 5},
         .views = {Line, Graph, Timeline},
         .part = FollowArgument},
        {.title = tr("Only just possible: critical"),
         .text =
             tr("A list of waiting times is called an instance. This one is critical: feasible, but only "
                "just. Lower any bold number, and no schedule exists. Try it! With six stations, just 14 "
                "instances are critical, and raising their numbers gives all the other feasible ones. That "
                "is why researchers collect them."),
         .instance = {4, 2, 3, 4, 4, 6},
         .cycle = parseCycle(u"(2,1)(3,0)(4,1)(5,2)(4,1)(3,0)"),
         .views = {Line, Timeline},
         .showsSharedZone = true,
         .part = Edit},
        {.title = tr("A surprise"),
         .text =
             tr("The two ends may wait 28 steps, though a robot could cross this line and return in 16. Yet "
                "27 is too little at either end, for this instance is critical too. Stations 2 and 3 keep "
                "the robots so busy that the cycle needs 28 steps."),
         .instance = {28, 8, 2, 3, 8, 6, 8, 10, 28},
         .cycle = parseCycle(u"(2,0)(3,1)(4,2)(5,2)(6,3)(7,2)(6,3)(5,2)(4,1)(3,2)(4,1)(5,2)(6,3)(7,2)"
                             u"(8,3)(7,2)(6,3)(5,2)(4,1)(3,2)(4,1)(5,2)(6,3)(7,2)(6,2)(5,3)(4,2)(3,1)"),
         .views = {Line, Graph, Timeline},
         .showsSharedZone = true},
        {.title = tr("Your turn"),
         .text =
             tr("This instance has a cycle of 6 steps. Steer the robots until you find one. After the tour, "
                "Puzzles has more like it, and the Glossary in the Help menu explains every word again."),
         .instance = {6, 4, 4, 3, 4, 4, 6},
         .views = {Line, Graph, Timeline},
         .showsSharedZone = true,
         .part = Steer},
    };
}

} // namespace

std::vector<TourStop> tour() {
    std::vector<TourStop> stops;
    for (const std::vector<TourStop>& chapter : {Tour::pictures(), Tour::ranges(), Tour::verdicts()}) {
        stops.insert(stops.end(), chapter.begin(), chapter.end());
    }
    return stops;
}

} // namespace patrol::teaching
