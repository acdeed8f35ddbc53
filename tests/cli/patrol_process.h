// Runs the real program.
#pragma once

#include "io/refusal.h"

#include <QJsonDocument>
#include <QJsonObject>
#include <QProcess>
#include <QTemporaryDir>

namespace patrol::test {

struct Outcome {
    int status = -1; ///< -1 if the program was killed, or did not end.
    QString output;
    QString errors;
};

class PatrolProcess : public QProcess {
public:
    /// The command is split as a shell would split it.
    PatrolProcess(const QString& command, const QString& folder) {
        setProgram(PATROL_PROGRAM);
        setArguments(splitCommand(command));
        setWorkingDirectory(folder);
    }

    Outcome finish() {
        constexpr int patienceMilliseconds = 300'000;
        waitForFinished(patienceMilliseconds);
        const bool exited = state() == NotRunning && exitStatus() == NormalExit;
        return {exited ? exitCode() : -1, QString::fromUtf8(readAllStandardOutput()),
                QString::fromUtf8(readAllStandardError())};
    }

    Outcome run(const QByteArray& input = {}) {
        start();
        write(input);
        closeWriteChannel();
        return finish();
    }
};

/// A folder to run the program in.
class InFolder {
protected:
    Outcome run(const QString& command, const QByteArray& input = {}) const {
        return PatrolProcess(command, folder_.path()).run(input);
    }

    QJsonObject json(const QString& command) const {
        return QJsonDocument::fromJson(run(command + " --json").output.toUtf8()).object();
    }

    /// Each command must end with status 2, name its cause, and write no result.
    void verifyRefusals(const QList<std::pair<QString, QString>>& refusals) const {
        for (const auto& [command, cause] : refusals) {
            const Outcome outcome = run(command);
            VERIFY_CONTAINS(outcome.errors, cause);
            QCOMPARE(outcome.status, 2);
            QCOMPARE(outcome.output, "");
        }
    }

    QTemporaryDir folder_;
};

} // namespace patrol::test
