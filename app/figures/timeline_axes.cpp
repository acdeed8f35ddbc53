// Draws the labels around the timeline, in place or along the edges of a scrolled view.
#include "figures/marks.h"
#include "figures/spacing.h"
#include "figures/timeline_picture.h"

#include <algorithm>
#include <cmath>

namespace patrol::figures {

bool TimelinePicture::isBroken(Station station) const {
    return isAlarmed(scene(), station) || (options().gaps && (!route_.lateWaits(station).empty() ||
                                                              (route_.isClosed() && !route_.gapOf(station))));
}

void TimelinePicture::placeCaptions() {
    const int count = scene().stationCount();
    if (scene().instance) {
        for (Station station = 0; station < count; station += strideFor(row_, unit_)) {
            captions_.push_back({station, pointOf(0, station).y()});
        }
        return;
    }
    // If not all fit, those with the least time to spare come first.
    const bool allFit = (count - 1) * unit_ <= plot_.height();
    std::vector<std::pair<double, Station>> ranked;
    for (Station station = 0; station < count; ++station) {
        const double used =
            route_.gapOf(station).value_or(Interval()).length() / scene().stations[station].limit;
        ranked.emplace_back(isBroken(station) ? -noLimit : -used, station);
    }
    std::ranges::sort(ranked);
    std::vector<double> wanted;
    for (const auto& [rank, station] : ranked) {
        const double y = pointOf(0, station).y();
        if (allFit ||
            std::ranges::none_of(wanted, [&](double other) { return std::abs(other - y) < 1.05 * unit_; })) {
            wanted.push_back(y);
            captions_.push_back({station, y});
        }
    }
    const std::vector<double> places = spread(wanted, 1.05 * unit_, {plot_.top(), plot_.bottom()});
    for (std::size_t index = 0; index < places.size(); ++index) {
        captions_[index].y = places[index];
    }
}

void TimelinePicture::drawStations(Drawing& drawing, double left) const {
    const double size = timelineText * unit_;
    const double edge = left + plot_.left() - frame_.left();
    const double right = edge - timelineGutter * unit_;
    for (const auto& [station, y] : captions_) {
        const bool alarmed = isAlarmed(scene(), station);
        const QColor colour = alarmed ? style().danger : style().muted;
        if (const QString badge = badgeOf(scene(), station); !badge.isEmpty()) {
            drawing.add(
                Label{{right, y}, badge, size, colour, Align::Right, alarmed ? Face::Bold : Face::Regular});
        }
        if (const QString name = nameOf(scene(), station); !name.isEmpty()) {
            drawing.add(Label{{scene().instance ? left + timelineEdge * unit_ + around_.nameWidth : right, y},
                              elided(name, size, around_.nameWidth, style()),
                              size,
                              scene().instance ? style().muted : colour,
                              Align::Right});
        }
        if (!scene().instance) {
            drawing.add(Polyline{{{QPointF(right + 0.25 * unit_, y), QPointF(edge, pointOf(0, station).y())}},
                                 {style().faint, hairline(0.06 * unit_, style())}});
        }
    }
}

void TimelinePicture::drawLimits(Drawing& drawing, double right) const {
    const double edge = right - frame_.right() + plot_.right();
    for (const auto& [station, y] : captions_) {
        const std::optional<Interval> gap = route_.gapOf(station);
        const bool broken = isBroken(station);
        const bool tight = options().gaps && gap && !exceeds(scene().stations[station].limit, gap->length());
        drawing.add(Label{{right - timelineEdge * unit_, y},
                          limitText(scene(), route_, station, options()),
                          timelineText * unit_,
                          broken  ? style().danger
                          : tight ? style().ink
                                  : style().muted,
                          Align::Right,
                          broken || tight ? Face::Bold : Face::Regular});
        if (!scene().instance) {
            drawing.add(Polyline{{{QPointF(edge, pointOf(0, station).y()), QPointF(edge + 0.7 * unit_, y)}},
                                 {style().faint, hairline(0.06 * unit_, style())}});
        }
    }
}

std::vector<double> TimelinePicture::ticks() const {
    const double last = std::min(window_.to, around_.span);
    const double widest = widthOf(figureOf(around_.span, options(), 4), timelineText * unit_, style());
    const double room =
        (scene().instance ? widest + 1.1 * unit_ : std::max(widest, 2.6 * unit_) + 1.1 * unit_) / column_;
    const double stride = roundStride(std::max(room, scene().instance ? 1.0 : 0.0));
    const double clear = (widest + 0.5 * unit_) / column_;
    std::vector<double> moments{window_.from};
    for (double count = std::ceil((window_.from + clear) / stride); count * stride <= last - clear; ++count) {
        moments.push_back(count * stride);
    }
    if (last - window_.from < clear) {
        moments.clear();
    }
    moments.push_back(last);
    return moments;
}

void TimelinePicture::drawTicks(Drawing& drawing, double bottom, const QRectF& within) const {
    const double size = timelineText * unit_;
    const double y = bottom - 0.95 * unit_;
    const QString title = wordFor(scene().instance ? Word::Step : Word::Time, options());
    const double right = std::min(frame_.right(), within.right()) - timelineEdge * unit_;
    drawing.add(Label{{right, y}, title, size, style().muted, Align::Right, Face::Italic});
    const double limit = right - widthOf(title, size, style(), Face::Italic) - 0.3 * unit_;
    for (const double moment : ticks()) {
        const double x = at(moment, 0).x();
        if (x < within.left() || x > limit) {
            continue;
        }
        const QString text = figureOf(moment, options(), 4);
        if (const double half = widthOf(text, size, style()) / 2;
            x - half >= within.left() && x + half <= limit) {
            drawing.add(Label{{x, y}, text, size, style().muted});
        }
    }
}

void TimelinePicture::drawHeadings(Drawing& drawing, double left, double right) const {
    if (!around_.hasHeadings) {
        return;
    }
    const double y = plot_.top() - 1.6 * unit_;
    const double size = timelineText * unit_;
    const QString stations = wordFor(Word::Station, options());
    const Word limits = route_.isEmpty() || !options().gaps ? Word::Limit
                        : route_.isClosed()                 ? Word::GapAndLimit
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

void TimelinePicture::drawKey(Drawing& drawing) const {
    using Kind = TimelineKeyEntry::Kind;
    const double size = timelineText * unit_;
    double width = 0;
    for (const TimelineKeyEntry& entry : around_.key) {
        width = std::max(width, entry.offset.x() + 2.4 * unit_ + widthOf(entry.text, size, style()));
    }
    const QPointF corner((this->size().width() - width) / 2,
                         frame_.bottom() - around_.keyHeight + 0.7 * unit_);
    for (const TimelineKeyEntry& entry : around_.key) {
        const QPointF left = corner + entry.offset;
        const QPointF right = left + QPointF(2 * unit_, 0);
        const QPointF middle = (left + right) / 2;
        const QPointF half(0, (entry.kind == Kind::Gap || entry.kind == Kind::Overdue ? 0.26 : 0.45) * unit_);
        if (entry.kind == Kind::Track) {
            if (scene().form != Form::Free) {
                drawing.add(Polyline{{{left, right}}, trackStroke(entry.robot, 0.13 * unit_, style())});
            }
            drawRobotShape(drawing, entry.robot,
                           scene().form == Form::Free ? right - QPointF(0.4 * unit_, 0) : middle, 0.7 * unit_,
                           style().robot(entry.robot));
        } else if (entry.kind == Kind::Limit) {
            drawing.add(Polyline{{{left, right}}, {style().tint(style().good, 0.7), 0.1 * unit_}});
            drawing.add(Polyline{{{right - half, right + half}}, {style().good, 0.14 * unit_}});
        } else {
            drawing.add(Box{{left - half, right + half},
                            0.1 * unit_,
                            entry.kind == Kind::Gap    ? gapFill(false)
                            : entry.kind == Kind::Zone ? zoneFill(style())
                                                       : style().danger});
        }
        drawing.add(Label{right + QPointF(0.4 * unit_, 0), entry.text, size, style().muted, Align::Left});
    }
}

Drawing TimelinePicture::pinned(const QRectF& visible) const {
    Drawing drawing = blank();
    const bool pinsLeft = visible.left() > frame_.left() + 0.5;
    const bool pinsRight = visible.right() < frame_.right() - 0.5;
    if (!hasPlot_ || (!pinsLeft && !pinsRight && visible.bottom() > frame_.bottom() - 0.5)) {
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
    drawTicks(drawing, bottom, visible);
    return drawing;
}

} // namespace patrol::figures
