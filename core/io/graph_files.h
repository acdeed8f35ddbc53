// The graph formats of other programs. The readers throw Error with the line and the cause.
#pragma once

#include "io/map_draft.h"

namespace patrol {

bool looksLikeXml(QStringView text);
/// As networkx, igraph and yEd write it.
MapDraft readGraphMl(QStringView text);

bool looksLikeFloorPlan(QStringView text);
/// The `.graph` of David Portugal's patrolling_sim.
MapDraft readFloorPlan(QStringView text);

} // namespace patrol
