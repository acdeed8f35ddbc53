#include "bench/peer.h"

#include <QProcess>

#include <benchmark/benchmark.h>

namespace patrol::bench {

void Peer::registerWork(const QString& work, const QStringList& arguments, const QByteArray& input) const {
    const auto run = [command = QProcess::splitCommand(command_) + arguments,
                      input](benchmark::State& state) {
        for ([[maybe_unused]] const auto iteration : state) {
            QProcess process;
            process.start(command.first(), command.mid(1));
            process.write(input);
            process.closeWriteChannel();
            bool isNumber = false;
            if (process.waitForFinished(-1) && process.exitCode() == 0) {
                state.SetIterationTime(process.readAll().trimmed().split('\n').last().toDouble(&isNumber));
            }
            if (!isNumber) {
                state.SkipWithError("the peer failed, or its last line is not a number of seconds");
            }
        }
    };
    benchmark::RegisterBenchmark(qPrintable(work + "/peer"), run)
        ->Unit(benchmark::kMillisecond)
        ->UseManualTime()
        ->Iterations(1);
}

} // namespace patrol::bench
