// What the fuzzers share.
#pragma once

#include <patrol/error.h>

#include <cstdint>
#include <cstdlib>
#include <optional>

namespace patrol::fuzz {

inline void require(bool holds) {
    if (!holds) {
        std::abort();
    }
}

/// Refusing input is right. Any other exception, and a refusal of what we wrote ourselves, is a crash.
template <typename Read>
auto unlessRefused(const Read& read) -> std::optional<decltype(read())> {
    try {
        return read();
    } catch (const Error& error) {
        require(!error.message().isEmpty());
        return std::nullopt;
    }
}

} // namespace patrol::fuzz
