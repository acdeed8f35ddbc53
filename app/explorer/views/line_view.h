// The line, ring or map of stations as a widget.
#pragma once

#include "figures/line_picture.h"
#include "picture_view.h"

namespace patrol::views {

/// Only shows; EditableLine also edits.
class LineView : public PictureView {
    Q_OBJECT

public:
    explicit LineView(Stage& stage, QWidget* parent = nullptr);

    /// The station that the keys act on.
    Station currentStation() const {
        return std::max(0, std::min(current_, stage().scene().stationCount() - 1));
    }
    void setCurrentStation(Station station);
    /// The middle of the station's waiting time, in the viewport.
    QPoint pointOf(Station station) const;

    QString accessibleValue() const override;
    QSize minimumSizeHint() const override;

protected:
    const figures::LinePicture& line() const { return static_cast<const figures::LinePicture&>(picture()); }
    std::optional<Station> stationAt(QPointF inViewport) const;

    void paintOver(QPainter& painter) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    Station current_ = 0;
};

} // namespace patrol::views
