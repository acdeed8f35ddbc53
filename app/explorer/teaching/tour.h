// What the tour says and shows.
#pragma once

#include "figures/picture.h"

#include <set>

namespace patrol::teaching {

struct TourStop {
    /// What the student may do here.
    enum class Part { Watch, Edit, FollowArgument, Steer };

    QString title;
    QString text;
    Instance instance;
    Cycle cycle; ///< The one that the text speaks of. For an infeasible instance, a try that fails.
    std::set<figures::View> views;
    std::vector<figures::Overlay> overlays;
    bool showsSharedZone = false;
    Part part = Part::Watch;
};

/// Each stop shows only what has been explained by then.
std::vector<TourStop> tour();

} // namespace patrol::teaching
