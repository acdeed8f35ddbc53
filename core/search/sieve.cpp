#include "search/sieve.h"

#include "solve/instruction_sets.h"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "search/sieve.cpp"
#include <hwy/foreach_target.h>
#include <hwy/highway.h>

#include "solve/lanes-inl.h"

#include <bit>

HWY_BEFORE_NAMESPACE();
namespace patrol::HWY_NAMESPACE {

using PointLanes = Lanes<std::uint16_t, Point::width>;

HWY_INLINE PointLanes lanesOf(const Point& point) {
    return PointLanes::readFrom(point.times.data());
}

void nearKernel(std::span<const Point> criticals, CriticalId first, const Point& vector,
                std::vector<CriticalId>& nearby) {
    const PointLanes reach = lanesOf(vector).plus(PointLanes::all(1));
    for (CriticalId id = first; id < criticals.size(); ++id) {
        if (reach.covers(lanesOf(criticals[id]))) {
            nearby.push_back(id);
        }
    }
}

std::vector<CriticalId> stillNearKernel(std::span<const Point> criticals, std::span<const CriticalId> ids,
                                        const Point& vector) {
    const PointLanes reach = lanesOf(vector).plus(PointLanes::all(1));
    std::vector<CriticalId> nearby(ids.size());
    std::size_t count = 0;
    for (const CriticalId id : ids) {
        nearby[count] = id;
        count += reach.covers(lanesOf(criticals[id])) ? 1 : 0;
    }
    nearby.resize(count);
    return nearby;
}

std::size_t witnessKernel(std::span<const Point> criticals, std::span<const CriticalId> ids,
                          const Point& vector, Witnesses& witnesses) {
    const PointLanes limit = lanesOf(vector);
    for (std::size_t index = 0; index < ids.size(); ++index) {
        const Point& critical = criticals[ids[index]];
        const std::uint32_t exceeding = lanesOf(critical).minus(limit).nonZeroBits();
        if (exceeding == 0) {
            return index;
        }
        const int entry = std::countr_zero(exceeding);
        if (std::has_single_bit(exceeding) && critical.times[entry] == vector.times[entry] + 1) {
            witnesses[entry].times = lanesOf(witnesses[entry]).atMost(lanesOf(critical)).values;
        }
    }
    return ids.size();
}

bool withinKernel(const Waits& waits, std::span<const Waits> limits) {
    const PointLanes plain = lanesOf(waits.plain);
    for (std::size_t index = limits.size(); index > 0; --index) {
        const Waits& limit = limits[index - 1];
        if (lanesOf(limit.plain).covers(plain) &&
            lanesOf(limit.wideToLeft).covers(lanesOf(waits.wideToLeft)) &&
            lanesOf(limit.wideToRight).covers(lanesOf(waits.wideToRight))) {
            return true;
        }
    }
    return false;
}

} // namespace patrol::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace patrol {

HWY_EXPORT(nearKernel);
HWY_EXPORT(stillNearKernel);
HWY_EXPORT(witnessKernel);
HWY_EXPORT(withinKernel);

void collectNear(std::span<const Point> criticals, CriticalId first, const Point& vector,
                 std::vector<CriticalId>& nearby) {
    HWY_DYNAMIC_DISPATCH(nearKernel)(criticals, first, vector, nearby);
}

std::vector<CriticalId> stillNear(std::span<const Point> criticals, std::span<const CriticalId> ids,
                                  const Point& vector) {
    return HWY_DYNAMIC_DISPATCH(stillNearKernel)(criticals, ids, vector);
}

std::size_t collectWitnesses(std::span<const Point> criticals, std::span<const CriticalId> ids,
                             const Point& vector, Witnesses& witnesses) {
    return HWY_DYNAMIC_DISPATCH(witnessKernel)(criticals, ids, vector, witnesses);
}

bool isWithinAny(const Waits& waits, std::span<const Waits> limits) {
    return HWY_DYNAMIC_DISPATCH(withinKernel)(waits, limits);
}

} // namespace patrol
#endif
