// Fingerprints (4.1.4). Two valid paths with the same ends, and the same waits at both ends, are completed to
// a solution cycle by the same steps, so one of them is enough.
//
// Which one matters, since another rule may drop what follows from the one kept. So all rules favour the same
// path: the shorter; then the one with fewer straight steps; then the one validated first, which at a fork is
// the one that steps straight. The first solution in that order is dropped by no rule.
#pragma once

#include "thesis/path.h"

namespace patrol::thesis {

class Fingerprints {
public:
    explicit Fingerprints(const Instance& instance) : seen_(Path::width(instance), offsetof(Path, start)) {}

    std::size_t bytes() const { return seen_.bytes(); }

    /// The link of an earlier path that makes this one redundant. If there is none, this one is remembered.
    std::optional<RecordIndex> findTwin(const Path& path, const Allowance& allowance) {
        const std::optional<RecordIndex> index = seen_.findOrAdd(path, allowance);
        if (!index) {
            return std::nullopt;
        }
        const Path twin = seen_.records()[*index];
        if (twin.length < path.length || twin.straightSteps <= path.straightSteps) {
            return twin.link;
        }
        seen_.records().replace(*index, path);
        return std::nullopt;
    }

private:
    RecordSet<Path> seen_;
};

} // namespace patrol::thesis
