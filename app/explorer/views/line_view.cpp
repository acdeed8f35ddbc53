// A keyboard cursor on the stations.
#include "line_view.h"

#include "figures/lettering.h"

#include <patrol/text.h>

#include <QKeyEvent>
#include <QPainter>
#include <QScrollBar>

namespace patrol::views {

LineView::LineView(Stage& stage, QWidget* parent) : PictureView(figures::View::Line, stage, parent) {
    setAccessibleName(tr("Line of stations"));
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Preferred);
    connect(&stage, &Stage::sceneChanged, this, [this] {
        const figures::Form form = this->stage().scene().form;
        setAccessibleName(form == figures::Form::Line   ? tr("Line of stations")
                          : form == figures::Form::Ring ? tr("Ring of stations")
                                                        : tr("Map"));
        if (hasFocus()) {
            announce();
        }
    });
}

void LineView::setCurrentStation(Station station) {
    current_ = std::max(0, std::min(station, stage().scene().stationCount() - 1));
    stage().setHighlight({.station = current_});
    viewport()->update();
    announce();
}

QPoint LineView::pointOf(Station station) const {
    return toViewport(line().waitingTimeRect(station).center()).toPoint();
}

std::optional<Station> LineView::stationAt(QPointF inViewport) const {
    return line().hitTest(toPicture(inViewport)).station;
}

QString LineView::accessibleValue() const {
    const figures::Scene& scene = stage().scene();
    if (!scene.instance) {
        return scene.stations.empty() ? QString()
                                      : figures::stationTip(scene, figures::Route(scene), currentStation());
    }
    const Instance& instance = *scene.instance;
    return tr("Station %1 of 0 to %2, waiting time %3")
        .arg(currentStation())
        .arg(instance.m())
        .arg(toText(instance[currentStation()]));
}

QSize LineView::minimumSizeHint() const {
    if (stage().scene().form != figures::Form::Line) {
        return PictureView::minimumSizeHint();
    }
    // Many rows of overlays shrink the picture, rather than grow the window.
    return {PictureView::minimumSizeHint().width(),
            std::min(sizeHint().height(), 15 * fontMetrics().height()) +
                (zoom() > 1 ? horizontalScrollBar()->sizeHint().height() : 0)};
}

void LineView::paintOver(QPainter& painter) {
    if (showsKeyboardFocus() && line().scene().hasStation(currentStation())) {
        painter.setPen(QPen(line().style().accent, 1.5));
        // Off a line, the label's rectangle has no room to spare.
        const double pad = line().scene().form == figures::Form::Line ? 0 : 0.25 * line().waitingTimeSize();
        painter.drawRoundedRect(
            line().waitingTimeRect(currentStation()).adjusted(-pad, -pad / 2, pad, pad / 2), 5, 5);
    }
}

void LineView::keyPressEvent(QKeyEvent* event) {
    switch (event->key()) {
    case Qt::Key_Left:
        setCurrentStation(currentStation() - 1);
        break;
    case Qt::Key_Right:
        setCurrentStation(currentStation() + 1);
        break;
    case Qt::Key_Home:
        setCurrentStation(0);
        break;
    case Qt::Key_End:
        setCurrentStation(stage().scene().stationCount());
        break;
    default:
        return PictureView::keyPressEvent(event);
    }
    if (line().scene().hasStation(currentStation())) {
        reveal(line().stationRect(currentStation()));
    }
}

} // namespace patrol::views
