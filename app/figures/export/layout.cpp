// Tries ever smaller type and tighter pictures, until a layout fits.
#include "figures/export/layout.h"

#include <algorithm>
#include <cmath>

namespace patrol::figures {
namespace {

struct Setting {
    double scale = 1;
    double squeeze = 0;
};

constexpr std::array<Setting, 9> settings{{{1, 0},
                                           {0.9, 0},
                                           {0.9, 0.3},
                                           {0.85, 0.35},
                                           {smallestPrintScale, 0.4},
                                           {smallestPrintScale, 0.55},
                                           {smallestPrintScale, 0.7},
                                           {smallestPrintScale, 0.85},
                                           {smallestPrintScale, 1}}};

/// About so much of a shelf's height is margin, and is cropped.
constexpr double croppedHeight = 8;

} // namespace

QSizeF Layout::size() const {
    QSizeF whole(0, -gap);
    for (const std::vector<Slot>& shelf : shelves) {
        QSizeF own(-gap, 0);
        for (const Slot& slot : shelf) {
            own = {own.width() + gap + slot.size.width(), std::max(own.height(), slot.size.height())};
        }
        whole = {std::max(whole.width(), own.width()), whole.height() + gap + own.height()};
    }
    return whole;
}

Layouts::Layouts(Scene scene, std::vector<View> views, Style style, const PictureOptions& options)
    : scene_(std::move(scene)), views_(std::move(views)), style_(std::move(style)), options_(options) {
    for (const View view : views_) {
        leastWidths_[view] = leastWidth(view, scene_, style_, options_);
    }
    natural_ = atNaturalSizes();
}

QSizeF Layouts::sizeOf(View view, double width) const {
    const auto [known, isNew] = sizes_.try_emplace({view, width});
    if (isNew) {
        known->second = sizeForWidth(view, scene_, style_, width, options_);
    }
    return known->second;
}

bool Layouts::shows(View view) const {
    return std::ranges::count(views_, view) > 0;
}

double Layouts::leastRoom() const {
    double room = 0;
    for (const View view : views_) {
        room = std::max(room, leastWidths_.at(view));
    }
    return room;
}

Layout Layouts::atNaturalSizes() const {
    Layout layout;
    for (const View view : views_) {
        Slot slot{view, naturalSize(view, scene_, style_, options_), options_};
        if (view == View::Timeline && shows(View::Graph)) {
            const double side = layout.shelves.back().front().size.height();
            slot.size = slot.size.expandedTo({0, std::min(side, 1.25 * slot.size.height())});
            layout.shelves.back().push_back(slot);
        } else {
            layout.shelves.push_back({slot});
        }
    }
    if (shows(View::Line) && scene_.form == Form::Line) {
        QSizeF& line = layout.shelves.front().front().size;
        line = line.expandedTo({0.8 * layout.size().width(), 0});
    }
    return layout;
}

Layout Layouts::narrowest() const {
    return stacked(leastRoom(), 0.5);
}

Slot Layouts::squeezed(View view, double room, double squeeze) const {
    const double own = sizeOf(view, room).width();
    const double least = std::min(own, leastWidths_.at(view));
    QSizeF size = sizeOf(view, std::lerp(own, least, squeeze));
    if (view == View::Line && scene_.form == Form::Line) {
        size.setWidth(own); // It is only made lower.
    }
    return {view, size, options_};
}

auto Layouts::timelineFor(double room) const -> const Timeline& {
    Timeline& timeline = timelines_[room];
    if (!timeline.rows.empty()) {
        return timeline;
    }
    PictureOptions options = options_;
    const auto slot = [&] {
        return Slot{View::Timeline, sizeForWidth(View::Timeline, scene_, style_, room, options), options};
    };
    const std::vector<Interval> rows = timelineRows(scene_, style_, room, options_);
    // Where even the rows would be a blur, one says as much.
    const bool wraps = rows.size() > 1 && (!scene_.instance || rows.front().length() < room);
    for (std::size_t row = 0; row < (wraps ? rows.size() : 1); ++row) {
        if (wraps) {
            options.during = rows[row];
            options.key = options_.key && row + 1 == rows.size();
        }
        timeline.rows.push_back(slot());
    }
    // All rows give up the same height, so that they keep one scale.
    options.key = false;
    const double least = minimumSize(View::Timeline, scene_, style_, options).height() +
                         style_.textSize * (0.6 + 0.15 * scene_.stationCount());
    timeline.spareHeight = std::max(0.0, slot().size.height() - least);
    return timeline;
}

std::vector<Slot> Layouts::timelineSlots(double room, double squeeze) const {
    auto [rows, spareHeight] = timelineFor(room);
    for (Slot& row : rows) {
        row.size.rheight() -= squeeze * spareHeight;
    }
    return rows;
}

std::optional<Layout> Layouts::beside(double room, double squeeze) const {
    // The timeline goes beside the graph, or else beside a map.
    const View other = shows(View::Graph) ? View::Graph : View::Line;
    if (!shows(View::Timeline) || !shows(other) || (other == View::Line && scene_.form == Form::Line)) {
        return std::nullopt;
    }
    const Slot left = squeezed(other, room, squeeze);
    const double rest = room - Layout::gap - left.size.width();
    const QSizeF natural = natural_.shelves.back().back().size;
    if (rest < std::max({leastWidths_.at(View::Timeline), 0.42 * room, 0.2 * natural.width()})) {
        return std::nullopt;
    }
    std::vector<Slot> roomy = timelineSlots(rest, 0);
    if (roomy.size() > 1) {
        return std::nullopt;
    }
    Slot& timeline = roomy.front();
    timeline.size.setHeight(std::max(timelineSlots(rest, 1).front().size.height(),
                                     std::min(left.size.height(), natural.height())));
    Layout layout{{{left, timeline}}, room};
    if (other == View::Graph && shows(View::Line)) {
        layout.shelves.insert(layout.shelves.begin(), {squeezed(View::Line, room, squeeze)});
    }
    return layout;
}

Layout Layouts::stacked(double room, double squeeze) const {
    Layout layout{.room = room};
    for (const View view : views_) {
        for (const Slot& slot : view == View::Timeline ? timelineSlots(room, squeeze)
                                                       : std::vector{squeezed(view, room, squeeze)}) {
            layout.shelves.push_back({slot});
        }
    }
    return layout;
}

std::vector<Layout> Layouts::within(const Frame& frame, const QString& caption) const {
    struct Rated {
        Layout layout;
        double fault = 0; ///< 0 if it has a pleasant shape, 1 if it only fits, and else its height.
    };
    std::vector<Rated> rated;
    const auto rate = [&](const Layout& layout, double scale) {
        const QSizeF size =
            layout.size() - QSizeF(0, croppedHeight * static_cast<double>(layout.shelves.size()));
        const double height = scale * (size.height() + captionHeight(caption, size.width(), style_));
        rated.push_back({layout, height > frame.height ? 1 + height : height > 1.9 * frame.width ? 1 : 0});
        return rated.back().fault == 0;
    };
    const double largest = std::min(1.0, frame.largestScale);
    Layout whole = natural();
    whole.room = frame.width / largest - 2 * Figure::margin;
    if (whole.size().width() <= whole.room && (rate(whole, largest) || !frame.firmHeight)) {
        return {whole};
    }
    const double least = leastRoom();
    for (const bool stacking : {false, true}) {
        for (const Setting setting : settings) {
            const double scale = std::min(setting.scale, largest);
            const double room = frame.width / scale - 2 * Figure::margin;
            // A map has more to lose than a graph of whole steps, so only a slide squeezes it far.
            const bool crowds = !stacking && !scene_.instance && !frame.firmHeight && setting.squeeze > 0.35;
            const std::optional<Layout> layout = room < least || crowds ? std::nullopt
                                                 : stacking             ? stacked(room, setting.squeeze)
                                                                        : beside(room, setting.squeeze);
            if (layout && rate(*layout, scale) && !frame.firmHeight && stationNamesOf(scene_).isEmpty()) {
                return {*layout};
            }
        }
    }
    std::vector<Layout> ordered;
    while (!rated.empty()) {
        const auto best = std::ranges::min_element(rated, {}, &Rated::fault);
        ordered.push_back(std::move(best->layout));
        rated.erase(best);
    }
    return ordered;
}

} // namespace patrol::figures
