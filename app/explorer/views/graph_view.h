// The position graph as a widget.
#pragma once

#include "picture_view.h"

namespace patrol::views {

class GraphView : public PictureView {
    Q_OBJECT

public:
    explicit GraphView(Stage& stage, QWidget* parent = nullptr);

    /// Whether the arrow keys walk a cursor over the positions. If not, they go to the parent.
    void setCursorKeys(bool enabled) { cursorKeys_ = enabled; }
    /// In the viewport.
    QPoint pointOf(Position position) const;

    QString accessibleValue() const override;

signals:
    /// By a click, or by Enter on the cursor.
    void positionActivated(patrol::Position position);

protected:
    void mousePressEvent(QMouseEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    void moveCursor(int across, int up);

    std::optional<Position> cursor_;
    bool cursorKeys_ = true;
};

} // namespace patrol::views
