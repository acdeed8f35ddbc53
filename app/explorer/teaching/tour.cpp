// The captions of resources/examples/tour.patrol are repeated here, since Qt Linguist reads only source
// files.
#include "tour.h"

#include <QCoreApplication>

namespace patrol::teaching {

std::vector<const char*> tourCaptions() {
    return {
        QT_TRANSLATE_NOOP(
            "Tour",
            "Two robots, x and y, look after a line of stations. In one step, each goes to the next station "
            "or stays. The number above a station is its waiting time: the most steps allowed between two "
            "visits. Its ring runs down until a robot refills it. Here no robot ever comes too late."),
        QT_TRANSLATE_NOOP(
            "Tour",
            "The patrol never ends, so a schedule is a few steps that repeat: a cycle. This one has 4 steps. "
            "The timeline shows where each robot is at each step, and marks each station's longest gap "
            "between visits. No gap exceeds its waiting time, so these waiting times are called feasible."),
        QT_TRANSLATE_NOOP(
            "Tour", "One point of the position graph places both robots: x across and y up. The point (3,1) "
                    "means that x is at station 3 and y at station 1. A step leads to a neighbouring point, "
                    "diagonally if both robots move. So a cycle is a closed loop; this one is a diamond."),
        QT_TRANSLATE_NOOP("Tour",
                          "Station 2 may wait only 1 step, so a robot must always be there: watch them take "
                          "turns. Every station needs a robot within half its waiting time, or the way there "
                          "and back is too long. That stretch is its range. Points that leave some range "
                          "empty are faint, and no schedule passes them."),
        QT_TRANSLATE_NOOP("Tour",
                          "The range of station 0 is stations 0 to 1, and that of station 5 is 2 to 5. They "
                          "do not overlap, so each holds one robot for good. All that the robots can do is "
                          "to split the line and zigzag over a part each. This is called scenario 1."),
        QT_TRANSLATE_NOOP(
            "Tour",
            "In scenario 2, some stations lie in every range: the shared zone, shaded in the pictures. Here "
            "it is stations 2 and 3. No split of this line into two zigzags is quick enough. It works only "
            "because both robots visit the shared zone, and cover for each other."),
        QT_TRANSLATE_NOOP(
            "Tour",
            "Sometimes no schedule exists: the waiting times are infeasible. Station 0 keeps one robot at "
            "stations 0 and 1, and station 4 keeps the other at 3 and 4, so nobody can reach station 2. "
            "Stations 0 and 4 form a conflict. Raise either of them from 2 to 4, and see."),
        QT_TRANSLATE_NOOP("Tour",
                          "A list of waiting times is called an instance. This one is critical: feasible, "
                          "but only just. Lower any number, and no schedule exists. Six stations have just "
                          "14 critical instances, and every feasible instance is one of those with some "
                          "numbers raised. That is why researchers collect them."),
        QT_TRANSLATE_NOOP(
            "Tour", "A surprise: the two ends may wait 28 steps, though a robot could cross this line and "
                    "return in 16. Yet 27 is too little at either end, for this instance is critical too. "
                    "Stations 2 and 3 keep the robots so busy that the cycle needs 28 steps."),
        QT_TRANSLATE_NOOP(
            "Tour",
            "A search that tries waiting times only up to 28 (its roof) finds 204 critical instances with "
            "nine stations. It misses this one, which needs 30. Search in this program needs no roof, and "
            "finds all 234. Now steer the robots yourself: choose Try it yourself in the Learn menu."),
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
