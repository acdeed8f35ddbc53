#include "solve/kernels.h"

#include "solve/instruction_sets.h"

#include <algorithm>

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "solve/kernels.cpp"
#include <hwy/foreach_target.h>
#include <hwy/highway.h>

#include "solve/loops-inl.h"
#include "solve/rounds-inl.h"

HWY_BEFORE_NAMESPACE();
namespace patrol::HWY_NAMESPACE {

template <template <class> class Kernel, class Task>
auto runOnNarrowestLanes(int laneCount, int largestValue, const Task& task, const Budget& budget) {
    if (largestValue <= UINT8_MAX) {
        return laneCount <= 16 ? Kernel<Lanes<std::uint8_t, 16>>(task, budget).run()
                               : Kernel<Lanes<std::uint8_t, 32>>(task, budget).run();
    }
    return laneCount <= 16 ? Kernel<Lanes<std::uint16_t, 16>>(task, budget).run()
                           : Kernel<Lanes<std::uint16_t, 32>>(task, budget).run();
}

GraphSolution roundsKernel(const RoundsTask& task, const Budget& budget) {
    int finite = 0;
    int largest = 0;
    for (const WaitingTime time : task.times) {
        if (time.isFinite()) {
            ++finite;
            largest = std::max(largest, time.steps());
        }
    }
    return runOnNarrowestLanes<Rounds>(finite, largest, task, budget);
}

LoopOutcome loopsKernel(const LoopTask& task, const Budget& budget) {
    const int largest =
        std::min(std::max_element(task.times.begin(), task.times.end())->steps(), task.shorterThan);
    return runOnNarrowestLanes<Loops>(task.graph.propertyCount(), largest, task, budget);
}

} // namespace patrol::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace patrol {

HWY_EXPORT(roundsKernel);
HWY_EXPORT(loopsKernel);

GraphSolution runRounds(const RoundsTask& task, const Budget& budget) {
    return HWY_DYNAMIC_DISPATCH(roundsKernel)(task, budget);
}

LoopOutcome findShorterLoop(const LoopTask& task, const Budget& budget) {
    return HWY_DYNAMIC_DISPATCH(loopsKernel)(task, budget);
}

void useSimd(bool enabled) {
    hwy::DisableTargets(enabled ? 0 : ~(HWY_SCALAR | HWY_EMU128));
}

} // namespace patrol
#endif
