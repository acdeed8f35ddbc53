// The last picture stays up until the analyst has something to say about the next.
#include "workbench.h"

#include "explorer/document/entry_edits.h"
#include "explorer/verdict/map_wording.h"
#include "explorer/verdict/verdict_label.h"
#include "explorer/verdict/wording.h"
#include "figures/argument_scene.h"
#include "figures/map_scene.h"

namespace patrol::window {
namespace {

using figures::View;

bool haveTheSameWays(const Map& one, const Map& other) {
    const auto ends = [](const Road& road) { return std::pair(road.from, road.to); };
    return one.shape == other.shape && one.robots == other.robots && one.stations() == other.stations() &&
           one.placeCount() == other.placeCount() &&
           std::ranges::equal(one.roads, other.roads, {}, ends, ends);
}

} // namespace

Workbench::Workbench(QObject* parent) : QObject(parent) {
    connect(&document_, &document::OpenDocument::shownChanged, this, &Workbench::ask);
    connect(&analyst_, &verdict::Analyst::changed, this, &Workbench::showNow);
    for (const auto signal : {&QAbstractItemModel::rowsInserted, &QAbstractItemModel::rowsRemoved}) {
        connect(&document_, signal, this, [this] { revealedRow_.reset(); });
    }
    connect(&document_, &QAbstractItemModel::modelReset, this, [this] { revealedRow_.reset(); });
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

void Workbench::setInstance(const Instance& instance, const QString& description) {
    document_.edit(description,
                   [&](const DocumentEntry& entry) { return document::withInstance(entry, instance); });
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
    if (revealedRow_ != document_.currentRow() || !entry.staging.holdsBackAnswer) {
        revealedRow_.reset();
    }
    if (entry.map) {
        analyst_.ask(*entry.map);
    } else {
        analyst_.ask(verdict::Question{entry.instance, engine_, entry.solution().value_or(Cycle())});
    }
    if (!analyst_.isHoldingBack()) {
        showNow();
    } else if (entry.map) { // A station must stay under the hand that drags it.
        showMap(*entry.map, {});
    }
}

void Workbench::setRoutes(std::vector<int> robots) {
    if (std::exchange(routes_, std::move(robots)) != routes_) {
        showNow();
    }
}

void Workbench::showVerdictIn(verdict::VerdictLabel& label) const {
    if (isAnswerHeldBack()) {
        label.setQuestion(tr("Page Down shows the answer"));
    } else if (const auto& analysis = analyst_.mapAnalysis()) {
        label.setAnalysis(*analysis);
    } else {
        label.setAnalysis(analyst_.analysis(), cycle());
    }
}

std::set<View> Workbench::views() const {
    const Staging::Pictures chosen = document_.shown().staging.pictures.value_or(Staging::Pictures());
    const std::vector<View> views = figures::chosenViews(chosen, stage_.scene());
    return {views.begin(), views.end()};
}

void Workbench::revealAnswer() {
    if (isAnswerHeldBack()) {
        revealedRow_ = document_.currentRow();
        showNow();
        stage_.clock().seek(0);
    }
}

void Workbench::holdBackAnswer() {
    revealedRow_.reset();
    showNow();
}

void Workbench::advance() {
    if (isAnswerHeldBack()) {
        revealAnswer();
    } else {
        document_.setCurrentRow(document_.currentRow() + 1);
    }
}

void Workbench::putOnStage(figures::Scene scene) {
    if (isAnswerHeldBack()) {
        scene = figures::bare(std::move(scene));
        scene.add(figures::NoticeMark{tr("The answer is held back")});
    }
    if (const auto& overlays = document_.shown().staging.overlays; overlays && scene.instance) {
        const bool hasProperty = overlays->property && scene.hasStation(*overlays->property);
        scene.add(figures::DetailMark{.stepNumbers = overlays->stepNumbers,
                                      .stripes = overlays->stripes,
                                      .staircase = overlays->staircase,
                                      .property = hasProperty ? overlays->property : std::nullopt});
        for (const Station station : overlays->ranges) {
            if (scene.hasStation(station)) {
                scene.add(figures::RangeMark{station});
            }
        }
    }
    stage_.setScene(std::move(scene));
}

void Workbench::showMap(const Map& map, const QString& notice) {
    if (!haveTheSameWays(map, playing_.map)) {
        playing_ = {};
    }
    figures::Scene scene = figures::sceneOf(map, playing_.timetable, playing_.conflict);
    if (scene.tracks.empty() && !notice.isEmpty()) {
        scene.add(figures::NoticeMark{notice});
    }
    for (const int robot : routes_) {
        if (robot < std::ssize(scene.tracks)) {
            scene.add(figures::RouteMark{static_cast<figures::Robot>(robot)});
        }
    }
    putOnStage(std::move(scene));
}

void Workbench::showNow() {
    if (const auto& map = document_.shown().map; map && analyst_.mapAnalysis()) {
        const verdict::MapAnalysis& known = *analyst_.mapAnalysis();
        if (known.bracket || known.finished) {
            playing_ = {known.map, known.playing(), known.plan.conflict};
        }
        showMap(*map, verdict::MapWording::headline(known));
        emit refreshed();
        return;
    }
    playing_ = {};
    const verdict::Analysis& analysis = analyst_.analysis();
    figures::Scene scene =
        figures::sceneOf(document_.shown().instance, cycle(), document_.shown().stationNames);
    if (analysis.conflict) {
        scene = figures::nearMissScene(document_.shown().instance, *analysis.conflict, analysis.nearMiss,
                                       document_.shown().stationNames);
    } else if (scene.tracks.empty()) {
        scene.add(figures::NoticeMark{verdict::Wording::headline(analysis)});
    }
    putOnStage(std::move(scene));
    emit refreshed();
}

} // namespace patrol::window
