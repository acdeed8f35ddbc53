// The checkpoint file of a verification: the digests of the claims that it has proved.
#pragma once

#include <QByteArray>
#include <QString>

#include <set>

namespace patrol {

/// Replaces the file atomically, or throws Error and leaves it as it was.
void writeVerifyCheckpoint(const QString& path, const std::set<QByteArray>& digests);
/// Nothing if there is no such file. Throws Error for one that is foreign, newer or damaged.
std::set<QByteArray> readVerifyCheckpoint(const QString& path);

} // namespace patrol
