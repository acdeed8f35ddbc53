#include "planner/speed_search.h"

#include "planner/annealing.h"
#include "planner/customs.h"
#include "planner/forest_bound.h"

#include <algorithm>
#include <cmath>
#include <set>

namespace patrol::planner {
namespace {

class SpeedSearch {
public:
    SpeedSearch(const Network& network, int robots, double precision, int threads, const Budget& budget,
                const std::function<void(const Bracket&)>& report)
        : network_(network), robots_(robots), precision_(precision), threads_(threads), budget_(budget),
          report_(report), tour_(shortTour(network)) {}

    Bracket run() {
        start();
        explore(budget_.memoryBytes);
        while (!isOver()) {
            close();
            explore(budget_.memoryBytes);
        }
        bracket_.interruption = isNarrow() ? std::nullopt : bracket_.interruption;
        return std::move(bracket_);
    }

private:
    /// Speeds are given with no more digits than the precision calls for.
    Speed roundedUp(double speed) const {
        double step = 1;
        while (step * 10 <= speed * std::min(precision_, 0.01) / 4) {
            step *= 10;
        }
        return static_cast<Speed>(std::min(std::ceil(speed / step) * step, static_cast<double>(topSpeed)));
    }

    /// The least speed that would end the search by being too slow.
    Speed closingSpeed() const {
        return std::min(bracket_.speed - 1,
                        roundedUp(static_cast<double>(bracket_.speed) / (1 + precision_) * (1 + 1e-14)));
    }

    bool isNarrow() const { return bracket_.tooSlow >= closingSpeed(); }

    bool isOver() const { return isNarrow() || bracket_.interruption; }

    bool offer(std::optional<Timed> schedule) {
        if (!schedule ||
            (bracket_.schedule && roundedUp(static_cast<double>(schedule->speed)) >= bracket_.speed)) {
            return false;
        }
        bracket_.speed = roundedUp(static_cast<double>(schedule->speed));
        bracket_.schedule = std::move(schedule);
        return true;
    }

    /// Of several common periods, a longer one has to earn its length.
    bool offerTeams(const Teams& teams) {
        const double speed = speedOf(teams, network_, network_.waits());
        const auto isWorthTrying = [&](double margin) {
            return speed * (1 + margin) < static_cast<double>(bracket_.speed);
        };
        bool improved = isWorthTrying(0) && offer(scheduleOf(teams, network_, network_.waits(), 1));
        for (const int laps : {6, 40}) {
            if (isWorthTrying(precision_ / 2)) {
                const auto enough = static_cast<Speed>(1 + speed * (1 + precision_ / 4));
                improved = offer(scheduleOf(teams, network_, network_.waits(), laps, enough)) || improved;
            }
        }
        return improved;
    }

    void start() {
        offerTeams(splitOf(tour_, network_, network_.waits(), robots_));
        offerTeams({{robots_, tour_}});
        ForestBound bound = forestBound(network_, network_.waits(), robots_);
        bracket_.tooSlow = bound.tooSlow;
        bracket_.deciding = std::move(bound.spots);
        report_(bracket_);
    }

    /// Bisects on either side of the speeds that were too hard, while that can narrow the bracket much.
    std::optional<Speed> nextSpeed() const {
        const auto low = static_cast<double>(std::max(bracket_.tooSlow, bracket_.speed / 4));
        const auto high = static_cast<double>(bracket_.speed);
        const auto least = tooHard_.empty() ? high : static_cast<double>(*tooHard_.begin());
        const auto most = tooHard_.empty() ? high : static_cast<double>(*tooHard_.rbegin());
        const double worthwhile = std::max(std::pow(high / low, 0.35), 1 + std::max(0.02, 3 * precision_));
        if (std::max(least / low, high / most) <= worthwhile) {
            return std::nullopt;
        }
        const double middle = least / low > high / most ? std::sqrt(low * least) : std::sqrt(most * high);
        const Speed speed = std::clamp(roundedUp(middle), bracket_.tooSlow + 1, closingSpeed());
        return tooHard_.contains(speed) ? std::nullopt : std::optional(speed);
    }

