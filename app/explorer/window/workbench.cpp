// The last picture stays up until the analyst has something to say about the next.
#include "workbench.h"

#include "explorer/document/entry_edits.h"
#include "explorer/verdict/wording.h"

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
    stage_.setScene({.instance = document_.shown().instance,
                     .cycle = cycle(),
                     .conflict = analysis.conflict.value_or(std::vector<Station>()),
                     .stationNames = document_.shown().stationNames,
                     .notice = analysis.hasSchedule() ? QString() : verdict::Wording::headline(analysis)});
    emit refreshed();
}

} // namespace patrol::window
