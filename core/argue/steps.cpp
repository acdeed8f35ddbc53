// Puts an argument in order, and chooses what each step's pictures show.
#include "argue/steps.h"

#include "argue/board.h"
#include "argue/wording.h"

#include <patrol/text.h>

#include <algorithm>

namespace patrol::argue {
namespace {

int movesOf(const Walk& walk) {
    return static_cast<int>(walk.size()) - 1;
}

const Route* routeTo(const Way& way, Position end) {
    const auto found = std::find_if(way.routes.begin(), way.routes.end(),
                                    [&](const Route& route) { return route.walk.back() == end; });
    return found == way.routes.end() ? nullptr : &*found;
}

class Teller {
public:
    Teller(const Argument& argument, const Voice& voice)
        : argument_(argument), words_(argument, voice), board_(argument) {}

    std::vector<Step> allSteps() {
        const int strikes = static_cast<int>(argument_.strikes.size());
        for (int index = 0; index < strikes; ++index) {
            const Strike& strike = argument_.strikes[index];
            if (argument_.kind == Kind::RoundTrips && index + 1 == strikes) {
                add(words_.visit(strike.positions),
                    {.strikesBefore = index, .marked = strike.positions, .goal = argument_.station});
                add(words_.lastRoundTrip(strike), struck(index));
            } else {
                add(strike.of == Strike::Of::Range ? words_.range(strike) : words_.roundTrip(strike),
                    struck(index));
            }
        }
        if (argument_.kind == Kind::Ranges) {
            add(words_.noRobotLeft(),
                {.strikesBefore = strikes, .goal = argument_.station, .failing = argument_.station});
        } else if (argument_.kind == Kind::Cases) {
            add(words_.visit(argument_.starts),
                {.strikesBefore = strikes, .marked = argument_.starts, .goal = argument_.station});
            for (int trip = 0; trip < std::ssize(argument_.trips); ++trip) {
                addTrip(trip);
            }
            if (!argument_.clashes.empty()) {
                addReversal();
            }
        }
        explainNotation();
        for (Step& step : steps_) {
            addLabel(step.illustration);
        }
        return std::move(steps_);
    }

    Step check(int trip, int index) const {
        const std::vector<Check>& checks = argument_.trips[trip].checks;
        Illustration shown = onTrip(trip);
        for (std::optional<int> at = index; at; at = checks[*at].after) {
            shown.walk.insert(shown.walk.begin(), checks[*at].situation.position);
        }
        shown.walkFrom = std::max(0, movesOf(shown.walk) - 1);
        addWaits(shown, checks[index].situation.waits);
        for (const Move& move : checks[index].moves) {
            if (move.outcome == Move::Outcome::TooLate) {
                shown.tooLate.push_back({shown.walk.back(), move.to});
            } else {
                shown.marked.push_back(move.to);
            }
        }
        addLabel(shown);
        return {words_.checkNumber(trip, index), 1, words_.check(trip, index), shown, 0, trip};
    }

private:
    void add(const QString& text, const Illustration& illustration) {
        Illustration& shown =
            steps_.emplace_back(Step{QString::number(++count_), 0, text, illustration}).illustration;
        if (shown.walk.empty()) {
            shown.walk = {shown.marked.empty() ? placeToStand(shown) : shown.marked.front()};
        }
    }

    /// For a step in which nobody walks: what it strikes out, or else the middle of what its ranges leave.
    Position placeToStand(const Illustration& shown) const {
        Board board(argument_.instance.m());
        for (int index = 0; index < shown.strikesBefore + (shown.makesStrike ? 1 : 0); ++index) {
            const Strike& strike = argument_.strikes[index];
            if (index == shown.strikesBefore && strike.of == Strike::Of::Positions) {
                return strike.positions.front();
            }
            board.apply(strike);
        }
        return board.positions()[board.positions().size() / 2];
    }

    void addLabel(Illustration& shown) const {
        if (shown.makesStrike) {
            shown.labelled = argument_.strikes[shown.strikesBefore].station;
        } else {
            shown.labelled = shown.failing.value_or(*shown.goal);
        }
        shown.label = shown.sum.isEmpty() ? words_.label(shown) : shown.sum;
    }

