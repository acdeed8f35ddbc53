// The timeline as a widget.
#pragma once

#include "picture_view.h"

namespace patrol::views {

/// Dragging and the arrow keys move the clock.
class TimelineView : public PictureView {
    Q_OBJECT

public:
    explicit TimelineView(Stage& stage, QWidget* parent = nullptr);

    /// In the viewport.
    QPoint pointOf(double time, Station station) const;

    QString accessibleValue() const override;

protected:
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    double timeAt(const QMouseEvent& event) const;
};

} // namespace patrol::views
