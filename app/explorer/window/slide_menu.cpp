#include "slide_menu.h"

#include "preferences.h"

#include <numeric>

namespace patrol::window {
namespace {

/// What the View menu has chosen, for the entries that choose nothing.
Staging::Overlays usualOverlays() {
    const Preferences preferences = Preferences::load();
    return {.stepNumbers = preferences.stepNumbers, .stripes = preferences.stripes};
}

} // namespace

SlideMenu::SlideMenu(document::OpenDocument& document, QWidget* parent)
    : QMenu(tr("This Sl&ide"), parent), document_(document) {
    connect(this, &QMenu::aboutToShow, this, &SlideMenu::fill);
}

void SlideMenu::fill() {
    clear();
    qDeleteAll(findChildren<QMenu*>(Qt::FindDirectChildrenOnly));
    const Staging& staging = document_.shown().staging;
    Staging switched = staging;
    switched.holdsBackAnswer = !staging.holdsBackAnswer;
    addSwitch(this, tr("&Hold Back the Answer"), staging.holdsBackAnswer, switched);
    addSeparator();
    addPictures();
    if (!document_.shown().map) {
        addSeparator();
        addOverlays();
    }
    addSeparator();
    QAction* usual = addSwitch(this, tr("Show as &Usual"), false, {});
    usual->setCheckable(false);
    usual->setEnabled(staging != Staging());
}

void SlideMenu::addPictures() {
    using Pictures = Staging::Pictures;
    const DocumentEntry& entry = document_.shown();
    const Pictures shown = entry.staging.pictures.value_or(Pictures());
    for (const auto& [picture, name] : {std::pair(&Pictures::line, entry.map ? tr("&Map") : tr("&Line")),
                                        std::pair(&Pictures::graph, tr("Position &Graph")),
                                        std::pair(&Pictures::timeline, tr("&Timeline"))}) {
        Pictures next = shown;
        next.*picture = !(shown.*picture);
        Staging switched = entry.staging;
        switched.pictures = next == Pictures() ? std::nullopt : std::optional(next);
        addSwitch(this, name, shown.*picture, switched)->setEnabled(next.line || next.graph || next.timeline);
    }
}

void SlideMenu::addOverlays() {
    using Overlays = Staging::Overlays;
    const Overlays shown = document_.shown().staging.overlays.value_or(usualOverlays());
    for (const auto& [overlay, name] : {std::pair(&Overlays::stripes, tr("Shade the Shared &Zone")),
                                        std::pair(&Overlays::stepNumbers, tr("&Number the Steps")),
                                        std::pair(&Overlays::staircase, tr("Draw the &Staircase"))}) {
        Overlays next = shown;
        next.*overlay = !(shown.*overlay);
        addSwitch(this, name, shown.*overlay, withOverlays(next));
    }
    addStations(shown);
}

void SlideMenu::addStations(const Staging::Overlays& overlays) {
    const int count = document_.shown().instance.stationCount();
    QMenu* ranges = addMenu(tr("Draw the &Range Of"));
    QMenu* visits = addMenu(tr("Mark the &Visits To"));
    Staging::Overlays all = overlays;
    const bool hasAll = std::ssize(overlays.ranges) >= count;
    all.ranges.resize(hasAll ? 0 : count);
    std::iota(all.ranges.begin(), all.ranges.end(), 0);
    addSwitch(ranges, tr("&Every Station"), hasAll, withOverlays(all));
    ranges->addSeparator();
    for (Station station = 0; station < count; ++station) {
        const QString name = tr("Station %1").arg(station);
        Staging::Overlays ranged = overlays;
        const bool hasRange = std::erase(ranged.ranges, station) > 0;
        if (!hasRange) {
            ranged.ranges.push_back(station);
            std::sort(ranged.ranges.begin(), ranged.ranges.end());
        }
        addSwitch(ranges, name, hasRange, withOverlays(ranged));

        Staging::Overlays visited = overlays;
        visited.property = overlays.property == station ? std::nullopt : std::optional(station);
        addSwitch(visits, name, overlays.property == station, withOverlays(visited));
    }
}

Staging SlideMenu::withOverlays(const Staging::Overlays& overlays) const {
    Staging staging = document_.shown().staging;
    staging.overlays = overlays;
    return staging;
}

QAction* SlideMenu::addSwitch(QMenu* menu, const QString& text, bool isOn, const Staging& switched) {
    QAction* action = menu->addAction(text, this, [this, switched] {
        document_.edit(tr("Change Slide"), [&](DocumentEntry entry) {
            entry.staging = switched;
            return entry;
        });
    });
    action->setCheckable(true);
    action->setChecked(isOn);
    return action;
}

} // namespace patrol::window
