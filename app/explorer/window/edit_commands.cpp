// Paste tells from the text what it is.
#include "edit_commands.h"

#include "explorer/document/entry_edits.h"
#include "explorer/document/importing.h"
#include "explorer/look/widgets.h"
#include "explorer/mapping/reshaping.h"
#include "explorer/views/pictures.h"

#include <patrol/error.h>
#include <patrol/map_file.h>
#include <patrol/parse.h>
#include <patrol/text.h>

#include <QClipboard>
#include <QGuiApplication>

namespace patrol::window {
namespace {

constexpr int longestPaste = 500'000;

std::optional<Cycle> cycleIn(const QString& text) {
    try {
        return parseCycle(text);
    } catch (const Error&) {
        return std::nullopt;
    }
}

} // namespace

void EditCommands::mirror() {
    if (workbench_.document().shown().map) {
        changeMap(tr("Mirror"), &mapping::mirror);
    } else {
        workbench_.document().edit(tr("Mirror"), &document::mirrored);
    }
}

void EditCommands::changeMap(const QString& description, const std::function<void(Map&)>& change) {
    try {
        document::editMap(workbench_.document(), description, change);
    } catch (const Error& error) {
        page_.showMistake(error.message());
    }
}

void EditCommands::copyInstance() {
    const DocumentEntry& entry = workbench_.document().shown();
    // Only a document can hold a map that is not finished.
    QGuiApplication::clipboard()->setText(!entry.map ? toText(entry.instance)
                                          : findFault(*entry.map)
                                              ? QString::fromUtf8(toBytes(Document{{entry}}))
                                              : QString::fromUtf8(toBytes(*entry.map)));
}

void EditCommands::copyCycle() {
    workbench_.awaitVerdict();
    const Cycle cycle = workbench_.cycle();
    if (cycle.isEmpty()) {
        return copyInstance();
    }
    QGuiApplication::clipboard()->setText(toText(workbench_.document().shown().instance) + ": " +
                                          toText(cycle));
}

void EditCommands::copyPicture(exporting::CopyAs kind) {
    try {
        exporting::copyPicture(subject(), kind);
    } catch (const Error& error) {
        page_.showMistake(error.message());
    }
}

void EditCommands::paste(const QString& text) {
    if (text.size() > longestPaste) {
        return page_.showMistake(tr("That is too long to paste. Save it as a file, and open that."));
    }
    if (pasteTable(text)) {
        return;
    }
    try {
        // A solution cycle visits station 0, so it never reads as waiting times.
        const Contents contents = parseContents(text);
        if (const auto* list = std::get_if<InstanceList>(&contents);
            list != nullptr && list->rows.size() == 1) {
            pasteRow(list->rows.front());
        } else {
            workbench_.document().add(document::withLayouts(toDocument(contents)).entries);
        }
    } catch (const Error& error) {
        const auto cycle = cycleIn(text);
        if (!cycle || workbench_.document().shown().map ||
            cycle->length() < (workbench_.document().shown().instance.m() == 1 ? 1 : 2)) {
            page_.showMistake(error.message());
        } else if (checkCycle(workbench_.document().shown().instance, *cycle)) {
            workbench_.chooseCycle(*cycle);
        }
    }
}

bool EditCommands::pasteTable(const QString& text) {
    try {
        if (const auto waits = document::withWaitsFrom(workbench_.document().shown(), text)) {
            pasteImport(*waits);
            return true;
        }
    } catch (const Error& error) {
        page_.showMistake(error.message());
        return true;
    }
    try {
        Contents contents = text.size() > longestPaste ? Contents() : parseContents(text);
        if (!std::holds_alternative<Import>(contents)) {
            return false;
        }
        jobs::await([&] { contents = document::prepared(std::move(contents)); });
        pasteImport(std::get<Import>(contents));
        return true;
    } catch (const Error&) {
        return false;
    }
}

void EditCommands::pasteImport(const Import& import) {
    workbench_.document().edit(tr("Paste"), [&](const DocumentEntry& entry) {
        return document::withMap(entry, mapOf(import.entry));
    });
    showNotes(import.notes);
}

void EditCommands::showNotes(const QStringList& notes) {
    constexpr int mostNotes = 4;
    QStringList sentences;
    for (const QString& note : notes.mid(0, mostNotes)) {
        sentences << look::capitalised(note) + u'.';
    }
    if (const auto more = static_cast<int>(notes.size()) - mostNotes; more > 0) {
        sentences << tr("There are %n more such note(s).", nullptr, more);
    }
    page_.showNote(sentences.join(u' '));
}

void EditCommands::pasteRow(const ListRow& row) {
    if (row.cycle.isEmpty() || checkCycle(row.instance, row.cycle)) {
        workbench_.document().edit(tr("Paste"),
                                   [&](const DocumentEntry& entry) { return document::withRow(entry, row); });
    }
}

bool EditCommands::checkCycle(const Instance& instance, const Cycle& cycle) {
    const auto fault = findFault(instance, cycle);
    page_.showMistake(fault ? tr("That cycle is no solution: %1.").arg(describe(*fault, instance, cycle))
                            : QString());
    return !fault;
}

void EditCommands::adopt(const Instance& instance, const Cycle& cycle) {
    if (!workbench_.document().shown().map && instance == workbench_.document().shown().instance) {
        workbench_.chooseCycle(cycle);
    } else {
        workbench_.document().add({{.instance = instance, .cycle = cycle}});
    }
}

figures::Subject EditCommands::subject() {
    workbench_.awaitVerdict();
    const DocumentEntry& entry = workbench_.document().shown();
    const auto& answer = workbench_.analyst().mapAnalysis();
    figures::Scene scene = workbench_.stage().scene();
    if (!scene.has<figures::ValidityMark>()) {
        scene.remove<figures::DetailMark>(); // An entry's would overrule the dialog; an argument's must.
    }
    return {.scene = std::move(scene),
            .caption = entry.caption,
            .map = entry.map,
            .timetable = answer && answer->hasSchedule() ? answer->plan.timetable : Timetable()};
}

void EditCommands::openExport(exporting::Output output) {
    figures::Subject shown = subject();
    const DocumentEntry& entry = workbench_.document().shown();
    if (shown.scene.instance && shown.scene.instance != entry.instance) {
        shown.caption.clear(); // The argument on show is about one of the entry's lowerings.
    }
    shown.staging.pictures = entry.staging.pictures;
    figures::PictureOptions marks = page_.pictures().graph().options();
    if (const std::optional<Staging::Overlays>& own = entry.staging.overlays) {
        marks = {.stepNumbers = own->stepNumbers,
                 .stripes = own->stripes,
                 .staircase = own->staircase,
                 .property = own->property};
    }
    const views::Clock& clock = workbench_.stage().clock();
    exporting::openExportDialog(&page_, shown, shown.map ? clock.time() : clock.step(), marks, output);
}

void EditCommands::exportDocument(exporting::Output output) {
    exporting::openBatchDialog(&page_, figures::subjectsOf(workbench_.document().contents()), output);
}

} // namespace patrol::window
