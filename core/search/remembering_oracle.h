// Most vectors of the frontier need no refutation of their own, since that of a neighbour serves them too.
#pragma once

#include "search/sieve.h"
#include "solve/lowering.h"

#include <map>
#include <utility>

namespace patrol {

/// An oracle that refutes with wide stations, and remembers its latest refutations.
class RememberingOracle final : public Oracle {
public:
    using Oracle::Oracle;

    /// The calls of Solve since this was last asked.
    std::int64_t takeCalls() { return std::exchange(calls_, 0); }

private:
    Solution answerFor(const Instance& instance) override;

    std::map<Point, std::vector<Waits>> refuted_; ///< By centre, with the newest last.
    std::int64_t refutations_ = 0;
    std::int64_t calls_ = 0;
};

} // namespace patrol
