#include "solve/certify.h"

#include "solve/relaxation.h"

namespace patrol {

Solution certify(const Instance& instance, CertificateSink& sink, const Budget& budget) {
    return decideOnLine(instance, LooseStations::BeyondAByte, budget, &sink);
}

} // namespace patrol
