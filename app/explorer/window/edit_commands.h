// Instances, cycles and pictures on their way in and out: the clipboard, drops and exports.
#pragma once

#include "explore_page.h"
#include "explorer/exporting/export_actions.h"

#include <QCoreApplication>

namespace patrol {
struct Import;
}

namespace patrol::window {

/// Mistakes are shown beside the page's entry field.
class EditCommands {
    Q_DECLARE_TR_FUNCTIONS(patrol::window::EditCommands)

public:
    EditCommands(Workbench& workbench, ExplorePage& page) : workbench_(workbench), page_(page) {}

    void mirror();
    /// `change` may throw Error.
    void changeMap(const QString& description, const std::function<void(Map&)>& change);
    /// A map is copied as JSON.
    void copyInstance();
    /// As a row of a list: the instance, then its cycle.
    void copyCycle();
    void copyPicture(exporting::CopyAs kind);
    /// One instance takes the place of the one shown, several are added, and a cycle becomes the chosen one.
    void paste(const QString& text);
    /// Takes only a table with headings, or a map, and says whether it was one.
    bool pasteTable(const QString& text);
    /// What was assumed or rounded when a map was read.
    void showNotes(const QStringList& notes);
    /// On the entry shown if that has the instance; else on a new one.
    void adopt(const Instance& instance, const Cycle& cycle);

    void exportPicture() { openExport(exporting::Output::Pictures); }
    void exportArgument() { openExport(exporting::Output::Argument); }
    void exportTimetable() { openExport(exporting::Output::Timetable); }
    void exportDocument(exporting::Output output);

private:
    void pasteImport(const Import& import);
    void pasteRow(const ListRow& row);
    bool checkCycle(const Instance& instance, const Cycle& cycle);
    figures::Subject subject();
    void openExport(exporting::Output output);

    Workbench& workbench_;
    ExplorePage& page_;
};

} // namespace patrol::window
