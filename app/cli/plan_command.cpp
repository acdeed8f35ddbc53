#include "cli/plan_command.h"

#include "cli/common_options.h"
#include "cli/console.h"
#include "cli/map_options.h"
#include "cli/plan_answer.h"
#include "cli/progress.h"
#include "io/files.h"

#include <patrol/text.h>

#include <QDir>
#include <QFileInfo>
#include <QRegularExpression>

#include <future>
#include <mutex>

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

/// Puts a question to the planner, and turns what it says of the rounded map into what holds for the given
/// one.
class Planning {
public:
    Planning(MapReading reading, PlanOptions options)
        : reading_(std::move(reading)), options_(std::move(options)) {}

    /// What is known so far. It may be called from another thread.
    QString status() const {
        const std::scoped_lock lock(mutex_);
        return status_;
    }

    PlanAnswer feasibility() {
        PlanAnswer answer{reading_.map, reading_.notes};
        setStatus(Text::tr("looking for a schedule"));
        const auto report = [&](const Plan& now) {
            setStatus(now.feasibility == Feasibility::Infeasible
                          ? Text::tr("no schedule exists; narrowing the conflict")
                      : now.feasibility == Feasibility::Feasible ? Text::tr("a schedule exists; improving it")
                                                                 : Text::tr("looking for a schedule"));
        };
        Plan found = plan(reading_.map, options_, report);
        if (found.feasibility == Feasibility::Infeasible && isRounded()) {
            found = planEased(reading_.map.robots, answer);
        }
        answer.feasibility = found.feasibility;
        answer.timetable = std::move(found.timetable);
        answer.stations = std::move(found.conflict);
        answer.interruption = found.feasibility == Feasibility::Feasible ? std::nullopt : found.interruption;
        if (answer.feasibility == Feasibility::Undecided && answer.interruption) {
            addBest(answer);
        }
        return answer;
    }

    PlanAnswer slowest(double precision) {
        const auto report = [&](const SpeedBracket& now) {
            setStatus(Text::tr("speed %1 is enough, and %2 too slow")
                          .arg(toText(now.speed), toText(tooSlowOf(now))));
        };
        setStatus(Text::tr("looking for a schedule"));
        // Rounding widens the bracket a little afterwards.
        SpeedBracket bracket =
            slowestSpeed(reading_.map, isRounded() ? 0.9 * precision : precision, options_, report);
        PlanAnswer answer{reading_.map, reading_.notes, Feasibility::Feasible, std::move(bracket.timetable),
                          decidingOf(bracket)};
        answer.map.speed = bracket.speed;
        answer.slowest = {reading_.map.speed, tooSlowOf(bracket), bracket.anySpeedWorks};
        answer.interruption = bracket.interruption;
        return answer;
    }

    PlanAnswer fewest() {
        const auto report = [&](const Fleet& now) {
            setStatus(Text::tr("too few robots: %1; enough: %2")
                          .arg(QString::number(now.tooFew), now.robots ? QString::number(*now.robots) : "?"));
        };
        setStatus(Text::tr("looking for a schedule"));
        Fleet fleet = fewestRobots(reading_.map, options_, report);
        PlanAnswer answer{reading_.map, reading_.notes};
        for (; fleet.tooFew > 0 && isRounded(); --fleet.tooFew) {
            Plan again = planEased(fleet.tooFew, answer);
            fleet.conflict = std::move(again.conflict);
            fleet.interruption = again.interruption ? again.interruption : fleet.interruption;
            if (again.feasibility == Feasibility::Infeasible) {
                break;
            }
        }
        answer.map.robots = fleet.robots.value_or(Map::mostRobots);
        answer.feasibility = fleet.robots                      ? Feasibility::Feasible
                             : fleet.tooFew == Map::mostRobots ? Feasibility::Infeasible
                                                               : Feasibility::Undecided;
        answer.timetable = std::move(fleet.timetable);
        answer.stations = std::move(fleet.conflict);
        answer.tooFew = fleet.tooFew;
        answer.interruption = fleet.interruption;
        return answer;
    }

private:
    bool isRounded() const { return reading_.roundingFactor > 1; }

    Decimal tooSlowOf(const SpeedBracket& bracket) const {
        const double millionths = static_cast<double>(bracket.tooSlow.millionths()) / reading_.roundingFactor;
        return Decimal::fromMillionths(static_cast<std::int64_t>(millionths));
    }

    /// Without those that are `inf`: every station must be visited anyway.
    std::vector<PlaceIndex> decidingOf(const SpeedBracket& bracket) const {
        std::vector<PlaceIndex> stations = bracket.deciding;
        std::erase_if(stations,
                      [&](PlaceIndex station) { return !reading_.map.places[station].wait->isFinite(); });
        return stations;
    }

    /// A moment more, so that stopped work leaves a schedule and a bound.
    void addBest(PlanAnswer& answer) const {
        PlanOptions moment = options_;
        moment.budget = {.memoryBytes = options_.budget.memoryBytes,
                         .deadline = Budget::Clock::now() + std::chrono::milliseconds(200)};
        SpeedBracket bracket;
        try {
            bracket = slowestSpeed(reading_.map, 0.001, moment);
        } catch (const Error&) {
            return; // No speed within the limits was enough; the verdict stays undecided.
        }
        if (bracket.speed <= answer.map.speed) {
            answer.feasibility = Feasibility::Feasible;
            answer.timetable = std::move(bracket.timetable);
            answer.interruption.reset();
        } else if (tooSlowOf(bracket) >= answer.map.speed) {
            answer.feasibility = Feasibility::Infeasible;
            answer.stations = decidingOf(bracket);
        } else {
            answer.best = {bracket.speed, tooSlowOf(bracket), std::move(bracket.timetable)};
        }
    }

    /// Rounding made the map harder, so a "no" must be proved again at a speed that makes up for that.
    Plan planEased(int robots, PlanAnswer& answer) const {
        Map map = reading_.map;
        map.robots = robots;
        map.speed = eased(map.speed, reading_.roundingFactor, Decimal::infinite());
        Plan found = map.speed <= Map::highestSpeed ? plan(map, options_) : Plan{Feasibility::Feasible};
        answer.hangsOnRounding = answer.hangsOnRounding || found.feasibility == Feasibility::Feasible;
        return found.feasibility == Feasibility::Feasible ? Plan() : found;
    }

    void setStatus(const QString& status) {
        const std::scoped_lock lock(mutex_);
        status_ = status;
    }

    MapReading reading_;
    PlanOptions options_;
    mutable std::mutex mutex_;
    QString status_;
};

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
        if (QFileInfo::exists(input) && QFileInfo(input) == QFileInfo(*path)) {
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
    if (output && mapOutput &&
        QFileInfo(*output).absoluteFilePath() == QFileInfo(*mapOutput).absoluteFilePath()) {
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
