// Says no more than has been proved.
#include "wording.h"

#include "model/line.h"

#include <patrol/text.h>

namespace patrol::verdict {

QString Wording::headline(const Analysis& analysis) {
    if (analysis.verdict == Verdict::Infeasible) {
        return tr("No schedule exists (infeasible)");
    }
    if (analysis.verdict == Verdict::Critical) {
        return tr("Only just possible (critical)");
    }
    if (analysis.hasSchedule()) {
        return tr("A schedule exists (feasible)");
    }
    return analysis.finished ? tr("No answer (undecided)") : tr("Solving…");
}

QString Wording::details(const Analysis& analysis, const Cycle& cycle) {
    QStringList facts;
    if (!cycle.isEmpty()) {
        const bool shortest =
            analysis.solution.provedShortest && cycle.length() == analysis.solution.cycle.length();
        facts << (shortest ? tr("shortest cycle: %n step(s)", nullptr, cycle.length())
                           : tr("cycle of %n step(s)", nullptr, cycle.length()));
    }
    if (analysis.conflict) {
        facts << tr("conflict: %1").arg(stretches(*analysis.conflict));
    }
    if (analysis.verdict == Verdict::Undecided && analysis.interruption) {
        const QString cause = describe(*analysis.interruption);
        facts << (analysis.hasSchedule() ? tr("undecided whether critical: %1").arg(cause) : cause);
    } else if (analysis.verdict == Verdict::Undecided && analysis.hasSchedule()) {
        facts << tr("testing whether it is critical…");
    } else if (const auto zone = sharedZone(analysis.question.instance)) {
        facts << tr("shared zone [%1, %2]").arg(zone->first).arg(zone->last);
    }
    if (analysis.question.engine == Engine::Thesis) {
        facts << tr("thesis engine");
    }
    return facts.join(QStringLiteral(" · "));
}

QString Wording::conflict(const Instance& instance, const std::vector<Station>& stations,
                          const QStringList& names) {
    QStringList listed;
    for (const Station member : stations) {
        listed << station(member, names);
    }
    const QString sentence =
        std::ssize(stations) == instance.stationCount()
            ? tr("Stations %1 cannot all be visited in time (a conflict). Every one of them plays a part.")
            : tr("The robots cannot be in time at stations %1 and still visit the others, however rarely (a "
                 "conflict).");
    const QString last = listed.isEmpty() ? QString() : listed.takeLast();
    return sentence.arg(listed.isEmpty() ? last : tr("%1 and %2").arg(listed.join(", "), last));
}

QString Wording::station(Station station, const QStringList& names) {
    const QString name = names.value(station);
    return QString::number(station) + (name.isEmpty() ? QString() : " (" + name + ')');
}

QString Wording::stretches(const std::vector<Station>& stations) {
    QStringList parts;
    for (std::size_t first = 0; first < stations.size();) {
        std::size_t last = first;
        while (last + 1 < stations.size() && stations[last + 1] == stations[last] + 1) {
            ++last;
        }
        last = last - first >= 2 ? last : first;
        parts << QString::number(stations[first]) +
                     (last > first ? u'–' + QString::number(stations[last]) : QString());
        first = last + 1;
    }
    return parts.join(", ");
}

} // namespace patrol::verdict
