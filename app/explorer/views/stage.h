// What a set of picture widgets has in common: one scene, one clock and one selection.
#pragma once

#include "clock.h"
#include "figures/instance_scene.h"

#include <QDeadlineTimer>

namespace patrol::views {

class Stage : public QObject {
    Q_OBJECT

public:
    using QObject::QObject;

    Clock& clock() { return clock_; }

    const figures::Scene& scene() const { return scene_; }
    /// The clock takes on the scene's tracks.
    void setScene(figures::Scene scene);
    /// Shows another scene for a while. The stage's own is kept up to date under it, and plays on afterwards.
    void cover(const QObject* by, figures::Scene scene);
    /// Does nothing if another has covered the stage since.
    void uncover(const QObject* by);

    const figures::Highlight& highlight() const { return highlight_; }
    void setHighlight(const figures::Highlight& highlight);

    /// For each move of a drag. A map's other pictures then leave most frames to the one under the hand.
    void noteDrag() { dragging_.setRemainingTime(std::chrono::milliseconds(200)); }
    bool isDragged() const { return !dragging_.hasExpired(); }

signals:
    void sceneChanged();
    void highlightChanged();

private:
    struct Covered {
        const QObject* by = nullptr;
        figures::Scene scene;
        bool wasPlaying = false;
    };

    void show(figures::Scene scene);

    std::optional<Covered> covered_;
    QDeadlineTimer dragging_{0};
    Clock clock_;
    figures::Scene scene_ = figures::sceneOf(Instance());
    figures::Highlight highlight_;
};

} // namespace patrol::views
