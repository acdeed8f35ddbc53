// The last picture stays up until the analyst has something to say about the next.
#include "workbench.h"

#include "explorer/document/entry_edits.h"
#include "explorer/verdict/wording.h"
#include "figures/argument_scene.h"

namespace patrol::window {

Workbench::Workbench(QObject* parent) : QObject(parent) {
    connect(&document_, &document::OpenDocument::shownChanged, this, &Workbench::ask);
    connect(&analyst_, &verdict::Analyst::changed, this, &Workbench::showNow);
    ask();
    showNow();
}

void Workbench::setEngine(verdict::Engine engine) {
    engine_ = engine;
    ask();
}

Cycle Workbench::cycle() const {
    return document_.shown().solution().value_or(analyst_.analysis().solution.cycle);
}

void Workbench::setInstance(const Instance& instance, const QString& description, document::EditRun run) {
    document_.edit(
        description, [&](const DocumentEntry& entry) { return document::withInstance(entry, instance); },
        run);
}

void Workbench::chooseCycle(const Cycle& cycle) {
    document_.edit(tr("Choose Cycle"), [&](DocumentEntry entry) {
        entry.cycle = cycle;
        return entry;
    });
}

void Workbench::awaitVerdict() {
    const QDeadlineTimer patience(std::chrono::seconds(1));
    jobs::waitWhile([&] { return !analyst_.analysis().finished && !patience.hasExpired(); });
    showNow();
}

void Workbench::ask() {
    const DocumentEntry& entry = document_.shown();
    analyst_.ask({entry.instance, engine_, entry.solution().value_or(Cycle())});
    if (!analyst_.isHoldingBack()) {
        showNow();
    }
}

void Workbench::showNow() {
    const verdict::Analysis& analysis = analyst_.analysis();
    figures::Scene scene =
        figures::sceneOf(document_.shown().instance, cycle(), document_.shown().stationNames);
    if (analysis.conflict) {
        scene = figures::nearMissScene(document_.shown().instance, *analysis.conflict, analysis.nearMiss,
                                       document_.shown().stationNames);
    } else if (scene.tracks.empty()) {
        scene.add(figures::NoticeMark{verdict::Wording::headline(analysis)});
    }
    stage_.setScene(std::move(scene));
    emit refreshed();
}

} // namespace patrol::window
