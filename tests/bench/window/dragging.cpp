// The pointer never rests, so the map changes whenever its snapping lets it.
#include "dragging.h"

#include "explorer/mapping/map_editor.h"
#include "meter.h"

#include <patrol/map_file.h>

#include <QApplication>
#include <QFileInfo>
#include <QMouseEvent>

#include <cmath>
#include <cstdio>
#include <numbers>

namespace patrol::bench {
namespace {

void sendMouse(QWidget& widget, QEvent::Type type, QPointF point) {
    QMouseEvent event(type, point, widget.mapToGlobal(point),
                      type == QEvent::MouseMove ? Qt::NoButton : Qt::LeftButton,
                      type == QEvent::MouseButtonRelease ? Qt::NoButton : Qt::LeftButton, {});
    QApplication::sendEvent(&widget, &event);
}

/// Evenly among the vertices. Each may wait as long as one to three walks over all roads take.
Map withStations(Map plan, std::size_t stations) {
    double allRoads = 0;
    for (const Road& road : plan.roads) {
        allRoads += road.length.toDouble();
    }
    for (std::size_t station = 0; station < stations; ++station) {
        plan.places[station * plan.places.size() / stations].wait =
            static_cast<int>(allRoads) * static_cast<int>(1 + station % 3);
    }
    return plan;
}

void dragOn(window::MainWindow& window, const QString& title, const Map& map,
            std::chrono::milliseconds limit) {
    using namespace std::chrono_literals;
    document::OpenDocument& document = window.workbench().document();
    Document contents;
    contents.entries.emplace_back().map = map;
    document.reset(contents);
    runWhile(2s, 2s, [] { return true; });

    const auto middle = std::find_if(map.places.begin() + std::ssize(map.places) / 2, map.places.end(),
                                     [](const Place& place) { return place.isStation(); });
    const mapping::MapEditor& editor = window.workspace().page().editor();
    QWidget& picture = *editor.viewport();
    const QPointF start = editor.centreOf(static_cast<PlaceIndex>(middle - map.places.begin()));
    int edits = 0;
    const QObject counting;
    QObject::connect(&document, &document::OpenDocument::shownChanged, &counting, [&edits] { ++edits; });

    const Meter meter(picture);
    QElapsedTimer clock;
    clock.start();
    QPointF pointer = start;
    sendMouse(picture, QEvent::MouseButtonPress, start);
    runWhile(limit, 8ms, [&] {
        const double angle = std::numbers::pi * static_cast<double>(clock.elapsed()) / 1000;
        pointer = start + QPointF(120 * std::sin(angle), 40 * (1 - std::cos(angle)));
        sendMouse(picture, QEvent::MouseMove, pointer);
        return true;
    });
    sendMouse(picture, QEvent::MouseButtonRelease, pointer);
    runWhile(100ms, 100ms, [] { return true; });
    meter.print(QString("%1 (%2 edits)").arg(title).arg(edits));
    document.reset({.entries = {{.instance = {4, 2, 4}}}});
}

} // namespace

void measureDragging(window::MainWindow& window, std::chrono::milliseconds eachFor) {
    const QString folder = "../shared/maps/";
    if (!QFileInfo::exists(folder)) {
        std::printf("Nothing is dragged, since there is no %s.\n", qPrintable(folder));
        return;
    }
    dragOn(window, "Dragging, line-32", readMap(folder + "line-32.json").map, eachFor);
    const Map plan = readMap(folder + "broughton.graph").map;
    for (const std::size_t stations : {std::size_t{12}, plan.places.size()}) {
        dragOn(window, QString("broughton, %1").arg(stations), withStations(plan, stations), eachFor);
    }
}

} // namespace patrol::bench
