// The timeline: time across and stations up, the robots' tracks, and each longest gap against its limit.
// A ring is cut open at its zero. A free map has a lane for each station, with its visits by robot.
#pragma once

#include "figures/timeline_size.h"

namespace patrol::figures {

class TimelinePicture final : public Picture {
public:
    TimelinePicture(const Scene& scene, const Style& style, QSizeF size, const PictureOptions& options = {});

    static QSizeF minimumSize(const Scene& scene, const Style& style, const PictureOptions& options);
    static QSizeF naturalSize(const Scene& scene, const Style& style, const PictureOptions& options);
    static double leastWidth(const Scene& scene, const Style& style, const PictureOptions& options);
    static QSizeF sizeForWidth(const Scene& scene, const Style& style, double width,
                               const PictureOptions& options);
    static std::vector<Interval> rows(const Scene& scene, const Style& style, double width,
                                      const PictureOptions& options);

    Drawing still() const override;
    Drawing moving(double time, const Highlight& highlight = {}) const override;
    Drawing pinned(const QRectF& visible) const override;
    Highlight hitTest(QPointF point) const override;
    QString toolTip(QPointF point) const override;
    QRectF focus(double time) const override;
    Axes axes() const override;

    /// The time at a point, kept within the tracks, for scrubbing.
    double timeAt(QPointF point) const;
    /// On the station's row.
    QPointF pointOf(double time, Station station) const { return at(time, heights_[station]); }

private:
    /// Where a station's labels stand, which may be off its row if the rows are crowded.
    struct Caption {
        Station station = 0;
        double y = 0;
    };

    static double unitFor(const Scene& scene, const Style& style, QSizeF size, const PictureOptions& options);
    void placeRows();
    void placeCaptions();
    QPointF at(double time, double height) const;
    /// Where the robot is drawn; on a free map, at the station that it last passed.
    std::optional<QPointF> robotAt(Robot robot, double time) const;
    bool isBroken(Station station) const;
    /// The moments that are numbered: round ones, and the last.
    std::vector<double> ticks() const;

    // Each takes the edges of the frame, or of the part of it that is in sight.
    void drawHeadings(Drawing& drawing, double left, double right) const;
    void drawStations(Drawing& drawing, double left) const;
    void drawLimits(Drawing& drawing, double right) const;
    void drawTicks(Drawing& drawing, double bottom, const QRectF& within) const;
    void drawKey(Drawing& drawing) const;

    void drawHighlight(Drawing& drawing, const Highlight& highlight) const;
    void drawPlot(Drawing& drawing) const;
    void drawBand(Drawing& drawing, Interval places, const QColor& fill, const Stroke& edge = {}) const;
    void drawRange(Drawing& drawing, Station station) const;
    /// The parts of a stretch of time that are in the plot. On closed tracks it goes on from the left edge.
    std::vector<Interval> inSight(Interval during) const;
    void drawBar(Drawing& drawing, Station station, Interval during, const QColor& fill,
                 double weight = 1) const;
    void drawDeadline(Drawing& drawing, Station station, double time, const QColor& colour) const;
    QColor gapFill(bool broken) const;
    void drawGap(Drawing& drawing, Station station) const;
    void drawOverdue(Drawing& drawing, Station station) const;
    void drawDemand(Drawing& drawing, Station station) const;
    void drawWaitMarks(Drawing& drawing) const;
    void drawTrack(Drawing& drawing, Robot robot) const;
    void drawVisits(Drawing& drawing, Station station) const;

    Route route_;
    Walk walk_;
    bool hasPlot_;
    double unit_; ///< The text size, grown to suit the room.
    TimelineFrame around_;
    Interval window_;             ///< The time across the plot.
    Interval levels_;             ///< The heights up the plot: places, or lanes.
    std::vector<double> heights_; ///< By station.
    std::vector<Caption> captions_;
    double row_ = 0;    ///< From one row to the next, on average.
    double rise_ = 0;   ///< Pixels for a height of 1.
    double column_ = 0; ///< Pixels for a time of 1.
    QRectF frame_;      ///< All that is drawn.
    QRectF plot_;
};

} // namespace patrol::figures
