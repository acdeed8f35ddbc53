// What the line, the position graph and the timeline have in common.
#pragma once

#include <patrol/document.h>

#include "figures/drawing.h"
#include "figures/style.h"

#include <memory>

namespace patrol::figures {

struct PictureOptions {
    bool animated = true;  ///< The still layer holds back, so that the moving one stands out.
    bool editable = false; ///< Line: leaves room at both ends for buttons.
    bool forFile =
        false; ///< Text keeps its size, and words are English, so that a file is the same anywhere.
    bool stepNumbers = false;        ///< Graph: at each position, the steps that pass it.
    bool stripes = true;             ///< The shared zone [a, b].
    bool gaps = true;                ///< Timeline: each longest gap against its limit.
    bool staircase = false;          ///< Graph: the rectangle Q and its staircase (thesis Figure 4.6).
    std::optional<Station> property; ///< Graph: the positions that visit this station (Figure 3.2).
    std::optional<Station> range;    ///< This station's range, as by a RangeMark.
    std::optional<Interval> during;  ///< Timeline: only this stretch, as one of `timelineRows`.
    bool key = false;                ///< Timeline: a key below it.
    std::optional<QRectF> frame;     ///< Line: the part of a map to show, if not just what its sites span.

    friend bool operator==(const PictureOptions&, const PictureOptions&) = default;
};

/// A picture's own coordinates: places and times, counted rightwards and upwards.
struct Axes {
    QPointF origin;
    QSizeF unit{1, 1};
};

/// A scene laid out for one size. It never changes and may be used from any thread: make a new one for a new
/// scene, style or size. To zoom, lay it out larger, or scale the painter.
///
/// Time wraps around closed tracks, and stops at the ends of open ones.
class Picture {
public:
    virtual ~Picture() = default;

    /// The size asked for. The picture fills it, or sits in its middle.
    QSizeF size() const { return size_; }
    const Scene& scene() const { return scene_; }
    const Style& style() const { return style_; }
    const PictureOptions& options() const { return options_; }

    /// All that depends on neither time nor highlight. Worth caching in a pixmap.
    virtual Drawing still() const = 0;
    /// What goes over it: a few dozen shapes, for every frame.
    virtual Drawing moving(double time, const Highlight& highlight = {}) const = 0;
    /// For a scrolled view, to go over both: the axes that have left `visible`, set along its edges.
    virtual Drawing pinned(const QRectF& visible) const;

    /// The line finds a station; the graph a position and its first step, or on an axis a station; the
    /// timeline a step with its position, and a station.
    virtual Highlight hitTest(QPointF point) const = 0;
    /// Plain text, perhaps of several lines; empty where there is nothing to say.
    virtual QString toolTip(QPointF point) const = 0;
    /// Where the action is, for a scrolled view to keep in sight.
    virtual QRectF focus(double time) const = 0;
    virtual Axes axes() const = 0;

protected:
    Picture(Scene scene, Style style, QSizeF size, const PictureOptions& options);

    Drawing blank() const { return {.fontFamily = style_.font.family()}; }

private:
    Scene scene_;
    Style style_;
    QSizeF size_;
    PictureOptions options_;
};

/// The stations whose ranges are drawn: by the options, and by the scene's RangeMarks up to `faintest`.
std::vector<Station> rangedStations(const Scene& scene, const PictureOptions& options,
                                    RangeMark::Shown faintest = RangeMark::Shown::Everywhere);

std::unique_ptr<Picture> makePicture(View view, const Scene& scene, const Style& style, QSizeF size,
                                     const PictureOptions& options = {});

/// The least size at which everything can be read. Below it a picture still fits, but leaves labels out.
QSizeF minimumSize(View view, const Scene& scene, const Style& style, const PictureOptions& options = {});

/// The size at which the picture looks best: that of an exported one, and the height to give the line.
QSizeF naturalSize(View view, const Scene& scene, const Style& style, const PictureOptions& options = {});

// For print. With `forFile`, no text is smaller than `smallestText` times the style's, and no line is thinner
// than `thinnestLine` times it, at any width from `leastWidth` up.

inline constexpr double smallestText = 0.75;
inline constexpr double thinnestLine = 0.05;

/// The least width at which nothing collides. For the timeline, that of one of its rows.
double leastWidth(View view, const Scene& scene, const Style& style, const PictureOptions& options = {});

/// The size to lay the picture out at, given so much width. It may take less.
QSizeF sizeForWidth(View view, const Scene& scene, const Style& style, double width,
                    const PictureOptions& options = {});

/// The equally long stretches into which to wrap the timeline, like a score; one if it fits. The last may
/// reach past the end, so that all rows have one scale.
std::vector<Interval> timelineRows(const Scene& scene, const Style& style, double width,
                                   const PictureOptions& options = {});

/// Whether the scene has such a picture: a position graph takes two robots on a line or a ring.
bool hasView(View view, const Scene& scene);
/// Those of an entry's chosen pictures that the scene has, in order. If that leaves none, the line.
std::vector<View> chosenViews(Staging::Pictures chosen, const Scene& scene);

/// A robot's shape, about `size` across, for legends and buttons.
Drawing robotMark(Robot robot, QPointF centre, double size, const Style& style);

} // namespace patrol::figures
