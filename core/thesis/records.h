// Storage for many millions of paths or instances. It never moves them all at once, which would hold up a
// poll.
#pragma once

#include "thesis/allowance.h"

#include <QHashFunctions>

#include <cstring>
#include <limits>
#include <vector>

namespace patrol::thesis {

using RecordIndex = std::uint32_t;

/// A growing list that keeps the first `width` bytes of each record: the lanes past station m are left out.
template <class Record>
class Records {
    static_assert(std::is_trivially_copyable_v<Record>);

public:
    explicit Records(std::size_t width = sizeof(Record)) : width_(width) {}

    RecordIndex size() const { return size_; }
    bool isEmpty() const { return size_ == 0; }
    std::size_t width() const { return width_; }
    std::size_t bytes() const { return size_ * width_; }

    Record operator[](RecordIndex index) const {
        Record record;
        std::memcpy(static_cast<void*>(&record), data(index), width_);
        return record;
    }
    const std::byte* data(RecordIndex index) const {
        return blocks_[index / blockSize].data() + index % blockSize * width_;
    }

    RecordIndex append(const Record& record) {
        if (size_ == std::numeric_limits<RecordIndex>::max() / 2) {
            throw Interrupted{Interruption::OutOfMemory};
        }
        if (size_ % blockSize == 0) {
            // Most lists stay short.
            blocks_.emplace_back().reserve((size_ == 0 ? 16 : blockSize) * width_);
        }
        const auto* first = reinterpret_cast<const std::byte*>(&record);
        blocks_.back().insert(blocks_.back().end(), first, first + width_);
        return size_++;
    }
    void replace(RecordIndex index, const Record& record) {
        std::memcpy(blocks_[index / blockSize].data() + index % blockSize * width_, &record, width_);
    }

private:
    static constexpr RecordIndex blockSize = 8192;

    std::size_t width_;
    RecordIndex size_ = 0;
    std::vector<std::vector<std::byte>> blocks_;
};

/// Records, in the order they came, that differ in their bytes from `keyOffset` on.
template <class Record>
class RecordSet {
public:
    explicit RecordSet(std::size_t width, std::size_t keyOffset = 0)
        : records_(width), keyOffset_(keyOffset) {}

    Records<Record>& records() { return records_; }
    const Records<Record>& records() const { return records_; }
    /// With room for the table to double.
    std::size_t bytes() const { return records_.bytes() + 3 * slots_.size() * sizeof(Slot); }

    /// Adds the record, or gives the index of the one that has its key.
    std::optional<RecordIndex> findOrAdd(const Record& record, const Allowance& allowance) {
        if (2 * std::size_t{records_.size()} >= slots_.size()) {
            grow(allowance);
        }
        const auto* key = reinterpret_cast<const std::byte*>(&record) + keyOffset_;
        const std::size_t keyWidth = records_.width() - keyOffset_;
        const auto hash = static_cast<std::uint32_t>(qHashBits(key, keyWidth));
        for (std::size_t place = hash;; ++place) {
            Slot& slot = slots_[place & (slots_.size() - 1)];
            if (slot.number == 0) {
                slot = {hash, records_.append(record) + 1};
                return std::nullopt;
            }
            if (slot.hash == hash &&
                std::memcmp(records_.data(slot.number - 1) + keyOffset_, key, keyWidth) == 0) {
                return slot.number - 1;
            }
        }
    }

private:
    struct Slot {
        std::uint32_t hash = 0;
        RecordIndex number = 0; ///< The record's index plus one; 0 when free.
    };

    void grow(const Allowance& allowance) {
        constexpr std::size_t slotsPerPoll = 1 << 17;
        const std::size_t size = std::max<std::size_t>(128, 2 * slots_.size());
        std::vector<Slot> larger;
        larger.reserve(size);
        while (larger.size() < size) {
            allowance.poll();
            larger.resize(std::min(size, larger.size() + slotsPerPoll));
        }
        for (std::size_t index = 0; index < slots_.size(); ++index) {
            if (index % slotsPerPoll == 0) {
                allowance.poll();
            }
            if (slots_[index].number != 0) {
                std::size_t place = slots_[index].hash;
                while (larger[place & (size - 1)].number != 0) {
                    ++place;
                }
                larger[place & (size - 1)] = slots_[index];
            }
        }
        slots_ = std::move(larger);
    }

    Records<Record> records_;
    std::size_t keyOffset_;
    std::vector<Slot> slots_;
};

} // namespace patrol::thesis
