// Notices when another window or program changes an open file.
#pragma once

#include <QFileSystemWatcher>
#include <QTimer>

class QWidget;

namespace patrol::document {

/// Tells one state of a file from another without reading it. Any thread may take one.
struct FileStamp {
    qint64 size = -1; ///< Negative if there is no file.
    qint64 modified = 0;
    quint64 node = 0; ///< An atomic write gives a new one, however coarse the clock.

    static FileStamp of(const QString& path);

    friend bool operator==(const FileStamp&, const FileStamp&) = default;
};

class WatchedFile : public QObject {
    Q_OBJECT

public:
    explicit WatchedFile(QObject* parent = nullptr);

    /// `known` is the stamp from just before the file was read, or just after it was written. An empty path
    /// ends the watch.
    void watch(const QString& path, const FileStamp& known);
    /// Looks at the disk, so ask before each save: a network drive sends no signal. A file that is gone has
    /// not changed, since saving then loses nothing.
    bool hasChanged() const;

signals:
    /// Once for each new state, when the writing has paused. A save of one's own counts until `watch` is
    /// told.
    void changed();

private:
    void look();

    QString path_;
    FileStamp known_;
    FileStamp reported_;
    QFileSystemWatcher watcher_;
    QTimer pause_;
};

enum class ClashChoice { Reload, Overwrite, SaveAs, Cancel };

/// For a file that has changed on disk while there are unsaved changes to it.
ClashChoice askAboutClash(const QString& path, QWidget& parent);

} // namespace patrol::document
