#include "thesis/babysitting.h"

#include "model/line.h"

namespace patrol::thesis {
namespace {

/// One robot's quickest trip from the shared zone to its end of the line and back.
struct WildCard {
    Goal goal;
    Station Position::* robot;
    Station home;
    Station end;

    int length() const { return 2 * std::abs(end - home); }
    Station at(int step) const { return home + std::min(step, length() - step) * (end > home ? 1 : -1); }
};

void followWildCard(PathSearch& search, const WildCard& card) {
    const Terrain& terrain = search.terrain();
    std::vector<Vertex> starts;
    for (Vertex vertex = 0; vertex < terrain.vertexCount(); ++vertex) {
        if (terrain.position(vertex).*card.robot == card.home) {
            starts.push_back(vertex);
        }
    }
    search.aimAt(card.goal, card.length());
    search.startAt(starts);
    for (int step = 1; step <= card.length(); ++step) {
        search.extend(
            [&](const Path&, Vertex next) { return terrain.position(next).*card.robot == card.at(step); });
    }
}

} // namespace

bool decideByBabysitting(PathSearch& search) {
    const Instance& instance = search.terrain().instance();
    const Stretch zone = *sharedZone(instance);
    WildCard longer{Goal::WildCardOfX, &Position::x, zone.last, instance.m()};
    WildCard shorter{Goal::WildCardOfY, &Position::y, zone.first, 0};
    if (longer.length() < shorter.length()) {
        std::swap(longer, shorter);
    }
    followWildCard(search, longer);
    if (search.isOver()) {
        return true;
    }
    search.swapWithSetAside();
    followWildCard(search, shorter);
    if (search.isOver()) {
        return true;
    }
    search.aimAt(Goal::CycleFromWildCard, longer.length());
    for (int length = shorter.length(); length < longer.length(); ++length) {
        search.extend();
    }
    search.rejoinSetAside();
    search.extendToTheEnd();
    // A trip of no steps is a visit to the end of the line, which every solution cycle does contain.
    return search.cycle() || shorter.length() == 0;
}

} // namespace patrol::thesis
