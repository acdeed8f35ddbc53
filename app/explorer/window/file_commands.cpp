// The dialogs around the document's file.
#include "file_commands.h"

#include "explorer/catalogue/catalogue_panel.h"
#include "explorer/searching/search_panel.h"
#include "io/contents.h"
#include "preferences.h"

#include <patrol/error.h>
#include <patrol/text.h>

#include <QFileDialog>
#include <QMessageBox>
#include <QPushButton>

namespace patrol::window {
namespace {

void rememberFile(const QString& path) {
    constexpr int mostRecentFiles = 10;
    Preferences::update([absolute = QFileInfo(path).absoluteFilePath()](Preferences& preferences) {
        preferences.recentFiles.removeAll(absolute);
        preferences.recentFiles = (QStringList{absolute} + preferences.recentFiles).mid(0, mostRecentFiles);
    });
}

/// A message box whose text, which holds users' file names, is never read as markup.
class PlainMessage : public QMessageBox {
public:
    PlainMessage(Icon icon, const QString& text, StandardButtons buttons, QWidget& parent)
        : QMessageBox(icon, {}, text, buttons, &parent) {
        setTextFormat(Qt::PlainText);
    }
};

} // namespace

FileCommands::FileCommands(document::OpenDocument& document, catalogue::CataloguePanel& catalogue,
                           searching::SearchPanel& search, QWidget& window)
    : document_(document), catalogue_(catalogue), search_(search), window_(window), recovery_(document) {
    connect(&catalogue, &catalogue::CataloguePanel::listOpened, this, &rememberFile);
    connect(&catalogue, &catalogue::CataloguePanel::listSaved, this, &rememberFile);
    connect(
        &recovery_, &document::Recovery::failed, this,
        [this](const QString& message) {
            showFailure(tr("Unsaved work cannot be protected against a crash."), message);
        },
        static_cast<Qt::ConnectionType>(Qt::QueuedConnection | Qt::SingleShotConnection));
}

bool FileCommands::replaceWith(Document document, const QString& path, const QString& title) {
    if (!confirmDiscard()) {
        return false;
    }
    document_.reset(std::move(document), path, title);
    return true;
}

QString FileCommands::startFolder() const {
    const QString last =
        document_.path().isEmpty() ? Preferences::load().recentFiles.value(0) : document_.path();
    return last.isEmpty() ? QDir::currentPath() : QFileInfo(last).absolutePath();
}

void FileCommands::askAndOpen() {
    const QString path =
        QFileDialog::getOpenFileName(&window_, tr("Open"), startFolder(),
                                     tr("Documents and lists (%1)").arg("*.patrol *.txt *.csv *.json") +
                                         ";;" + tr("All files (%1)").arg('*'));
    if (!path.isEmpty()) {
        open(path);
    }
}

void FileCommands::open(const QString& path) {
    // The catalogue reads in the background, so a long list is not read here just to learn what it is.
    constexpr qint64 readAtOnce = 100'000;
    const QFileInfo file(path);
    if (file.suffix() == "checkpoint") {
        return search_.resumeCheckpoint(path);
    }
    const bool namedAsDocument = file.suffix().compare("patrol", Qt::CaseInsensitive) == 0;
    try {
        if (!namedAsDocument &&
            (file.size() > readAtOnce || std::holds_alternative<InstanceList>(readContents(path)))) {
            return catalogue_.openList(path);
        }
        readDocument(path); // A damaged file is refused before the user is asked to give anything up.
        if (confirmDiscard()) {
            // Read anew, since the answer may have been to save to this very file.
            document_.reset(readDocument(path), file.absoluteFilePath());
            rememberFile(path);
        }
    } catch (const Error& error) {
        showFailure(tr("The file could not be opened."), error.message());
    }
}

bool FileCommands::save() {
    return document_.path().isEmpty() ? saveAs() : write(document_.path());
}

bool FileCommands::saveAs() {
    QFileDialog dialog(&window_, tr("Save Document"), startFolder(),
                       tr("Patrol documents (%1)").arg("*.patrol"));
    dialog.setAcceptMode(QFileDialog::AcceptSave);
    dialog.setDefaultSuffix("patrol");
    dialog.selectFile(document_.path().isEmpty() ? document_.title() + ".patrol" : document_.title());
    return dialog.exec() == QDialog::Accepted && write(dialog.selectedFiles().value(0));
}

bool FileCommands::write(const QString& path) {
    try {
        document_.saveAs(path);
        rememberFile(path);
        return true;
    } catch (const Error& error) {
        showFailure(tr("The document could not be saved."), error.message());
        return false;
    }
}

bool FileCommands::confirmDiscard() {
    if (!document_.isModified()) {
        return true;
    }
    PlainMessage question(QMessageBox::Question, tr("Save the changes to “%1”?").arg(document_.title()),
                          QMessageBox::Save | QMessageBox::Discard | QMessageBox::Cancel, window_);
    question.setDefaultButton(QMessageBox::Save);
    const int answer = question.exec();
    return answer == QMessageBox::Discard || (answer == QMessageBox::Save && save());
}

void FileCommands::offerRecovery() {
    for (const document::Recovery::Lost& lost : document::Recovery::findLost()) {
        const QString what = lost.path.isEmpty() && !lost.document.entries.empty()
                                 ? toText(lost.document.entries.front().instance)
                                 : QFileInfo(lost.path).fileName();
        PlainMessage question(
            QMessageBox::Question,
            tr("Patrol Explorer ended before your work on “%1” was saved. Restore it?").arg(what), {},
            window_);
        QPushButton* restore = question.addButton(tr("Restore"), QMessageBox::AcceptRole);
        const QPushButton* discard = question.addButton(QMessageBox::Discard);
        question.setEscapeButton(question.addButton(tr("Ask Next Time"), QMessageBox::RejectRole));
        question.setDefaultButton(restore);
        question.exec();
        if (question.clickedButton() == discard) {
            document::Recovery::discard(lost);
            continue;
        }
        if (question.clickedButton() == restore && confirmDiscard()) {
            recovery_.restore(lost);
        }
        return;
    }
}

void FileCommands::showFailure(const QString& what, const QString& why) {
    PlainMessage(QMessageBox::Warning, what + "\n\n" + why, QMessageBox::Ok, window_).exec();
}

} // namespace patrol::window
