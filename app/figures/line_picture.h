// The stations on their line, each with its waiting time and countdown ring, and the robots below.
#pragma once

#include "figures/picture.h"
#include "figures/route.h"

namespace patrol::figures {

class LinePicture final : public Picture {
public:
    enum class End { Left, Right };

    LinePicture(const Scene& scene, const Style& style, QSizeF size, const PictureOptions& options = {});

    static QSizeF minimumSize(const Scene& scene, const Style& style, const PictureOptions& options);
    static QSizeF naturalSize(const Scene& scene, const Style& style, const PictureOptions& options);

    Drawing still() const override;
    Drawing moving(double time, const Highlight& highlight = {}) const override;
    Highlight hitTest(QPointF point) const override;
    QString toolTip(QPointF point) const override;
    QRectF focus(double time) const override;
    Axes axes() const override;

    /// The middle of the station's ring.
    QPointF centreOf(Station station) const;
    /// The station's whole column, as `hitTest` sees it.
    QRectF stationRect(Station station) const;
    /// Around the waiting time's label, for an editor or a focus frame.
    QRectF waitingTimeRect(Station station) const;
    /// The pixel size of those labels, which are bold.
    double waitingTimeSize() const { return valueSize_; }
    /// If editable: free room beyond that end, centred on the line, for two square buttons one above the
    /// other.
    QRectF endRect(End end) const;

private:
    double xOf(double place) const { return left_ + place * pitch_; }
    void drawStretches(Drawing& drawing) const;
    void drawStation(Drawing& drawing, Station station) const;
    void drawBeats(Drawing& drawing) const;
    void drawHighlight(Drawing& drawing, const Highlight& highlight) const;

    Route route_;
    double unit_ = 0; ///< The text size, grown or shrunk to suit the room.
    double left_ = 0;
    double pitch_ = 0;
    double top_ = 0;
    double lineY_ = 0;
    double robotY_ = 0;
    double bottom_ = 0;
    double radius_ = 0;
    double valueSize_ = 0;
};

} // namespace patrol::figures
