// Draws bar, line and scatter charts.
#include "figures/export/chart.h"

#include "figures/lettering.h"

#include <algorithm>
#include <cmath>
#include <span>

namespace patrol::figures {
namespace {

constexpr double widestPlot = 480;
constexpr double narrowestPlot = 150;
constexpr double chartText = 11;
constexpr double valueLeading = 13;

/// From 0 at the axis's start to 1 at its end.
double shareAlong(const ChartAxis& axis, double value) {
    if (!(axis.least < axis.greatest) || (axis.logarithmic && (value <= 0 || axis.least <= 0))) {
        return 0;
    }
    const auto scaled = [&axis](double number) { return axis.logarithmic ? std::log(number) : number; };
    return std::clamp((scaled(value) - scaled(axis.least)) / (scaled(axis.greatest) - scaled(axis.least)),
                      0.0, 1.0);
}

class ChartDrawing {
public:
    ChartDrawing(const Chart& chart, const Style& style, const QRectF& plot)
        : chart_(chart), style_(style), plot_(plot), drawing_{.fontFamily = style.font.family()} {}

    Drawing draw() {
        drawUpAxis();
        for (std::size_t index = 0; index < chart_.series.size(); ++index) {
            drawSeries(chart_.series[index], strokeOf(index));
        }
        for (const ChartSeries& series : chart_.series) {
            drawValues(series);
        }
        drawAcrossAxis();
        if (chart_.series.size() > 1) {
            drawKey();
        }
        return drawing_;
    }

private:
    QColor colourOf(std::size_t number) const {
        const auto index = static_cast<std::size_t>(
            std::ranges::count(std::span(chart_.series).first(number), false, &ChartSeries::isFaint));
        const QColor full = nthColour(index);
        return chart_.series[number].isFaint ? style_.tint(full, 0.35) : full;
    }

    QColor nthColour(std::size_t index) const {
        const std::array hues{style_.robotX, style_.robotY, style_.good,
                              style_.route,  style_.danger, style_.muted};
        const std::array greys{0.8, 0.45, 1.0, 0.25};
        return style_.theme == Theme::BlackAndWhite ? style_.tint(style_.ink, greys.at(index % greys.size()))
                                                    : hues.at(index % hues.size());
    }

    Stroke strokeOf(std::size_t index) const { return {colourOf(index), 1.8, index % 2 == 1}; }

    QPointF at(QPointF value) const {
        return {plot_.width() * shareAlong(chart_.across, value.x()),
                plot_.height() * (1 - shareAlong(chart_.up, value.y()))};
    }

    void drawSeries(const ChartSeries& series, const Stroke& stroke) {
        const double half = series.barWidth / 2;
        QPolygonF line;
        for (const QPointF value : series.points) {
            if (series.kind == ChartSeries::Kind::Line) {
                line << at(value);
            } else if (series.kind == ChartSeries::Kind::Points) {
                drawing_.add(Circle{at(value), 2.5, stroke.colour});
            } else if (const QRectF bar =
                           series.kind == ChartSeries::Kind::UprightBars
                               ? QRectF(at({value.x() - half, value.y()}), at({value.x() + half, 0}))
                               : QRectF(at({0, value.y() + half}), at({value.x(), value.y() - half}));
                       !bar.normalized().isEmpty()) {
                drawing_.add(Box{bar.normalized(), 0, stroke.colour});
            }
        }
        if (!line.isEmpty()) {
            drawing_.add(Polyline{line, stroke});
        }
    }

    /// The middle of the first line: just above the point, or higher if a neighbour's value is in the way.
    QPointF placeValue(const QStringList& lines, QPointF point) {
        double width = 0;
        for (const QString& line : lines) {
            width = std::max(width, widthOf(line, chartText, style_) + 4);
        }
        const double height = valueLeading * static_cast<double>(lines.size());
        QRectF room(point.x() - width / 2, point.y() - 2.5 - height, width, height);
        const auto isInTheWay = [&room](const QRectF& other) { return other.intersects(room); };
        while (std::ranges::any_of(values_, isInTheWay)) {
            room.translate(0, -valueLeading / 4);
        }
        values_.push_back(room);
        return {point.x(), room.top() + valueLeading / 2};
    }

