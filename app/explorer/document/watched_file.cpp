// The folder is watched too, since an atomic write puts another file in the watched one's place.
#include "watched_file.h"

#include "explorer/look/messages.h"

#include <QDateTime>
#include <QFileInfo>
#include <QPushButton>

#ifdef Q_OS_UNIX
#include <sys/stat.h>
#endif

namespace patrol::document {

FileStamp FileStamp::of(const QString& path) {
    const QFileInfo file(path);
    if (!file.isFile()) {
        return {};
    }
    FileStamp stamp{.size = file.size(), .modified = file.lastModified().toMSecsSinceEpoch()};
#ifdef Q_OS_UNIX
    if (struct stat status{}; ::stat(QFile::encodeName(path).constData(), &status) == 0) {
        stamp.node = status.st_ino;
    }
#endif
    return stamp;
}

WatchedFile::WatchedFile(QObject* parent) : QObject(parent) {
    pause_.setSingleShot(true);
    pause_.setInterval(std::chrono::milliseconds(150));
    connect(&pause_, &QTimer::timeout, this, &WatchedFile::look);
    connect(&watcher_, &QFileSystemWatcher::fileChanged, &pause_, qOverload<>(&QTimer::start));
    connect(&watcher_, &QFileSystemWatcher::directoryChanged, this, [this] {
        if (!pause_.isActive()) { // A busy folder must not put the look off for ever.
            pause_.start();
        }
    });
}

void WatchedFile::watch(const QString& path, const FileStamp& known) {
    path_ = path;
    known_ = known;
    reported_ = known;
    if (const QStringList watched = watcher_.files() + watcher_.directories(); !watched.isEmpty()) {
        watcher_.removePaths(watched);
    }
    pause_.start();
}

bool WatchedFile::hasChanged() const {
    const FileStamp now = FileStamp::of(path_);
    return now != FileStamp() && now != known_;
}

void WatchedFile::look() {
    if (path_.isEmpty()) {
        return;
    }
    for (const QString& place : {path_, QFileInfo(path_).absolutePath()}) {
        if (QFileInfo::exists(place) && !(watcher_.files() + watcher_.directories()).contains(place)) {
            watcher_.addPath(place);
        }
    }
    const FileStamp now = FileStamp::of(path_);
    if (std::exchange(reported_, now) != now && hasChanged()) {
        emit changed();
    }
}

ClashChoice askAboutClash(const QString& path, QWidget& parent) {
    look::PlainMessage question(
        QMessageBox::Warning, {},
        WatchedFile::tr("“%1” has been changed by another window or program, and you have "
                        "unsaved changes.\n\nReload gives up your changes. Overwrite gives up "
                        "the others. Save As keeps both.")
            .arg(QFileInfo(path).fileName()),
        QMessageBox::Cancel, &parent);
    const QPushButton* reload = question.addButton(WatchedFile::tr("Reload"), QMessageBox::DestructiveRole);
    const QPushButton* overwrite =
        question.addButton(WatchedFile::tr("Overwrite"), QMessageBox::DestructiveRole);
    QPushButton* saveAs = question.addButton(WatchedFile::tr("Save As…"), QMessageBox::AcceptRole);
    question.setDefaultButton(saveAs);
    question.exec();
    const QAbstractButton* clicked = question.clickedButton();
    return clicked == reload      ? ClashChoice::Reload
           : clicked == overwrite ? ClashChoice::Overwrite
           : clicked == saveAs    ? ClashChoice::SaveAs
                                  : ClashChoice::Cancel;
}

} // namespace patrol::document
