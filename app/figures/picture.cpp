// Chooses among the three pictures.
#include "figures/picture.h"

#include "figures/graph_picture.h"
#include "figures/line_picture.h"
#include "figures/timeline_picture.h"

namespace patrol::figures {
namespace {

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
    : scene_(std::move(scene)), style_(std::move(style)), size_(size), options_(options) {
    // A view may still hold a station of the longer line that it showed before.
    const auto isOffTheLine = [this](Station station) {
        return station < 0 || station > scene_.instance.m();
    };
    std::erase_if(scene_.conflict, isOffTheLine);
    for (std::optional<Station>* station : {&scene_.failing, &options_.property, &options_.range}) {
        if (*station && isOffTheLine(**station)) {
            station->reset();
        }
    }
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
    return withPictureOf(view,
                         [&](auto kind) { return decltype(kind)::type::minimumSize(scene, style, options); });
}

QSizeF naturalSize(View view, const Scene& scene, const Style& style, const PictureOptions& options) {
    return withPictureOf(view,
                         [&](auto kind) { return decltype(kind)::type::naturalSize(scene, style, options); });
}

} // namespace patrol::figures
