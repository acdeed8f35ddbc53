#include "planner/events.h"

#include "solve/instruction_sets.h"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "planner/events.cpp"
#include <hwy/foreach_target.h>
#include <hwy/highway.h>

#include "planner/event_rounds-inl.h"

HWY_BEFORE_NAMESPACE();
namespace patrol::HWY_NAMESPACE {

planner::EventOutcome eventsKernel(const planner::EventTask& task, planner::Beam beam,
                                   const planner::Effort& effort, const Budget& budget) {
    return task.wide ? EventRounds<std::int64_t>(task, beam, effort, budget).run()
                     : EventRounds<std::int32_t>(task, beam, effort, budget).run();
}

} // namespace patrol::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace patrol {

HWY_EXPORT(eventsKernel);

planner::EventOutcome planner::runEvents(const EventTask& task, Beam beam, const Effort& effort,
                                         const Budget& budget) {
    return HWY_DYNAMIC_DISPATCH(eventsKernel)(task, beam, effort, budget);
}

} // namespace patrol
#endif
