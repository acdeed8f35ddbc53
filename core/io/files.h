// Whole files in and out. Each function throws Error, naming the file and the cause.
#pragma once

#include <QByteArray>
#include <QString>

#include <functional>

class QIODevice;

namespace patrol {

inline constexpr qint64 largestInputFile = qint64{1} << 30;

/// Refuses a file past `limit` without reading it. The path may name a Qt resource.
QByteArray readFile(const QString& path, qint64 limit = largestInputFile);

QByteArray readStandardInput();

/// After a failure, the file is as it was. It keeps its group and permissions. A device or pipe, which cannot
/// be replaced, is written to.
void writeFileAtomically(const QString& path, QByteArrayView bytes);

/// As above, for bytes that come in parts. `write` need not check its writes. If it throws, the file is as
/// it was.
void streamFileAtomically(const QString& path, const std::function<void(QIODevice&)>& write);

/// Throws now what a write would throw later, as far as can be known. Changes nothing.
void checkWritable(const QString& path);

/// Whether both paths lead to one file, through whatever links. It need not exist yet.
bool areSameFile(const QString& one, const QString& other);

} // namespace patrol
