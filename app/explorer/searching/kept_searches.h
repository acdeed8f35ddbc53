// The checkpoints that the window keeps by itself, one for each m and roof.
#pragma once

#include <patrol/instance_list.h>

#include <QString>

namespace patrol::searching {

/// In the application's data folder. The file need not exist.
QString keptCheckpoint(SearchSpace space);
/// Makes the folder for such checkpoints, if it can.
void prepareKeptCheckpoints();

/// The last search that was begun and not completed.
struct UnfinishedSearch {
    SearchSpace space;
    QString checkpoint;
};

/// Nothing unless its checkpoint exists.
std::optional<UnfinishedSearch> unfinishedSearch();
/// On disk at once, so that it outlives a crash.
void rememberUnfinished(const UnfinishedSearch& search);
void forgetUnfinished();

} // namespace patrol::searching
