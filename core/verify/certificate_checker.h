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
    CertificateChecker(const Instance& instance, Budget budget)
        : instance_(instance), budget_(std::move(budget)) {}

    void begin(const Instance& relaxed, Station origin) override;
    void add(const CertificateStage& stage) override;

    /// Whether the last certificate shows that the instance is infeasible.
    bool provesInfeasible() const { return stages_ && !stages_->hasStateOnTarget(); }

    /// The checks themselves, in lanes that suit the certificate.
    struct Stages {
        virtual ~Stages() = default;
        /// False if the stage does not follow from the one before.
        virtual bool accept(const CertificateStage& stage, const Budget& budget) = 0;
        virtual bool hasStateOnTarget() const = 0;
    };

private:
    bool isStation(Station station) const { return 0 <= station && station <= instance_.m(); }

    Instance instance_;
    Budget budget_;
    std::unique_ptr<Stages> stages_; ///< Null unless everything so far holds.
};

} // namespace patrol::checker
