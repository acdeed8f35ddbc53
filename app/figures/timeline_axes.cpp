// Draws the labels around the timeline, in place or along the edges of a scrolled view.
#include "figures/timeline_axes.h"

#include "figures/lettering.h"
#include "figures/marks.h"
#include "figures/timeline_picture.h"

namespace patrol::figures {

QString limitText(const Scene& scene, const Route& route, Station station) {
    QString limit = figureOf(scene.instance[station]);
    if (route.isEmpty()) {
        return limit;
    }
    const std::optional<Gap> gap = route.gapOf(station);
    return (gap ? QString::number(gap->length) : QStringLiteral("–")) + " / " + limit;
}

int TimelinePicture::stationStride() const {
    return strideFor(row_, unit_);
}

void TimelinePicture::drawStations(Drawing& drawing, double left) const {
    const double size = timelineText * unit_;
    const double right = left + plot_.left() - frame_.left() - timelineGutter * unit_;
    for (Station station = 0; station <= scene().instance.m(); station += stationStride()) {
        const bool alarmed = isAlarmed(scene(), station);
        const double y = pointOf(0, station).y();
        drawing.add(Label{{right, y},
                          QString::number(station),
                          size,
                          alarmed ? style().danger : style().muted,
                          Align::Right,
                          alarmed ? Face::Bold : Face::Regular});
        if (const QString name = nameOf(scene(), station); !name.isEmpty()) {
            drawing.add(Label{{left + timelineEdge * unit_ + nameWidth_, y},
                              elided(name, size, nameWidth_, style()),
                              size,
                              style().muted,
                              Align::Right});
        }
    }
}

void TimelinePicture::drawLimits(Drawing& drawing, double right) const {
    for (Station station = 0; station <= scene().instance.m(); station += stationStride()) {
        const std::optional<Gap> gap = route_.gapOf(station);
        const WaitingTime limit = scene().instance[station];
        const bool broken =
            isAlarmed(scene(), station) || (!route_.isEmpty() && (!gap || !limit.allows(gap->length)));
        const bool tight = gap && limit.isFinite() && gap->length == limit.steps();
        drawing.add(Label{{right - timelineEdge * unit_, pointOf(0, station).y()},
                          limitText(scene(), route_, station),
                          timelineText * unit_,
                          broken  ? style().danger
                          : tight ? style().ink
                                  : style().muted,
                          Align::Right,
                          broken || tight ? Face::Bold : Face::Regular});
    }
}

void TimelinePicture::drawSteps(Drawing& drawing, double bottom, const QRectF& within) const {
    const double size = timelineText * unit_;
    const double y = bottom - 0.95 * unit_;
    const QString title = wordFor(Word::Step, options());
    const double right = std::min(frame_.right(), within.right()) - timelineEdge * unit_;
    const double half = widthOf(QString::number(span_), size, style()) / 2;
    drawing.add(Label{{right, y}, title, size, style().muted, Align::Right, Face::Italic});
    const double limit = right - widthOf(title, size, style(), Face::Italic) - 0.3 * unit_;
    for (int step = 0; step <= span_; step += stepStride()) {
        const double x = pointOf(step, 0).x();
        if (x - half >= within.left() && x + half <= limit) {
            drawing.add(Label{{x, y}, QString::number(step), size, style().muted});
        }
    }
}

int TimelinePicture::stepStride() const {
    return strideFor(column_, widthOf(QString::number(span_), timelineText * unit_, style()) + 1.1 * unit_);
}

void TimelinePicture::drawHeadings(Drawing& drawing, double left, double right) const {
    const double y = plot_.top() - 1.6 * unit_;
    const double size = timelineText * unit_;
    const QString stations = wordFor(Word::Station, options());
    const Word limits = route_.isClosed()  ? Word::GapAndLimit
                        : route_.isEmpty() ? Word::Limit
                                           : Word::WaitAndLimit;
    const double room = right - left - 2 * unit_ - widthOf(stations, size, style());
    drawing.add(
        Label{{left + timelineEdge * unit_, y}, stations, size, style().muted, Align::Left, Face::Italic});
    drawing.add(Label{{right - timelineEdge * unit_, y},
                      elided(wordFor(limits, options()), size, room, style()),
                      size,
                      style().muted,
                      Align::Right,
                      Face::Italic});
}

Drawing TimelinePicture::pinned(const QRectF& visible) const {
    Drawing drawing = blank();
    const bool pinsLeft = visible.left() > frame_.left() + 0.5;
    const bool pinsRight = visible.right() < frame_.right() - 0.5;
    if (!hasPlot() || (!pinsLeft && !pinsRight && visible.bottom() > frame_.bottom() - 0.5)) {
        return drawing;
    }
    const double left = std::max(visible.left(), frame_.left());
    const double right = std::min(visible.right(), frame_.right());
    const double bottom = std::min(visible.bottom(), frame_.bottom());
    const auto cover = [&](double x1, double y1, double x2, double y2) {
        drawing.add(Box{{QPointF(x1, y1), QPointF(x2, y2)}, 0, style().ground});
    };
    const double top = plot_.top() - 0.85 * unit_;
    cover(left - 1, top - 1.5 * unit_, right + 1, top);
    if (pinsLeft) {
        cover(left - 1, top, left + plot_.left() - frame_.left() - 0.5 * unit_, bottom);
        drawStations(drawing, left);
    }
    if (pinsRight) {
        cover(right - (frame_.right() - plot_.right()) + 0.5 * unit_, top, right + 1, bottom);
        drawLimits(drawing, right);
    }
    drawHeadings(drawing, left, right);
    cover(left - 1, bottom - 1.65 * unit_, right + 1, bottom + 1);
    drawSteps(drawing, bottom, visible);
    return drawing;
}

} // namespace patrol::figures
