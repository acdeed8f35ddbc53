// Where the pictures go, given the figure's room: side by side or stacked, and a long timeline in rows.
#pragma once

#include "figures/export/figure.h"

#include <map>

namespace patrol::figures {

struct Slot {
    View view = View::Line;
    QSizeF size;
    PictureOptions options;
};

struct Layout {
    static constexpr double gap = 22;

    std::vector<std::vector<Slot>> shelves; ///< From the top down, and each from left to right.
    double room = Frame::endless;           ///< The width that it was made for.

    QSizeF size() const;
};

/// Works from the pictures' sizes alone, and draws nothing.
class Layouts {
public:
    Layouts(Scene scene, std::vector<View> views, Style style, const PictureOptions& options);

    /// Every picture at the size at which it looks best.
    const Layout& natural() const { return natural_; }
    double leastRoom() const;
    /// One that takes only that.
    Layout narrowest() const;
    /// Those that should be legible in the frame, the best first.
    std::vector<Layout> within(const Frame& frame, const QString& caption) const;

private:
    struct Timeline {
        std::vector<Slot> rows;
        double spareHeight = 0; ///< Of each row.
    };

    Layout atNaturalSizes() const;
    const Timeline& timelineFor(double room) const;
    // `squeeze` goes from 0, for the pictures' own sizes, to 1, for their least.
    std::optional<Layout> beside(double room, double squeeze) const;
    Layout stacked(double room, double squeeze) const;
    Slot squeezed(View view, double room, double squeeze) const;
    std::vector<Slot> timelineSlots(double room, double squeeze) const;
    QSizeF sizeOf(View view, double width) const;
    bool shows(View view) const;

    Scene scene_;
    std::vector<View> views_;
    Style style_;
    PictureOptions options_;
    // Measuring a picture reads all its tracks, so each answer is kept.
    std::map<View, double> leastWidths_;
    Layout natural_;
    mutable std::map<double, Timeline> timelines_;
    mutable std::map<std::pair<View, double>, QSizeF> sizes_;
};

} // namespace patrol::figures
