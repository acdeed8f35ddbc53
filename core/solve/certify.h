#pragma once

#include "model/certificate.h"

namespace patrol {

/// The fast engine as a Prover.
Solution certify(const Instance& instance, CertificateSink& sink, const Budget& budget);

} // namespace patrol
