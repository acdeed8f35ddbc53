// The catalogue's list and its file: reading, writing, and following changes on disk.
#include "catalogue.h"

#include <patrol/list_file.h>

#include <QFileInfo>

namespace patrol::catalogue {
namespace {

/// With `earlier`, rows that it also has keep their ids, and so their selection and their place in sight.
OpenedList openedFrom(const QString& path, const SharedShelf& earlier = nullptr) {
    const auto stamp = document::FileStamp::of(path);
    InstanceList list = readList(path);
    const Standing standing{Standing::Source::File, list.space, list.complete, list.statedRows};
    std::vector<Entry> entries = toEntries(std::move(list.rows));
    return {path, stamp, standing,
            findWrongCycles(
                jobs::share(earlier ? earlier->replacedBy(std::move(entries)) : Shelf(std::move(entries))))};
}

} // namespace

void Catalogue::read(const QString& path) {
    reloading_.cancel();
    opening_.start([this, path](const Budget&) -> jobs::Job::Finish {
        return [this, opened = openedFrom(path)] { emit wasRead(opened); };
    });
}

void Catalogue::adopt(const OpenedList& opened) {
    // Lists up to this size are verified as they are opened; that takes a moment only.
    constexpr Station largestMVerifiedUnasked = 9;
    constexpr int mostRowsVerifiedUnasked = 1000;
    replace(opened);
    if (standing_.space && standing_.space->m <= largestMVerifiedUnasked &&
        rows()->size() <= mostRowsVerifiedUnasked) {
        verify();
    }
}

void Catalogue::reload() {
    reloading_.start(
        [this, path = path_, shelf = rows(), revision = revision_](const Budget&) -> jobs::Job::Finish {
            return [this, revision, opened = openedFrom(path, shelf)] {
                revision == revision_ ? adopt(opened) : emit clashed();
            };
        });
}

void Catalogue::noticeChangeOnDisk() {
    if (saving_.isRunning() || standing_.source == Standing::Source::Searching) {
        return;
    }
    if (unsaved_) {
        emit clashed();
    } else if (revision_ == revisionInFile_) {
        reload();
    }
}

void Catalogue::keepAfterFailedReload(const QString& message) {
    unsaved_ = true; // What is shown is now the only good copy.
    emit changed();
    emit failed(message);
}

bool Catalogue::isOwnFile(const QString& path) const {
    return !path_.isEmpty() && QFileInfo(path) == QFileInfo(path_);
}

void Catalogue::save(const QString& path) {
    // A write that has begun cannot be called back, and its failure must not go unheard.
    saving_.wait();
    reloading_.cancel();
    saving_.start([this, path, standing = standing_, shelf = rows(), revision = revision_](const Budget&) {
        InstanceList list{
            .space = standing.space, .complete = standing.countsAsComplete(), .rows = shelf->rows()};
        if (standing.source == Standing::Source::Searching) {
            sortAsPublished(list.rows);
        }
        writeList(list, path);
        return jobs::Job::Finish([this, path, revision, stamp = document::FileStamp::of(path)] {
            if (revision == revision_ || isOwnFile(path)) {
                path_ = path;
                file_.watch(path, stamp);
                revisionInFile_ = revision;
                unsaved_ = unsaved_ && revision != revision_;
                emit changed();
            }
            emit saved(path);
        });
    });
}

} // namespace patrol::catalogue
