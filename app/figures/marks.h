// The signs that mean the same in all three pictures.
#pragma once

#include "figures/picture.h"

namespace patrol::figures {

QColor translucent(QColor colour, double opacity);
/// The wash over the shared zone.
QColor zoneFill(const Style& style);
/// The wash over a range: the fainter, the more of them overlap.
QColor rangeFill(const Picture& picture);
/// The wash over what is pointed at.
QColor highlightFill(const Style& style);

/// A line's width, kept from going under what a press can print.
double hairline(double width, const Style& style);
/// A size of text, kept from going under what can be read in print.
double legible(double size, const Style& style, const PictureOptions& options);
/// How a robot's track or route is drawn. In black and white, every other one is dashed.
Stroke trackStroke(Robot robot, double width, const Style& style);

void drawCross(Drawing& drawing, QPointF centre, double arm, const Stroke& stroke);
/// An exclamation mark on a disc.
void drawAlarm(Drawing& drawing, QPointF centre, double radius, const Style& style);
/// The robot's shape in any colour.
void drawRobotShape(Drawing& drawing, Robot robot, QPointF centre, double size, const QColor& colour);
/// The robot's shape with its letter inside. In a file it grows until the letter can be read.
void drawLetteredRobot(Drawing& drawing, Robot robot, QPointF centre, double size, const Picture& picture);
/// A few bold words on a plate, moved sideways as far as it takes to stay in the picture.
void drawTag(Drawing& drawing, QPointF centre, const QString& text, double size, Ink ink,
             const Picture& picture);
QSizeF tagSize(const QString& text, double size, const Style& style);
/// The scene's last notice for that picture.
std::optional<NoticeMark> noticeFor(View view, const Scene& scene);

} // namespace patrol::figures
