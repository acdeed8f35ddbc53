// The independent checker. It shares only the model with Solve and Search, and takes no answer on trust.
#pragma once

#include "model/certificate.h"
#include "verify/proved_claims.h"

#include <patrol/verify.h>

namespace patrol::checker {

/// As `patrol::verify`, with evidence from `prover`, which is called from several threads at once.
VerifyReport checkList(const InstanceList& list, const Prover& prover, const VerifyRun& run,
                       ProvedClaims& proved);

} // namespace patrol::checker
