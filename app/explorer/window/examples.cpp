// Only the questions are stored; the tests check that each answer is what its caption says.
#include "examples.h"

#include <QCoreApplication>

namespace patrol::window {
namespace {

struct Examples {
    Q_DECLARE_TR_FUNCTIONS(patrol::window::Examples)
};

} // namespace

std::vector<Example> firstExamples() {
    return {
        {Examples::tr("Two busy stations, far apart"),
         {{4, 2, 4, 4, 2, 4}, Examples::tr("Each robot keeps to its own half.")}},
        {Examples::tr("A station that cannot wait"),
         {{6, 4, 1, 4, 6}, Examples::tr("The robots take turns at station 2.")}},
        {Examples::tr("A busy middle"),
         {{6, 4, 3, 3, 4, 6, 8},
          Examples::tr("The robots share the middle. No split of the line would do.")}},
        {Examples::tr("Longer waiting times"),
         {{12, 9, 5, 4, 7, 8, 12},
          Examples::tr("There is time to spare: some waiting times could be lower.")}},
        {Examples::tr("Short waiting times everywhere"),
         {{2, 2, 3, 2, 2},
          Examples::tr("No schedule: each end holds a robot, and nobody reaches station 2.")}},
        {Examples::tr("A station with no deadline"),
         {{2, 2, inf, 2, 2},
          Examples::tr("Station 2 has no deadline, but it must be visited, so there is no schedule.")}},
    };
}

std::vector<Example> researchExamples() {
    return {
        {Examples::tr("Very patient ends"),
         {{28, 8, 2, 3, 8, 6, 8, 10, 28},
          Examples::tr(
              "The ends must wait 28 steps, though a robot could cross the line and return in 16.")}},
        {Examples::tr("Above the roof"),
         {{30, 12, 6, 2, 3, 6, 8, 10, 30},
          Examples::tr(
              "A search that tries waiting times only up to 28 (its roof) finds 204 critical instances "
              "on stations 0 to 8 (m = 8). It misses this one, which needs 30. Search in this program "
              "needs no roof, and finds all 234.")}},
    };
}

} // namespace patrol::window
