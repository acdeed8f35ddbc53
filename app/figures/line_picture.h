// The stations where they lie: on their line, around their ring or on their map. Each has its waiting time
// and a countdown ring, and the robots glide along the roads.
#pragma once

#include "figures/instance_scene.h"
#include "figures/line_layout.h"
#include "figures/route.h"

namespace patrol::figures {

class LinePicture final : public Picture {
public:
    enum class End { Left, Right };

    LinePicture(const Scene& scene, const Style& style, QSizeF size, const PictureOptions& options = {});

    static constexpr auto minimumSize = &LineLayout::minimumSize;
    static constexpr auto naturalSize = &LineLayout::naturalSize;
    static constexpr auto leastWidth = &LineLayout::leastWidth;
    static constexpr auto sizeForWidth = &LineLayout::sizeForWidth;

    Drawing still() const override;
    Drawing moving(double time, const Highlight& highlight = {}) const override;
    Highlight hitTest(QPointF point) const override;
    QString toolTip(QPointF point) const override;
    QRectF focus(double time) const override;
    Axes axes() const override;

    /// The middle of a station's ring, or a junction.
    QPointF centreOf(SiteIndex site) const;
    /// All of the station, as `hitTest` sees it: on a line, its column.
    QRectF stationRect(Station station) const;
    /// Around the waiting time's label, or where it would be, for an editor or a focus frame.
    QRectF waitingTimeRect(Station station) const;
    /// The pixel size of those labels, which are bold.
    double waitingTimeSize() const { return layout_.valueSize; }
    /// If editable: free room beyond that end of a line, for two square buttons one above the other.
    QRectF endRect(End end) const;

    /// The station whose ring, or foot on the road, is at the point; or the junction there.
    std::optional<SiteIndex> siteAt(QPointF point) const;
    /// The index of the free map's road that passes the point.
    std::optional<int> roadAt(QPointF point) const;
    /// Between the picture and the map's coordinates; on a line or a ring only x counts.
    QPointF toPicture(QPointF place) const { return layout_.toPicture(place); }
    QPointF toMap(QPointF point) const { return layout_.toMap(point); }
    /// The part of the map that is shown. As PictureOptions::frame, it holds the picture still during a drag.
    QRectF frame() const { return layout_.frame; }

private:
    bool isEven() const { return scene().instance.has_value(); }
    QPointF robotAt(Robot robot, double time) const;
    std::vector<QPointF> robotsAt(double time) const;
    void drawRoads(Drawing& drawing) const;
    void drawPins(Drawing& drawing) const;
    void drawRuler(Drawing& drawing) const;
    void drawStation(Drawing& drawing, Station station) const;
    void drawAlarmOn(Drawing& drawing, Station station) const;
    void drawCountdown(Drawing& drawing, Station station, double time) const;

    // In line_marks.cpp.
    QRectF bandOf(Places places) const;
    void drawFootnote(Drawing& drawing, double x, const QString& text, const QColor& colour) const;
    void drawZone(Drawing& drawing) const;
    void drawRange(Drawing& drawing, Station station) const;
    void drawRangeBar(Drawing& drawing, Station station, double y) const;
    void drawDistance(Drawing& drawing, const DistanceMark& mark, double y) const;
    void drawMarks(Drawing& drawing) const;
    std::vector<Robot> routedRobots() const;
    void drawBeat(Drawing& drawing, Robot robot) const;
    void drawRoutes(Drawing& drawing) const;
    void drawHighlight(Drawing& drawing, const Highlight& highlight) const;

    Route route_;
    Walk walk_;
    LineLayout layout_;
};

} // namespace patrol::figures
