// How far a list can be trusted, and how that is said.
#pragma once

#include "findings.h"

#include <QCoreApplication>

namespace patrol::catalogue {

enum class Tone { Plain, Good, Warning, Bad };

struct Standing {
    Q_DECLARE_TR_FUNCTIONS(patrol::catalogue::Standing)

public:
    enum class Source { None, Searching, Search, File };

    Source source = Source::None;
    std::optional<SearchSpace> space;
    bool complete = false;                 ///< As claimed.
    std::optional<std::size_t> statedRows; ///< If the file says that it has another number of rows.
    bool checked = false;                  ///< The verifier has been through all of it.
    FaultCounts faults;

    /// The file was cut or edited, and the verifier has not settled what that means.
    bool isInDoubt() const { return statedRows && !checked; }
    /// Claimed, and neither refuted nor in doubt.
    bool countsAsComplete() const { return space && complete && faults.missing == 0 && !isInDoubt(); }
    /// "Complete", "Complete up to roof 28", "Unfinished" and the like.
    QString extent() const;
    /// Whose word that rests on.
    QString evidence() const;
    /// The size of the line, the extent and the evidence, in one line.
    QString summary() const;
    /// How many there are of each kind.
    QString faultSummary() const;
    Tone tone() const;
};

} // namespace patrol::catalogue
