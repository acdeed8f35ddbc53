// Instances that wait to be solved.
//
// Visited instances (5.2): raising two stations in either order gives the same instance, and a mirror image
// is feasible exactly when the instance is. So each is let in once, as the first of itself and its mirror
// image.
#pragma once

#include "thesis/records.h"

#include <patrol/instance.h>

#include <algorithm>

namespace patrol::thesis {

class InstanceQueue {
public:
    InstanceQueue(Station m, bool skipsVisited)
        : stations_(m + 1), skipsVisited_(skipsVisited), all_(stations_ * sizeof(WaitingTime)) {}

    bool isEmpty() const { return waiting() == 0; }
    RecordIndex waiting() const { return all_.records().size() - taken_; }
    std::size_t bytes() const { return all_.bytes(); }

    void push(const Instance& instance, const Allowance& allowance) {
        Times times;
        const Instance kept = skipsVisited_ ? std::min(instance, instance.mirrored()) : instance;
        std::copy(kept.times().begin(), kept.times().end(), times.begin());
        if (skipsVisited_) {
            all_.findOrAdd(times, allowance);
        } else {
            all_.records().append(times);
        }
    }

    Instance pop() {
        const Times times = all_.records()[taken_++];
        return Instance(std::span(times).first(stations_));
    }

private:
    using Times = std::array<WaitingTime, Instance::mostStations>;

    std::size_t stations_;
    bool skipsVisited_;
    RecordSet<Times> all_;
    RecordIndex taken_ = 0;
};

} // namespace patrol::thesis
