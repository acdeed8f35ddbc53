#include "solve/certify.h"

#include "solve/relaxation.h"

namespace patrol {

Solution certify(const Instance& instance, CertificateSink& sink, const Budget& budget) {
    return decideOnLine(instance, withWideStations(instance), budget, &sink).solution;
}

} // namespace patrol
