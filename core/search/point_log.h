#pragma once

#include "search/point.h"

#include <bit>
#include <deque>

namespace patrol {

/// A long sequence of points, in a quarter of their size: each is held as the entries in which it differs
/// from the one before, and neighbours on the frontier differ in few.
class PointLog {
public:
    std::size_t size() const { return size_; }
    bool empty() const { return size_ == 0; }

    void append(const Point& point) {
        std::uint16_t& changed = words_.emplace_back(0);
        for (int entry = 0; entry < Point::width; ++entry) {
            if (point.times[entry] != last_.times[entry]) {
                changed = static_cast<std::uint16_t>(changed | 1U << entry);
                words_.push_back(point.times[entry]);
            }
        }
        last_ = point;
        ++size_;
    }

    template <class Visit>
    void forEach(const Visit& visit) const {
        Point point;
        for (auto word = words_.begin(); word != words_.end();) {
            for (unsigned changed = *word++; changed != 0; changed &= changed - 1) {
                point.times[std::countr_zero(changed)] = *word++;
            }
            visit(point);
        }
    }

    friend bool operator==(const PointLog&, const PointLog&) = default;

private:
    static_assert(Point::width <= 16, "A word has a bit for each entry");

    std::deque<std::uint16_t> words_; ///< It grows without being copied.
    Point last_;
    std::size_t size_ = 0;
};

} // namespace patrol
