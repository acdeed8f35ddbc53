// Robots, alarms and washes.
#include "figures/marks.h"

#include <algorithm>

namespace patrol::figures {

QColor translucent(QColor colour, double opacity) {
    colour.setAlpha(qRound(255 * std::clamp(opacity, 0.0, 1.0)));
    return colour;
}

QColor zoneFill(const Style& style) {
    return translucent(style.accent, style.theme == Theme::Dark ? 0.11 : 0.085);
}

QColor highlightFill(const Style& style) {
    return translucent(style.accent, 0.17);
}

bool isAlarmed(const Scene& scene, Station station) {
    return scene.failing == station || std::ranges::count(scene.conflict, station) > 0;
}

void drawAlarm(Drawing& drawing, QPointF centre, double radius, const Style& style) {
    drawing.add(Circle{centre, radius, style.danger, {style.ground, 0.2 * radius}});
    drawing.add(Polyline{{{centre - QPointF(0, 0.46 * radius), centre + QPointF(0, 0.06 * radius)}},
                         {style.ground, 0.26 * radius}});
    drawing.add(Circle{centre + QPointF(0, 0.47 * radius), 0.15 * radius, style.ground});
}

Drawing robotMark(Robot robot, QPointF centre, double size, const Style& style) {
    Drawing drawing{.fontFamily = style.font.family()};
    const QColor colour = style.robot(robot);
    if (robot == Robot::X) {
        const QPointF corner = QPointF(0.44, 0.44) * size;
        drawing.add(Box{{centre - corner, centre + corner}, 0.14 * size, colour});
    } else {
        // The outline rounds the corners.
        drawing.add(Polygon{{{centre + QPointF(0, -0.47) * size, centre + QPointF(0.5, 0.38) * size,
                              centre + QPointF(-0.5, 0.38) * size}},
                            colour,
                            {colour, 0.12 * size}});
    }
    return drawing;
}

void drawLetteredRobot(Drawing& drawing, Robot robot, QPointF centre, double size, const Style& style) {
    drawing.append(robotMark(robot, centre, size, style));
    const bool onOrange = robot == Robot::Y && style.theme == Theme::Light;
    drawing.add(Label{.anchor = centre + QPointF(0, robot == Robot::X ? -0.05 : 0.02) * size,
                      .text = robot == Robot::X ? "x" : "y",
                      .size = (robot == Robot::X ? 0.6 : 0.53) * size,
                      .colour = onOrange ? style.ink : style.ground,
                      .face = Face::Bold});
}

} // namespace patrol::figures
