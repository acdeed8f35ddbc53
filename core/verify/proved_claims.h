// What a verification has proved, so that a later one need not prove it again. A claim is known by the digest
// of all that it says, so it cannot be taken for one about another list.
#pragma once

#include <patrol/instance.h>

#include <QByteArray>

#include <functional>
#include <mutex>
#include <set>

namespace patrol::checker {

enum class Claim : char {
    Infeasible = 'I',   ///< Each of the instances is.
    NothingBelow = 'B', ///< Each is infeasible once any waiting time is lowered.
};

/// For use from any thread.
class ProvedClaims {
public:
    explicit ProvedClaims(std::set<QByteArray> digests = {}) : digests_(std::move(digests)) {}

    /// Calls `prove`, which says whether the claim holds, unless it is known to.
    void proveOnce(Claim claim, std::span<const Instance> instances, const std::function<bool()>& prove);

    std::set<QByteArray> digests() const;

private:
    mutable std::mutex mutex_;
    std::set<QByteArray> digests_;
};

} // namespace patrol::checker
