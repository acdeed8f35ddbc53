// Draws the best layout that proves legible.
#include "figures/export/composition.h"

#include "figures/export/messages.h"
#include "figures/instance_scene.h"

#include <patrol/error.h>

#include <cmath>
#include <set>
#include <span>

namespace patrol::figures {
namespace {

void requireInRange(const Scene& scene, const ExportOptions& options) {
    for (const std::optional<Station> station : {options.picture.property, options.picture.range}) {
        if (station && !scene.hasStation(*station)) {
            throw Error(ExportMessages::tr("there is no station %1: the stations are 0 to %2")
                            .arg(*station)
                            .arg(scene.stationCount() - 1));
        }
    }
    if (options.step && scene.instance && *options.step != std::floor(*options.step)) {
        throw Error(ExportMessages::tr("there is no step %1: steps are whole numbers").arg(*options.step));
    }
    if (!scene.instance &&
        (options.picture.property || options.picture.staircase || options.picture.stepNumbers)) {
        throw Error(ExportMessages::tr("step numbers, a station's positions and the staircase are for the "
                                       "ordinary line, and this is a map"));
    }
    if (options.step && *options.step < 0) {
        throw Error(ExportMessages::tr("there is no step %1: steps are counted from 0").arg(*options.step));
    }
}

Scene sceneToDraw(const Subject& subject, const ExportOptions& options) {
    Scene scene = options.withoutCycle ? bare(subject.scene) : subject.scene;
    for (const Station station : subject.staging.overlays.value_or(Staging::Overlays()).ranges) {
        if (scene.hasStation(station) && station != options.picture.range) {
            scene.add(RangeMark{station});
        }
    }
    return scene;
}

PictureOptions lookOf(const Subject& subject, const ExportOptions& options, bool animation) {
    PictureOptions look = options.picture;
    look.animated = animation || options.step;
    look.editable = false;
    look.forFile = true;
    look.key = true;
    if (const std::optional<Staging::Overlays>& own = subject.staging.overlays) {
        look.stepNumbers = look.stepNumbers || own->stepNumbers;
        look.stripes = look.stripes && own->stripes;
        look.staircase = look.staircase || own->staircase;
        look.property = look.property ? look.property : own->property;
    }
    return look;
}

std::vector<View> viewsToDraw(const Subject& subject, const Scene& scene, const ExportOptions& options) {
    const bool hasTimeline = !scene.tracks.empty() || !conflictOf(scene).empty() || scene.has<WaitMark>() ||
                             options.picture.during;
    if (options.view == View::Timeline && !hasTimeline) {
        throw Error(ExportMessages::tr("there is no timeline without a cycle"));
    }
    if (options.view == View::Graph && !hasView(View::Graph, scene)) {
        throw Error(ExportMessages::tr("a position graph takes two robots on a line or a ring"));
    }
    if (options.view) {
        return {*options.view};
    }
    Staging::Pictures chosen = subject.staging.pictures.value_or(Staging::Pictures());
    chosen.timeline = chosen.timeline && hasTimeline;
    return chosenViews(chosen, scene);
}

bool cutsAName(const Figure& figure, const Scene& scene) {
    const QStringList names = stationNamesOf(scene);
    const auto isCut = [&names](const Shape& shape) {
        const auto* label = std::get_if<Label>(&shape);
        return label != nullptr && label->text.endsWith(u'…') &&
               std::ranges::any_of(
                   names, [label](const QString& name) { return name.startsWith(label->text.chopped(1)); });
    };
    return std::ranges::any_of(
        figure.panels, [&](const Panel& panel) { return std::ranges::any_of(panel.drawing.shapes, isCut); });
}

/// About one and a half steps for each stop of the busiest robot.
int stepsOfPeriod(const Scene& scene) {
    std::size_t halts = 0;
    for (const Track& track : scene.tracks) {
        halts = std::max(halts, track.halts.size());
    }
    return halts == 0 ? 0 : std::clamp(3 * static_cast<int>(halts) / 2, 12, 60);
}

/// A step for each position, and the last two.
std::vector<double> distinctMoments(const Walk& walk) {
    std::vector<double> moments;
    std::set<Position> seen;
    for (int step = 0; step <= walk.steps() && !walk.isEmpty(); ++step) {
        if (seen.insert(walk.at(step)).second || step >= walk.steps() - 1) {
            moments.push_back(step);
        }
    }
    return moments;
}

} // namespace

Layouts layoutsOf(const Subject& subject, const ExportOptions& options, bool animation) {
    requireInRange(subject.scene, options);
    Scene scene = sceneToDraw(subject, options);
    const std::vector<View> views = viewsToDraw(subject, scene, options);
    return {std::move(scene), views, exportStyle(options.blackAndWhite), lookOf(subject, options, animation)};
}

QString panelName(View view, const Scene& scene) {
    if (view == View::Graph) {
        return "The position graph: (x, y)";
    }
    if (view == View::Line) {
        return scene.instance ? "The line: (station, 0)" : "The map";
    }
    return scene.instance ? "The timeline: (step, station)" : "The timeline: (time, place)";
}

Composition::Composition(const Subject& subject, const ExportOptions& options, Format format)
    : Composition(subject, options, frameOf(options, format), format == Format::Gif) {}

Composition::Composition(const Subject& subject, const ExportOptions& options, const Frame& frame,
                         bool animation)
    : step_(options.step) {
    const Layouts layouts = layoutsOf(subject, options, animation);
    const Subject drawn{sceneToDraw(subject, options), subject.caption};
    const Style style = exportStyle(options.blackAndWhite);
    const Walk walk(drawn.scene);
    steps_ = drawn.scene.instance ? walk.steps() : stepsOfPeriod(drawn.scene);
    if (!drawn.scene.instance && steps_ > 0) {
        stepLength_ = drawn.scene.duration / steps_;
        for (int quarter = 0; animation && quarter < 4 * steps_; ++quarter) {
            moments_.push_back(quarter * stepLength_ / 4);
        }
    } else if (animation) {
        moments_ = distinctMoments(walk);
    }
    if (step_) {
        moments_.push_back(*step_);
    }
    const auto isLegible = [&](const Layout& layout) {
        draw(layout, drawn, style);
        Figure whole = figure();
        whole.fitInto(frame);
        still_.frame = frame;
        still_.scale = whole.scale;
        still_.leastScale = whole.leastScale;
        return whole.isLegible() && whole.printedSize().width() <= frame.width + 0.5;
    };
    const std::vector<Layout> candidates = layouts.within(frame, subject.caption);
    // The layouts' heights are estimates. If none is low enough, the first legible one is about the lowest.
    const auto fits = [&](const Layout& layout) { return isLegible(layout) && !still_.isTooTall(); };
    const auto showsNamesWhole = [&](const Layout& layout) {
        return fits(layout) && !cutsAName(still_, drawn.scene);
    };
    if (std::ranges::none_of(candidates, showsNamesWhole) && std::ranges::none_of(candidates, fits) &&
        (!frame.firmHeight || std::ranges::none_of(candidates, isLegible))) {
        isLegible(layouts.narrowest());
    }
}

Composition::Composition(const Subject& subject, const ExportOptions& options, const Layout& layout,
                         const Frame& frame) {
    draw(layout, {sceneToDraw(subject, options), subject.caption}, exportStyle(options.blackAndWhite));
    still_.fitInto(frame);
}

QRectF Composition::extentOf(const Picture& picture, const Drawing& still) const {
    QRectF extent = still.bounds();
    for (const double moment : moments_) {
        extent |= picture.moving(moment).bounds();
    }
    return extent;
}

/// Each shelf is centred below the one before. A timeline's later rows keep the left edge of its first.
void Composition::draw(const Layout& layout, const Subject& subject, const Style& style) {
    pictures_.clear();
    std::vector<Panel> panels;
    QRectF content;
    std::optional<double> rowOffset;
    for (const std::vector<Slot>& shelf : layout.shelves) {
        const std::size_t first = panels.size();
        QRectF own;
        for (const Slot& slot : shelf) {
            auto picture = makePicture(slot.view, subject.scene, style, slot.size, slot.options);
            Panel panel{panelName(slot.view, subject.scene), picture->still(), picture->axes()};
            const QRectF extent = extentOf(*picture, panel.drawing);
            panel.offset = QPointF(own.right() + Layout::gap - extent.left(), -extent.center().y());
            own |= extent.translated(panel.offset);
            panels.push_back(std::move(panel));
            pictures_.push_back(std::move(picture));
        }
        QPointF shift(-own.center().x(), content.bottom() + Layout::gap - own.top());
        if (shelf.size() == 1 && shelf.front().options.during) {
            rowOffset = rowOffset.value_or(panels.back().offset.x() + shift.x());
            shift.setX(*rowOffset - panels.back().offset.x());
        }
        for (Panel& panel : std::span(panels).subspan(first)) {
            panel.offset += shift;
        }
        content |= own.translated(shift);
    }
    still_ = finishFigure(std::move(panels), content, subject.caption, style, layout.room);
}

Figure Composition::moving(double steps) const {
    const double time = step_.value_or(0) + steps * stepLength_;
    Figure layer{.size = still_.size, .style = still_.style};
    for (std::size_t index = 0; index < pictures_.size(); ++index) {
        layer.panels.push_back(
            {.drawing = pictures_[index]->moving(time), .offset = still_.panels[index].offset});
    }
    return layer;
}

Figure Composition::figure() const {
    Figure whole = still_;
    for (std::size_t index = 0; step_ && index < pictures_.size(); ++index) {
        whole.panels[index].drawing.append(pictures_[index]->moving(*step_));
    }
    return whole;
}

} // namespace patrol::figures
