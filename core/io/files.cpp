#include "io/files.h"

#include "io/file_access.h"
#include "model/messages.h"

#include <patrol/error.h>

#include <QBuffer>
#include <QDir>
#include <QFileInfo>
#include <QSaveFile>

#include <cstdio>

namespace patrol {
namespace {

[[noreturn]] void failToRead(const QString& path, const QString& cause) {
    throw Error(Messages::tr("cannot read %1: %2").arg(QDir::toNativeSeparators(path), cause));
}

[[noreturn]] void failToWrite(const QString& path, const QString& cause) {
    throw Error(Messages::tr("cannot write %1: %2").arg(QDir::toNativeSeparators(path), cause));
}

QByteArray readWithin(QFile& file, const QString& name, qint64 limit) {
    const auto refuseAbove = [&](qint64 size) {
        if (size > limit) {
            failToRead(name, Messages::tr("it is larger than the limit of %1 GiB")
                                 .arg(static_cast<double>(limit) / (1 << 30)));
        }
    };
    refuseAbove(file.size());
    QByteArray bytes;
    bytes.reserve(file.size());
    // Pipes and devices have no size, so the limit is also watched on the way.
    QByteArray part(1 << 18, Qt::Uninitialized);
    while (const qint64 size = file.read(part.data(), part.size())) {
        if (size < 0) {
            failToRead(name, file.errorString());
        }
        refuseAbove(bytes.size() + size);
        bytes.append(part.constData(), size);
    }
    return bytes;
}

/// When a disk fills in the middle of a write, Qt 6.4 reports only a short count, and QSaveFile would put the
/// cut file in place. Writing the rest brings out the error. With no buffer, no last flush can fail unseen.
template <typename File>
class WholeWrites : public File {
public:
    using File::File;

    bool openToWrite() { return File::open(QIODevice::WriteOnly | QIODevice::Unbuffered); }

protected:
    qint64 writeData(const char* data, qint64 size) override {
        for (qint64 done = 0; done < size;) {
            const qint64 written = File::writeData(data + done, size - done);
            if (written <= 0) {
                return -1;
            }
            done += written;
        }
        return size;
    }
};

bool isDeviceOrPipe(const QString& path) {
    const QFileInfo info(path);
    return info.exists() && !info.isFile() && !info.isDir();
}

void openForReplacing(WholeWrites<QSaveFile>& file) {
    // File systems allow 255 bytes, and QSaveFile's temporary name is 7 longer.
    constexpr qsizetype longestName = 248;
    const QString path = file.fileName();
    const QFileInfo info(path);
    if (path.isEmpty()) {
        throw Error(Messages::tr("the file name is empty"));
    }
    if (info.isDir()) {
        failToWrite(path, Messages::tr("it is a folder"));
    }
    if (!info.dir().exists()) {
        failToWrite(path, Messages::tr("there is no folder %1").arg(QDir::toNativeSeparators(info.path())));
    }
    if (QFile::encodeName(info.fileName()).size() > longestName) {
        failToWrite(path, Messages::tr("its name is too long"));
    }
    if (!file.openToWrite()) {
        failToWrite(path, file.errorString());
    }
}

void writeToDevice(const QString& path, const std::function<void(QIODevice&)>& write) {
    QBuffer buffer;
    buffer.open(QIODevice::WriteOnly);
    write(buffer);
    WholeWrites<QFile> device(path);
    if (!device.openToWrite() || device.write(buffer.data()) != buffer.size()) {
        failToWrite(path, device.errorString());
    }
}

} // namespace

QByteArray readFile(const QString& path, qint64 limit) {
    if (path.isEmpty()) {
        throw Error(Messages::tr("the file name is empty"));
    }
    if (QFileInfo(path).isDir()) {
        failToRead(path, Messages::tr("it is a folder"));
    }
    QFile file(path);
    if (!file.open(QIODevice::ReadOnly)) {
        failToRead(path, file.errorString());
    }
    return readWithin(file, path, limit);
}

QByteArray readStandardInput() {
    const QString name = Messages::tr("standard input");
    QFile file;
    if (!file.open(fileno(stdin), QIODevice::ReadOnly)) {
        failToRead(name, file.errorString());
    }
    return readWithin(file, name, largestInputFile);
}

void writeFileAtomically(const QString& path, QByteArrayView bytes) {
    streamFileAtomically(path, [bytes](QIODevice& file) { file.write(bytes.data(), bytes.size()); });
}

void streamFileAtomically(const QString& path, const std::function<void(QIODevice&)>& write) {
    if (isDeviceOrPipe(path)) {
        writeToDevice(path, write);
        return;
    }
    WholeWrites<QSaveFile> file(path);
    openForReplacing(file);
    copyAccess(path, file.handle());
    write(file);
    if (file.error() != QFileDevice::NoError || !file.commit()) {
        failToWrite(path, file.errorString());
    }
}

void checkWritable(const QString& path) {
    if (!isDeviceOrPipe(path)) {
        WholeWrites<QSaveFile> probe(path);
        openForReplacing(probe);
        // A byte finds a disk that is already full.
        if (probe.write("\n") != 1) {
            failToWrite(path, probe.errorString());
        }
    } else if (!QFileInfo(path).isWritable()) {
        failToWrite(path, Messages::tr("permission is denied"));
    }
}

bool areSameFile(const QString& one, const QString& other) {
    const auto resolved = [](const QString& path) {
        const QFileInfo given(path);
        const QFileInfo file(given.isSymLink() ? given.symLinkTarget() : path);
        const QString folder = file.dir().exists() ? file.dir().canonicalPath() : file.absolutePath();
        return file.exists() ? file.canonicalFilePath() : QDir(folder).filePath(file.fileName());
    };
    return resolved(one) == resolved(other);
}

} // namespace patrol
