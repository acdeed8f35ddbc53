#include "argue/argue.h"

#include "argue/cases.h"
#include "argue/checker.h"
#include "argue/strikes.h"

#include <patrol/explain.h>
#include <patrol/solve.h>

#include <algorithm>
#include <stdexcept>

namespace patrol::argue {

std::optional<Argument> findArgument(const Instance& instance, const std::vector<Station>& conflict,
                                     const Budget& budget) {
    Instance relaxed = Instance::uniform(instance.m(), inf);
    for (const Station station : conflict) {
        relaxed = relaxed.with(station, instance[station]);
    }
    std::optional<Argument> argument;
    try {
        argument = argueByStrikes(relaxed, budget);
        if (!argument) {
            argument = argueByCases(relaxed, budget);
        }
    } catch (const OutOfBudget&) {
        return std::nullopt;
    }
    if (argument) {
        argument->instance = instance;
        argument->conflict = conflict;
        if (const auto flaw = findFlaw(*argument)) {
            throw std::logic_error("An argument fails its check: " + *flaw);
        }
    }
    return argument;
}

std::optional<Argument> findArgument(const Instance& instance, const Budget& budget) {
    const auto conflict = findConflict(instance, budget);
    return conflict ? findArgument(instance, *conflict, budget) : std::nullopt;
}

std::optional<Cycle> findNearMiss(const Instance& instance, const std::vector<Instance>& repairs,
                                  const Budget& budget) {
    // Of equal additions, the one to the longest waiting time misses by least.
    const auto addition = [&](const Instance& repair) {
        std::pair added(0, 0);
        for (Station station = 0; station <= instance.m(); ++station) {
            if (repair[station] != instance[station]) {
                added.first += repair[station].steps() - instance[station].steps();
                added.second -= instance[station].steps();
            }
        }
        return added;
    };
    const auto least =
        std::min_element(repairs.begin(), repairs.end(), [&](const Instance& one, const Instance& other) {
            return addition(one) < addition(other);
        });
    if (least == repairs.end()) {
        return std::nullopt;
    }
    Solution solution = solve(*least, budget);
    return solution.feasibility == Feasibility::Feasible ? std::optional(std::move(solution.cycle))
                                                         : std::nullopt;
}

} // namespace patrol::argue
