// Robots, alarms and washes.
#include "figures/marks.h"

#include "figures/lettering.h"

#include <algorithm>

namespace patrol::figures {

QColor translucent(QColor colour, double opacity) {
    colour.setAlpha(qRound(255 * std::clamp(opacity, 0.0, 1.0)));
    return colour;
}

QColor zoneFill(const Style& style) {
    return translucent(style.accent, style.theme == Theme::Dark ? 0.11 : 0.085);
}

QColor rangeFill(const Picture& picture) {
    const std::size_t count = rangedStations(picture.scene(), picture.options()).size();
    const QColor fill = zoneFill(picture.style());
    return translucent(fill,
                       fill.alphaF() * (count == 0 ? 0.6 : std::min(1.0, 1.6 / static_cast<double>(count))));
}

QColor highlightFill(const Style& style) {
    return translucent(style.accent, 0.17);
}

double hairline(double width, const Style& style) {
    return std::max(width, 1.05 * thinnestLine * style.textSize);
}

double legible(double size, const Style& style, const PictureOptions& options) {
    return options.forFile ? std::max(size, smallestText * style.textSize) : size;
}

Stroke trackStroke(Robot robot, double width, const Style& style) {
    return {style.robot(robot), width,
            style.theme == Theme::BlackAndWhite && (robot == Robot::Y || robot == Robot::W)};
}

void drawCross(Drawing& drawing, QPointF centre, double arm, const Stroke& stroke) {
    for (const double slope : {-1.0, 1.0}) {
        const QPointF reach(arm, slope * arm);
        drawing.add(Polyline{{{centre - reach, centre + reach}}, stroke});
    }
}

void drawAlarm(Drawing& drawing, QPointF centre, double radius, const Style& style) {
    drawing.add(Circle{centre, radius, style.danger, {style.ground, hairline(0.2 * radius, style)}});
    drawing.add(Polyline{{{centre - QPointF(0, 0.46 * radius), centre + QPointF(0, 0.06 * radius)}},
                         {style.ground, hairline(0.26 * radius, style)}});
    drawing.add(Circle{centre + QPointF(0, 0.47 * radius), 0.15 * radius, style.ground});
}

void drawRobotShape(Drawing& drawing, Robot robot, QPointF centre, double size, const QColor& colour) {
    const auto at = [&](double x, double y) { return centre + QPointF(x, y) * size; };
    // The outline rounds the corners.
    const Stroke rounding{colour, size < 6 ? 0 : 0.12 * size};
    switch (robot) {
    case Robot::X:
        return drawing.add(Box{{at(-0.44, -0.44), at(0.44, 0.44)}, 0.14 * size, colour});
    case Robot::Y:
        return drawing.add(Polygon{{{at(0, -0.47), at(0.5, 0.38), at(-0.5, 0.38)}}, colour, rounding});
    case Robot::Z:
        return drawing.add(Circle{centre, 0.48 * size, colour});
    case Robot::W:
        return drawing.add(
            Polygon{{{at(0, -0.52), at(0.52, 0), at(0, 0.52), at(-0.52, 0)}}, colour, rounding});
    }
}

Drawing robotMark(Robot robot, QPointF centre, double size, const Style& style) {
    Drawing drawing{.fontFamily = style.font.family()};
    drawRobotShape(drawing, robot, centre, size, style.robot(robot));
    return drawing;
}

void drawLetteredRobot(Drawing& drawing, Robot robot, QPointF centre, double size, const Picture& picture) {
    const Style& style = picture.style();
    const double share = robot == Robot::Y ? 0.53 : 0.6;
    size = legible(0.55 * size, style, picture.options()) / 0.55;
    drawRobotShape(drawing, robot, centre, size, style.robot(robot));
    const QString name = nameOf(picture.scene(), robot);
    const bool onOrange = robot == Robot::Y && style.theme == Theme::Light;
    // Small letters sit lower than digits do.
    const double drop = (robot == Robot::Y ? 0.1 : 0) - (name.front().isDigit() ? 0
                                                         : robot == Robot::Y    ? 0.08
                                                                                : 0.05);
    drawing.add(Label{.anchor = centre + QPointF(0, drop * size),
                      .text = name,
                      .size = legible(share * size, style, picture.options()),
                      .colour = onOrange ? style.ink : style.ground,
                      .face = Face::Bold});
}

QSizeF tagSize(const QString& text, double size, const Style& style) {
    return {widthOf(oneLine(text), size, style, Face::Bold) + size, 1.5 * size};
}

void drawTag(Drawing& drawing, QPointF centre, const QString& text, double size, Ink ink,
             const Picture& picture) {
    if (text.isEmpty()) {
        return;
    }
    const Style& style = picture.style();
    size = legible(size, style, picture.options());
    const double width = picture.size().width();
    const QString shown = elided(oneLine(text), size, width - 1.2 * size - 2, style, Face::Bold);
    QRectF plate({}, tagSize(shown, size, style));
    plate.moveCenter(centre);
    plate.moveLeft(std::max(1.0, std::min(plate.left(), width - plate.width() - 1)));
    const QColor colour = style.colourOf(ink);
    drawing.add(Box{plate,
                    0.45 * size,
                    style.tint(colour, 0.08),
                    {style.tint(colour, 0.55), hairline(0.07 * size, style)}});
    drawing.add(Label{plate.center(), shown, size, colour, Align::Centre, Face::Bold});
}

std::optional<NoticeMark> noticeFor(View view, const Scene& scene) {
    std::optional<NoticeMark> last;
    for (const NoticeMark& notice : scene.all<NoticeMark>()) {
        if (notice.view == view && !notice.text.isEmpty()) {
            last = notice;
        }
    }
    return last;
}

} // namespace patrol::figures
