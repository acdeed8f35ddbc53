#pragma once

#include "search/point_log.h"

#include <chrono>

namespace patrol {

/// All that a search knows. Each vector in it stands for its mirror image too.
struct SearchState {
    SearchSpace space;
    std::vector<ListRow> found; ///< In the order of finding, which the splitting of `pending` relies on.
    PointLog infeasible;
    std::vector<Point> pending;
    std::int64_t calls = 0;
    std::chrono::milliseconds elapsed{0};

    static SearchState start(SearchSpace space) {
        return {.space = space, .pending = {Point::of(Instance::uniform(space.m, space.roof))}};
    }

    friend bool operator==(const SearchState&, const SearchState&) = default;
};

} // namespace patrol
