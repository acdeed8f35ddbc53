// The words for a list's standing.
#include "standing.h"

#include <QStringList>

#include <climits>

namespace patrol::catalogue {

QString Standing::extent() const {
    if (!space) {
        return tr("No claim to be complete");
    }
    if (faults.missing > 0) {
        return tr("Not complete");
    }
    if (isInDoubt()) {
        return tr("Cut or edited: its header counts %Ln row(s)", nullptr,
                  static_cast<int>(std::min<std::size_t>(*statedRows, INT_MAX)));
    }
    const int roof = space->roof.steps();
    if (complete) {
        return space->roof.isFinite() ? tr("Complete up to roof %1").arg(roof) : tr("Complete");
    }
    return space->roof.isFinite() ? tr("Unfinished, roof %1").arg(roof) : tr("Unfinished");
}

QString Standing::evidence() const {
    if (source == Source::Searching) {
        return tr("Search in progress");
    }
    if (checked && faults.total() == 0) {
        return complete ? tr("verified") : tr("every row verified");
    }
    if (checked) {
        return tr("faults found");
    }
    if (source == Source::File) {
        return countsAsComplete() ? tr("the file’s claim, not verified") : tr("from a file, not verified");
    }
    return tr("not verified");
}

QString Standing::summary() const {
    QStringList parts{extent(), evidence()};
    if (space) {
        parts.prepend(tr("m = %1").arg(space->m));
    }
    return parts.join(QStringLiteral(" · "));
}

QString Standing::faultSummary() const {
    QStringList counts;
    if (faults.wrongCycles > 0) {
        counts << tr("%Ln wrong cycle(s)", nullptr, faults.wrongCycles);
    }
    if (faults.wrongRows > 0) {
        counts << tr("%Ln wrong row(s)", nullptr, faults.wrongRows);
    }
    if (faults.missing > 0) {
        counts << tr("%Ln missing instance(s)", nullptr, faults.missing);
    }
    return counts.join(QStringLiteral(", "));
}

Tone Standing::tone() const {
    if (faults.total() > 0) {
        return Tone::Bad;
    }
    if (space && !countsAsComplete()) {
        return Tone::Warning;
    }
    return checked ? Tone::Good : Tone::Plain;
}

} // namespace patrol::catalogue
