// Lays out and draws the line. Lengths in constants are in units of the text size.
#include "figures/line_picture.h"

#include "figures/lettering.h"
#include "figures/marks.h"
#include "model/line.h"

#include <algorithm>
#include <cmath>

namespace patrol::figures {
namespace {

constexpr double lineHeight = 8.1;
constexpr double lineNameRow = 1.2;
constexpr double lineNameSize = 0.8;
constexpr double lineValueSize = 1.25;
constexpr double tightestPitch = 2.45;
constexpr double lineSideMargin = 0.4;
constexpr double buttonRoom = 2.4; ///< In the style's text size, since buttons do not grow with the picture.

double lineRows(const Scene& scene, const Style& style) {
    return lineHeight + (widestName(scene, style.textSize, style) > 0 ? lineNameRow : 0);
}

/// For a text size of 1.
double widestValue(const Instance& instance, const Style& style) {
    constexpr double measuredAt = 100;
    double widest = 0;
    for (const WaitingTime time : instance.times()) {
        widest = std::max(widest, widthOf(figureOf(time), measuredAt, style, Face::Bold));
    }
    return widest / measuredAt;
}

double lineEnds(const Style& style, const PictureOptions& options) {
    return 2 * style.textSize * (lineSideMargin + (options.editable ? buttonRoom : 0));
}

} // namespace

QSizeF LinePicture::minimumSize(const Scene& scene, const Style& style, const PictureOptions& options) {
    const double unit = 0.8 * style.textSize;
    const double pitch = std::max({tightestPitch * unit, (widestValue(scene.instance, style) + 0.7) * unit,
                                   std::min(widestName(scene, unit, style) + 0.5 * unit, 4.5 * unit)});
    return {pitch * scene.instance.stationCount() + lineEnds(style, options), lineRows(scene, style) * unit};
}

QSizeF LinePicture::naturalSize(const Scene& scene, const Style& style, const PictureOptions& options) {
    const double unit = 1.1 * style.textSize;
    const double pitch =
        std::max({std::clamp(34.0 / scene.instance.stationCount(), 2.7, 4.6) * unit,
                  (widestValue(scene.instance, style) * lineValueSize + 1) * unit,
                  std::min(widestName(scene, lineNameSize * unit, style) + unit, 30 * unit)});
    return {pitch * scene.instance.stationCount() + lineEnds(style, options), lineRows(scene, style) * unit};
}

LinePicture::LinePicture(const Scene& scene, const Style& style, QSizeF size, const PictureOptions& options)
    : Picture(scene, style, size, options), route_(scene) {
    const int count = scene.instance.stationCount();
    const double rows = lineRows(scene, style);
    pitch_ = std::max(1.0, (size.width() - lineEnds(style, options)) / count);
    unit_ = std::max(0.5, std::min({size.height() / rows, pitch_ / tightestPitch, 4 * style.textSize}));
    pitch_ = std::min(pitch_, std::max(9 * unit_, widestName(scene, lineNameSize * unit_, style) + unit_));
    left_ = (size.width() - pitch_ * (count - 1)) / 2;
    top_ = (size.height() - rows * unit_) / 2;
    bottom_ = top_ + rows * unit_;
    lineY_ = bottom_ - 4.6 * unit_;
    robotY_ = bottom_ - 2.45 * unit_;
    radius_ = 0.92 * unit_;
    valueSize_ = std::floor(std::max(
        1.0, std::min(lineValueSize * unit_, (pitch_ - 0.45 * unit_) / widestValue(scene.instance, style))));
}

QPointF LinePicture::centreOf(Station station) const {
    return {xOf(station), lineY_};
}

QRectF LinePicture::stationRect(Station station) const {
    return {xOf(station - 0.5), top_, pitch_, bottom_ - top_};
}

QRectF LinePicture::waitingTimeRect(Station station) const {
    const double width = std::min(pitch_, 4.2 * valueSize_);
    return {xOf(station) - width / 2, lineY_ - 3.15 * unit_, width, 1.75 * unit_};
}

QRectF LinePicture::endRect(End end) const {
    const double side = buttonRoom * style().textSize;
    const double reach = std::min(pitch_ / 2, 3 * unit_);
    const double left = end == End::Left ? xOf(0) - reach - side : xOf(scene().instance.m()) + reach;
    return {left, lineY_ - side, side, 2 * side};
}

Axes LinePicture::axes() const {
    return {centreOf(0), {pitch_, pitch_}};
}

void LinePicture::drawStretches(Drawing& drawing) const {
    const std::optional<Station> ranged = options().range;
    const std::optional<Stretch> stretch = ranged              ? rangeOf(scene().instance, *ranged)
                                           : options().stripes ? sharedZone(scene().instance)
                                                               : std::nullopt;
    if (!stretch) {
        return;
    }
    const double pad = std::min(pitch_ / 2, 1.6 * unit_);
    const QRectF band(QPointF(xOf(stretch->first) - pad, lineY_ - 1.32 * unit_),
                      QPointF(xOf(stretch->last) + pad, robotY_ + 1.05 * unit_));
    drawing.add(Box{band, 0.6 * unit_, zoneFill(style())});
    const QString text =
        ranged ? wordFor(Word::RangeOf, options()).arg(*ranged) : wordFor(Word::SharedZone, options());
    const double textSize = std::max(0.75 * unit_, std::min(0.75 * style().textSize, 0.95 * unit_));
    const double half = widthOf(text, textSize, style()) / 2 + 1;
    if (2 * half < size().width()) {
        const double x = std::clamp(band.center().x(), half, size().width() - half);
        drawing.add(Label{{x, bottom_ - 0.75 * unit_}, text, textSize, style().muted});
    }
}

void LinePicture::drawStation(Drawing& drawing, Station station) const {
    const Style& look = style();
    const WaitingTime time = scene().instance[station];
    const bool alarmed = isAlarmed(scene(), station);
    const bool bystander = !alarmed && !scene().conflict.empty();
    const bool counting = options().animated && !route_.isEmpty();
    const QPointF centre = centreOf(station);

    Stroke ring{alarmed                 ? look.danger
                : counting || bystander ? look.faint
                                        : look.tint(look.muted, 0.7),
                0.24 * unit_};
    if (!time.isFinite()) {
        ring = {alarmed ? look.danger : look.muted, 0.08 * unit_, true};
    }
    drawing.add(Circle{centre, radius_, alarmed ? look.tint(look.danger, 0.14) : look.ground, ring});
    drawing.add(Label{centre, QString::number(station), 0.85 * unit_, alarmed ? look.ink : look.muted});
    drawing.add(Label{.anchor = waitingTimeRect(station).center(),
                      .text = figureOf(time),
                      .size = time.isFinite() ? valueSize_ : lineValueSize * unit_,
                      .colour = alarmed     ? look.danger
                                : bystander ? look.muted
                                            : look.ink,
                      .face = Face::Bold});
    if (const QString name = nameOf(scene(), station); !name.isEmpty()) {
        const double nameSize = std::max(lineNameSize * unit_, std::min(unit_, lineNameSize * look.textSize));
        drawing.add(Label{{centre.x(), top_ + 0.9 * unit_},
                          elided(name, nameSize, pitch_ - 0.4 * unit_, look),
                          nameSize,
                          look.muted});
    }
    if (alarmed && !counting) {
        drawAlarm(drawing, centre + QPointF(0.8, -0.8) * radius_, 0.48 * unit_, look);
    }
}

/// With no moment to show, each robot's mark sits on the stretch that it covers.
void LinePicture::drawBeats(Drawing& drawing) const {
    for (const Robot robot : {Robot::Y, Robot::X}) {
        const auto [least, greatest] = std::ranges::minmax(
            route_.positions(), {}, [robot](Position position) { return placeOf(robot, position); });
        const double y = robotY_ + (robot == Robot::Y ? -0.22 : 0.22) * unit_;
        const QPointF from(xOf(placeOf(robot, least)), y);
        const QPointF to(xOf(placeOf(robot, greatest)), y);
        const Stroke stroke{style().robot(robot), 0.16 * unit_};
        drawing.add(Polyline{{{from, to}}, stroke});
        for (const QPointF end : {from, to}) {
            drawing.add(Circle{end, 0.2 * unit_, stroke.colour});
        }
        const QPointF outer = robot == Robot::Y ? from : to;
        drawLetteredRobot(drawing, robot, {outer.x(), robotY_}, 1.5 * unit_, style());
    }
}

Drawing LinePicture::still() const {
    Drawing drawing = blank();
    const Station m = scene().instance.m();
    drawStretches(drawing);
    drawing.add(Polyline{{{centreOf(0), centreOf(m)}}, {style().tint(style().muted, 0.5), 0.14 * unit_}});
    for (Station station = 0; station <= m; ++station) {
        drawStation(drawing, station);
    }
    if (!options().animated && !route_.isEmpty()) {
        drawBeats(drawing);
    }
    return drawing;
}

void LinePicture::drawHighlight(Drawing& drawing, const Highlight& highlight) const {
    const auto isOnLine = [this](Station station) { return 0 <= station && station <= scene().instance.m(); };
    if (highlight.station && isOnLine(*highlight.station)) {
        const QRectF label = waitingTimeRect(*highlight.station);
        drawing.add(Box{{label.topLeft(), QPointF(label.right(), lineY_ + 1.3 * unit_)},
                        0.5 * unit_,
                        highlightFill(style())});
    }
    const std::optional<Position> position =
        highlight.step && !route_.isEmpty() ? route_.at(*highlight.step) : highlight.position;
    if (position && isOnLine(position->x) && isOnLine(position->y)) {
        Style ghost = style();
        ghost.robotX = ghost.tint(ghost.robotX, 0.4);
        ghost.robotY = ghost.tint(ghost.robotY, 0.4);
        for (const Robot robot : {Robot::X, Robot::Y}) {
            const Station station = placeOf(robot, *position);
            drawing.append(robotMark(robot, {xOf(station), robotY_}, 1.5 * unit_, ghost));
            drawing.add(Circle{centreOf(station), radius_ + 0.27 * unit_, {}, {style().accent, 0.1 * unit_}});
        }
    }
}

Drawing LinePicture::moving(double time, const Highlight& highlight) const {
    Drawing drawing = blank();
    drawHighlight(drawing, highlight);
    if (route_.isEmpty()) {
        return drawing;
    }
    for (Station station = 0; station <= scene().instance.m(); ++station) {
        const WaitingTime limit = scene().instance[station];
        const double share = limit.isFinite() ? 1 - route_.waited(station, time) / limit.steps() : 0;
        const bool alarmed = share < -1e-9 || isAlarmed(scene(), station);
        if (share > 0.002 || share < -1e-9) {
            const Stroke stroke{alarmed ? style().danger : style().good, 0.26 * unit_};
            drawing.add(Arc{centreOf(station), radius_, share < 0 ? 1 : share, stroke});
        }
        if (alarmed) {
            drawAlarm(drawing, centreOf(station) + QPointF(0.8, -0.8) * radius_, 0.48 * unit_, style());
        }
    }
    // Robots that meet step aside, so that both stay in sight.
    const double apart = (route_.place(Robot::X, time) - route_.place(Robot::Y, time)) * pitch_;
    const double aside = std::copysign(std::max(0.0, 1.5 * unit_ - std::abs(apart)) / 2, apart);
    for (const Robot robot : {Robot::X, Robot::Y}) {
        const double place = route_.place(robot, time);
        const double nearness = 1 - 3 * std::abs(place - std::round(place));
        if (nearness > 0) {
            drawing.add(Circle{centreOf(qRound(place)), radius_ - 0.13 * unit_,
                               translucent(style().robot(robot), 0.24 * nearness)});
        }
        const QPointF centre(xOf(place) + (robot == Robot::X ? aside : -aside), robotY_);
        drawLetteredRobot(drawing, robot, centre, 1.6 * unit_, style());
    }
    return drawing;
}

Highlight LinePicture::hitTest(QPointF point) const {
    const Station station = qRound((point.x() - left_) / pitch_);
    if (station < 0 || station > scene().instance.m() || point.y() < top_ || point.y() > bottom_) {
        return {};
    }
    return {.station = station};
}

QString LinePicture::toolTip(QPointF point) const {
    const std::optional<Station> station = hitTest(point).station;
    return station ? stationTip(scene(), route_, *station) : QString();
}

QRectF LinePicture::focus(double time) const {
    if (route_.isEmpty()) {
        return stationRect(scene().conflict.empty() ? 0 : scene().conflict.front());
    }
    const double x = route_.place(Robot::X, time);
    const double y = route_.place(Robot::Y, time);
    return {QPointF(xOf(std::min(x, y) - 0.5), top_), QPointF(xOf(std::max(x, y) + 0.5), bottom_)};
}

} // namespace patrol::figures
