// The Map menu: the ways from the thesis's line to other problems, and back.
#include "menus.h"

#include "explorer/document/entry_edits.h"
#include "explorer/mapping/map_bar.h"
#include "explorer/mapping/reshaping.h"
#include "main_window.h"

#include <QActionGroup>
#include <QMenu>

namespace patrol::window {

void Menus::fillMap(QMenu* menu) {
    Workspace* workspace = &window_.workspace();
    EditCommands* edits = &window_.edits();
    QAction* bar = &workspace->page().mapBarAction();
    bar->setShortcut(Qt::CTRL | Qt::Key_M);
    menu->addAction(onPage_->addAction(bar));
    addToPage(menu, tr("&Table of Stations"), {Qt::CTRL | Qt::SHIFT | Qt::Key_M}, [workspace] {
        workspace->showTable();
    })->setIcon(look::icon(look::Icon::Table));

    menu->addSeparator();
    const auto addEdit = [&](const QString& text, const std::function<void(Map&)>& change) {
        return addToPage(menu, text, {}, [=] { edits->changeMap(QString(text).remove('&'), change); });
    };
    QAction* more = addEdit(tr("&Add a Robot"), [](Map& map) { ++map.robots; });
    QAction* fewer = addEdit(tr("Re&move a Robot"), [](Map& map) { --map.robots; });
    addToPage(menu, tr("Change the &Speed"), {}, [workspace, bar] {
        bar->setChecked(true);
        workspace->page().mapBar().focusSpeed();
    });

    menu->addSeparator();
    const auto addShape = [&](const QString& text, Map::Shape shape) {
        return addEdit(text, [shape](Map& map) { mapping::reshape(map, shape); });
    };
    const QList<QAction*> shapes{addShape(tr("Make It a &Line"), Map::Shape::Line),
                                 addShape(tr("&Close into a Ring"), Map::Shape::Ring),
                                 addShape(tr("Make It a &Free Map"), Map::Shape::Free)};
    QAction* even = addEdit(tr("Back to the &Ordinary Line"), &mapping::makeEven);

    menu->addSeparator();
    QAction* timetable = addToPage(menu, tr("E&xport Timetable…"), {}, [edits] { edits->exportTimetable(); });

    Workbench* workbench = &window_.workbench();
    const auto offer = [=] {
        const std::optional<Map>& map = workbench->document().shown().map;
        const auto& analysis = workbench->analyst().mapAnalysis();
        more->setEnabled(!map || map->robots < Map::mostRobots);
        fewer->setEnabled(!map || map->robots > 1);
        for (qsizetype shape = 0; shape < shapes.size(); ++shape) {
            shapes[shape]->setEnabled(shape != static_cast<int>(map ? map->shape : Map::Shape::Line));
        }
        even->setEnabled(map.has_value());
        timetable->setEnabled(analysis && analysis->hasSchedule());
    };
    offer();
    connect(workbench, &Workbench::refreshed, this, offer);
    connect(&workbench->document(), &document::OpenDocument::shownChanged, this, offer);
}

} // namespace patrol::window