    /// In the first step that names a position.
    void explainNotation() {
        const auto first = std::find_if(argument_.strikes.begin(), argument_.strikes.end(),
                                        [](const Strike& strike) { return strike.of != Strike::Of::Range; });
        if (argument_.kind != Kind::Ranges) {
            const Position example = first == argument_.strikes.end() ? argument_.starts.front()
                                     : first->edges.empty()           ? first->positions.front()
                                                                      : first->edges.front().one;
            steps_[first - argument_.strikes.begin()].text += u' ' + words_.notation(example);
        }
    }

    QString exceeding(const QString& sum, Station station) const {
        return sum + " > " + patrol::toText(argument_.instance[station]);
    }

    Illustration struck(int index) const {
        const Strike& strike = argument_.strikes[index];
        Illustration shown{.strikesBefore = index, .makesStrike = true};
        if (argument_.instance[strike.station] == 1 && strike.of == Strike::Of::Range) {
            return shown;
        }
        shown.failing = strike.station;
        if (strike.distance) {
            shown.walk = strike.walk;
            shown.sum = exceeding(Wording::sumOf(strike), strike.station);
            shown.spans = {{strike.station, 0, movesOf(strike.walk), shown.sum}};
        }
        return shown;
    }

    Illustration onTrip(int trip) const {
        return {.strikesBefore = static_cast<int>(argument_.strikes.size()),
                .goal = argument_.trips[trip].goal};
    }

    void addWaits(Illustration& shown, const std::vector<Wait>& waits) const {
        const int end = movesOf(shown.walk);
        for (const auto [station, steps] : waits) {
            shown.spans.push_back({station, end - steps, end, words_.waited(steps)});
        }
    }

    /// Where a wait began before the walk, puts in front how the robots came: by the way that was told, if
    /// that speaks of the station, or else straight from the station, which is the best case.
    void addPast(Illustration& shown, int trip, int from) const {
        const auto earliest =
            std::min_element(shown.spans.begin(), shown.spans.end(),
                             [](const Span& one, const Span& other) { return one.from < other.from; });
        while (earliest != shown.spans.end() && earliest->from < 0) {
            const Way* before = trip > 0 ? &argument_.trips[--trip].ways[from] : nullptr;
            Walk past;
            if (before != nullptr && std::any_of(before->waits.begin(), before->waits.end(), [&](Wait wait) {
                    return wait.station == earliest->station;
                })) {
                const Route& route = *routeTo(*before, shown.walk.front());
                past = route.walk;
                from = route.from;
            } else {
                past = board_.walkFrom(shown.walk.front(), board_.distancesTo(earliest->station));
                std::reverse(past.begin(), past.end());
                before = nullptr;
            }
            shown.walk.insert(shown.walk.begin(), past.begin(), past.end() - 1);
            shown.walkFrom += movesOf(past);
            for (Span& span : shown.spans) {
                span.from += movesOf(past);
                span.to += movesOf(past);
            }
            if (before == nullptr) {
                break;
            }
        }
    }

    Illustration walked(int trip, const Way& way) const {
        Illustration shown = onTrip(trip);
        shown.walk = way.routes.front().walk;
        for (const Route& route : way.routes) {
            shown.marked.push_back(route.walk.back());
        }
        addWaits(shown, way.waits);
        addPast(shown, trip, way.routes.front().from);
        return shown;
    }

    Illustration failed(int trip, const Attempt& attempt) const {
        const auto [station, waited, needed] = attempt.overrun;
        Illustration shown = onTrip(trip);
        shown.walk = attempt.route.walk;
        if (attempt.step + needed > movesOf(shown.walk)) {
            const Walk rest = board_.walkFrom(shown.walk.back(), board_.distancesTo(station));
            shown.walk.insert(shown.walk.end(), rest.begin() + 1, rest.end());
        }
        shown.failing = station;
        shown.sum = exceeding(Wording::sumOf(attempt.overrun), station);
        shown.spans = {{station, attempt.step - waited, attempt.step + needed, shown.sum}};
        addPast(shown, trip, attempt.route.from);
        return shown;
    }

