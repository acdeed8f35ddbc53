// Checks a certificate of infeasibility as it streams by.
//
// Suppose that a solution cycle exists. At each moment its state is its position and, for each station, the
// steps until the next visit. At a visit of the origin, that is at or below one of the origin's states. If it
// is at or below a state on one stage's target, it stays at or below the next stage's states until it reaches
// that stage's target, as it must. So a stage with no state on its target refutes the cycle.
#pragma once

#include "model/certificate.h"

#include <memory>

namespace patrol::checker {

class CertificateChecker : public CertificateSink {
public:
    /// Once the budget ends, nothing more is checked, and so nothing more is proved.
    explicit CertificateChecker(Budget budget) : budget_(std::move(budget)) {}

    void begin(const RelaxedInstance& relaxed, Station origin) override;
    void add(const CertificateStage& stage) override;

    /// What the last certificate shows to be infeasible, if it holds.
    std::optional<RelaxedInstance> refuted() const;

    /// The checks themselves, in lanes that suit the certificate.
    struct Stages {
        virtual ~Stages() = default;
        /// False if the stage does not follow from the one before.
        virtual bool accept(const CertificateStage& stage, const Budget& budget) = 0;
        virtual bool hasStateOnTarget() const = 0;
    };

private:
    bool isStation(Station station) const { return 0 <= station && station <= relaxed_.instance.m(); }

    Budget budget_;
    RelaxedInstance relaxed_;
    std::unique_ptr<Stages> stages_; ///< Null unless everything so far holds.
};

} // namespace patrol::checker
