// The dialogs around the document's file.
#include "file_commands.h"

#include "explorer/catalogue/catalogue_panel.h"
#include "explorer/document/entry_edits.h"
#include "explorer/document/importing.h"
#include "explorer/jobs/job.h"
#include "explorer/look/editors.h"
#include "explorer/look/messages.h"
#include "explorer/look/save_dialog.h"
#include "explorer/searching/search_panel.h"
#include "io/files.h"
#include "preferences.h"

#include <patrol/error.h>

#include <QApplication>
#include <QFileDialog>
#include <QPushButton>
#include <QScopeGuard>
#include <QScopedValueRollback>

namespace patrol::window {
namespace {

void rememberFile(const QString& path) {
    constexpr int mostRecentFiles = 10;
    Preferences::update([absolute = QFileInfo(path).absoluteFilePath()](Preferences& preferences) {
        preferences.recentFiles.removeAll(absolute);
        preferences.recentFiles = (QStringList{absolute} + preferences.recentFiles).mid(0, mostRecentFiles);
    });
}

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
    connect(&document, &document::OpenDocument::modelReset, this,
            [this] { watched_.watch(document_.path(), document::FileStamp::of(document_.path())); });
    connect(&watched_, &document::WatchedFile::changed, this, &FileCommands::noticeChange);
    window.installEventFilter(this);
}

void FileCommands::inBackground(const std::function<void()>& work) {
    const QScopedValueRollback busy(isBusy_, true);
    QApplication::setOverrideCursor(Qt::BusyCursor);
    const auto restore = qScopeGuard(&QApplication::restoreOverrideCursor);
    jobs::await(work);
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
    const QString path = QFileDialog::getOpenFileName(
        &window_, tr("Open"), startFolder(),
        tr("Documents, lists and maps (%1)").arg("*.patrol *.txt *.csv *.tsv *.json *.graphml *.graph") +
            ";;" + tr("All files (%1)").arg('*'));
    if (!path.isEmpty()) {
        open(path);
    }
}

void FileCommands::open(const QString& path) {
    // The catalogue reads a list itself, so a long one is not read here just to learn what it is.
    constexpr qint64 surelyAList = 4'000'000;
    const QFileInfo file(path);
    const QString suffix = file.suffix().toLower();
    if (suffix == "checkpoint") {
        return search_.resumeCheckpoint(path);
    }
    if (suffix != "patrol" && !suffix.startsWith("graph") && file.size() > surelyAList) {
        return catalogue_.openList(path);
    }
    try {
        if (takeWaits(path)) {
            return;
        }
        Contents contents;
        document::FileStamp stamp;
        const auto read = [&] {
            stamp = document::FileStamp::of(path);
            contents = document::prepared(suffix == "patrol" ? readDocument(path, MapEntries::Accept)
                                                             : readContents(path));
        };
        inBackground(read); // A damaged file is refused before the user is asked to give anything up.
        if (std::holds_alternative<InstanceList>(contents)) {
            return catalogue_.openList(path);
        }
        if (!confirmDiscard()) {
            return;
        }
        if (stamp != document::FileStamp::of(path)) { // The answer may have been to save to this very file.
            inBackground(read);
        }
        if (auto* document = std::get_if<Document>(&contents)) {
            document_.reset(std::move(*document), file.absoluteFilePath());
            watched_.watch(document_.path(), stamp);
        } else if (const auto* import = std::get_if<Import>(&contents)) {
            document_.reset({{import->entry}}, {}, file.completeBaseName());
            emit imported(import->notes);
        }
        rememberFile(path);
    } catch (const Error& error) {
        showFailure(tr("The file could not be opened."), error.message());
    }
}

bool FileCommands::takeWaits(const QString& path) {
    std::optional<Import> waits;
    if (const DocumentEntry shown = document_.shown(); shown.map && shown.map->shape == Map::Shape::Free) {
        inBackground([&] { waits = document::withWaitsFrom(shown, decodeText(readFile(path))); });
    }
    if (waits) {
        document_.edit(tr("Read Waiting Times"), [&](const DocumentEntry& entry) {
            return document::withMap(entry, mapOf(waits->entry));
        });
        emit imported(waits->notes);
    }
    return waits.has_value();
}

void FileCommands::noticeChange() {
    changeWaits_ = true;
    if (isBusy_ || QApplication::activeModalWidget() != nullptr ||
        QApplication::mouseButtons() != Qt::NoButton) {
        return QTimer::singleShot(std::chrono::milliseconds(300), this, [this] {
            if (changeWaits_) {
                noticeChange();
            }
        });
    }
    if (watched_.hasChanged()) {
        look::commitOpenEditor(window_);
    }
    if (document_.isModified() && !window_.isActiveWindow()) {
        return; // The question would interrupt the work in the other window.
    }
    changeWaits_ = false;
    if (!watched_.hasChanged()) {
        return;
    }
    if (document_.isModified()) {
        settleClash();
        return;
    }
    try {
        reload();
    } catch (const Error&) {
        // It may be half written. What is shown is now the only good copy, and so unsaved.
        document_.undoStack().resetClean();
    }
}

bool FileCommands::eventFilter(QObject* /*watched*/, QEvent* event) {
    if (event->type() == QEvent::WindowActivate && changeWaits_) {
        QTimer::singleShot(0, this, &FileCommands::noticeChange);
    }
    return false;
}

void FileCommands::reload() {
    const QString path = document_.path();
    const auto stamp = document::FileStamp::of(path);
    Document contents;
    inBackground([&] { contents = document::withLayouts(readDocument(path, MapEntries::Accept)); });
    document_.reload(std::move(contents));
    watched_.watch(path, stamp);
}

bool FileCommands::settleClash() {
    const QScopedValueRollback busy(isBusy_, true);
    using document::ClashChoice;
    const ClashChoice choice = document::askAboutClash(document_.path(), window_);
    changeWaits_ = false;
    if (choice != ClashChoice::Reload) {
        return choice == ClashChoice::Overwrite ? write(document_.path())
                                                : choice == ClashChoice::SaveAs && saveAs();
    }
    try {
        reload();
        return true;
    } catch (const Error& error) {
        showFailure(tr("The file could not be opened."), error.message());
        return false;
    }
}

bool FileCommands::save() {
    look::commitOpenEditor(window_);
    if (document_.path().isEmpty()) {
        return saveAs();
    }
    return watched_.hasChanged() ? settleClash() : write(document_.path());
}

bool FileCommands::saveAs() {
    const QScopedValueRollback busy(isBusy_, true);
    look::commitOpenEditor(window_);
    const QString name = document_.path().isEmpty() ? document_.title() + ".patrol" : document_.title();
    const QString path =
        look::askWhereToSave(&window_, {.title = tr("Save Document"),
                                        .suggestion = QDir(startFolder()).filePath(name),
                                        .kinds = {{tr("Patrol documents (%1)").arg("*.patrol"), "patrol"}}});
    return !path.isEmpty() && write(path);
}

bool FileCommands::write(const QString& path) {
    try {
        document::FileStamp stamp;
        inBackground([&, contents = document_.contents()] {
            writeDocument(contents, path);
            stamp = document::FileStamp::of(path);
        });
        document_.markSaved(path);
        watched_.watch(path, stamp);
        rememberFile(path);
        return true;
    } catch (const Error& error) {
        showFailure(tr("The document could not be saved."), error.message());
        return false;
    }
}

bool FileCommands::confirmDiscard() {
    const QScopedValueRollback busy(isBusy_, true);
    look::commitOpenEditor(window_);
    if (!document_.isModified()) {
        return true;
    }
    look::PlainMessage question(QMessageBox::Question, {},
                                tr("Save the changes to “%1”?").arg(document_.title()),
                                QMessageBox::Save | QMessageBox::Discard | QMessageBox::Cancel, &window_);
    question.setDefaultButton(QMessageBox::Save);
    const int answer = question.exec();
    return answer == QMessageBox::Discard || (answer == QMessageBox::Save && save());
}

void FileCommands::offerRecovery() {
    std::vector<document::Recovery::Lost> found;
    inBackground([&] { found = document::Recovery::findLost(); });
    for (const document::Recovery::Lost& lost : found) {
        const QString what = lost.path.isEmpty() && !lost.document.entries.empty()
                                 ? document::summaryOf(lost.document.entries.front())
                                 : QFileInfo(lost.path).fileName();
        look::PlainMessage question(
            QMessageBox::Question, {},
            tr("Patrol Explorer ended before your work on “%1” was saved. Restore it?").arg(what), {},
            &window_);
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
            if (lost.fileIsNewer) {
                watched_.watch(lost.path, {});
            }
        }
        return;
    }
}

void FileCommands::showFailure(const QString& what, const QString& why) {
    look::PlainMessage(QMessageBox::Warning, {}, what + "\n\n" + why, QMessageBox::Ok, &window_).exec();
}

} // namespace patrol::window
