// The faults of a list, in words.
#include <patrol/verify.h>

#include "model/messages.h"

#include <patrol/text.h>

namespace patrol {

QString describe(const ListFault& fault, const InstanceList& list) {
    switch (fault.kind) {
    case ListFault::Kind::BadCycle:
        return Messages::tr("bad cycle: %1")
            .arg(describe(*fault.cycleFault, fault.instance, list.rows[*fault.row].cycle));
    case ListFault::Kind::Infeasible:
        return Messages::tr("infeasible: it has no solution cycle");
    case ListFault::Kind::NotCritical:
        return Messages::tr("not critical: %1 lies below it and is feasible").arg(toText(*fault.below));
    case ListFault::Kind::Duplicate:
        return Messages::tr("duplicate: it repeats row %1").arg(*fault.earlierRow + 1);
    case ListFault::Kind::AboveRoof:
        return Messages::tr("above the roof: the list has r = %1").arg(toText(list.space->roof));
    case ListFault::Kind::WrongSize:
        return Messages::tr("wrong size: the list has m = %1").arg(list.space->m);
    case ListFault::Kind::Missing:
        return Messages::tr("missing: it is critical, but not in the list");
    }
    return {};
}

} // namespace patrol
