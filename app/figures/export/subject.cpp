// Makes subjects, and finds their answers.
#include "figures/export/subject.h"

#include "figures/export/messages.h"
#include "figures/lettering.h"
#include "figures/map_scene.h"
#include "planner/within.h"

#include <patrol/error.h>
#include <patrol/explain.h>
#include <patrol/plan.h>
#include <patrol/solve.h>
#include <patrol/text.h>

namespace patrol::figures {
namespace {

void planInto(Subject& subject, const Map& map, const Budget& budget) {
    if (!subject.timetable.isEmpty() && !subject.scene.tracks.empty()) {
        return;
    }
    const Plan found = plan(map, planner::optionsWithin(budget));
    if (found.feasibility == Feasibility::Undecided) {
        throw Stopped(found.interruption.value_or(Interruption::OutOfMemory));
    }
    subject.timetable = found.timetable;
    subject.scene = sceneOf(map, found.timetable, found.conflict);
}

void solveInto(Scene& scene, const Instance& instance, const Budget& budget) {
    if (solves(cycleOf(scene), instance) || !pathOf(scene).empty() || scene.has<ValidityMark>()) {
        return;
    }
    const Solution solution = solve(instance, budget);
    if (solution.interruption) {
        throw Stopped(*solution.interruption);
    }
    setCycle(scene, solution.cycle);
    scene.remove<NoticeMark>();
    if (solution.feasibility == Feasibility::Infeasible) {
        const std::optional<std::vector<Station>> conflict = findConflict(instance, budget);
        if (!conflict) {
            throw Stopped(budget.interruption().value_or(Interruption::OutOfMemory));
        }
        scene.add(ConflictMark{*conflict});
    }
}

} // namespace

Subject subjectOf(const DocumentEntry& entry) {
    return {.scene =
                entry.map ? sceneOf(*entry.map) : sceneOf(entry.instance, entry.cycle, entry.stationNames),
            .caption = entry.caption,
            .map = entry.map,
            .staging = entry.staging};
}

Subject solved(Subject subject, const ExportOptions& options, const Budget& budget) {
    if (options.withoutCycle || !conflictOf(subject.scene).empty()) {
        return subject;
    }
    if (subject.map) {
        planInto(subject, *subject.map, budget);
    } else if (subject.scene.instance) {
        solveInto(subject.scene, *subject.scene.instance, budget);
    }
    return subject;
}

QString headingOf(const Subject& subject) {
    const Scene& scene = subject.scene;
    if (scene.instance) {
        return toText(*scene.instance).replace("inf", "∞").replace(',', ", ");
    }
    const int count = scene.stationCount();
    const QString shape =
        scene.form == Form::Line   ? ExportMessages::tr("Line of %n station(s)", nullptr, count)
        : scene.form == Form::Ring ? ExportMessages::tr("Ring of %n station(s)", nullptr, count)
                                   : ExportMessages::tr("Map of %n station(s)", nullptr, count);
    return shape + ", " +
           ExportMessages::tr("%n robot(s) at speed %1", nullptr, scene.robotCount)
               .arg(figureOf(scene.speed, {}, 15));
}

QString shortNameOf(const Subject& subject) {
    const Scene& scene = subject.scene;
    if (scene.instance) {
        return toText(*scene.instance).mid(1).chopped(1).replace(',', '-');
    }
    return scene.form == Form::Line ? "line" : scene.form == Form::Ring ? "ring" : "map";
}

Subject Subjects::checkedAt(int index) const {
    Subject subject = at(index);
    if (const std::optional<MapFault> fault = subject.map ? findFault(*subject.map) : std::nullopt) {
        throw Error(ExportMessages::tr("number %1: %2").arg(QString::number(index + 1), fault->message));
    }
    return subject;
}

ExportOptions suitedTo(const Subject& subject, ExportOptions options) {
    if (subject.map) {
        options.picture = {.stripes = options.picture.stripes};
    }
    if (options.view == View::Graph && !hasView(View::Graph, subject.scene)) {
        options.view = View::Line;
    }
    return options;
}

Subjects subjectsOf(std::shared_ptr<const std::vector<ListRow>> rows) {
    const int count = static_cast<int>(rows->size());
    return {count, [rows = std::move(rows)](int index) {
                return Subject{sceneOf((*rows)[index].instance, (*rows)[index].cycle)};
            }};
}

Subjects subjectsOf(Document document) {
    const int count = static_cast<int>(document.entries.size());
    const bool choosePictures = std::ranges::any_of(
        document.entries, [](const DocumentEntry& entry) { return entry.staging.pictures.has_value(); });
    return {count,
            [shared = std::make_shared<const Document>(std::move(document))](int index) {
                return subjectOf(shared->entries[index]);
            },
            choosePictures};
}

Subjects onlySubject(const Subject& subject) {
    return {1, [subject](int) { return subject; }, subject.staging.pictures.has_value()};
}

} // namespace patrol::figures
