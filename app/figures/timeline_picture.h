// The timeline: both robots' tracks with time across and stations up, and each longest gap against its limit.
#pragma once

#include "figures/picture.h"
#include "figures/route.h"

namespace patrol::figures {

class TimelinePicture final : public Picture {
public:
    TimelinePicture(const Scene& scene, const Style& style, QSizeF size, const PictureOptions& options = {});

    static QSizeF minimumSize(const Scene& scene, const Style& style, const PictureOptions& options);
    static QSizeF naturalSize(const Scene& scene, const Style& style, const PictureOptions& options);

    Drawing still() const override;
    Drawing moving(double time, const Highlight& highlight = {}) const override;
    Drawing pinned(const QRectF& visible) const override;
    Highlight hitTest(QPointF point) const override;
    QString toolTip(QPointF point) const override;
    QRectF focus(double time) const override;
    Axes axes() const override;

    /// The time at a point, kept within the route, for scrubbing.
    double timeAt(QPointF point) const;
    QPointF pointOf(double time, double place) const;

private:
    bool hasPlot() const { return !route_.isEmpty() || !scene().conflict.empty(); }
    int stationStride() const;
    int stepStride() const;

    // Each takes the edges of the frame, or of the part of it that is in sight.
    void drawHeadings(Drawing& drawing, double left, double right) const;
    void drawStations(Drawing& drawing, double left) const;
    void drawLimits(Drawing& drawing, double right) const;
    void drawSteps(Drawing& drawing, double bottom, const QRectF& within) const;

    void drawHighlight(Drawing& drawing, const Highlight& highlight) const;
    void drawPlot(Drawing& drawing) const;
    void drawBar(Drawing& drawing, Station station, double from, double to, const QColor& fill) const;
    void drawDeadline(Drawing& drawing, Station station, int step, const QColor& colour) const;
    void drawGap(Drawing& drawing, Station station) const;
    void drawDemand(Drawing& drawing, Station station) const;
    void drawTrack(Drawing& drawing, Robot robot) const;

    Route route_;
    int span_ = 1;    ///< The steps across the plot.
    double unit_ = 0; ///< The text size, grown to suit the room.
    double row_ = 0;
    double column_ = 0;
    double nameWidth_ = 0;
    QStringList notice_;
    QRectF frame_; ///< All that is drawn.
    QRectF plot_;  ///< From step 0 to `span_`, and from station m to station 0.
};

} // namespace patrol::figures
