#include "io/checkpoint_lock.h"

#include "model/messages.h"

#include <patrol/error.h>

#include <QDateTime>
#include <QDir>
#include <QFileInfo>
#include <QUuid>

#include <cerrno>
#include <thread>

#ifdef Q_OS_UNIX
#include <sys/file.h>
#endif

namespace patrol {
namespace {

constexpr int beatsPerLease = 20;

enum class KernelLock { Taken, HeldByAnother, Unavailable };

KernelLock takeKernelLock([[maybe_unused]] const QFile& file, [[maybe_unused]] bool wait) {
#ifdef Q_OS_UNIX
    if (flock(file.handle(), wait ? LOCK_EX : LOCK_EX | LOCK_NB) == 0) {
        return KernelLock::Taken;
    }
    return errno == EWOULDBLOCK ? KernelLock::HeldByAnother : KernelLock::Unavailable;
#else
    return KernelLock::Unavailable;
#endif
}

struct SignOfLife {
    QByteArray holder; ///< Its process, its host and a token, a line each.
    QDateTime touched;

    friend bool operator==(const SignOfLife&, const SignOfLife&) = default;
};

/// Opens the file anew, which makes NFS ask its server.
std::optional<SignOfLife> signOfLife(const QString& path) {
    QFile file(path);
    if (!file.open(QIODevice::ReadOnly) && !file.exists()) {
        return std::nullopt;
    }
    return SignOfLife{file.isOpen() ? file.read(1024) : QByteArray(), QFileInfo(path).lastModified()};
}

QString partOfHolder(const QByteArray& holder, int line) {
    return QString::fromUtf8(holder).section(u'\n', line, line);
}

} // namespace

CheckpointLock::CheckpointLock(QString checkpoint, const Budget& budget, std::chrono::milliseconds lease)
    : checkpoint_(std::move(checkpoint)), lease_(lease),
      identity_(QByteArray::number(QCoreApplication::applicationPid()) + '\n' +
                QSysInfo::machineHostName().toUtf8() + '\n' + QUuid::createUuid().toByteArray() + '\n') {
    const QFileInfo info(checkpoint_);
    file_.setFileName((info.isSymLink() ? info.symLinkTarget() : info.absoluteFilePath()) + ".lock");
    for (int attempt = 1; !tryToCreate(); ++attempt) {
        if (attempt == 5) {
            throw Error(Messages::tr("cannot write %1: %2")
                            .arg(QDir::toNativeSeparators(file_.fileName()), file_.errorString()));
        }
        removeIfAbandoned(budget);
    }
    heartbeat_ = std::async(std::launch::async, [this, released = released_.get_future()] {
        while (released.wait_for(lease_ / beatsPerLease) == std::future_status::timeout) {
            file_.setFileTime(QDateTime::currentDateTimeUtc(), QFileDevice::FileModificationTime);
        }
    });
}

CheckpointLock::~CheckpointLock() {
    released_.set_value();
    heartbeat_.wait();
#ifdef Q_OS_WIN
    file_.close(); // An open file cannot be removed there.
#endif
    if (const auto sign = signOfLife(file_.fileName()); sign && sign->holder == identity_) {
        QFile::remove(file_.fileName());
    }
}

void CheckpointLock::confirm() const {
    // A lock that was only deleted is nobody's claim, and no reason to stop saving.
    if (const auto sign = signOfLife(file_.fileName()); sign && sign->holder != identity_) {
        refuse(sign->holder);
    }
}

bool CheckpointLock::tryToCreate() {
    if (!file_.open(QIODevice::WriteOnly | QIODevice::NewOnly | QIODevice::Unbuffered)) {
        return false;
    }
    // Before the file names this host, since only then do others ask the kernel.
    takeKernelLock(file_, true);
    if (file_.write(identity_) != identity_.size()) {
        file_.close();
        QFile::remove(file_.fileName());
        return false;
    }
    return true;
}

void CheckpointLock::removeIfAbandoned(const Budget& budget) const {
    const QString path = file_.fileName();
    const std::optional<SignOfLife> first = signOfLife(path);
    if (!first) {
        return;
    }
    // Held until the file is gone, so that of two newcomers only one removes it.
    QFile probe(path);
    const bool canAskKernel =
        partOfHolder(first->holder, 1) == QSysInfo::machineHostName() &&
        (probe.open(QIODevice::ReadWrite | QIODevice::ExistingOnly) || probe.open(QIODevice::ReadOnly));
    const KernelLock answer = canAskKernel ? takeKernelLock(probe, false) : KernelLock::Unavailable;
    if (answer == KernelLock::HeldByAnother) {
        refuse(first->holder);
    }
    if (answer == KernelLock::Unavailable) {
        probe.close();
        for (const auto end = Budget::Clock::now() + lease_;
             Budget::Clock::now() < end && signOfLife(path) == first;) {
            if (budget.interruption()) {
                refuse(first->holder);
            }
            std::this_thread::sleep_for(lease_ / (10 * beatsPerLease));
        }
    }
    const std::optional<SignOfLife> last = signOfLife(path);
    if (last && last != first) {
        refuse(last->holder);
    }
    if (last && !QFile::remove(path) && QFile::exists(path)) {
        throw Error(Messages::tr("%1 was left by a search that has ended, and cannot be removed")
                        .arg(QDir::toNativeSeparators(path)));
    }
}

void CheckpointLock::refuse(const QByteArray& holder) const {
    const QString name = QDir::toNativeSeparators(checkpoint_);
    const QString host = partOfHolder(holder, 1);
    throw Error(host.isEmpty() ? Messages::tr("%1 is in use by another search").arg(name)
                               : Messages::tr("%1 is in use by another search (process %2 on %3)")
                                     .arg(name, partOfHolder(holder, 0), host));
}

} // namespace patrol
