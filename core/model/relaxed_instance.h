#pragma once

#include <patrol/position_graph.h>

namespace patrol {

/// An instance made easier. A *wide* station also counts as visited while a robot is beyond it, so it waits
/// only while both robots are on its other side. The stations further out bound that wait too, which is why
/// one refutation can serve many instances.
struct RelaxedInstance {
    Instance instance;
    PropertySet wideToLeft = 0;  ///< The stations i that count as visited while y <= i.
    PropertySet wideToRight = 0; ///< Those that count as visited while x >= i.
};

} // namespace patrol
