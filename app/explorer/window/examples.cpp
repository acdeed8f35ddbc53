// Only instances are stored; the tests check that each is what its title says.
#include "examples.h"

#include <QCoreApplication>

namespace patrol::window {
namespace {

struct Examples {
    Q_DECLARE_TR_FUNCTIONS(patrol::window::Examples)
};

} // namespace

std::vector<Example> examples() {
    return {
        {Examples::tr("Each robot keeps to its own half"), {4, 2, 4, 4, 2, 4}},
        {Examples::tr("Taking turns at a station that cannot wait"), {6, 4, 1, 4, 6}},
        {Examples::tr("Sharing the middle"), {6, 4, 3, 3, 4, 6, 8}},
        {Examples::tr("Time to spare"), {12, 9, 5, 4, 7, 8, 12}},
        {Examples::tr("No schedule"), {2, 2, 3, 2, 2}},
        {Examples::tr("No deadline, and still no schedule"), {2, 2, inf, 2, 2}},
        {Examples::tr("Ends that must wait surprisingly long"), {28, 8, 2, 3, 8, 6, 8, 10, 28}},
    };
}

} // namespace patrol::window
