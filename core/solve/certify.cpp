#include "solve/certify.h"

#include "solve/relaxation.h"

namespace patrol {

Solution certify(const Instance& instance, CertificateSink& sink, const Budget& budget) {
    // A checker asks about maximal infeasible vectors, which no relaxation settles, unless a roof bounds
    // them.
    const bool hasRoof = instance.greatest().isFinite() && instance.greatest().steps() > UINT8_MAX * 4;
    return decideOnLine(instance, hasRoof ? LooseStations::TryAsInf : LooseStations::Keep, budget, &sink);
}

} // namespace patrol
