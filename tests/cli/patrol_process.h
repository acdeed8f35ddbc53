// Runs the real program.
#pragma once

#include <QProcess>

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

} // namespace patrol::test
