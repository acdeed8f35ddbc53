#include "io/verify_checkpoint.h"

#include "io/files.h"
#include "model/messages.h"

#include <patrol/error.h>

#include <QFileInfo>
#include <QList>

namespace patrol {
namespace {

constexpr QByteArrayView verifyCheckpointMagic = "patrol-verification ";
constexpr int verifyCheckpointVersion = 1;
constexpr qsizetype claimDigestSize = 32;

} // namespace

void writeVerifyCheckpoint(const QString& path, const std::set<QByteArray>& digests) {
    QByteArray bytes =
        verifyCheckpointMagic.toByteArray() + QByteArray::number(verifyCheckpointVersion) + '\n';
    for (const QByteArray& digest : digests) {
        bytes += digest.toHex() + '\n';
    }
    writeFileAtomically(path, bytes);
}

// There is no checksum, since an altered digest stands for no claim, and so only costs time.
std::set<QByteArray> readVerifyCheckpoint(const QString& path) {
    if (!QFileInfo::exists(path)) {
        return {};
    }
    const QList<QByteArray> lines = readFile(path).trimmed().split('\n');
    const int version = lines.front().startsWith(verifyCheckpointMagic)
                            ? lines.front().sliced(verifyCheckpointMagic.size()).toInt()
                            : 0;
    if (version < 1) {
        throw Error(Messages::tr("%1 is not the checkpoint of a verification").arg(path));
    }
    if (version > verifyCheckpointVersion) {
        throw Error(
            Messages::tr("%1 is a checkpoint of a newer format, version %2; this program reads version %3")
                .arg(path, QString::number(version), QString::number(verifyCheckpointVersion)));
    }
    std::set<QByteArray> digests;
    for (const QByteArray& line : lines.sliced(1)) {
        const QByteArray digest = QByteArray::fromHex(line);
        if (digest.size() != claimDigestSize || digest.toHex() != line.trimmed()) {
            throw Error(
                Messages::tr("%1 is a damaged checkpoint: it has been cut short or altered").arg(path));
        }
        digests.insert(digest);
    }
    return digests;
}

} // namespace patrol
