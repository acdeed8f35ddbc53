// Keeps the clock and the selection within the scene.
#include "stage.h"

#include "figures/lettering.h"
#include "figures/ranges.h"

namespace patrol::views {
namespace {

/// A round time in which a robot goes about an eighth of the way across the map.
double strideOf(const figures::Scene& scene) {
    double across = figures::extentOf(scene).length();
    if (scene.form == figures::Form::Free) {
        across = 0;
        for (const figures::Way& road : scene.roads) {
            across += 1.5 * road.length / std::sqrt(scene.roads.size());
        }
    }
    const double time =
        across > 0 ? std::min(across / scene.speed / 12, scene.duration / 6) : scene.duration / 6;
    constexpr double mostSteps = 100'000;
    return figures::roundStride(std::max(time, scene.duration / mostSteps));
}

} // namespace

void Stage::setScene(figures::Scene scene) {
    if (covered_) {
        covered_->scene = std::move(scene);
    } else {
        show(std::move(scene));
    }
}

void Stage::cover(const QObject* by, figures::Scene scene) {
    if (!covered_) {
        covered_ = {by, scene_, clock_.isPlaying()};
    }
    covered_->by = by;
    show(std::move(scene));
}

void Stage::uncover(const QObject* by) {
    if (covered_ && covered_->by == by) {
        Covered own = std::move(*covered_);
        covered_.reset();
        show(std::move(own.scene));
        clock_.seek(0);
        clock_.setPlaying(own.wasPlaying);
    }
}

void Stage::show(figures::Scene scene) {
    if (scene == scene_) {
        return;
    }
    if (scene.stationCount() != scene_.stationCount()) {
        setHighlight({});
    } else if (scene.tracks != scene_.tracks) {
        setHighlight({.station = highlight_.station, .position = highlight_.position});
    }
    scene_ = std::move(scene);
    emit sceneChanged();
    clock_.setRoute(scene_.tracks.empty() ? 0 : scene_.duration, scene_.closed,
                    scene_.instance ? std::nullopt : std::optional(strideOf(scene_)));
}

void Stage::setHighlight(const figures::Highlight& highlight) {
    if (highlight != highlight_) {
        highlight_ = highlight;
        emit highlightChanged();
    }
}

} // namespace patrol::views
