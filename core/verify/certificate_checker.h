// Checks a certificate of infeasibility as it streams by.
//
// Suppose that a solution cycle exists, and follow it from a visit of the origin. Its state there is at or
// below one of the origin's. If it is at or below a state on one stage's target, it stays at or below the
// next stage's states until it reaches that stage's target, as it must. So a stage with no state on its
// target refutes the cycle.
#pragma once

#include "model/certificate.h"

#include <memory>

namespace patrol::checker {

class CertificateChecker : public CertificateSink {
public:
    /// Once the budget ends, nothing more is checked, and so nothing more is proved.
    static std::unique_ptr<CertificateChecker> create(const Instance& instance, const Budget& budget);

    /// Whether the last certificate shows that the instance is infeasible.
    virtual bool provesInfeasible() const = 0;
};

} // namespace patrol::checker
