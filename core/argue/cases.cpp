// Tries several journeys and keeps the one that is least to read: from either end of the line, with either
// ending, and after more or fewer strikes, each of which costs a step but may save whole trips.
#include "argue/cases.h"

#include "argue/journey.h"
#include "argue/steps.h"
#include "argue/strikes.h"

#include <algorithm>

namespace patrol::argue {
namespace {

// In comparisons of two states.
constexpr std::size_t effortOfOneJourney = 1'000'000;
constexpr std::size_t effortOfAllJourneys = 1'500'000;

/// So many checks, which stay folded, weigh as much as one step.
constexpr int checksToAStep = 12;

int burdenOf(const Argument& argument) {
    const int steps = stepCount(argument);
    return checksToAStep * (steps + std::max(0, steps - mostStepsOfShort)) + checkCount(argument);
}

class CaseChooser {
public:
    CaseChooser(const Instance& relaxed, const Budget& budget) : relaxed_(relaxed), effort_(budget) {}

    std::optional<Argument> choose() {
        std::vector<Strike> strikes = allStrikes(relaxed_);
        if (!improvesOn(strikes)) {
            return std::nullopt;
        }
        strikes = best_->strikes;
        for (auto index = std::ssize(strikes) - 1;
             index >= 0 && strikes[index].of != Strike::Of::Range && mayGoOn(); --index) {
            std::vector<Strike> fewer = strikes;
            fewer.erase(fewer.begin() + index);
            if (improvesOn(fewer)) {
                strikes = std::move(fewer);
            }
        }
        if (std::erase_if(strikes, [](const Strike& strike) { return strike.of != Strike::Of::Range; }) > 1 &&
            mayGoOn()) {
            improvesOn(strikes);
        }
        return std::move(best_);
    }

private:
    bool mayGoOn() const { return !best_ || effort_.spent() < effortOfAllJourneys; }

    bool improvesOn(std::vector<Strike> strikes) {
        const TripSearch search(replay(strikes, relaxed_), effort_);
        if (!search.isConnected()) {
            return false;
        }
        addRoundTrips(strikes, relaxed_.m());
        bool improves = false;
        const auto consider = [&](Journey& journey) {
            effort_.allowPolishing(effortOfOneJourney);
            if (std::optional<Argument> argument = journey.argue()) {
                argument->strikes = strikes;
                if (!best_ || burdenOf(*argument) < burdenOf(*best_)) {
                    best_ = std::move(argument);
                    improves = true;
                }
            }
        };
        for (const Station first : {0, relaxed_.m()}) {
            Journey journey(search, relaxed_, first);
            bool isReversed = false;
            while (!journey.isOver() && mayGoOn()) {
                effort_.allowPolishing(effortOfOneJourney);
                if (auto ended = isReversed || effort_.spent() >= effortOfAllJourneys
                                     ? std::nullopt
                                     : journey.endedByReversal()) {
                    consider(*ended);
                    isReversed = true;
                }
                if (!journey.travel()) {
                    return false;
                }
            }
            if (journey.isOver()) {
                consider(journey);
            }
        }
        return improves;
    }

    const Instance& relaxed_;
    Effort effort_;
    std::optional<Argument> best_;
};

} // namespace

std::optional<Argument> argueByCases(const Instance& relaxed, const Budget& budget) {
    return CaseChooser(relaxed, budget).choose();
}

} // namespace patrol::argue
