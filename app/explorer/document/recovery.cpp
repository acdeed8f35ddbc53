// Copies are written on a thread of their own, since an atomic write waits for the disk.
#include "recovery.h"

#include "io/files.h"

#include <patrol/error.h>

#include <QDateTime>
#include <QDir>
#include <QStandardPaths>
#include <QUuid>

namespace patrol::document {
namespace {

std::shared_ptr<QLockFile> tryToLock(const QString& stem) {
    auto lock = std::make_shared<QLockFile>(stem + ".lock");
    lock->setStaleLockTime(0); // Stale only when its process is gone.
    return lock->tryLock(0) ? lock : nullptr;
}

void removeCopy(const QString& stem) {
    QFile::remove(stem + ".patrol");
    QFile::remove(stem + ".origin");
}

} // namespace

Recovery::Recovery(OpenDocument& document, QObject* parent)
    : QObject(parent), document_(document),
      stem_(folder() + '/' + QUuid::createUuid().toString(QUuid::Id128)) {
    writer_.setMaxThreadCount(1);
    delay_.setSingleShot(true);
    delay_.setInterval(std::chrono::milliseconds(400));
    connect(&delay_, &QTimer::timeout, this, &Recovery::keepCopy);
    const auto follow = [this] {
        if (!document_.isModified()) {
            forget();
        } else if (!delay_.isActive()) {
            delay_.start();
        }
    };
    connect(&document.undoStack(), &QUndoStack::indexChanged, this, follow);
    connect(&document, &OpenDocument::fileStateChanged, this, follow);
}

Recovery::~Recovery() {
    if (delay_.isActive()) {
        keepCopy();
    }
    writer_.waitForDone();
}

QString Recovery::folder() {
    return QStandardPaths::writableLocation(QStandardPaths::AppLocalDataLocation) + "/recovery";
}

void Recovery::keepCopy() {
    if (!lock_) {
        QDir().mkpath(folder());
        lock_ = tryToLock(stem_);
    }
    writer_.start([this, stem = stem_, contents = document_.contents(), path = document_.path()] {
        try {
            writeFileAtomically(stem + ".origin", path.toUtf8());
            writeDocument(contents, stem + ".patrol");
        } catch (const Error& error) {
            emit failed(error.message());
        }
    });
}

void Recovery::forget() {
    delay_.stop();
    if (lock_) {
        writer_.start([stem = stem_] { removeCopy(stem); });
    }
}

std::vector<Recovery::Lost> Recovery::findLost() {
    std::vector<Lost> found;
    for (const QFileInfo& file : QDir(folder()).entryInfoList({"*.patrol"}, QDir::Files, QDir::Time)) {
        Lost lost{.stem = file.path() + '/' + file.completeBaseName()};
        lost.lock = tryToLock(lost.stem);
        if (!lost.lock) {
            continue;
        }
        try {
            lost.document = readDocument(file.filePath(), MapEntries::Accept);
            const QString origin = lost.stem + ".origin";
            lost.path = QFile::exists(origin) ? QString::fromUtf8(readFile(origin)) : QString();
            lost.fileIsNewer = QFileInfo(lost.path).lastModified() > file.lastModified();
            found.push_back(std::move(lost));
        } catch (const Error& error) {
            qWarning("%s", qUtf8Printable(error.message()));
        }
    }
    return found;
}

void Recovery::discard(const Lost& lost) {
    removeCopy(lost.stem);
}

void Recovery::restore(const Lost& lost) {
    document_.reset(lost.document, lost.path);
    // Taking over the lost copy leaves no moment without one.
    writer_.waitForDone();
    stem_ = lost.stem;
    lock_ = lost.lock;
    document_.undoStack().resetClean();
}

} // namespace patrol::document
