#include "thesis/redundant_paths.h"

namespace patrol::thesis {
namespace {

/// The end of a path, with one robot as the runner, who moves at each step, and the other as its partner.
struct Ending {
    Station Position::* runner;
    Station Position::* partner;
    std::array<Position, 4> back; ///< From the last position backwards.
    bool partnerWasEarly;

    /// The move that ended `ago` steps before the end.
    int run(int ago) const { return back[ago].*runner - back[ago + 1].*runner; }
    int partnerMove(int ago) const { return back[ago].*partner - back[ago + 1].*partner; }
    Position withPartnerMoved(int ago, int move) const {
        Position position = back[ago];
        position.*partner += move;
        return position;
    }
};

// The partner rests twice. Out and back, it is away for one step, which any valid position allows.
std::optional<Redundancy> squareDiamondIn(const Ending& end, const Terrain& terrain) {
    if (end.run(0) == end.run(1) && end.partnerMove(0) == 0 && end.partnerMove(1) == 0) {
        for (const int move : {1, -1}) {
            if (const Position via = end.withPartnerMoved(1, move); terrain.isValid(via)) {
                return Redundancy{Fate::SquareDiamond, 2, 1, {via}};
            }
        }
    }
    return std::nullopt;
}

// The partner rests, moves and rests. Moving three times, it reaches its new station sooner and leaves the
// old one later.
std::optional<Redundancy> wingsIn(const Ending& end, const Terrain& terrain) {
    const int move = end.partnerMove(1);
    if (end.run(0) != end.run(1) || end.run(1) != end.run(2) || end.partnerMove(0) != 0 || move == 0 ||
        end.partnerMove(2) != 0) {
        return std::nullopt;
    }
    const std::array via{end.withPartnerMoved(2, move), end.withPartnerMoved(1, -move)};
    if (!terrain.isValid(via[0]) || !terrain.isValid(via[1])) {
        return std::nullopt;
    }
    return Redundancy{Fate::Wings, 3, 2, via};
}

// Parallelogram and Hourglass. The partner moves and then rests. If its new station can wait, it may as well
// rest first, and leave the old one later.
std::optional<Redundancy> earlyMoveIn(const Ending& end, const Terrain& terrain,
                                      const SolveOptions& options) {
    const bool goesOn = end.run(0) == end.run(1);
    if (!(goesOn ? options.parallelogram : options.hourglass) || !end.partnerWasEarly ||
        end.partnerMove(0) != 0 || end.partnerMove(1) == 0) {
        return std::nullopt;
    }
    const Position via = end.withPartnerMoved(1, -end.partnerMove(1));
    if (!terrain.isValid(via)) {
        return std::nullopt;
    }
    return Redundancy{goesOn ? Fate::Parallelogram : Fate::Hourglass, 2, 1, {via}};
}

} // namespace

std::optional<Redundancy> findRedundancy(const Terrain& terrain, const SolveOptions& options,
                                         const Path& path, Position next, int initialLength) {
    if (path.length == 0 || !isStraight(terrain.position(path.end), next)) {
        return std::nullopt; // Each shape ends in a straight step.
    }
    const std::array back{next, terrain.position(path.end), terrain.position(path.earlier[0]),
                          terrain.position(path.earlier[1])};
    // The middle position visits no station that the outer two do not.
    if (options.diagonal && std::abs(next.x - back[2].x) == 1 && std::abs(next.y - back[2].y) == 1) {
        return Redundancy{Fate::Diagonal};
    }
    const Ending end = next.y == back[1].y ? Ending{&Position::x, &Position::y, back, path.wasEarly[1]}
                                           : Ending{&Position::y, &Position::x, back, path.wasEarly[0]};
    if (end.run(1) == 0) {
        return std::nullopt;
    }
    std::optional<Redundancy> found;
    if (options.squareDiamond) {
        found = squareDiamondIn(end, terrain);
    }
    if (!found && options.wings && path.length >= 2) {
        found = wingsIn(end, terrain);
    }
    // Within the initial path, the replacement might begin with steps that are never tried.
    if (!found && path.length > initialLength) {
        found = earlyMoveIn(end, terrain, options);
    }
    return found;
}

} // namespace patrol::thesis