    /// On a ground of their own, since a line may pass behind them.
    void drawValues(const ChartSeries& series) {
        for (qsizetype index = 0; index < std::min(series.labels.size(), series.points.size()); ++index) {
            const double pitch = at({chart_.across.least + 1, 0}).x();
            // A range may break at its dash, but a number in two lines would be misread.
            QString text = series.labels[index];
            if (widthOf(text, chartText, style_) > pitch - 4) {
                text.replace("–", "–\n");
            }
            const QStringList lines = text.split(u'\n');
            QPointF anchor = placeValue(lines, at(series.points[index]));
            for (const QString& line : lines) {
                const Label label{anchor, line, chartText, style_.ink};
                drawing_.add(
                    Box{boundsOf(label, drawing_.fontFamily).adjusted(-1, -2, 1, 2), 2, style_.ground});
                drawing_.add(label);
                anchor.ry() += valueLeading;
            }
        }
    }

    /// In lines below the chart, where it takes none of the width.
    void drawKey() {
        QPointF corner(0, drawing_.bounds().bottom() + 16);
        for (std::size_t index = 0; index < chart_.series.size(); ++index) {
            const ChartSeries& series = chart_.series[index];
            const QString name = elided(oneLine(series.name), chartText, plot_.width() - 26, style_);
            const double width = 26 + widthOf(name, chartText, style_);
            if (name.isEmpty()) {
                continue;
            }
            if (corner.x() > 0 && corner.x() + width > plot_.width()) {
                corner = {0, corner.y() + 18};
            }
            if (series.kind == ChartSeries::Kind::Line) {
                drawing_.add(Polyline{{{corner, corner + QPointF(20, 0)}}, strokeOf(index)});
            } else {
                drawing_.add(Box{{corner + QPointF(10, -5), QSizeF(10, 10)}, 1, colourOf(index)});
            }
            drawing_.add(Label{corner + QPointF(26, 0), name, chartText, style_.ink, Align::Left});
            corner.rx() += width + 16;
        }
    }

    void drawUpAxis() {
        double widest = 0;
        double last = plot_.bottom() + 100;
        for (const ChartAxis::Tick& tick : chart_.up.ticks) {
            const double y = at({0, tick.value}).y();
            if (std::abs(last - y) >= 1.2 * chartText) {
                drawing_.add(Polyline{{{QPointF(0, y), QPointF(plot_.right(), y)}}, {style_.faint, 0.7}});
                drawing_.add(Label{{-7, y}, oneLine(tick.text), chartText, style_.muted, Align::Right});
                widest = std::max(widest, widthOf(oneLine(tick.text), chartText, style_));
                last = y;
            }
        }
        if (!chart_.up.title.isEmpty()) {
            drawing_.add(
                Label{{-7 - widest, -19}, oneLine(chart_.up.title), chartText + 1, style_.ink, Align::Left});
        }
    }

