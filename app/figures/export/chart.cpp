// Draws bar, line and scatter charts.
#include "figures/export/chart.h"

#include "figures/export/formats.h"
#include "figures/lettering.h"

#include <algorithm>
#include <cmath>

namespace patrol::figures {
namespace {

constexpr QRectF chartPlot(0, 0, 480, 260);
constexpr double chartText = 11;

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
    ChartDrawing(const Chart& chart, const Style& style)
        : chart_(chart), style_(style), drawing_{.fontFamily = style.font.family()} {}

    Drawing draw() {
        drawUpAxis();
        const bool keyed = chart_.series.size() > 1;
        QPointF key(chartPlot.right() + 30, chartPlot.top() + 6);
        for (std::size_t index = 0; index < chart_.series.size(); ++index) {
            const ChartSeries& series = chart_.series[index];
            const Stroke stroke{colourOf(index), 1.8, index % 2 == 1};
            drawSeries(series, stroke);
            if (keyed && !series.name.isEmpty()) {
                drawKey(series, stroke, key);
                key.ry() += 18;
            }
        }
        drawAcrossAxis();
        return drawing_;
    }

private:
    QColor colourOf(std::size_t index) const {
        const std::array hues{style_.robotX, style_.robotY, style_.good,
                              style_.route,  style_.danger, style_.muted};
        const std::array greys{0.8, 0.45, 1.0, 0.25};
        return style_.theme == Theme::BlackAndWhite ? style_.tint(style_.ink, greys.at(index % greys.size()))
                                                    : hues.at(index % hues.size());
    }

    QPointF at(QPointF value) const {
        return {chartPlot.width() * shareAlong(chart_.across, value.x()),
                chartPlot.height() * (1 - shareAlong(chart_.up, value.y()))};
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

    void drawKey(const ChartSeries& series, const Stroke& stroke, QPointF where) {
        if (series.kind == ChartSeries::Kind::Line) {
            drawing_.add(Polyline{{{where - QPointF(10, 0), where + QPointF(10, 0)}}, stroke});
        } else {
            drawing_.add(Box{{where - QPointF(5, 5), QSizeF(10, 10)}, 1, stroke.colour});
        }
        drawing_.add(Label{where + QPointF(16, 0), oneLine(series.name), chartText, style_.ink, Align::Left});
    }

    void drawUpAxis() {
        double widest = 0;
        double last = chartPlot.bottom() + 100;
        for (const ChartAxis::Tick& tick : chart_.up.ticks) {
            const double y = at({0, tick.value}).y();
            if (std::abs(last - y) >= 1.2 * chartText) {
                drawing_.add(Polyline{{{QPointF(0, y), QPointF(chartPlot.right(), y)}}, {style_.faint, 0.7}});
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
        const double y = chartPlot.bottom();
        drawing_.add(Polyline{{{chartPlot.bottomLeft(), chartPlot.bottomRight()}}, {style_.muted, 1}});
        const std::vector<ChartAxis::Tick>& ticks = chart_.across.ticks;
        const double pitch = ticks.size() > 1
                                 ? std::abs(at({ticks[1].value, 0}).x() - at({ticks[0].value, 0}).x())
                                 : chartPlot.width();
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
            drawing_.add(Label{{chartPlot.center().x(), lowest + 20},
                               oneLine(chart_.across.title),
                               chartText + 1,
                               style_.ink});
        }
    }

    const Chart& chart_;
    const Style& style_;
    Drawing drawing_;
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

Figure chartFigure(const Chart& chart, const QString& caption, bool blackAndWhite) {
    const Style style = exportStyle(blackAndWhite);
    const Drawing drawing = ChartDrawing(chart, style).draw();
    return finishFigure(
        {{"The chart: shares of its axes", drawing, {chartPlot.bottomLeft(), chartPlot.size()}}},
        drawing.bounds(), caption, style);
}

} // namespace patrol::figures