    /// Tries speeds with a limited amount of work for each.
    void explore(std::size_t bytes) {
        while (!isOver()) {
            const std::optional<Speed> speed = nextSpeed();
            if (!speed) {
                return;
            }
            std::int64_t left = allowance_;
            // Above the middle a schedule is the likelier answer, and needs many more demands than a proof.
            const bool isHigh = annealedFor_ > 0 && *speed - bracket_.tooSlow > bracket_.speed - *speed;
            if (!probe(*speed, isHigh ? scheduleDemands_ : proofDemands_, bytes,
                       [&](std::int64_t work, std::size_t) { return (left -= work) > 0; })) {
                tooHard_.insert(*speed);
                anneal();
            }
        }
    }

    void anneal() {
        if (std::exchange(annealedFor_, allowance_) == allowance_) {
            return;
        }
        bool improved = false;
        for (const Teams& teams :
             annealTeams(network_, network_.waits(), tour_, robots_, annealingWork_, threads_, budget_)) {
            improved = offerTeams(teams) || improved;
        }
        // It keeps pace with the allowance only while it helps.
        annealingWork_ = std::min(annealingWork_, allowance_ * 2) * (improved ? 4 : 2);
        if (improved) {
            announce();
        }
    }

    void raiseAllowance() {
        allowance_ = std::min(allowance_, INT64_MAX / 256) * 4;
        tooHard_.clear();
    }

    /// Tries the closing speed for as long as it takes, with ever rarer pauses to explore with more work.
    void close() {
        const Speed speed = closingSpeed();
        if (speed == tooLarge_) {
            bracket_.interruption =
                ++roundsSinceFull_ > 2 ? std::optional(Interruption::OutOfMemory) : std::nullopt;
            raiseAllowance();
            return;
        }
        const bool decided =
            probe(speed, proofDemands_, budget_.memoryBytes, [&](std::int64_t work, std::size_t bytes) {
                closingWork_ += work;
                if (closingWork_ > 12 * allowance_) {
                    raiseAllowance();
                    anneal();
                    explore(budget_.memoryBytes - bytes);
                }
                return !isOver() && speed == closingSpeed();
            });
        tooLarge_ = !decided && speed == closingSpeed() ? speed : tooLarge_;
    }

    /// False if the speed stays undecided.
    bool probe(Speed speed, Demands demands, std::size_t bytes,
               const std::function<bool(std::int64_t, std::size_t)>& goOn) {
        Budget budget = budget_;
        budget.memoryBytes = bytes;
        Decision decision = decide({network_, network_.waits(), robots_, speed}, std::move(demands),
                                   {threads_, goOn}, budget);
        if (decision.interruption && decision.interruption != Interruption::OutOfMemory) {
            bracket_.interruption = decision.interruption;
        }
        const bool proved = decision.feasibility == Feasibility::Infeasible && speed > bracket_.tooSlow;
        if (proved) {
            bracket_.tooSlow = speed;
            bracket_.deciding = timedSpots(decision.demands);
            proofDemands_ = decision.demands;
        } else if (decision.feasibility == Feasibility::Feasible ||
                   decision.demands.size() >= scheduleDemands_.size()) {
            scheduleDemands_ = decision.demands;
        }
        if (offer(std::move(decision.schedule)) || proved) {
            announce();
        }
        return decision.feasibility != Feasibility::Undecided;
    }

    void announce() {
        std::erase_if(tooHard_,
                      [&](Speed each) { return each <= bracket_.tooSlow || each > closingSpeed(); });
        report_(bracket_);
    }

    const Network& network_;
    int robots_;
    double precision_;
    int threads_;
    const Budget& budget_;
    const std::function<void(const Bracket&)>& report_;
    std::vector<Spot> tour_;
    Bracket bracket_;
    Demands proofDemands_;
    Demands scheduleDemands_;
    std::int64_t allowance_ = 10'000'000;
    std::set<Speed> tooHard_; ///< For the present allowance.
    std::int64_t annealingWork_ = 2 * allowance_;
    std::int64_t annealedFor_ = 0;
    std::int64_t closingWork_ = 0;
    Speed tooLarge_ = 0; ///< A closing speed for which the memory was not enough.
    int roundsSinceFull_ = 0;
};

} // namespace

Bracket narrowBracket(const Network& network, int robots, double precision, int threads, const Budget& budget,
                      const std::function<void(const Bracket&)>& report) {
    return SpeedSearch(network, robots, precision, threads, budget, report).run();
}

} // namespace patrol::planner
