// Asks where, and asks again before anything is replaced that should not be.
#include "list_files.h"

#include "catalogue.h"
#include "explorer/look/messages.h"
#include "explorer/look/save_dialog.h"
#include "io/unfinished_list.h"
#include "notice.h"

#include <patrol/error.h>
#include <patrol/text.h>

#include <QFileDialog>
#include <QPushButton>

namespace patrol::catalogue {

ListFiles::ListFiles(Catalogue& list, Notice& clash, QWidget& panel)
    : list_(list), clash_(clash), panel_(panel) {
    connect(&list, &Catalogue::clashed, this, &ListFiles::offerToSettleClash);
    connect(&list, &Catalogue::changed, this, [this] {
        if (!list_.isUnsaved()) {
            clash_.hide();
        }
    });
}

QString ListFiles::askWhatToOpen() const {
    return QFileDialog::getOpenFileName(&panel_, tr("Open List"), QFileInfo(list_.path()).path(),
                                        tr("Lists (*.txt *.csv *.json);;All files (*)"));
}

bool ListFiles::askToSave() {
    const auto& space = list_.standing().space;
    const QFileInfo old(list_.path());
    const QString name = !list_.path().isEmpty() ? old.completeBaseName()
                         : space                 ? QString("m%1-r%2").arg(space->m).arg(toText(space->roof))
                                                 : QString();
    const QString path = look::askWhereToSave(
        &panel_,
        {.title = tr("Save List As"),
         .suggestion = old.dir().filePath(name + ".txt"),
         .kinds = {{tr("List (*.txt)"), "txt"}, {tr("CSV (*.csv)"), "csv"}, {tr("JSON (*.json)"), "json"}}});
    return !path.isEmpty() && save(path);
}

bool ListFiles::save(const QString& path) {
    using document::ClashChoice;
    list_.settle();
    const bool isOwnFile = list_.isOwnFile(path);
    const bool clashes = isOwnFile && list_.hasChangedOnDisk();
    const ClashChoice choice = clashes ? document::askAboutClash(path, panel_) : ClashChoice::Overwrite;
    if (choice == ClashChoice::Reload) {
        list_.reload();
    }
    if (choice != ClashChoice::Overwrite) {
        return choice == ClashChoice::SaveAs && askToSave();
    }
    // A list that is written back to its own file loses nothing but the faults that were mended.
    const QString place = isOwnFile && !clashes ? path : placeThatLosesNoList(path);
    if (!place.isEmpty()) {
        list_.save(place);
    }
    return !place.isEmpty();
}

QString ListFiles::placeThatLosesNoList(const QString& path) const {
    QString beside = path;
    if (!list_.standing().countsAsComplete() && QFileInfo::exists(path)) {
        try {
            jobs::await(
                [&, shelf = list_.rows()] { beside = placeForUnfinished({.rows = shelf->rows()}, path); });
        } catch (const Error& error) {
            emit list_.failed(error.message());
            return {};
        }
    }
    if (beside == path) {
        return path;
    }
    look::PlainMessage question(
        QMessageBox::Warning, tr("Save List As"),
        tr("“%1” holds a finished list, and this one is not complete.\n\nSave Beside It keeps "
           "both, with this one in “%2”.")
            .arg(QFileInfo(path).fileName(), QFileInfo(beside).fileName()),
        QMessageBox::Cancel, &panel_);
    const QPushButton* overwrite = question.addButton(tr("Overwrite"), QMessageBox::DestructiveRole);
    QPushButton* keepBoth = question.addButton(tr("Save Beside It"), QMessageBox::AcceptRole);
    question.setDefaultButton(keepBoth);
    question.exec();
    return question.clickedButton() == keepBoth    ? beside
           : question.clickedButton() == overwrite ? path
                                                   : QString();
}

bool ListFiles::confirmDiscard() {
    list_.settle();
    if (!list_.isUnsaved()) {
        return true;
    }
    look::PlainMessage question(QMessageBox::Warning, tr("Unsaved List"),
                                tr("Save the list in the catalogue?"),
                                QMessageBox::Save | QMessageBox::Discard | QMessageBox::Cancel, &panel_);
    question.setInformativeText(tr("It holds work that is kept nowhere else."));
    const int answer = question.exec();
    if (answer != QMessageBox::Save || !askToSave()) {
        return answer == QMessageBox::Discard;
    }
    list_.settle();
    return !list_.isUnsaved();
}

void ListFiles::offerToSettleClash() {
    const QString path = list_.path();
    clash_.say(Tone::Warning,
               tr("“%1” has been changed by another window or program, and this list is unsaved.")
                   .arg(QFileInfo(path).fileName()));
    clash_.offer(tr("Reload"), [this] { list_.reload(); });
    clash_.offer(tr("Overwrite"), [this, path] {
        if (const QString place = placeThatLosesNoList(path); !place.isEmpty()) {
            list_.save(place);
        }
    });
    clash_.offer(tr("Save As…"), [this] { askToSave(); });
}

} // namespace patrol::catalogue
