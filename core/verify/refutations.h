// Which instances the certificates checked so far prove infeasible.
//
// The widening lemma. While both robots stay to the left of station i for g steps, station i + k waits at
// least g + 2k. So a solution cycle keeps g within t[i + k] - 2k for every k, and it solves each relaxed
// instance that allows that much to a station wide to the right. The left is alike.
#pragma once

#include "model/relaxed_instance.h"

namespace patrol::checker {

class Refutations {
public:
    void add(const RelaxedInstance& refuted);
    /// Whether a solution cycle of the instance would also solve one that is refuted.
    bool ruleOut(const Instance& instance) const;

private:
    using Lanes = std::array<std::uint16_t, Instance::mostStations>;

    /// By station: the waits between visits, and those of a station that is wide to either side.
    struct Waits {
        Station m;
        Lanes plain;
        Lanes wideToLeft;
        Lanes wideToRight;
    };

    std::vector<Waits> limits_;
};

} // namespace patrol::checker
