#include "cluster/wire.h"

#include <cstring>

namespace patrol::cluster {
namespace {

template <class Value>
void put(QByteArray& bytes, const Value& value) {
    static_assert(std::is_trivially_copyable_v<Value>);
    bytes.append(reinterpret_cast<const char*>(&value), sizeof value);
}

template <class Value>
void put(QByteArray& bytes, const std::vector<Value>& values) {
    put(bytes, values.size());
    for (const Value& value : values) {
        put(bytes, value);
    }
}

template <class Value>
void take(QByteArrayView& bytes, Value& value) {
    if (std::cmp_less(bytes.size(), sizeof value)) {
        throw std::runtime_error(
            "a message from another rank is cut short; do all ranks run the same program?");
    }
    std::memcpy(&value, bytes.data(), sizeof value);
    bytes = bytes.sliced(sizeof value);
}

template <class Value>
void take(QByteArrayView& bytes, std::vector<Value>& values) {
    std::size_t count = 0;
    for (take(bytes, count); count > 0; --count) {
        take(bytes, values.emplace_back());
    }
}

template <class... Values>
QByteArray putAll(const Values&... values) {
    QByteArray bytes;
    (put(bytes, values), ...);
    return bytes;
}

template <class... Values>
void takeAll(QByteArrayView bytes, Values&... values) {
    (take(bytes, values), ...);
}

} // namespace

Letter noticeTo(int rank, const Notice& notice) {
    return {{rank, noticeBox}, putAll(notice.kind, notice.value)};
}

QByteArray pack(const Briefing& briefing) {
    return putAll(briefing);
}

QByteArray pack(const WorkerReport& report) {
    const ListRow found = report.found.value_or(ListRow{});
    return putAll(found.instance, found.cycle.positions(), report.infeasible, report.pending, report.calls,
                  report.interruption);
}

QByteArray pack(const WorkerOrders& orders) {
    return putAll(orders.stop, orders.criticals, orders.branch, orders.givenAway);
}

Notice unpackNotice(QByteArrayView bytes) {
    Notice notice;
    takeAll(bytes, notice.kind, notice.value);
    return notice;
}

Briefing unpackBriefing(QByteArrayView bytes) {
    Briefing briefing;
    takeAll(bytes, briefing);
    return briefing;
}

WorkerReport unpackReport(QByteArrayView bytes) {
    WorkerReport report;
    Instance instance;
    std::vector<Position> cycle;
    takeAll(bytes, instance, cycle, report.infeasible, report.pending, report.calls, report.interruption);
    if (!cycle.empty()) {
        report.found = {instance, Cycle(std::move(cycle))};
    }
    return report;
}

WorkerOrders unpackOrders(QByteArrayView bytes) {
    WorkerOrders orders;
    takeAll(bytes, orders.stop, orders.criticals, orders.branch, orders.givenAway);
    return orders;
}

} // namespace patrol::cluster
