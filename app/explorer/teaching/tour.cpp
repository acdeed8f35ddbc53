// The captions of resources/examples/tour.patrol are repeated here, since Qt Linguist reads only source
// files.
#include "tour.h"

#include <QCoreApplication>

namespace patrol::teaching {

std::vector<const char*> tourCaptions() {
    return {
        QT_TRANSLATE_NOOP("Tour",
                          "Two robots, x and y, look after a line of stations, numbered from 0. In one step, "
                          "each goes to the next station or stays. The bold number above a station is its "
                          "waiting time: the most steps allowed between two visits. Its ring runs down until "
                          "a robot refills it. Here no robot ever comes too late."),
        QT_TRANSLATE_NOOP("Tour",
                          "The patrol never ends, so a schedule is a few steps that repeat: a cycle. This "
                          "one has 4 steps. The timeline shows where each robot is at each step. Its bars "
                          "mark each station's longest gap between visits. No gap exceeds its limit, the "
                          "waiting time, so these waiting times are called feasible."),
        QT_TRANSLATE_NOOP(
            "Tour", "One point of the position graph places both robots: x across and y up. The point (3,1) "
                    "means that x is at station 3 and y at station 1. A step leads to a neighbouring point, "
                    "diagonally if both robots move. So a cycle is a closed loop; this one is a diamond."),
        QT_TRANSLATE_NOOP(
            "Tour",
            "Station 0 may wait 2 steps: one away and one back. So some robot must always be at station 0 or "
            "1. Every station has such a range, which reaches half its waiting time to each side. A point "
            "that leaves some range without a robot is excluded, and drawn hollow. The others are valid."),
        QT_TRANSLATE_NOOP("Tour",
                          "Here the range of station 0 is stations 0 to 3, and that of station 5 is 4 to 5. "
                          "They do not overlap, so each holds one robot for good. The best the robots can do "
                          "is to split the line, and zigzag over a part each. This is called scenario 1."),
        QT_TRANSLATE_NOOP(
            "Tour",
            "In scenario 2, some stations lie in every range: the shared zone, shaded in the pictures. Here "
            "it is station 2 alone, which may wait only 1 step. No split of this line into two zigzags is "
            "quick enough. Watch the robots take turns: one minds station 2 while the other visits its end."),
        QT_TRANSLATE_NOOP("Tour", "Sometimes no schedule exists: the waiting times are infeasible. The range "
                                  "of station 0 keeps one robot at stations 0 and 1, and that of station 4 "
                                  "keeps the other at 3 and 4, so nobody reaches station 2. Stations 0 and 4 "
                                  "form a conflict. To repair it, click either bold 2 and type 4."),
        QT_TRANSLATE_NOOP("Tour", "A list of waiting times is called an instance. This one is critical: "
                                  "feasible, but only just. Lower any number, and no schedule exists. With "
                                  "six stations, just 14 instances are critical, and raising their numbers "
                                  "gives all the other feasible ones. That is why researchers collect them."),
        QT_TRANSLATE_NOOP(
            "Tour", "A surprise: the two ends may wait 28 steps, though a robot could cross this line and "
                    "return in 16. Yet 27 is too little at either end, for this instance is critical too. "
                    "Stations 2 and 3 keep the robots so busy that the cycle needs 28 steps."),
        QT_TRANSLATE_NOOP("Tour", "A search that tries waiting times only up to 28 (its roof) finds 204 "
                                  "critical instances on stations 0 to 8 (m = 8). It misses this one, which "
                                  "needs 30. Search in this program needs no roof, and finds all 234."),
        QT_TRANSLATE_NOOP(
            "Tour", "Your turn: this instance has a cycle of 8 steps. Choose Try It Yourself in the Learn "
                    "menu, and steer the robots until you find one. Watch It Solve, in the same menu, shows "
                    "how a computer looks for it. The Glossary in the Help menu explains every word again."),
    };
}

Document loadTour() {
    Document tour = readDocument(":/examples/tour.patrol");
    for (DocumentEntry& entry : tour.entries) {
        entry.caption = QCoreApplication::translate("Tour", entry.caption.toUtf8().constData());
    }
    return tour;
}

} // namespace patrol::teaching
