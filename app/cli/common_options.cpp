#include "cli/common_options.h"

#include "cli/command.h"
#include "cli/console.h"
#include "cli/stop_signals.h"
#include "io/contents.h"
#include "io/parse_number.h"
#include "io/plain_text.h"
#include "model/threads.h"

#include <patrol/list_file.h>
#include <patrol/parse.h>

#include <QFileInfo>
#include <QRegularExpression>

#include <cmath>

namespace patrol::cli {

// lupdate cannot read a qualified return type.
using std::size_t;
using std::chrono::milliseconds;

namespace {

/// A number times its unit, or 0 if the text is not that.
double quantityOf(const QString& text, const QHash<QString, double>& units) {
    static const QRegularExpression form(QStringLiteral(R"(^(\d{1,15}(?:\.\d+)?|\.\d+)\s*([a-z]*)$)"));
    const QRegularExpressionMatch match = form.match(text.trimmed().toLower());
    return match.captured(1).toDouble() * units.value(match.captured(2), 0);
}

bool usesThesisEngine(const Arguments& arguments) {
    const bool isTuned = arguments.has("preset") || arguments.has("with") || arguments.has("without");
    const QString engine = arguments.value("engine").value_or(isTuned ? "thesis" : "fast");
    if (engine != u"fast" && engine != u"thesis") {
        arguments.refuse(Text::tr("the engine is fast or thesis, not %1").arg(excerpt(engine)));
    }
    if (isTuned && engine == u"fast") {
        arguments.refuse(Text::tr("--preset, --with and --without belong to --engine thesis"));
    }
    return engine == u"thesis";
}

template <typename Options>
std::optional<Options> thesisOptions(const Arguments& arguments, Options (*preset)(const QString&)) {
    if (!usesThesisEngine(arguments)) {
        return std::nullopt;
    }
    Options options = preset(arguments.value("preset").value_or("best"));
    for (const bool on : {true, false}) {
        for (const QString& name :
             arguments.values(on ? "with" : "without").join(u',').split(u',', Qt::SkipEmptyParts)) {
            thesis::setSwitch(options, name, on);
        }
    }
    return options;
}

} // namespace

milliseconds parseDuration(const QString& text) {
    constexpr double century = 100 * 365 * 86'400.0; // Longer would overflow the clock.
    static const QRegularExpression clock(QStringLiteral(R"(^(\d{1,6}):([0-5]\d):([0-5]\d)$)"));
    static const QHash<QString, double> units{{"", 1},     {"ms", 0.001}, {"s", 1},     {"m", 60},
                                              {"min", 60}, {"h", 3600},   {"d", 86'400}};
    const QRegularExpressionMatch time = clock.match(text);
    const double seconds = time.hasMatch()
                               ? 3600 * time.captured(1).toDouble() + 60 * time.captured(2).toDouble() +
                                     time.captured(3).toDouble()
                               : quantityOf(text, units);
    if (seconds <= 0) {
        throw Error(Text::tr("%1 is not a time above zero, such as 90, 250ms, 10m, 2h or 1:30:00")
                        .arg(excerpt(text)));
    }
    return std::chrono::milliseconds(std::max(1LL, std::llround(1000 * std::min(seconds, century))));
}

size_t parseMemory(const QString& text) {
    QHash<QString, double> units;
    double unit = 1;
    for (const QString prefix : {"k", "m", "g", "t"}) {
        unit *= 1024;
        units[prefix] = units[prefix + "b"] = units[prefix + "ib"] = unit;
    }
    const double bytes = quantityOf(text, units);
    if (bytes < 1) {
        throw Error(
            Text::tr("%1 is not an amount of memory with its unit, such as 512M or 4G").arg(excerpt(text)));
    }
    return static_cast<std::size_t>(std::min(bytes, static_cast<double>(SIZE_MAX) / 2));
}

int parseThreads(const QString& text) {
    const std::int64_t threads = parseWholeNumber(text);
    if (threads < 1 || threads > mostThreads) {
        throw Error(Text::tr("there can be 1 to %1 threads, not %2")
                        .arg(QString::number(mostThreads), excerpt(text)));
    }
    return static_cast<int>(threads);
}

QList<QCommandLineOption> budgetOptions() {
    return {{"time-limit", Text::tr("Stop after this time: 90 (seconds), 250ms, 10m, 2h, 1d or 1:30:00."),
             "TIME"},
            {"memory",
             Text::tr("The memory that solving one instance may take, such as 512M. The default is 2G."),
             "SIZE"}};
}

Budget budgetOf(const Arguments& arguments) {
    Budget budget;
    budget.memoryBytes = arguments.parsed("memory", parseMemory).value_or(budget.memoryBytes);
    if (const auto limit = arguments.parsed("time-limit", parseDuration)) {
        budget.deadline = Budget::Clock::now() + *limit;
    }
    budget.cancellation = stopOnSignals();
    return budget;
}

QCommandLineOption quietOption() {
    return {{"q", "quiet"}, Text::tr("Show no progress.")};
}

QCommandLineOption checkpointIntervalOption() {
    return {"checkpoint-interval", Text::tr("How often to save. The default is 1m."), "TIME"};
}

std::optional<Checkpointing> checkpointingOf(const Arguments& arguments, const QString& failure) {
    const auto interval = arguments.parsed("checkpoint-interval", parseDuration);
    const std::optional<QString> path = arguments.value("checkpoint");
    if (!path) {
        if (interval) {
            arguments.refuse(Text::tr("--checkpoint-interval needs --checkpoint"));
        }
        return std::nullopt;
    }
    Checkpointing checkpointing{.path = *path};
    checkpointing.interval = interval.value_or(checkpointing.interval);
    checkpointing.reportFailure = [failure, last = QString()](const QString& cause) mutable {
        if (std::exchange(last, cause) != cause) {
            tell(failure.arg(cause));
        }
    };
    return checkpointing;
}

void tellHowToResume(Interruption interruption) {
    tell(interruption == Interruption::OutOfMemory
             ? Text::tr("run the command again with a larger --memory to resume it")
             : Text::tr("run the same command again to resume it"));
}

QList<QCommandLineOption> engineOptions(const QStringList& presets) {
    return {
        {"engine", Text::tr("fast (the default), or thesis for the algorithms of the thesis."), "NAME"},
        {"preset",
         Text::tr("One of the thesis's implementations: %1. The default is best.").arg(presets.join(", ")),
         "NAME"},
        {"with", Text::tr("Turn on improvements of the thesis engine, such as wings,look-ahead."), "NAMES"},
        {"without", Text::tr("Turn off improvements of the thesis engine."), "NAMES"}};
}

std::optional<thesis::SolveOptions> thesisSolveOptions(const Arguments& arguments) {
    return thesisOptions(arguments, thesis::solvePreset);
}

std::optional<thesis::SearchOptions> thesisSearchOptions(const Arguments& arguments) {
    return thesisOptions(arguments, thesis::searchPreset);
}

QString wordFor(Feasibility feasibility) {
    return feasibility == Feasibility::Feasible     ? "feasible"
           : feasibility == Feasibility::Infeasible ? "infeasible"
                                                    : "undecided";
}

InstanceList readInput(const QString& path) {
    return path == u"-" ? readListFromStandardInput() : readList(path);
}

QCommandLineOption inputOption() {
    return {{"i", "input"},
            Text::tr("Read instances from text, a list, CSV, JSON or a document. - is standard input."),
            "FILE"};
}

InstanceList instancesOf(const Arguments& arguments) {
    const QStringList operands = arguments.operands();
    const std::optional<QString> input = arguments.value("input");
    if (input.has_value() != operands.isEmpty()) {
        arguments.refuse(Text::tr("give either an instance or --input FILE"));
    }
    if (input || operands == QStringList("-")) {
        return readInput(input.value_or("-"));
    }
    // The shell splits `6 4 1 4 6` and `6, 4, 1` into words, but `6,4,1,4,6 (2,2,3,2,2)` are two instances.
    static const QRegularExpression whole(QStringLiteral(
        R"(^([\w.]*[(\[{][^()\[\]{}]*[)\]}]|[^\s,;&|=:()\[\]{}]+([\s,;]+[^\s,;&|=:()\[\]{}]+)+)$)"));
    const bool areSeveral = operands.size() > 1 && operands.filter(whole) == operands;
    InstanceList list;
    for (const QString& text : areSeveral ? operands : QStringList(operands.join(u' '))) {
        try {
            const bool hasLines = text.trimmed().contains(u'\n');
            const std::vector<ListRow> rows = hasLines ? parseList(text).rows : std::vector{parseRow(text)};
            list.rows.insert(list.rows.end(), rows.begin(), rows.end());
        } catch (const Error& error) {
            if (QFileInfo(text).isFile()) {
                arguments.refuse(Text::tr("%1 is a file, so put --input before it").arg(text));
            }
            throw Error(areSeveral ? excerpt(text) + ": " + error.message() : error.message());
        }
    }
    return list;
}

} // namespace patrol::cli
