// Messages as bytes. All ranks run the same program on the same kind of processor, so values go as they are.
#pragma once

#include "cluster/letter.h"
#include "search/worker.h"

namespace patrol::cluster {

/// Sets a rank to work.
struct Briefing {
    SearchSpace space;
    int threads = 0;
    std::size_t memoryBytes = 0;
};

/// What the processes tell each other about the job itself.
struct Notice {
    enum class Kind {
        Ranks,    ///< Rank 0 to the keeper: how many there are.
        Patience, ///< The keeper to all: how many milliseconds of silence lose a rank.
        Pulse,
        Lost,     ///< Rank 0 to the keeper, in the name of the lost rank.
        RollCall, ///< The search is over. Answered by Present.
        Present,
        LeaveTogether,
        LeaveAlone ///< Some rank was not present.
    };

    Kind kind = Kind::Pulse;
    std::int64_t value = 0;
};

Letter noticeTo(int rank, const Notice& notice);
QByteArray pack(const Briefing& briefing);
QByteArray pack(const WorkerReport& report);
QByteArray pack(const WorkerOrders& orders);

Notice unpackNotice(QByteArrayView bytes);
Briefing unpackBriefing(QByteArrayView bytes);
WorkerReport unpackReport(QByteArrayView bytes);
WorkerOrders unpackOrders(QByteArrayView bytes);

} // namespace patrol::cluster
