#include "why_page.h"

#include "wording.h"

#include <patrol/text.h>

namespace patrol::verdict {
namespace {

std::vector<Station> differences(const Instance& one, const Instance& other) {
    std::vector<Station> stations;
    for (Station station = 0; station <= one.m(); ++station) {
        if (one[station] != other[station]) {
            stations.push_back(station);
        }
    }
    return stations;
}

/// Whether no station can repair the instance alone.
bool needsJointRepair(const Analysis& analysis) {
    return !analysis.repairs.empty() &&
           differences(analysis.question.instance, analysis.repairs.front()).size() > 1;
}

QString changeText(WaitingTime from, WaitingTime to) {
    return toText(from) + QStringLiteral(" → ") + toText(to);
}

} // namespace

WhyPage WhyPage::of(const Analysis& analysis, const DocumentEntry& entry) {
    WhyPage page = analysis.verdict == Verdict::Infeasible ? infeasiblePage(analysis, entry.stationNames)
                   : analysis.verdict == Verdict::Critical ? criticalPage(analysis, entry.stationNames)
                   : analysis.hasSchedule()                ? feasiblePage(analysis, entry)
                                                           : undecidedPage(analysis);
    page.note = noteOn(analysis, entry);
    return page;
}

WhyPage WhyPage::infeasiblePage(const Analysis& analysis, const QStringList& names) {
    const Instance& instance = analysis.question.instance;
    const bool joint = needsJointRepair(analysis);
    WhyPage page{.heading = tr("Why it cannot be done"),
                 .text =
                     analysis.conflict ? Wording::conflict(instance, *analysis.conflict, names) : QString(),
                 .listHeading = joint ? tr("No station can repair it alone, but these can together:")
                                      : tr("Any one of these repairs it:"),
                 .columns = {tr("Station"), tr("Waiting time")},
                 .edit = tr("Repair"),
                 .hasJointRepair = joint};
    if (const auto fault = findFault(instance, analysis.nearMiss); fault && !analysis.nearMiss.isEmpty()) {
        page.nearMiss = tr("The pictures play a near miss, in which %1.")
                            .arg(describe(*fault, instance, analysis.nearMiss));
    }
    for (const Instance& repair : analysis.repairs) {
        for (const Station station : differences(instance, repair)) {
            page.reasons.push_back(
                {.station = station,
                 .text = changeText(instance[station], repair[station]),
                 .note = joint ? QString() : tr("repair"),
                 .target = joint ? std::nullopt : std::optional(repair),
                 .sentence = tr("Raise the waiting time of station %1 from %2 to %3.")
                                 .arg(Wording::station(station, names), toText(instance[station]),
                                      toText(repair[station]))});
        }
    }
    return page;
}

WhyPage WhyPage::feasiblePage(const Analysis& analysis, const DocumentEntry& entry) {
    const Instance& instance = analysis.question.instance;
    WhyPage page{
        .heading = tr("Why it works"),
        .text =
            analysis.verdict == Verdict::Feasible
                ? tr("This cycle reaches every station in time, and lower waiting times could be met too.")
                : tr("This cycle reaches every station in time."),
        .listHeading = tr("Each station's longest wait, against its limit:"),
        .columns = {tr("Station"), {}, tr("Longest wait")}};
    const auto gaps = longestGaps(entry.solution().value_or(analysis.solution.cycle), instance.m());
    for (Station station = 0; station <= instance.m(); ++station) {
        const int gap = gaps[station]->length;
        const WaitingTime limit = instance[station];
        page.reasons.push_back(
            {.station = station,
             .note = tr("%1 of %2").arg(gap).arg(toText(limit)),
             .share = limit.isFinite() ? static_cast<double>(gap) / limit.steps() : 0,
             .sentence = tr("Station %1 waits at most %n step(s), and may wait %2.", nullptr, gap)
                             .arg(Wording::station(station, entry.stationNames), toText(limit))});
    }
    return page;
}

WhyPage WhyPage::criticalPage(const Analysis& analysis, const QStringList& names) {
    const Instance& instance = analysis.question.instance;
    WhyPage page{.heading = tr("Why it is critical"),
                 .text = tr("Every station waits right up to its limit, and no waiting time can be lowered."),
                 .listHeading =
                     tr("Lower any one, and some stations are in conflict. Choose a row to see why."),
                 .columns = {tr("Station"), tr("Lowered"), tr("In conflict")},
                 .edit = tr("Lower Waiting Time")};
    for (const auto& [station, conflict] : analysis.lowerings) {
        const WaitingTime lower = instance[station].steps() - 1;
        page.reasons.push_back(
            {.station = station,
             .text = changeText(instance[station], lower),
             .note = Wording::stretches(conflict),
             .target = instance.with(station, lower),
             .sentence = tr("Lower the waiting time of station %1 to %2, and see why that is impossible. %3")
                             .arg(Wording::station(station, names), toText(lower),
                                  Wording::conflict(instance, conflict, names))});
    }
    return page;
}

WhyPage WhyPage::undecidedPage(const Analysis& analysis) {
    if (!analysis.interruption) {
        return {.heading = tr("Solving…"), .text = tr("This instance takes a while. You can go on editing.")};
    }
    return {.heading = tr("Why there is no answer"),
            .text = tr("Solving ended early because %1. A schedule may or may not exist.")
                        .arg(describe(*analysis.interruption))};
}

QString WhyPage::noteOn(const Analysis& analysis, const DocumentEntry& entry) {
    if (const auto fault = findFault(entry.instance, entry.cycle); fault && !entry.cycle.isEmpty()) {
        return tr("The cycle stored with this instance is not shown: %1.")
            .arg(describe(*fault, entry.instance, entry.cycle));
    }
    if (analysis.interruption && analysis.solution.feasibility != Feasibility::Undecided) {
        return tr("The explanation is unfinished because %1.").arg(describe(*analysis.interruption));
    }
    return {};
}

} // namespace patrol::verdict
