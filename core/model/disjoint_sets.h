#pragma once

#include <numeric>
#include <vector>

namespace patrol {

/// The numbers from 0 up, in parts that can be joined. Each starts as a part of its own.
class DisjointSets {
public:
    explicit DisjointSets(int count) : leaders_(count) { std::iota(leaders_.begin(), leaders_.end(), 0); }

    /// The same member for all in one part.
    int partOf(int member) {
        while (leaders_[member] != member) {
            member = leaders_[member] = leaders_[leaders_[member]];
        }
        return member;
    }

    /// False if they were in one part already.
    bool join(int one, int other) {
        const int from = partOf(one);
        const int to = partOf(other);
        leaders_[from] = to;
        return from != to;
    }

private:
    std::vector<int> leaders_;
};

} // namespace patrol
