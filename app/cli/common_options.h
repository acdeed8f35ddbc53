// The options and operands that several commands share. Each function throws Error for a bad value.
#pragma once

#include "cli/arguments.h"
#include "thesis/thesis.h"

#include <patrol/checkpointing.h>

namespace patrol::cli {

/// `90`, `0.5s`, `250ms`, `10m`, `2h`, `1d` or `1:30:00`.
std::chrono::milliseconds parseDuration(const QString& text);
/// `512M` or `4G`, in powers of 1024.
std::size_t parseMemory(const QString& text);
int parseThreads(const QString& text);

/// `--time-limit` and `--memory`.
QList<QCommandLineOption> budgetOptions();
/// The time limit runs from now, and so does the stopping by signal.
Budget budgetOf(const Arguments& arguments);

QCommandLineOption quietOption();

QCommandLineOption checkpointIntervalOption();
/// Nothing without `--checkpoint`. A write that fails is told in the words of `failure`, with its cause as
/// %1.
std::optional<Checkpointing> checkpointingOf(const Arguments& arguments, const QString& failure);
void tellHowToResume(Interruption interruption);

/// `--engine`, `--preset`, `--with` and `--without`.
QList<QCommandLineOption> engineOptions(const QStringList& presets);
/// Nothing for the fast engine.
std::optional<thesis::SolveOptions> thesisSolveOptions(const Arguments& arguments);
std::optional<thesis::SearchOptions> thesisSearchOptions(const Arguments& arguments);

/// `feasible`, `infeasible` or `undecided`, in every language.
QString wordFor(Feasibility feasibility);

/// `-` is standard input.
InstanceList readInput(const QString& path);

QCommandLineOption inputOption();
/// The instances of the operands, or of `--input`.
InstanceList instancesOf(const Arguments& arguments);

} // namespace patrol::cli
