// Chooses among the three pictures.
#include "figures/picture.h"

#include "figures/graph_picture.h"
#include "figures/line_picture.h"
#include "figures/timeline_picture.h"

namespace patrol::figures {
namespace {

/// The options as the scene's DetailMarks leave them.
PictureOptions optionsFor(const Scene& scene, PictureOptions options) {
    for (const DetailMark& detail : scene.all<DetailMark>()) {
        options.stepNumbers = detail.stepNumbers.value_or(options.stepNumbers);
        options.stripes = detail.stripes.value_or(options.stripes);
        options.staircase = detail.staircase.value_or(options.staircase);
        options.gaps = detail.gaps.value_or(options.gaps);
        options.property = detail.property ? detail.property : options.property;
    }
    // A view may still hold a station of the longer line that it showed before.
    for (std::optional<Station>* station : {&options.property, &options.range}) {
        if (*station && !scene.hasStation(**station)) {
            station->reset();
        }
    }
    options.stepNumbers = options.stepNumbers && scene.instance;
    return options;
}

template <typename Use>
auto withPictureOf(View view, Use use) {
    if (view == View::Line) {
        return use(std::type_identity<LinePicture>());
    }
    return view == View::Graph ? use(std::type_identity<GraphPicture>())
                               : use(std::type_identity<TimelinePicture>());
}

} // namespace

Picture::Picture(Scene scene, Style style, QSizeF size, const PictureOptions& options)
    : scene_(std::move(scene)), style_(std::move(style)), size_(size), options_(optionsFor(scene_, options)) {
}

std::vector<Station> rangedStations(const Scene& scene, const PictureOptions& options,
                                    RangeMark::Shown faintest) {
    std::vector<Station> stations;
    const auto take = [&](Station station) {
        if (scene.hasStation(station) && std::ranges::count(stations, station) == 0) {
            stations.push_back(station);
        }
    };
    take(options.range.value_or(-1));
    for (const RangeMark& mark : scene.all<RangeMark>()) {
        if (mark.shown <= faintest) {
            take(mark.station);
        }
    }
    return stations;
}

Drawing Picture::pinned(const QRectF& /*visible*/) const {
    return blank();
}

std::unique_ptr<Picture> makePicture(View view, const Scene& scene, const Style& style, QSizeF size,
                                     const PictureOptions& options) {
    return withPictureOf(view, [&](auto kind) -> std::unique_ptr<Picture> {
        return std::make_unique<typename decltype(kind)::type>(scene, style, size, options);
    });
}

QSizeF minimumSize(View view, const Scene& scene, const Style& style, const PictureOptions& options) {
    return withPictureOf(view, [&](auto kind) {
        return decltype(kind)::type::minimumSize(scene, style, optionsFor(scene, options));
    });
}

QSizeF naturalSize(View view, const Scene& scene, const Style& style, const PictureOptions& options) {
    return withPictureOf(view, [&](auto kind) {
        return decltype(kind)::type::naturalSize(scene, style, optionsFor(scene, options));
    });
}

double leastWidth(View view, const Scene& scene, const Style& style, const PictureOptions& options) {
    return withPictureOf(view, [&](auto kind) {
        return decltype(kind)::type::leastWidth(scene, style, optionsFor(scene, options));
    });
}

QSizeF sizeForWidth(View view, const Scene& scene, const Style& style, double width,
                    const PictureOptions& options) {
    return withPictureOf(view, [&](auto kind) {
        return decltype(kind)::type::sizeForWidth(scene, style, width, optionsFor(scene, options));
    });
}

std::vector<Interval> timelineRows(const Scene& scene, const Style& style, double width,
                                   const PictureOptions& options) {
    return TimelinePicture::rows(scene, style, width, optionsFor(scene, options));
}

bool hasView(View view, const Scene& scene) {
    return view != View::Graph || (scene.form != Form::Free && scene.robotCount == 2);
}

std::vector<View> chosenViews(Staging::Pictures chosen, const Scene& scene) {
    std::vector<View> views;
    for (const auto& [view, isChosen] : {std::pair{View::Line, chosen.line},
                                         {View::Graph, chosen.graph},
                                         {View::Timeline, chosen.timeline}}) {
        if (isChosen && hasView(view, scene)) {
            views.push_back(view);
        }
    }
    return views.empty() ? std::vector{View::Line} : views;
}

} // namespace patrol::figures
