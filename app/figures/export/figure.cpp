// Arranges pictures into a figure.
#include "figures/export/figure.h"

#include "figures/export/messages.h"
#include "figures/lettering.h"

#include <patrol/error.h>

#include <QPainter>

#include <cmath>
#include <set>

namespace patrol::figures {
namespace {

constexpr double panelGap = 26;

QString panelName(View view) {
    if (view == View::Line) {
        return "The line: (station, 0)";
    }
    return view == View::Graph ? "The position graph: (x, y)" : "The timeline: (step, station)";
}

void requireInRange(const Scene& scene, const ExportOptions& options) {
    for (const std::optional<Station> station : {options.picture.property, options.picture.range}) {
        if (station && !scene.hasStation(*station)) {
            throw Error(ExportMessages::tr("there is no station %1: the stations are 0 to %2")
                            .arg(*station)
                            .arg(scene.stationCount() - 1));
        }
    }
    if (options.step && *options.step < 0) {
        throw Error(ExportMessages::tr("there is no step %1: steps are counted from 0").arg(*options.step));
    }
}

/// With all three, the timeline is as high as the graph beside it, and the line spans both.
QSizeF panelSize(View view, const Scene& scene, const Style& style, const PictureOptions& options, bool all) {
    const QSizeF own = naturalSize(view, scene, style, options);
    if (!all || view == View::Graph) {
        return own;
    }
    const double side = naturalSize(View::Graph, scene, style, options).height();
    if (view == View::Timeline) {
        return own.expandedTo({0, std::min(side, 1.25 * own.height())});
    }
    return own.expandedTo({0.8 * (side + naturalSize(View::Timeline, scene, style, options).width()), 0});
}

} // namespace

void Figure::paint(QPainter& painter) const {
    for (const Panel& panel : panels) {
        painter.save();
        painter.translate(panel.offset);
        panel.drawing.paint(painter);
        painter.restore();
    }
}

Style exportStyle(bool blackAndWhite) {
    QFont font(QStringLiteral("DejaVu Sans"));
    font.setPixelSize(13);
    return Style::of(blackAndWhite ? Theme::BlackAndWhite : Theme::Light, font);
}

Figure finishFigure(std::vector<Panel> panels, QRectF content, const QString& caption, const Style& style) {
    Drawing lines{.fontFamily = style.font.family()};
    QPointF anchor(content.center().x(), content.bottom() + 1.7 * style.textSize);
    for (const QString& line :
         wrapped(caption, style.textSize, std::max(content.width(), 28 * style.textSize), style)) {
        lines.add(Label{anchor, line, style.textSize, style.ink});
        anchor.ry() += 1.35 * style.textSize;
    }
    if (!lines.shapes.empty()) {
        content |= lines.bounds();
        panels.push_back(
            {"The caption", lines, {{anchor.x(), content.bottom()}, {style.textSize, style.textSize}}});
    }
    const QSizeF size(std::ceil(content.width() + 2 * Figure::margin),
                      std::ceil(content.height() + 2 * Figure::margin));
    for (Panel& panel : panels) {
        panel.offset += QPointF(size.width(), size.height()) / 2 - content.center();
    }
    return {std::move(panels), size, oneLine(caption), style};
}

Composition::Composition(const Subject& subject, const ExportOptions& options, bool animation)
    : step_(options.step) {
    requireInRange(subject.scene, options);
    const Style style = exportStyle(options.blackAndWhite);
    PictureOptions look = options.picture;
    look.animated = animation || step_;
    look.editable = false;
    look.forFile = true;
    Scene scene = subject.scene;
    if (options.withoutCycle) {
        scene = bare(scene);
    }
    const Walk route(scene);
    steps_ = route.steps();

    std::vector<Panel> panels;
    std::vector<QRectF> bounds;
    const std::vector<View> views =
        options.view ? std::vector{*options.view} : std::vector{View::Line, View::Graph, View::Timeline};
    for (const View view : views) {
        auto picture =
            makePicture(view, scene, style, panelSize(view, scene, style, look, !options.view), look);
        Panel panel{panelName(view), picture->still(), picture->axes()};
        if (panel.drawing.shapes.empty()) {
            continue;
        }
        QRectF extent = panel.drawing.bounds();
        std::set<Position> seen;
        for (int step = 0; animation && step <= steps_ && !route.isEmpty(); ++step) {
            if (seen.insert(route.at(step)).second || step >= steps_ - 1) {
                extent |= picture->moving(step).bounds();
            }
        }
        if (step_) {
            extent |= picture->moving(*step_).bounds();
        }
        bounds.push_back(extent);
        panels.push_back(std::move(panel));
        pictures_.push_back(std::move(picture));
    }
    if (panels.empty()) {
        throw Error(ExportMessages::tr("there is no timeline without a cycle"));
    }

    // The first panel goes above the middle of the others, which stand side by side.
    QRectF content;
    for (std::size_t index = 1; index < panels.size(); ++index) {
        const QRectF& own = bounds[index];
        panels[index].offset = QPointF(content.right() + panelGap - own.left(), -own.center().y());
        content |= own.translated(panels[index].offset);
    }
    panels[0].offset =
        QPointF(content.center().x() - bounds[0].center().x(), content.top() - panelGap - bounds[0].bottom());
    content |= bounds[0].translated(panels[0].offset);
    still_ = finishFigure(std::move(panels), content, subject.caption, style);
}

Figure Composition::moving(double time) const {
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
