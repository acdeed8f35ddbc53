#include "thesis/maximal_infeasible.h"

#include "thesis/instance_queue.h"

namespace patrol::thesis {

std::vector<Instance> findMaximalInfeasible(SearchSpace space,
                                            const std::function<bool(const Instance&)>& isFeasible,
                                            const Allowance& allowance) {
    std::vector<Instance> maximal;
    InstanceQueue unknown(space.m, true);
    unknown.push(Instance::uniform(space.m, space.roof), allowance);
    while (!unknown.isEmpty()) {
        allowance.poll();
        allowance.requireRoomFor(unknown.bytes());
        const Instance instance = unknown.pop();
        if (std::any_of(maximal.begin(), maximal.end(),
                        [&](const Instance& known) { return instance.isAtOrBelow(known); })) {
            continue;
        }
        const bool feasible = isFeasible(instance);
        if (!feasible) {
            for (const Instance& image : {instance, instance.mirrored()}) {
                std::erase_if(maximal, [&](const Instance& known) { return known.isAtOrBelow(image); });
                maximal.push_back(image);
            }
        }
        for (Station station = 0; station <= space.m; ++station) {
            const bool isAtRoof = instance[station] == space.roof;
            if (feasible == isAtRoof) {
                unknown.push(instance.with(station, feasible ? 1 : instance[station].steps() + 1), allowance);
            }
        }
    }
    const auto stationsAtRoof = [&](const Instance& instance) {
        return std::count(instance.times().begin(), instance.times().end(), space.roof);
    };
    std::stable_sort(maximal.begin(), maximal.end(), [&](const Instance& one, const Instance& other) {
        return stationsAtRoof(one) > stationsAtRoof(other);
    });
    return maximal;
}

} // namespace patrol::thesis
