// The stations, with their waiting times edited in place.
#pragma once

#include "inline_editor.h"
#include "line_view.h"

#include <patrol/decimal.h>

class QMenu;

namespace patrol::views {

/// It asks for edits by its signal, and changes nothing itself. mapping::MapEditor edits all the rest.
class EditableLine : public LineView {
    Q_OBJECT

public:
    enum class Editing { Nothing, WaitingTimes, Everything };

    explicit EditableLine(Stage& stage, QWidget* parent = nullptr);

    Editing editing() const { return editing_; }
    virtual void setEditing(Editing editing);
    /// What edits start from. It may be a moment ahead of the scene, which waits for a verdict.
    void setInstance(const Instance& instance);

    void openEditor(Station station, const QString& typed = {});

signals:
    void waitingTimeEdited(patrol::Station station, patrol::WaitingTime time);

protected:
    /// As `setInstance`, by the scene's stations.
    void setWaits(std::vector<Decimal> waits);
    virtual void changeWait(Station station, Decimal wait);
    /// Throws Error.
    virtual Decimal readWait(const QString& text) const;
    void addWaitActions(QMenu& menu, Station station);

    InlineEditor& editor() const { return *editor_; }
    /// Whether the button that is down has changed a waiting time.
    bool isDraggingWait() const { return drag_ && drag_->moved; }
    void forgetPress() { drag_.reset(); }

    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void contextMenuEvent(QContextMenuEvent* event) override;

private:
    struct Drag {
        Station station = 0;
        Decimal start;
        double y = 0;
        bool moved = false;
    };

    bool canEdit(std::optional<Station> station) const;
    void request(Station station, Decimal wait);
    void nudge(Station station, Decimal from, int change);
    void placeEditor();

    Editing editing_ = Editing::WaitingTimes;
    std::vector<Decimal> waits_;
    InlineEditor* editor_;
    std::optional<Drag> drag_;
    int wheelRest_ = 0;
};

} // namespace patrol::views
