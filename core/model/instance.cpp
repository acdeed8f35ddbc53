#include <patrol/instance.h>

#include "model/messages.h"

#include <patrol/error.h>

#include <algorithm>
#include <vector>

namespace patrol {

// lupdate cannot read a qualified return type.
using std::uint16_t;

namespace {

uint16_t checkedStationCount(std::int64_t count) {
    if (count < Instance::fewestStations || count > Instance::mostStations) {
        throw Error(Messages::tr("an instance has %1 to %2 stations, not %3")
                        .arg(Instance::fewestStations)
                        .arg(Instance::mostStations)
                        .arg(count));
    }
    return static_cast<std::uint16_t>(count);
}

} // namespace

void WaitingTime::refuse(int steps) {
    throw Error(Messages::tr("a waiting time is 1 to %1 or inf, not %2").arg(largest).arg(steps));
}

Instance::Instance(std::span<const WaitingTime> times) : count_(checkedStationCount(std::ssize(times))) {
    std::copy(times.begin(), times.end(), times_.begin());
}

Instance Instance::uniform(Station m, WaitingTime time) {
    return Instance(std::vector(checkedStationCount(std::int64_t{m} + 1), time));
}

Instance Instance::with(Station station, WaitingTime time) const {
    if (station < 0 || station > m()) {
        throw Error(Messages::tr("there is no station %1").arg(station));
    }
    Instance changed = *this;
    changed.times_[station] = time;
    return changed;
}

Instance Instance::mirrored() const {
    Instance mirror = *this;
    std::reverse(mirror.times_.begin(), mirror.times_.begin() + count_);
    return mirror;
}

bool Instance::isAtOrBelow(const Instance& other) const {
    return count_ == other.count_ &&
           std::equal(times_.begin(), times_.begin() + count_, other.times_.begin(), std::less_equal());
}

WaitingTime Instance::least() const {
    return *std::min_element(times_.begin(), times_.begin() + count_);
}

WaitingTime Instance::greatest() const {
    return *std::max_element(times_.begin(), times_.begin() + count_);
}

int Instance::level() const {
    int sum = 0;
    for (const WaitingTime time : times()) {
        sum += time.isFinite() ? time.steps() - 1 : 0;
    }
    return sum;
}

} // namespace patrol
