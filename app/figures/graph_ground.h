// What the instance alone puts in the position graph: stripes, edges, positions, and the key to them.
#pragma once

#include "figures/graph_picture.h"
#include "model/line.h"

namespace patrol::figures {

/// The positions with a robot in the stretch: an upright and a level stripe that meet on the hypotenuse.
QPolygonF stripesOf(Stretch stretch, const GraphGrid& grid);

void drawGraphGround(Drawing& drawing, const GraphPicture& picture);

/// In the empty corner above the hypotenuse, as much of it as fits.
void drawGraphKey(Drawing& drawing, const GraphPicture& picture, const Route& route);

} // namespace patrol::figures
