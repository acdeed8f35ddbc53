// Keeps the clock and the selection within the scene.
#include "stage.h"

#include "figures/route.h"

namespace patrol::views {

void Stage::setScene(figures::Scene scene) {
    if (scene == scene_) {
        return;
    }
    if (scene.instance.m() != scene_.instance.m()) {
        setHighlight({});
    } else if (scene.cycle != scene_.cycle || scene.path != scene_.path) {
        setHighlight({.station = highlight_.station, .position = highlight_.position});
    }
    scene_ = std::move(scene);
    emit sceneChanged();
    const figures::Route route(scene_);
    clock_.setRoute(route.steps(), route.isClosed());
}

void Stage::setHighlight(const figures::Highlight& highlight) {
    if (highlight != highlight_) {
        highlight_ = highlight;
        emit highlightChanged();
    }
}

} // namespace patrol::views
