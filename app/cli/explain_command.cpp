#include "cli/explain_command.h"

#include "argue/argue.h"
#include "cli/argument_output.h"
#include "cli/common_options.h"
#include "cli/console.h"
#include "io/contents.h"
#include "io/json_writer.h"

#include <patrol/explain.h>
#include <patrol/text.h>

#include <QFileInfo>

#include <algorithm>
#include <map>

namespace patrol::cli {
namespace {

using Conflict = std::vector<Station>;

struct Explanation {
    Instance instance;
    Judgement judgement;
    QStringList stationNames;
    std::optional<Conflict> conflict;
    std::optional<std::vector<Instance>> repairs;
    std::optional<argue::Argument> argument;
    std::optional<Instance> criticalBelow;
    std::map<Station, Conflict> conflictIfLowered;
    bool isWhole = false; ///< The budget lasted for the verdict and all its reasons.
};

Explanation explain(const Instance& instance, const Budget& budget) {
    Explanation reasons{instance, judge(instance, budget)};
    switch (reasons.judgement.verdict) {
    case Verdict::Infeasible:
        reasons.conflict = findConflict(instance, budget);
        reasons.repairs = findRepairs(instance, budget);
        if (reasons.conflict) {
            reasons.argument = argue::findArgument(instance, *reasons.conflict, budget);
        }
        reasons.isWhole = reasons.argument && reasons.repairs;
        break;
    case Verdict::Feasible:
        reasons.criticalBelow = tighten(instance, budget);
        reasons.isWhole = reasons.criticalBelow.has_value();
        break;
    case Verdict::Critical:
        for (Station station = 0; station <= instance.m(); ++station) {
            if (instance[station] != 1) {
                const auto conflict =
                    findConflict(instance.with(station, instance[station].steps() - 1), budget);
                if (!conflict) {
                    return reasons;
                }
                reasons.conflictIfLowered[station] = *conflict;
            }
        }
        reasons.isWhole = true;
        break;
    case Verdict::Undecided:
        break;
    }
    return reasons;
}

QByteArray explanationAsJson(const Explanation& reasons, Checks checks) {
    static const std::map<Verdict, QString> words{{Verdict::Infeasible, "infeasible"},
                                                  {Verdict::Feasible, "feasible"},
                                                  {Verdict::Critical, "critical"},
                                                  {Verdict::Undecided, "undecided"}};
    JsonLine json;
    json.add("instance", toJson(reasons.instance))
        .add("verdict", toJson(words.at(reasons.judgement.verdict)));
    if (const Solution& solution = reasons.judgement.solution; !solution.cycle.isEmpty()) {
        json.add("cycle", toJson(solution.cycle)).add("proved_shortest", toJson(solution.provedShortest));
        json.add("longest_gaps",
                 jsonArray(longestGaps(solution.cycle, reasons.instance.m()),
                           [](std::optional<Gap> gap) { return QByteArray::number(gap->length); }));
    }
    if (reasons.conflict) {
        json.add("conflict", jsonArray(*reasons.conflict));
    }
    if (reasons.repairs) {
        json.add("repairs", jsonArray(*reasons.repairs));
    }
    if (reasons.argument) {
        json.add("argument", argumentAsJson(*reasons.argument, reasons.stationNames, checks));
    }
    if (reasons.criticalBelow) {
        json.add("critical_below", toJson(*reasons.criticalBelow));
    }
    if (reasons.judgement.verdict == Verdict::Critical) {
        json.add("if_lowered", jsonArray(reasons.conflictIfLowered, [](const auto& entry) {
                     return JsonLine()
                         .add("station", toJson(entry.first))
                         .add("conflict", jsonArray(entry.second))
                         .bytes();
                 }));
    }
    return json.bytes();
}

QString stationsAsText(const Conflict& stations) {
    QStringList numbers;
    for (const Station station : stations) {
        numbers << QString::number(station);
    }
    return numbers.join(", ");
}

QString headlineOf(const Explanation& reasons) {
    switch (reasons.judgement.verdict) {
    case Verdict::Infeasible:
        return Text::tr("%1 is infeasible: no schedule exists.");
    case Verdict::Feasible:
        return Text::tr("%1 is feasible: a schedule exists, with time to spare.");
    case Verdict::Critical:
        return Text::tr("%1 is critical: a schedule exists, but no waiting time can be lowered.");
    case Verdict::Undecided:
        break;
    }
    return reasons.judgement.solution.cycle.isEmpty()
               ? Text::tr("%1 is undecided.")
               : Text::tr("%1 has a schedule, but whether it is critical is undecided.");
}

QStringList gapTable(const Explanation& reasons) {
    QStringList headings{Text::tr("Station"), Text::tr("Longest gap"), Text::tr("Limit")};
    if (!reasons.conflictIfLowered.empty()) {
        headings << Text::tr("Conflict if lowered");
    }
    QStringList lines{"  " + headings.join("  ")};
    const auto gaps = longestGaps(reasons.judgement.solution.cycle, reasons.instance.m());
    for (Station station = 0; station <= reasons.instance.m(); ++station) {
        const QStringList cells{QString::number(station), QString::number(gaps[station]->length),
                                toText(reasons.instance[station])};
        QString line;
        for (qsizetype column = 0; column < cells.size(); ++column) {
            line += "  " + cells[column].rightJustified(headings[column].size());
        }
        if (reasons.conflictIfLowered.contains(station)) {
            line += "  " + stationsAsText(reasons.conflictIfLowered.at(station));
        }
        lines << line;
    }
    return lines;
}

QString repairAsText(const Instance& instance, const Instance& repair) {
    QStringList changes;
    for (Station station = 0; station <= instance.m(); ++station) {
        if (repair[station] != instance[station]) {
            changes << Text::tr("station %1 from %2 to %3")
                           .arg(station)
                           .arg(toText(instance[station]), toText(repair[station]));
        }
    }
    return "  " + toText(repair) + "  " + changes.join(", ");
}

QString explanationAsText(const Explanation& reasons, Checks checks) {
    QStringList lines{headlineOf(reasons).arg(toText(reasons.instance))};
    if (const Solution& solution = reasons.judgement.solution; !solution.cycle.isEmpty()) {
        const int steps = solution.cycle.length();
        lines << (solution.provedShortest ? Text::tr("A shortest cycle, of %n step(s): %1", nullptr, steps)
                                          : Text::tr("A cycle of %n step(s): %1", nullptr, steps))
                     .arg(toText(solution.cycle))
              << gapTable(reasons);
    }
    if (reasons.conflict) {
        lines << Text::tr("Conflict: the robots cannot be in time at stations %1 and still visit the others, "
                          "however rarely.")
                     .arg(stationsAsText(*reasons.conflict));
    }
    if (reasons.repairs) {
        lines << Text::tr("Repairs:");
        for (const Instance& repair : *reasons.repairs) {
            lines << repairAsText(reasons.instance, repair);
        }
    }
    if (reasons.argument) {
        lines << QString() << argumentAsText(*reasons.argument, reasons.stationNames, checks);
    }
    if (reasons.criticalBelow) {
        lines << Text::tr("A critical instance below it: %1").arg(toText(*reasons.criticalBelow));
    }
    return lines.join(u'\n');
}

Syntax explainSyntax() {
    return {"INSTANCE", Text::tr("Give the verdict on an instance, and its reason."),
            Text::tr("Infeasible: a conflict, repairs, and an argument step by step.\nFeasible: a cycle, and "
                     "a critical instance "
                     "below.\nCritical: a cycle, and the conflict that lowering each station would cause."),
            QList<QCommandLineOption>{
                inputOption(),
                {"json", Text::tr("Write one JSON object.")},
                {"checks", Text::tr("List every check that an argument by cases rests on.")}} +
                budgetOptions()};
}

/// Lists have no names, so the file is read again as a document. A pipe cannot be.
QStringList stationNamesIn(const QString& path) {
    return path != u"-" && QFileInfo(path).isFile()
               ? toDocument(readContents(path)).entries.at(0).stationNames
               : QStringList();
}

ExitStatus runExplain(const Arguments& arguments) {
    const InstanceList list = instancesOf(arguments);
    if (list.rows.size() != 1) {
        throw Error(Text::tr("one instance is needed here, but there are %1").arg(list.rows.size()));
    }
    const Budget budget = budgetOf(arguments);
    Explanation reasons = explain(list.rows.front().instance, budget);
    reasons.stationNames = stationNamesIn(arguments.value("input").value_or(QString()));
    const Checks checks = arguments.has("checks") ? Checks::Listed : Checks::Counted;
    print((arguments.has("json") ? explanationAsJson(reasons, checks)
                                 : explanationAsText(reasons, checks).toUtf8()) +
          '\n');
    if (!reasons.isWhole) {
        tell(Text::tr("the answer is unfinished because %1")
                 .arg(describe(budget.interruption().value_or(Interruption::OutOfMemory))));
    }
    return reasons.isWhole ? ExitStatus::Answered : ExitStatus::Stopped;
}

} // namespace

Command explainCommand() {
    return {"explain", explainSyntax, runExplain};
}

} // namespace patrol::cli
