// The evidence that an instance is infeasible, as Solve hands it to a checker.
#pragma once

#include "model/relaxed_instance.h"

#include <patrol/solution.h>

#include <functional>

namespace patrol {

/// The steps within which each station with a finite waiting time must next be visited, from the left. The
/// lanes that are left over mean nothing.
using Slack = std::array<std::uint16_t, Instance::mostStations>;

struct CertifiedState {
    Vertex vertex = 0; ///< In the LineGraph of the certificate's instance.
    Slack slack{};
};

/// The maximal states on the way from one target to the next.
struct CertificateStage {
    Station target = 0;
    /// The stage starts from the legal successors of the states on the last target, not from those states.
    bool stepsFirst = false;
    /// Sorted by vertex. They cover the stage's start, and every legal successor of those off the target.
    std::vector<CertifiedState> states;
};

/// Receives a certificate stage by stage. It proves infeasibility when a stage has no state on its target.
class CertificateSink {
public:
    virtual ~CertificateSink() = default;

    /// Starts a certificate, and drops any earlier one. It is for `relaxed`, which is no harder than the
    /// instance asked about, and follows all solution cycles from a moment when they visit `origin`.
    virtual void begin(const RelaxedInstance& relaxed, Station origin) = 0;
    virtual void add(const CertificateStage& stage) = 0;
};

/// Decides an instance. If it answers Infeasible, the last certificate that the sink received proves it.
using Prover = std::function<Solution(const Instance&, CertificateSink&, const Budget&)>;

} // namespace patrol
