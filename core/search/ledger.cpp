#include "search/ledger.h"

#include <utility>

namespace patrol {

Ledger::Ledger(SearchState state) : state_(std::move(state)) {
    state_.infeasible.forEach(
        [this](const Point& point) { infeasibleImages_ += point.images(state_.space.m); });
    for (const ListRow& row : state_.found) {
        foundImages_ += known_.insert(Point::of(row.instance)).first->images(state_.space.m);
    }
}

WorkerId Ledger::enrol() {
    const std::scoped_lock lock(mutex_);
    accounts_.emplace_back();
    return WorkerId{accounts_.size() - 1};
}

void Ledger::dismiss(WorkerId worker) {
    const std::scoped_lock lock(mutex_);
    const std::vector<Point> pending = std::exchange(accounts_[static_cast<std::size_t>(worker)].pending, {});
    state_.pending.insert(state_.pending.end(), pending.begin(), pending.end());
    held_ -= pending.size();
    busy_ -= pending.empty() ? 0 : 1;
    ordersPossible_.notify_all();
}

void Ledger::accept(WorkerId worker, WorkerReport report) {
    const std::scoped_lock lock(mutex_);
    // Two workers may come down to the same instance from different vectors.
    if (report.found && known_.insert(Point::of(report.found->instance)).second) {
        foundImages_ += Point::of(report.found->instance).images(state_.space.m);
        state_.found.push_back(std::move(*report.found));
    }
    for (const Point& point : report.infeasible) {
        infeasibleImages_ += point.images(state_.space.m);
        state_.infeasible.append(point);
    }
    state_.calls += report.calls;

    std::vector<Point>& pending = accounts_[static_cast<std::size_t>(worker)].pending;
    held_ = held_ - pending.size() + report.pending.size();
    busy_ -= !pending.empty() && report.pending.empty() ? 1 : 0;
    pending = std::move(report.pending);
    if (!interruption_) {
        interruption_ = report.interruption;
    }
    if (hasEnded()) {
        ordersPossible_.notify_all();
        ended_.notify_all();
    }
}

std::optional<WorkerOrders> Ledger::ordersFor(WorkerId worker) {
    const std::scoped_lock lock(mutex_);
    return nextOrders(accounts_[static_cast<std::size_t>(worker)]);
}

WorkerOrders Ledger::exchange(WorkerId worker, WorkerReport report) {
    accept(worker, std::move(report));
    std::unique_lock lock(mutex_);
    while (true) {
        if (std::optional<WorkerOrders> orders = nextOrders(accounts_[static_cast<std::size_t>(worker)])) {
            return std::move(*orders);
        }
        ordersPossible_.wait(lock);
    }
}

std::optional<WorkerOrders> Ledger::nextOrders(Account& account) {
    if (hasEnded()) {
        return WorkerOrders{.stop = true};
    }
    std::vector<Point>& pool = state_.pending;
    if (paused_ || (account.pending.empty() && pool.empty())) {
        return std::nullopt;
    }
    WorkerOrders orders;
    if (account.pending.empty()) {
        orders.branch = pool.back();
        account.pending.push_back(pool.back());
        pool.pop_back();
        ++held_;
        ++busy_;
    } else if (const std::size_t wanted = 2 * accounts_.size() - busy_ - 1; pool.size() < wanted) {
        // The pool keeps a branch in store for each worker, so that one who runs dry need not wait. The
        // branches nearest the root are likely the largest.
        orders.givenAway = std::min(wanted - pool.size(), account.pending.size() / 2);
        const auto end = account.pending.begin() + static_cast<std::ptrdiff_t>(orders.givenAway);
        pool.insert(pool.begin(), std::make_reverse_iterator(end), account.pending.rend());
        account.pending.erase(account.pending.begin(), end);
        held_ -= orders.givenAway;
        ordersPossible_.notify_all();
    }
    for (; account.told < state_.found.size(); ++account.told) {
        orders.criticals.push_back(Point::of(state_.found[account.told].instance));
    }
    return orders;
}

void Ledger::setPaused(bool paused) {
    const std::scoped_lock lock(mutex_);
    if (std::exchange(paused_, paused) && !paused) {
        ordersPossible_.notify_all();
    }
}

void Ledger::interrupt(Interruption cause) {
    const std::scoped_lock lock(mutex_);
    interruption_ = interruption_.value_or(cause);
    ordersPossible_.notify_all();
    ended_.notify_all();
}

bool Ledger::waitForEnd(std::chrono::milliseconds patience) {
    std::unique_lock lock(mutex_);
    return ended_.wait_for(lock, patience, [this] { return hasEnded(); });
}

std::optional<Interruption> Ledger::interruption() const {
    const std::scoped_lock lock(mutex_);
    return pendingCount() == 0 ? std::nullopt : interruption_;
}

void Ledger::addElapsed(std::chrono::milliseconds time) {
    const std::scoped_lock lock(mutex_);
    state_.elapsed += time;
}

SearchProgress Ledger::progress() const {
    const std::scoped_lock lock(mutex_);
    return {foundImages_, infeasibleImages_, 2 * static_cast<std::int64_t>(pendingCount()), state_.calls,
            state_.elapsed};
}

std::vector<ListRow> Ledger::foundFrom(std::size_t first) const {
    const std::scoped_lock lock(mutex_);
    return {state_.found.begin() + static_cast<std::ptrdiff_t>(first), state_.found.end()};
}

SearchState Ledger::snapshot() const {
    const std::scoped_lock lock(mutex_);
    SearchState copy = state_;
    addHeldTo(copy.pending);
    return copy;
}

SearchState Ledger::takeState() {
    const std::scoped_lock lock(mutex_);
    addHeldTo(state_.pending);
    return std::move(state_);
}

void Ledger::addHeldTo(std::vector<Point>& pending) const {
    for (const Account& account : accounts_) {
        pending.insert(pending.end(), account.pending.begin(), account.pending.end());
    }
}

} // namespace patrol
