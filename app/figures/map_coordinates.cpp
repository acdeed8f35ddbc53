// Coordinates for a map that has none, by igraph: Kamada and Kawai's springs, which heed the roads' lengths,
// or for a large map Fruchterman and Reingold's forces, which need no table of all distances.
#include "figures/map_scene.h"

#include <patrol/error.h>

#include <igraph.h>

#include <algorithm>
#include <climits>
#include <cmath>
#include <complex>
#include <memory>
#include <mutex>
#include <numeric>
#include <random>

namespace patrol::figures {
namespace {

using Spot2d = std::complex<double>;

void requireIgraph(igraph_error_t status) {
    if (status != IGRAPH_SUCCESS) {
        throw Error(QString::fromUtf8(igraph_strerror(status)));
    }
}

int crossingsOf(const std::vector<Spot2d>& spots, const std::vector<Road>& roads) {
    const auto separates = [&](const Road& road, const Road& other) {
        const Spot2d way = std::conj(spots[road.to] - spots[road.from]);
        return std::imag(way * (spots[other.from] - spots[road.from])) *
                   std::imag(way * (spots[other.to] - spots[road.from])) <
               -1e-12;
    };
    int count = 0;
    for (std::size_t one = 0; one < roads.size(); ++one) {
        for (std::size_t other = 0; other < one; ++other) {
            count += int{separates(roads[one], roads[other]) && separates(roads[other], roads[one])};
        }
    }
    return count;
}

std::vector<Spot2d> springLayout(int count, const std::vector<Road>& roads) {
    // Debian's igraph keeps its error state and random numbers in globals.
    static std::mutex turn;
    const std::scoped_lock lock(turn);
    igraph_set_error_handler(igraph_error_handler_ignore);
    igraph_set_warning_handler(igraph_warning_handler_ignore);
    igraph_rng_seed(igraph_rng_default(), 1);

    std::vector<igraph_integer_t> ends;
    std::vector<double> lengths;
    double mean = 0;
    for (const Road& road : roads) {
        mean += road.length.toDouble() / static_cast<double>(roads.size());
    }
    for (const Road& road : roads) {
        ends.insert(ends.end(), {road.from, road.to});
        lengths.push_back(
            std::max(0.35, road.length.toDouble() / mean)); // The ends of a short road need room too.
    }
    igraph_vector_int_t edges;
    igraph_vector_t weights;
    igraph_vector_int_view(&edges, ends.data(), std::ssize(ends));
    igraph_vector_view(&weights, lengths.data(), std::ssize(lengths));

    igraph_t graph;
    requireIgraph(igraph_create(&graph, &edges, count, false));
    const std::unique_ptr<igraph_t, void (*)(igraph_t*)> ownedGraph(&graph, igraph_destroy);
    igraph_matrix_t places;
    requireIgraph(igraph_matrix_init(&places, count, 2));
    const std::unique_ptr<igraph_matrix_t, void (*)(igraph_matrix_t*)> ownedPlaces(&places,
                                                                                   igraph_matrix_destroy);

    const auto result = [&] {
        std::vector<Spot2d> spots(count);
        for (int place = 0; place < count; ++place) {
            spots[place] = {MATRIX(places, place, 0), MATRIX(places, place, 1)};
        }
        return spots;
    };
    constexpr int mostForSprings = 600;
    if (count > mostForSprings) {
        requireIgraph(igraph_layout_fruchterman_reingold(&graph, &places, false, 300, std::sqrt(count),
                                                         IGRAPH_LAYOUT_GRID, nullptr, nullptr, nullptr,
                                                         nullptr, nullptr));
        return result();
    }
    // Springs settle in the nearest tangle. So they start from a circle, and then from scattered places, and
    // the fewest crossings win. Where nearly all places are joined, the circle is as good as any.
    const bool isSparse = std::ssize(roads) < 3 * count && 2 * std::ssize(roads) < count * (count - 1);
    std::mt19937 random(1);
    std::vector<Spot2d> best;
    int fewest = INT_MAX;
    for (int attempt = 0; attempt < (isSparse ? std::clamp(1200 / count, 2, 24) : 1) && fewest > 0;
         ++attempt) {
        for (int number = 0; number < 2 * count; ++number) {
            MATRIX(places, number / 2, number % 2) =
                std::sqrt(count) * static_cast<double>(random()) / std::mt19937::max();
        }
        requireIgraph(igraph_layout_kamada_kawai(&graph, &places, attempt > 0, igraph_integer_t{60} * count,
                                                 0, count, &weights, nullptr, nullptr, nullptr, nullptr));
        if (const int crossings = isSparse ? crossingsOf(result(), roads) : 0; crossings < fewest) {
            fewest = crossings;
            best = result();
        }
    }
    return best;
}

/// Turns the layout so that it lies along its longest way, and scales it to the roads' lengths.
void straighten(std::vector<Spot2d>& spots, const std::vector<Road>& roads) {
    const Spot2d centre =
        std::accumulate(spots.begin(), spots.end(), Spot2d()) / static_cast<double>(spots.size());
    Spot2d axis;
    double size = 0;
    for (Spot2d& spot : spots) {
        spot -= centre;
        axis += spot * spot;
        size += std::norm(spot);
    }
    double wanted = 0;
    double drawn = 0;
    for (const Road& road : roads) {
        wanted += road.length.toDouble();
        drawn += std::abs(spots[road.from] - spots[road.to]);
    }
    // A round layout has no longest way, and stands on its shortest road instead.
    const auto wayOf = [&](const Road& road) { return spots[road.to] - spots[road.from]; };
    const Road shortest =
        std::ranges::min(roads, {}, [&](const Road& road) { return std::abs(wayOf(road)); });
    const double angle = std::abs(axis) > 0.05 * size ? std::arg(axis) / 2 : std::arg(wayOf(shortest));
    for (Spot2d& spot : spots) {
        spot *= std::polar(drawn > 0 ? wanted / drawn : 1, -angle);
    }
}

/// Moves, turns and scales the layout to fit the coordinates that the map has, as well as can be.
void fitToKnown(std::vector<Spot2d>& spots, const Map& map) {
    std::vector<std::pair<Spot2d, Spot2d>> pairs;
    Spot2d from;
    Spot2d to;
    for (PlaceIndex place = 0; place < map.placeCount(); ++place) {
        if (const std::optional<Coordinates> known = map.places[place].coordinates) {
            pairs.emplace_back(spots[place], Spot2d(known->x, known->y));
            from += pairs.back().first;
            to += pairs.back().second;
        }
    }
    if (pairs.empty()) {
        return;
    }
    from /= static_cast<double>(pairs.size());
    to /= static_cast<double>(pairs.size());
    Spot2d plain;
    Spot2d mirrored;
    double size = 0;
    for (const auto& [laid, known] : pairs) {
        plain += (known - to) * std::conj(laid - from);
        mirrored += (known - to) * (laid - from);
        size += std::norm(laid - from);
    }
    const bool mirrors = std::abs(mirrored) > std::abs(plain);
    const Spot2d factor =
        size > 0 && std::abs(mirrors ? mirrored : plain) > 0 ? (mirrors ? mirrored : plain) / size : 1;
    for (Spot2d& spot : spots) {
        spot = to + factor * (mirrors ? std::conj(spot - from) : spot - from);
    }
}

} // namespace

Map laidOut(Map map) {
    if (map.shape != Map::Shape::Free ||
        std::ranges::all_of(map.places, [](const Place& place) { return place.coordinates.has_value(); })) {
        return map;
    }
    std::vector<Road> roads;
    std::ranges::copy_if(map.roads, std::back_inserter(roads), [&](const Road& road) {
        return std::min(road.from, road.to) >= 0 && std::max(road.from, road.to) < map.placeCount() &&
               road.from != road.to && road.length > 0;
    });
    std::vector<Spot2d> spots(map.places.size());
    if (roads.empty()) {
        std::iota(spots.begin(), spots.end(), 0);
    } else {
        spots = springLayout(map.placeCount(), roads);
        straighten(spots, roads);
    }
    fitToKnown(spots, map);
    // Numbers are rounded to a thousandth of the map's size or less, for files that people read.
    double size = 1e-3;
    for (const Spot2d spot : spots) {
        size = std::max(size, std::abs(spot - spots.front()));
    }
    const double parts = std::pow(10.0, std::max(0.0, 3 - std::floor(std::log10(size))));
    for (PlaceIndex place = 0; place < map.placeCount(); ++place) {
        if (!map.places[place].coordinates) {
            map.places[place].coordinates = {std::round(spots[place].real() * parts) / parts,
                                             std::round(spots[place].imag() * parts) / parts};
        }
    }
    return map;
}

} // namespace patrol::figures
