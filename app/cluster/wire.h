// Messages as bytes. All ranks run the same program on the same kind of processor, so values go as they are.
#pragma once

#include "search/worker.h"

#include <QByteArray>

namespace patrol::cluster {

/// The first message to each rank.
struct Briefing {
    SearchSpace space;
    int threads = 0; ///< 0 if there is no search.
    std::size_t memoryBytes = 0;
};

QByteArray pack(const Briefing& briefing);
QByteArray pack(const WorkerReport& report);
QByteArray pack(const WorkerOrders& orders);

Briefing unpackBriefing(QByteArrayView bytes);
WorkerReport unpackReport(QByteArrayView bytes);
WorkerOrders unpackOrders(QByteArrayView bytes);

} // namespace patrol::cluster
