#include "verify/proved_claims.h"

#include <QCryptographicHash>

namespace patrol::checker {
namespace {

QByteArray digestOf(Claim claim, std::span<const Instance> instances) {
    std::string bytes(1, static_cast<char>(claim));
    for (const Instance& instance : instances) {
        bytes.push_back(static_cast<char>(instance.stationCount()));
        for (const WaitingTime time : instance.times()) {
            bytes.push_back(static_cast<char>(time.steps() % 256));
            bytes.push_back(static_cast<char>(time.steps() / 256));
        }
    }
    return QCryptographicHash::hash(QByteArrayView(bytes), QCryptographicHash::Sha256);
}

} // namespace

void ProvedClaims::proveOnce(Claim claim, std::span<const Instance> instances,
                             const std::function<bool()>& prove) {
    const QByteArray digest = digestOf(claim, instances);
    if (const std::scoped_lock lock(mutex_); digests_.contains(digest)) {
        return;
    }
    if (prove()) {
        const std::scoped_lock lock(mutex_);
        digests_.insert(digest);
    }
}

std::set<QByteArray> ProvedClaims::digests() const {
    const std::scoped_lock lock(mutex_);
    return digests_;
}

} // namespace patrol::checker
