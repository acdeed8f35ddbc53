// Where kept checkpoints lie, and the setting that names the one to offer.
#include "kept_searches.h"

#include <patrol/error.h>
#include <patrol/parse.h>
#include <patrol/text.h>

#include <QDir>
#include <QSettings>
#include <QStandardPaths>

namespace patrol::searching {
namespace {

constexpr const char* unfinishedGroup = "search/unfinished";

QString checkpointFolder() {
    return QStandardPaths::writableLocation(QStandardPaths::AppLocalDataLocation) + "/searches";
}

} // namespace

QString keptCheckpoint(SearchSpace space) {
    return checkpointFolder() + QStringLiteral("/m%1-r%2.checkpoint").arg(space.m).arg(toText(space.roof));
}

void prepareKeptCheckpoints() {
    QDir().mkpath(checkpointFolder());
}

std::optional<UnfinishedSearch> unfinishedSearch() {
    QSettings settings;
    settings.beginGroup(unfinishedGroup);
    const QString checkpoint = settings.value("checkpoint").toString();
    const Station m = settings.value("m").toInt();
    if (!QFileInfo(checkpoint).isFile() || m < 1 || m > SearchSpace::largestM) {
        return std::nullopt;
    }
    try {
        return UnfinishedSearch{{m, parseWaitingTime(settings.value("roof").toString())}, checkpoint};
    } catch (const Error&) {
        return std::nullopt;
    }
}

void rememberUnfinished(const UnfinishedSearch& search) {
    QSettings settings;
    settings.beginGroup(unfinishedGroup);
    settings.setValue("m", search.space.m);
    settings.setValue("roof", toText(search.space.roof));
    settings.setValue("checkpoint", QFileInfo(search.checkpoint).absoluteFilePath());
}

void forgetUnfinished() {
    QSettings().remove(unfinishedGroup);
}

} // namespace patrol::searching
