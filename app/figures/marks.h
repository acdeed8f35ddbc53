// The signs that mean the same in all three pictures.
#pragma once

#include "figures/picture.h"

namespace patrol::figures {

QColor translucent(QColor colour, double opacity);
/// The wash over the shared zone, or over a range.
QColor zoneFill(const Style& style);
/// The wash over what is pointed at.
QColor highlightFill(const Style& style);

/// Whether the station is in the conflict, or is the one that failed.
bool isAlarmed(const Scene& scene, Station station);

/// An exclamation mark on a disc.
void drawAlarm(Drawing& drawing, QPointF centre, double radius, const Style& style);
/// The robot's shape with its letter inside.
void drawLetteredRobot(Drawing& drawing, Robot robot, QPointF centre, double size, const Style& style);

} // namespace patrol::figures