    void drawAcrossAxis() {
        const double y = plot_.bottom();
        drawing_.add(Polyline{{{plot_.bottomLeft(), plot_.bottomRight()}}, {style_.muted, 1}});
        const std::vector<ChartAxis::Tick>& ticks = chart_.across.ticks;
        const double pitch = ticks.size() > 1
                                 ? std::abs(at({ticks[1].value, 0}).x() - at({ticks[0].value, 0}).x())
                                 : plot_.width();
        // Names wrap; numbers make room by leaving some out.
        const bool named =
            std::ranges::any_of(ticks, [](const auto& tick) { return tick.text.contains(' '); }) &&
            pitch > 50;
        double widest = 0;
        for (const ChartAxis::Tick& tick : ticks) {
            widest = std::max(widest, widthOf(oneLine(tick.text), chartText, style_));
        }
        double lowest = y + 14;
        const auto stride = static_cast<std::size_t>(named ? 1 : strideFor(pitch, widest + 6));
        for (std::size_t index = 0; index < ticks.size(); index += stride) {
            QPointF anchor(at({ticks[index].value, 0}).x(), y + 14);
            drawing_.add(Polyline{{{QPointF(anchor.x(), y), QPointF(anchor.x(), y + 4)}}, {style_.muted, 1}});
            for (const QString& line :
                 wrapped(ticks[index].text, chartText, named ? pitch - 4 : widest + 2, style_)) {
                drawing_.add(Label{anchor, line, chartText, style_.muted});
                lowest = std::max(lowest, anchor.y());
                anchor.ry() += 1.25 * chartText;
            }
        }
        if (!chart_.across.title.isEmpty()) {
            drawing_.add(Label{
                {plot_.center().x(), lowest + 20}, oneLine(chart_.across.title), chartText + 1, style_.ink});
        }
    }

    const Chart& chart_;
    const Style& style_;
    QRectF plot_;
    Drawing drawing_;
    std::vector<QRectF> values_; ///< The room that those drawn so far take.
};

} // namespace

void ChartAxis::chooseTicks() {
    ticks.clear();
    if (!(least < greatest) || !std::isfinite(greatest - least) || (logarithmic && least <= 0)) {
        return;
    }
    const auto add = [this](double value) { ticks.push_back({value, decimal(value, 6)}); };
    if (logarithmic) {
        for (int power = static_cast<int>(std::ceil(std::log10(least) - 1e-9));
             power <= std::log10(greatest) + 1e-9; ++power) {
            add(std::pow(10, power));
        }
        return;
    }
    // A count's axis gets whole numbers, however short it is.
    const bool whole = least == std::floor(least) && greatest == std::floor(greatest);
    const double wanted = std::max((greatest - least) / 7, whole ? 1.0 : 0.0);
    const double power = std::pow(10, std::floor(std::log10(wanted)));
    const double step = power * strideFor(power, wanted);
    const double first = std::ceil(least / step - 1e-9);
    for (int index = 0; (first + index) * step <= greatest + 1e-9 * step; ++index) {
        add((first + index) * step);
    }
}

Panel chartPanel(const Chart& chart, const Style& style, QSizeF room) {
    QRectF plot({}, 0.7 * room);
    // The labels and the key take another share of a plot of another size.
    for (int round = 0; round < 2; ++round) {
        const QSizeF drawn = ChartDrawing(chart, style, plot).draw().bounds().size();
        plot.setSize((plot.size() + room - drawn - QSizeF(4, 4)).expandedTo({40, 30}));
    }
    const Drawing drawing = ChartDrawing(chart, style, plot).draw();
    return {
        {}, drawing, {plot.bottomLeft(), plot.size()}, QRectF({}, room).center() - drawing.bounds().center()};
}

Figure chartFigure(const Chart& chart, const QString& caption, const ExportOptions& options, Format format) {
    constexpr double scale = 0.9;
    const Style style = exportStyle(options.blackAndWhite);
    const Frame frame = frameOf(options, format);
    const double room = frame.width / scale - 2 * Figure::margin;
    const auto plotOf = [](double width) { return QRectF(0, 0, width, 70 + 0.4 * width); };
    QRectF plot = plotOf(widestPlot);
    const double around = ChartDrawing(chart, style, plot).draw().bounds().width() - plot.width();
    plot = plotOf(std::clamp(room - around, narrowestPlot, widestPlot));
    const Drawing drawing = ChartDrawing(chart, style, plot).draw();
    Figure figure =
        finishFigure({{"The chart: shares of its axes", drawing, {plot.bottomLeft(), plot.size()}}},
                     drawing.bounds(), caption, style, std::max(room, narrowestPlot));
    figure.fitInto(frame);
    return figure;
}

} // namespace patrol::figures
