// Paints the same chart that is exported, in the window's theme.
#include "speed_chart.h"

#include "explorer/look/keys.h"
#include "explorer/look/theme.h"
#include "explorer/look/widgets.h"
#include "explorer/verdict/map_analysis.h"

#include <QKeyEvent>
#include <QPainter>

namespace patrol::verdict {
namespace {

using namespace std::chrono_literals;

/// All of a map that the chart's bars depend on.
std::optional<Map> withoutFleet(std::optional<Map> map) {
    if (map) {
        map->robots = 1;
        map->speed = 1;
        map = withoutCoordinates(std::move(*map));
    }
    return map;
}

} // namespace

SpeedChart::SpeedChart(QWidget* parent) : QWidget(parent) {
    setAccessibleName(tr("Slowest speed against the number of robots"));
    setFocusPolicy(Qt::TabFocus);
    setMouseTracking(true);
    // The verdict needs the cores during a drag.
    pause_.setInterval(300ms);
    pause_.setSingleShot(true);
    connect(&pause_, &QTimer::timeout, this, &SpeedChart::startWork);
    connect(&job_, &jobs::Job::failed, this, [this](const QString& problem) {
        problem_ = problem;
        isDone_ = true;
        showSpeeds({});
    });
    connect(&look::Theme::current(), &look::Theme::changed, this, [this] { update(); });
}

void SpeedChart::setMap(const std::optional<Map>& map) {
    const bool isAnother = withoutFleet(map) != withoutFleet(map_);
    const bool looksTheSame = isAnother && isStale_ && map && map_; // As during a drag.
    map_ = map;
    if (isAnother) {
        job_.cancel();
        isStale_ = true;
        isDone_ = false;
        problem_.clear();
        setAccessibleDescription({});
        if (isVisible()) {
            pause_.start();
        }
    }
    if (!looksTheSame) {
        update();
    }
}

void SpeedChart::startWork() {
    if (!map_) {
        showSpeeds({});
        return;
    }
    job_.start([this, map = *map_](const Budget& budget, const jobs::Job::Tell& tell) {
        const auto report = [&](const figures::FleetSpeeds& speeds) {
            tell([this, speeds] { showSpeeds(speeds); });
        };
        return [this, speeds = figures::fleetSpeedsOf(map, 3s, budget, report)] {
            isDone_ = true;
            showSpeeds(speeds);
        };
    });
}

void SpeedChart::showSpeeds(const figures::FleetSpeeds& speeds) {
    speeds_ = speeds;
    isStale_ = false;
    QStringList sentences;
    for (int robots = 1; robots <= std::ssize(speeds_); ++robots) {
        sentences << describe(robots);
    }
    setAccessibleDescription(sentences.join(' '));
    update();
}

QString SpeedChart::describe(int robots) const {
    return tr("Slowest speed for %n robot(s): %1.", nullptr, robots)
        .arg(figures::speedText(speeds_[robots - 1], false));
}

void SpeedChart::choose(int robots) {
    if (map_ && !isStale_ && robots <= std::ssize(speeds_)) {
        const Decimal speed = speeds_[robots - 1].shown();
        emit chosen(robots, speed == 0 ? map_->speed : speed);
    }
}

double SpeedChart::zoom() const {
    return QFontInfo(font()).pixelSize() / 12.0;
}

QSize SpeedChart::sizeHint() const {
    return QSize(280, 210) * zoom();
}

QSize SpeedChart::minimumSizeHint() const {
    return QSize(200, 170) * zoom();
}

QRectF SpeedChart::columnOf(int robots) const {
    const double width = plot_.width() / Map::mostRobots;
    return {plot_.left() + (robots - 1) * width, plot_.top(), width, plot_.height() + 22 * zoom()};
}

std::optional<int> SpeedChart::robotsAt(QPointF point) const {
    for (int robots = 1; robots <= std::ssize(speeds()); ++robots) {
        if (columnOf(robots).contains(point)) {
            return robots;
        }
    }
    return std::nullopt;
}

void SpeedChart::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    const look::Colours& colours = look::colours();
    if (!map_ || !problem_.isEmpty()) {
        painter.setPen(colours.muted);
        painter.drawText(rect(), Qt::AlignCenter | Qt::TextWordWrap, look::capitalised(problem_));
        return;
    }
    const figures::Panel panel =
        figures::chartPanel(figures::speedChart(speeds_, map_->speed, false),
                            look::Theme::current().figureStyle(), QSizeF(size()) / zoom());
    const QPointF corner = panel.offset + panel.axes.origin - QPointF(0, panel.axes.unit.height());
    plot_ = {corner * zoom(), panel.axes.unit * zoom()};

    painter.setRenderHint(QPainter::Antialiasing);
    for (int robots = 1; robots <= Map::mostRobots; ++robots) {
        QColor wash = colours.accent;
        wash.setAlphaF(robots == hovered_ ? 0.14F : robots == map_->robots ? 0.07F : 0);
        painter.setBrush(wash);
        painter.setPen(hasFocus() && robots == focused_ ? QPen(colours.accent) : QPen(Qt::NoPen));
        painter.drawRoundedRect(columnOf(robots).adjusted(1, 0, -1, 0), 4, 4);
    }
    painter.setOpacity(isStale_ ? 0.4 : 1);
    painter.scale(zoom(), zoom());
    painter.translate(panel.offset);
    panel.drawing.paint(painter);
}

void SpeedChart::showEvent(QShowEvent* /*event*/) {
    if (!isDone_) {
        pause_.start();
    }
}

void SpeedChart::hideEvent(QHideEvent* /*event*/) {
    pause_.stop();
    job_.cancel();
}

void SpeedChart::mouseMoveEvent(QMouseEvent* event) {
    const std::optional<int> robots = robotsAt(event->position());
    if (std::exchange(hovered_, robots) != robots) {
        setCursor(robots ? Qt::PointingHandCursor : Qt::ArrowCursor);
        setToolTip(robots ? describe(*robots) + ' ' + tr("Click to apply.") : QString());
        update();
    }
}

void SpeedChart::mouseReleaseEvent(QMouseEvent* event) {
    if (const std::optional<int> robots = robotsAt(event->position());
        robots && event->button() == Qt::LeftButton) {
        choose(*robots);
    }
}

void SpeedChart::leaveEvent(QEvent* /*event*/) {
    hovered_.reset();
    update();
}

void SpeedChart::keyPressEvent(QKeyEvent* event) {
    const int key = event->key();
    if (key == Qt::Key_Left || key == Qt::Key_Right) {
        focused_ = std::clamp(focused_ + (key == Qt::Key_Left ? -1 : 1), 1, Map::mostRobots);
        update();
    } else if (look::isEnter(key) || key == Qt::Key_Space) {
        choose(focused_);
    } else {
        QWidget::keyPressEvent(event);
    }
}

} // namespace patrol::verdict
