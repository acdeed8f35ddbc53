#include "kept_verification.h"

#include "io/files.h"
#include "io/verify_checkpoint.h"

#include <patrol/error.h>

#include <QDir>
#include <QStandardPaths>

namespace patrol::catalogue {
namespace {

/// A shorter list takes about a second.
constexpr std::size_t fewestRowsWorthKeeping = 1000;

bool canKeepVerification(const QString& path) {
    try {
        QDir().mkpath(QFileInfo(path).path());
        checkWritable(path);
        readVerifyCheckpoint(path);
        return true;
    } catch (const Error&) {
        return false;
    }
}

} // namespace

QString keptVerification(const InstanceList& list) {
    return QStandardPaths::writableLocation(QStandardPaths::AppLocalDataLocation) +
           QStringLiteral("/verifications/m%1.verification")
               .arg(list.rows.empty() ? 0 : list.rows.front().instance.m());
}

VerifyReport verifyResumably(const InstanceList& list, VerifyRun run) {
    const QString path = keptVerification(list);
    if (list.rows.size() < fewestRowsWorthKeeping || !canKeepVerification(path)) {
        return verify(list, run);
    }
    run.checkpointing = Checkpointing{path, std::chrono::seconds(30)};
    VerifyReport report = verify(list, run);
    if (!report.interruption) {
        QFile::remove(path);
    }
    return report;
}

} // namespace patrol::catalogue
