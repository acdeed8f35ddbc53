#include "io/unfinished_list.h"

#include "io/files.h"

#include <patrol/error.h>
#include <patrol/list_file.h>

#include <QFile>
#include <QFileInfo>
#include <QRegularExpression>

#include <algorithm>

namespace patrol {
namespace {

enum class FileClaim { None, Unfinished, Complete };

/// From the start of the file alone: a stopped search may have only a second left, and a complete list is
/// worth keeping even if it is damaged further down, or from a newer release.
FileClaim claimOfFile(const QString& path) {
    static const QRegularExpression unfinished(
        QStringLiteral(R"(r=\w+,? UNFINISHED|"complete": ?false|list_complete[\s\S]*[,;\t]no[,;\t]\d)"));
    static const QRegularExpression complete(
        QStringLiteral(R"(CRITICAL INSTANCES|"complete": ?true|list_complete)"));
    if (!QFileInfo(path).isFile()) {
        return FileClaim::None;
    }
    QFile file(path);
    if (!file.open(QIODevice::ReadOnly)) {
        return FileClaim::Complete;
    }
    // Without its zeros, UTF-16 is ASCII.
    const QString start = QString::fromLatin1(file.read(1 << 16).replace('\0', ""));
    return start.contains(unfinished) ? FileClaim::Unfinished
           : start.contains(complete) ? FileClaim::Complete
                                      : FileClaim::None;
}

bool wouldLoseRows(const InstanceList& unfinished, const QString& path) {
    if (const QFileInfo file(path); !file.isFile() || file.size() > largestInputFile) {
        return file.isFile();
    }
    InstanceList old;
    try {
        old = readList(path);
    } catch (const Error&) {
        return false; // It is no list, and the user asked for it to be replaced.
    }
    if (old.space) {
        return old.complete;
    }
    std::vector<Instance> kept;
    kept.reserve(unfinished.rows.size());
    for (const ListRow& row : unfinished.rows) {
        kept.push_back(row.instance);
    }
    std::sort(kept.begin(), kept.end());
    return !std::all_of(old.rows.begin(), old.rows.end(), [&](const ListRow& row) {
        return std::binary_search(kept.begin(), kept.end(), row.instance);
    });
}

} // namespace

QString placeForUnfinished(const InstanceList& unfinished, const QString& path) {
    const FileClaim claim = claimOfFile(path);
    if (claim == FileClaim::Unfinished || (claim == FileClaim::None && !wouldLoseRows(unfinished, path))) {
        return path;
    }
    const QString suffix = QFileInfo(path).suffix();
    const QString stem = suffix.isEmpty() ? path : path.chopped(suffix.size() + 1);
    for (int number = 1;; ++number) {
        QString beside =
            stem + (number == 1 ? QString(".unfinished") : QString(".unfinished-%1").arg(number));
        beside += suffix.isEmpty() ? QString() : u'.' + suffix;
        if (claimOfFile(beside) != FileClaim::Complete) {
            return beside;
        }
    }
}

} // namespace patrol
