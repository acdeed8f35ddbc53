// The list in the catalogue, and all that happens to it. Nothing here waits for the size of the list.
#pragma once

#include "explorer/document/watched_file.h"
#include "explorer/jobs/job.h"
#include "standing.h"

#include <patrol/search_run.h>

#include <QTimer>

namespace patrol::catalogue {

/// A file that has been read, but has not yet taken the place of the catalogue's list.
struct OpenedList {
    QString path;
    document::FileStamp stamp;
    Standing standing;
    Findings findings;
};

class Catalogue : public QObject {
    Q_OBJECT

public:
    enum class Activity { None, Opening, Saving, Verifying, Mending };

    explicit Catalogue(QObject* parent = nullptr);

    const Standing& standing() const { return standing_; }
    const SharedShelf& rows() const { return findings_.rows; }
    const SharedShelf& faults() const { return findings_.faults; }
    /// Nothing until it is known, which takes a complete list; see `wantMaximalInfeasible`.
    const SharedShelf& maximalInfeasible() const { return maximalInfeasible_; }
    /// The file that the list came from or last went to.
    const QString& path() const { return path_; }
    /// Dropping the list would lose work.
    bool isUnsaved() const { return unsaved_; }
    bool isOwnFile(const QString& path) const;
    /// Another window or program has written the list's file.
    bool hasChangedOnDisk() const { return file_.hasChanged(); }
    Activity activity() const;
    const VerifyProgress& verifyProgress() const { return verifyProgress_; }
    bool canVerify() const;

    /// Ends in `wasRead` or `failed`, and leaves the list as it is.
    void read(const QString& path);
    void adopt(const OpenedList& opened);
    /// Takes the list from its file again. That happens by itself when the file changes and nothing is
    /// unsaved.
    void reload();
    void save(const QString& path);
    /// Returns once the last rows have arrived and any write has ended.
    void settle();

    void beginSearch(SearchSpace space);
    void addRows(std::vector<ListRow> rows);
    void finishSearch(std::shared_ptr<const SearchResult> result, bool atRisk);

    void verify();
    /// Puts right all faults that are known. The file stays as it is until the list is saved.
    void mend();
    /// Gives up opening, verifying and mending.
    void cancel();
    /// Works out the maximal infeasible instances, if they can be and are not yet known.
    void wantMaximalInfeasible();

signals:
    void wasRead(const patrol::catalogue::OpenedList& opened);
    void saved(const QString& path);
    void failed(const QString& message);
    /// The file has changed on disk while the list is unsaved.
    void clashed();
    /// Another list has taken the place of the last.
    void replaced();
    /// The rows, or something known about them.
    void changed();
    void activityChanged();

private:
    void replace(const OpenedList& next);
    void noticeChangeOnDisk();
    void keepAfterFailedReload(const QString& message);
    void setFindings(Findings findings);
    void shelveArrivals();

    Standing standing_;
    Findings findings_;
    SharedShelf maximalInfeasible_;
    QString path_;
    document::WatchedFile file_;
    int revisionInFile_ = 0;
    bool unsaved_ = false;
    int revision_ = 0;                 ///< Rises whenever the list's contents do not stay as they were.
    std::vector<SharedRows> arrivals_; ///< Found, and not yet on the shelf.
    QTimer arrivalPace_;
    VerifyProgress verifyProgress_;
    QTimer verifyPoll_;
    jobs::Job opening_;
    jobs::Job reloading_;
    jobs::Job shelving_;
    jobs::Job saving_;
    jobs::Job verifying_;
    jobs::Job mending_;
    jobs::Job frontier_;
};

} // namespace patrol::catalogue
