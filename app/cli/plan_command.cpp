#include "cli/plan_command.h"

#include "cli/common_options.h"
#include "cli/console.h"
#include "cli/map_options.h"
#include "cli/plan_answer.h"
#include "cli/planning.h"
#include "cli/progress.h"
#include "io/files.h"

#include <patrol/text.h>

#include <QDir>
#include <QFileInfo>
#include <QRegularExpression>

#include <future>

namespace patrol::cli {
namespace {

Syntax planSyntax() {
    const QList<QCommandLineOption> questions{
        {"slowest", Text::tr("Find the slowest speed that is enough.")},
        {"precision", Text::tr("How closely to find it. The default is 0.1%."), "PERCENT"},
        {"fewest-robots", Text::tr("Find the least number of robots.")}};
    const QList<QCommandLineOption> others{
        {{"i", "input"}, Text::tr("The same as MAP. - is standard input."), "FILE"},
        {{"o", "output"},
         Text::tr("Write the timetable to a .csv file, or the answer to .txt or .json."),
         "FILE"},
        {"json", Text::tr("Write the answer as one JSON object.")},
        {"save-map", Text::tr("Also write the map, as the options change it, to a JSON file."), "FILE"},
        budgetOptions().front(),
        {"memory", Text::tr("The memory that planning may take, such as 4G. The default is 768M."), "SIZE"},
        {"threads", Text::tr("How many threads to use. The default is all cores."), "N"},
        quietOption()};
    return {
        "MAP", Text::tr("Find a timetable for real distances, up to four robots and any map."),
        Text::tr("MAP is a JSON map, a table station,position,wait or from,to,length, a GraphML or\n.graph "
                 "file, or an instance. Ctrl-C stops, and gives the best that was found."),
        questions + mapOptions() + others};
}

/// `0.1%`, or `0.001`.
double parsePrecision(const QString& text) {
    const bool isPercent = text.endsWith(u'%');
    const double precision =
        text.chopped(isPercent ? 1 : 0).replace(u',', u'.').toDouble() / (isPercent ? 100 : 1);
    if (!(precision > 0 && (precision < 1 || (isPercent && precision <= 100)))) {
        throw Error(Text::tr("%1 is not a percentage above zero, such as 0.1%").arg(excerpt(text)));
    }
    return precision;
}

/// The planner reports only what improves, which may be minutes apart, so the clock runs on this thread.
PlanAnswer answerWithProgress(Planning& planning, const Arguments& arguments, double precision) {
    Progress progress(arguments.has("quiet"));
    const auto start = Budget::Clock::now();
    std::future<PlanAnswer> answer = std::async(std::launch::async, [&] {
        return arguments.has("slowest")         ? planning.slowest(precision)
               : arguments.has("fewest-robots") ? planning.fewest()
                                                : planning.feasibility();
    });
    while (answer.wait_for(std::chrono::milliseconds(100)) == std::future_status::timeout) {
        const auto elapsed =
            std::chrono::duration_cast<std::chrono::milliseconds>(Budget::Clock::now() - start);
        progress.update(planning.status() + ", " + durationText(elapsed));
    }
    return answer.get();
}

/// Nothing for standard output. Whatever can be found wrong with the file is found before the work starts.
std::optional<QString> checkedPlanOutput(const Arguments& arguments, const QString& option,
                                         const QStringList& endings) {
    std::optional<QString> path = arguments.value(option);
    if (!path || (path == u"-" && option == u"output")) {
        return std::nullopt;
    }
    if (!endings.contains(QFileInfo(*path).suffix().toLower())) {
        arguments.refuse(Text::tr("the file after --%1 ends in .%2")
                             .arg(option, endings.filter(QRegularExpression(".")).join(", .")));
    }
    const QStringList inputs = arguments.operands() + arguments.values("input") + arguments.values("waits");
    for (const QString& input : inputs) {
        if (QFileInfo::exists(input) && areSameFile(input, *path)) {
            arguments.refuse(
                Text::tr("--%1 would replace %2, which is being read").arg(option, nameOfInput(input)));
        }
    }
    checkWritable(*path);
    return path;
}

/// False if the file could not be written. The answer then goes to standard output, as it does if it has
/// nothing for the file.
bool deliver(const PlanAnswer& answer, const std::optional<QString>& path, bool asJson) {
    const QString ending = path ? QFileInfo(*path).suffix().toLower() : QString();
    const auto whole = [&](bool json) { return json ? answerAsJson(answer) : answerAsText(answer).toUtf8(); };
    if (!path ||
        (answer.timetable.isEmpty() && (ending == u"csv" || answer.feasibility == Feasibility::Undecided))) {
        print(whole(asJson));
        if (path) {
            tell(
                Text::tr("there is no timetable, so %1 is not written").arg(QDir::toNativeSeparators(*path)));
        }
        return true;
    }
    try {
        writeFileAtomically(*path, ending == u"csv"
                                       ? toBytes(answer.timetable, answer.map, TimetableFormat::Csv)
                                       : whole(ending == u"json" || (ending.isEmpty() && asJson)));
    } catch (const Error& error) {
        tell(Text::tr("%1; the answer goes to standard output instead").arg(error.message()));
        print(whole(asJson || ending == u"json"));
        return false;
    }
    print(asJson ? answerAsJson(answer) : summaryOf(answer).toUtf8());
    return true;
}

ExitStatus runPlan(const Arguments& arguments) {
    if (arguments.has("slowest") && arguments.has("fewest-robots")) {
        arguments.refuse(Text::tr("ask for either --slowest or --fewest-robots"));
    }
    if (arguments.has("precision") && !arguments.has("slowest")) {
        arguments.refuse(Text::tr("--precision needs --slowest"));
    }
    const double precision = arguments.parsed("precision", parsePrecision).value_or(0.001);
    const std::optional<QString> output = checkedPlanOutput(arguments, "output", {"csv", "json", "txt", ""});
    const std::optional<QString> mapOutput = checkedPlanOutput(arguments, "save-map", {"json"});
    if (output && mapOutput && areSameFile(*output, *mapOutput)) {
        arguments.refuse(Text::tr("--%1 and --%2 name the same file").arg("output", "save-map"));
    }
    MapReading reading = givenMap(arguments);
    PlanOptions options{budgetOf(arguments), arguments.parsed("threads", parseThreads).value_or(0)};
    if (!arguments.has("memory")) {
        options.budget.memoryBytes = PlanOptions().budget.memoryBytes;
    }
    if (mapOutput) {
        writeMap(reading.map, *mapOutput);
    }
    Planning planning(std::move(reading), std::move(options));
    const PlanAnswer answer = answerWithProgress(planning, arguments, precision);
    const bool isWritten = deliver(answer, output, arguments.has("json"));
    if (answer.interruption) {
        tell(Text::tr("the work is unfinished because %1").arg(describe(*answer.interruption)));
    }
    return !isWritten ? ExitStatus::Failed : answer.isFinished() ? ExitStatus::Answered : ExitStatus::Stopped;
}

} // namespace

Command planCommand() {
    return {"plan", planSyntax, runPlan};
}

} // namespace patrol::cli