    /// One way in, and another out.
    Illustration clashing(const Clash& clash) const {
        const int trip = static_cast<int>(argument_.trips.size()) - 1;
        const auto [station, waited, needed] = clash.overrun;
        const std::vector<Way>& ways = argument_.trips.back().ways;
        const Position end =
            std::find_if(ways[clash.in].routes.begin(), ways[clash.in].routes.end(), [&](const Route& route) {
                return routeTo(ways[clash.out], route.walk.back()) != nullptr;
            })->walk.back();
        const auto half = [&](const Way& way, int steps) {
            Illustration shown = onTrip(trip);
            shown.walk = routeTo(way, end)->walk;
            addWaits(shown, {{clash.overrun.station, steps}});
            addPast(shown, trip, routeTo(way, end)->from);
            return shown;
        };
        Illustration shown = half(ways[clash.in], waited);
        const Walk out = half(ways[clash.out], needed).walk;
        shown.walk.insert(shown.walk.end(), out.rbegin() + 1, out.rend());
        shown.marked = {end};
        shown.failing = station;
        shown.sum = exceeding(Wording::sumOf(clash.overrun), station);
        shown.spans.front().to += needed;
        shown.spans.front().label = shown.sum;
        return shown;
    }

    void addReversal() {
        add(words_.reversal(), clashing(argument_.clashes.front()));
        for (int index = 0; argument_.clashes.size() > 1 && index < std::ssize(argument_.clashes); ++index) {
            steps_.push_back(
                {words_.clashNumber(index), 1, words_.clash(index), clashing(argument_.clashes[index])});
        }
    }

    void addTrip(int index) {
        const Trip& trip = argument_.trips[index];
        if (trip.ways.empty()) {
            for (int attempt = 0; attempt < std::ssize(argument_.attempts); ++attempt) {
                add(words_.attempt(attempt), failed(index, argument_.attempts[attempt]));
            }
            // The last attempt stays in sight, as one of the ways that fail.
            add(words_.trip(index), argument_.attempts.empty() ? onTrip(index) : steps_.back().illustration);
        } else if (trip.ways.size() == 1) {
            add(words_.trip(index), walked(index, trip.ways.front()));
        } else {
            Illustration shown = onTrip(index);
            shown.walk = {trip.ways.front().routes.front().walk.front()};
            for (const Way& way : trip.ways) {

                if (shown.otherWalks.size() < mostWalksAtOnce) {
                    shown.otherWalks.push_back(way.routes.front().walk);
                }
            }
            add(words_.trip(index), shown);
        }
        steps_.back().checkCount = static_cast<int>(trip.checks.size());
        steps_.back().trip = index;
        for (int way = 0; trip.ways.size() > 1 && way < std::ssize(trip.ways); ++way) {
            steps_.push_back({words_.wayNumber(index, way), 1, words_.way(index, way),
                              walked(index, trip.ways[way]), 0, index});
        }
    }

    static constexpr std::size_t mostWalksAtOnce = 3;

    const Argument& argument_;
    Wording words_;
    Board board_; ///< After all strikes.
    std::vector<Step> steps_;
    int count_ = 0;
};

} // namespace

std::vector<Step> stepsOf(const Argument& argument, const Voice& voice) {
    return Teller(argument, voice).allSteps();
}

Step checkOf(const Argument& argument, const Step& step, int index, const Voice& voice) {
    return Teller(argument, voice).check(step.trip, index);
}

QString prefaceOf(const Argument& argument, const Voice& voice) {
    return Wording(argument, voice).preface();
}

bool strikesRange(const Argument& argument, const Step& step) {
    const Illustration& shown = step.illustration;
    return shown.makesStrike && argument.strikes[shown.strikesBefore].of == Strike::Of::Range;
}

int stepCount(const Argument& argument) {
    std::size_t count = argument.strikes.size() + 1 + argument.attempts.size() + argument.clashes.size() +
                        (argument.clashes.size() > 1 ? 1 : 0);
    for (const Trip& trip : argument.trips) {
        count += 1 + (trip.ways.size() > 1 ? trip.ways.size() : 0);
    }
    return static_cast<int>(count);
}

int checkCount(const Argument& argument) {
    std::size_t count = 0;
    for (const Trip& trip : argument.trips) {
        count += trip.checks.size();
    }
    return static_cast<int>(count);
}

QString toText(Kind kind) {
    return QString::fromLatin1(kind == Kind::Ranges       ? "ranges"
                               : kind == Kind::RoundTrips ? "round_trips"
                                                          : "cases");
}

} // namespace patrol::argue
