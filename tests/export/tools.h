// Outside programs that read what we export.
#pragma once

#include <QProcess>
#include <QStandardPaths>
#include <QTemporaryDir>

#include <algorithm>
#include <optional>

namespace patrol::test {

inline bool areInstalled(const QStringList& programs) {
    return std::ranges::none_of(
        programs, [](const QString& name) { return QStandardPaths::findExecutable(name).isEmpty(); });
}

/// Standard output, or nothing after a failure.
inline std::optional<QString> outputOf(const QTemporaryDir& folder, const QString& program,
                                       const QStringList& arguments) {
    QProcess process;
    process.setWorkingDirectory(folder.path());
    process.start(program, arguments);
    const bool succeeded = process.waitForFinished(120'000) && process.exitCode() == 0;
    return succeeded ? std::optional(QString::fromUtf8(process.readAllStandardOutput())) : std::nullopt;
}

/// Each page ends in a form feed.
inline QString textOfPdf(const QTemporaryDir& folder, const QString& name) {
    return outputOf(folder, "pdftotext", {"-layout", name, "-"}).value_or("");
}

} // namespace patrol::test
