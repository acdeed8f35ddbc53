// The evidence that an instance is infeasible, as Solve hands it to a checker.
#pragma once

#include <patrol/position_graph.h>
#include <patrol/solution.h>

#include <functional>

namespace patrol {

/// The steps within which each station must next be seen. Lanes of `inf` stations, and those past m, hold 0.
using Slack = std::array<std::uint16_t, Instance::mostStations>;

struct CertifiedState {
    Vertex vertex = 0; ///< In `LineGraph(Certificate's instance)`.
    Slack slack{};
};

/// The maximal states on the way from one target to the next.
///
/// A step to neighbour q sets slack[i] to t[i] where q has i, and lowers it by one elsewhere. It is legal if
/// slack[i] >= distance(q, i) for every finite i. Before the first stage, the states "on the last target" are
/// all vertices p of the certificate's origin with slack[i] = t[i] - distance(p, i), where none is negative.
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

    /// Starts a certificate, and drops any earlier one. It is for `relaxed`, which is at or above the
    /// instance asked about, and follows all solution cycles from a moment when they visit `origin`.
    virtual void begin(const Instance& relaxed, Station origin) = 0;
    virtual void add(const CertificateStage& stage) = 0;
};

/// Decides an instance. If it answers Infeasible, the last certificate that the sink received proves it.
using Prover = std::function<Solution(const Instance&, CertificateSink&, const Budget&)>;

} // namespace patrol
