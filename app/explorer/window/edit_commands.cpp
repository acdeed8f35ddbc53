// Paste tells from the text what it is.
#include "edit_commands.h"

#include "explorer/document/entry_edits.h"
#include "explorer/views/pictures.h"
#include "io/contents.h"

#include <patrol/error.h>
#include <patrol/parse.h>
#include <patrol/text.h>

#include <QClipboard>
#include <QGuiApplication>

namespace patrol::window {
namespace {

std::optional<Cycle> cycleIn(const QString& text) {
    try {
        return parseCycle(text);
    } catch (const Error&) {
        return std::nullopt;
    }
}

} // namespace

void EditCommands::mirror() {
    workbench_.document().edit(tr("Mirror"), &document::mirrored);
}

void EditCommands::copyInstance() {
    QGuiApplication::clipboard()->setText(toText(workbench_.document().shown().instance));
}

void EditCommands::copyCycle() {
    workbench_.awaitVerdict();
    const Cycle cycle = workbench_.cycle();
    QGuiApplication::clipboard()->setText(toText(workbench_.document().shown().instance) +
                                          (cycle.isEmpty() ? QString() : ": " + toText(cycle)));
}

void EditCommands::copyPicture(exporting::CopyAs kind) {
    try {
        exporting::copyPicture(subject(), kind);
    } catch (const Error& error) {
        page_.showMistake(error.message());
    }
}

void EditCommands::paste(const QString& text) {
    constexpr int longestPaste = 500'000;
    if (text.size() > longestPaste) {
        return page_.showMistake(tr("That is too long to paste. Save it as a file, and open that."));
    }
    try {
        // A solution cycle visits station 0, so it never reads as waiting times.
        const Contents contents = parseContents(text);
        if (!std::holds_alternative<InstanceList>(contents)) {
            toList(contents); // Refuses maps.
            workbench_.document().add(toDocument(contents).entries);
        } else {
            pasteRows(std::get<InstanceList>(contents).rows);
        }
    } catch (const Error& error) {
        const auto cycle = cycleIn(text);
        if (!cycle || cycle->length() < (workbench_.document().shown().instance.m() == 1 ? 1 : 2)) {
            page_.showMistake(error.message());
        } else if (checkCycle(workbench_.document().shown().instance, *cycle)) {
            workbench_.chooseCycle(*cycle);
        }
    }
}

void EditCommands::pasteRows(const std::vector<ListRow>& rows) {
    if (rows.size() != 1) {
        std::vector<DocumentEntry> entries;
        entries.reserve(rows.size());
        for (const ListRow& row : rows) {
            entries.push_back({.instance = row.instance, .cycle = row.cycle});
        }
        return workbench_.document().add(std::move(entries));
    }
    const ListRow& row = rows.front();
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
    if (instance == workbench_.document().shown().instance) {
        workbench_.chooseCycle(cycle);
    } else {
        workbench_.document().add({{.instance = instance, .cycle = cycle}});
    }
}

figures::Subject EditCommands::subject() {
    workbench_.awaitVerdict();
    return {workbench_.stage().scene(), workbench_.document().shown().caption};
}

void EditCommands::exportPicture() {
    exporting::openExportDialog(&page_, subject(), workbench_.stage().clock().step(),
                                page_.pictures().graph().options());
}

void EditCommands::exportDocument(exporting::Batch batch) {
    exporting::openBatchDialog(&page_, figures::subjectsOf(workbench_.document().contents()), batch);
}

} // namespace patrol::window
