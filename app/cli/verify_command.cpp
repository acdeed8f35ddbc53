#include "cli/verify_command.h"

#include "cli/common_options.h"
#include "cli/console.h"
#include "cli/map_options.h"
#include "cli/progress.h"
#include "cli/verify_schedule.h"
#include "io/json_writer.h"

#include <patrol/text.h>
#include <patrol/verify.h>

#include <map>

namespace patrol::cli {
namespace {

Syntax verifySyntax() {
    const QList<QCommandLineOption> own{
        {"json", Text::tr("Write the report as one JSON object.")},
        {"threads", Text::tr("How many threads to use. The default is all cores."), "N"},
        {"checkpoint", Text::tr("Save what is proved to this file, and believe what it holds."), "FILE"},
        checkpointIntervalOption(),
        quietOption()};
    const QList<QCommandLineOption> ofMaps{
        {"schedule", Text::tr("Check this timetable, in CSV or JSON, against the map in FILE."),
         "TIMETABLE"}};
    return {"FILE", Text::tr("Prove a list or a timetable right, or name its faults."),
            Text::tr("Checks every cycle, that every row is critical and, if the list says that it "
                     "is\ncomplete, that none is missing. - is standard input."),
            own + budgetOptions() + ofMaps + mapOptions()};
}

QString phaseText(VerifyProgress::Phase phase) {
    switch (phase) {
    case VerifyProgress::Phase::Cycles:
        return Text::tr("checking cycles: %1 of %2");
    case VerifyProgress::Phase::Criticality:
        return Text::tr("checking that rows are critical: %1 of %2");
    case VerifyProgress::Phase::Completeness:
        break;
    }
    return Text::tr("checking the frontier: %1 of %2");
}

std::size_t faultCount(const InstanceList& list, const VerifyReport& report) {
    return report.faults.size() + (list.statedRows ? 1 : 0);
}

QString conclusionOf(const InstanceList& list, const VerifyReport& report) {
    const auto faults = static_cast<int>(faultCount(list, report));
    const auto rows = static_cast<int>(list.rows.size());
    if (report.interruption) {
        return Text::tr("Not verified, because %1; %n fault(s) so far.", nullptr, faults)
            .arg(describe(*report.interruption));
    }
    if (faults > 0) {
        return Text::tr("The list has %n fault(s).", nullptr, faults);
    }
    if (!report.completenessChecked) {
        return Text::tr("Verified: %n critical instance(s). The list does not claim to be complete.", nullptr,
                        rows);
    }
    if (list.space->roof.isFinite()) {
        return Text::tr("Verified: %n critical instance(s), complete for m = %1 up to the roof %2.", nullptr,
                        rows)
            .arg(list.space->m)
            .arg(list.space->roof.steps());
    }
    return Text::tr("Verified: %n critical instance(s), complete for m = %1.", nullptr, rows)
        .arg(list.space->m);
}

QString reportAsText(const InstanceList& list, const VerifyReport& report) {
    QStringList lines;
    if (list.statedRows) {
        lines << Text::tr("the header counts %1 rows, but the list has %2")
                     .arg(*list.statedRows)
                     .arg(list.rows.size());
    }
    for (const ListFault& fault : report.faults) {
        const QString instance = toText(fault.instance);
        QString line = (fault.row ? Text::tr("row %1 %2").arg(*fault.row + 1).arg(instance) : instance) +
                       ": " + describe(fault, list);
        if (fault.kind == ListFault::Kind::BadCycle || fault.kind == ListFault::Kind::Missing) {
            line = Text::tr("%1; it is solved by %2").arg(line, toText(fault.rightCycle));
        }
        lines << line;
    }
    return (lines << conclusionOf(list, report)).join(u'\n');
}

QByteArray countAsJson(std::integral auto count) {
    return QByteArray::number(static_cast<qlonglong>(count));
}

QByteArray faultAsJson(const ListFault& fault) {
    using Kind = ListFault::Kind;
    static const std::map<Kind, QString> words{
        {Kind::BadCycle, "bad_cycle"},  {Kind::Infeasible, "infeasible"}, {Kind::NotCritical, "not_critical"},
        {Kind::Duplicate, "duplicate"}, {Kind::AboveRoof, "above_roof"},  {Kind::WrongSize, "wrong_size"},
        {Kind::Missing, "missing"}};
    JsonLine json;
    json.add("kind", toJson(words.at(fault.kind))).add("instance", toJson(fault.instance));
    if (fault.row) {
        json.add("row", countAsJson(*fault.row + 1));
    }
    if (fault.earlierRow) {
        json.add("earlier_row", countAsJson(*fault.earlierRow + 1));
    }
    if (fault.below) {
        json.add("critical_below", toJson(*fault.below));
    }
    if (!fault.rightCycle.isEmpty()) {
        json.add("cycle", toJson(fault.rightCycle));
    }
    return json.bytes();
}

QByteArray reportAsJson(const InstanceList& list, const VerifyReport& report) {
    const QString verdict = faultCount(list, report) > 0 ? "faulty"
                            : report.interruption        ? "undecided"
                                                         : "verified";
    JsonLine json;
    json.add("verdict", toJson(verdict)).add("finished", report.interruption ? "false" : "true");
    json.add("rows", countAsJson(list.rows.size()));
    if (list.statedRows) {
        json.add("stated_rows", countAsJson(*list.statedRows));
    }
    json.add("completeness_checked", report.completenessChecked ? "true" : "false");
    if (report.completenessChecked) {
        json.add("maximal_infeasible", countAsJson(report.maximalInfeasible));
    }
    return json.add("faults", jsonArray(report.faults, faultAsJson)).bytes();
}

ExitStatus runVerify(const Arguments& arguments) {
    const auto checkpointing =
        checkpointingOf(arguments, Text::tr("%1; the verification goes on, and the last checkpoint is kept"));
    if (arguments.has("schedule")) {
        if (checkpointing) {
            arguments.refuse(Text::tr("--checkpoint is for a list, not a timetable"));
        }
        return verifySchedule(arguments);
    }
    if (hasMapOption(arguments)) {
        arguments.refuse(Text::tr("the options for a map need --schedule"));
    }
    if (arguments.operands().size() != 1) {
        arguments.refuse(Text::tr("give one file to verify"));
    }
    const int threads = arguments.parsed("threads", parseThreads).value_or(0);
    const InstanceList list = readInput(arguments.operands().front());
    Progress progress(arguments.has("quiet"));
    const auto show = [&](const VerifyProgress& now) {
        progress.update(phaseText(now.phase).arg(now.done).arg(now.total),
                        static_cast<double>(now.done) / static_cast<double>(now.total));
    };
    const VerifyReport report = verify(list, {threads, budgetOf(arguments), show, checkpointing});
    print((arguments.has("json") ? reportAsJson(list, report) : reportAsText(list, report).toUtf8()) + '\n');
    if (report.checkpointFailure) {
        tell(*report.checkpointFailure);
    } else if (checkpointing && report.interruption) {
        tellHowToResume(*report.interruption);
    }
    if (faultCount(list, report) > 0) {
        return ExitStatus::FaultFound;
    }
    if (!report.interruption) {
        return ExitStatus::Answered;
    }
    return report.checkpointFailure ? ExitStatus::Failed : ExitStatus::Stopped;
}

} // namespace

Command verifyCommand() {
    return {"verify", verifySyntax, runVerify};
}

} // namespace patrol::cli
