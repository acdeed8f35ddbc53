// The strip along the bottom of the window that starts, watches and stops a Search.
#pragma once

#include <QWidget>

#include <memory>

class QAction;

namespace patrol::catalogue {
class CataloguePanel;
}

namespace patrol::searching {

/// One line high; it unfolds by itself, on request, to a larger plot. Give it its size hint's height.
class SearchPanel : public QWidget {
    Q_OBJECT

public:
    /// Rows go to `catalogue` as they are found. An unfinished search of an earlier run is offered.
    explicit SearchPanel(catalogue::CataloguePanel& catalogue, QWidget* parent = nullptr);
    ~SearchPanel() override;

    /// Paused counts as running.
    bool isRunning() const;
    /// The strip then says that it belongs to the ordinary line.
    void setMapShown(bool shown);
    /// Goes on with the search in a checkpoint file of the user's, which is then kept up to date.
    void resumeCheckpoint(const QString& path);
    /// Stops a running search and waits for its checkpoint. Call before the catalogue's `confirmDiscard`.
    void stopForClosing();

    /// Start, pause, stop and the checkpoint commands, with separators, for a menu.
    QList<QAction*> menuActions() const;

signals:
    void runningChanged(bool running);

private:
    struct Parts;
    std::unique_ptr<Parts> parts_;
};

} // namespace patrol::searching
