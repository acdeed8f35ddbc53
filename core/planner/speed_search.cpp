#include "planner/speed_search.h"

#include "planner/customs.h"

#include <algorithm>
#include <cmath>

namespace patrol::planner {
namespace {

class SpeedSearch {
public:
    SpeedSearch(const Network& network, int robots, double precision, int threads, const Budget& budget,
                const std::function<void(const Bracket&)>& report)
        : network_(network), robots_(robots), precision_(precision), threads_(threads), budget_(budget),
          report_(report) {}

    Bracket run() {
        start();
        std::int64_t work = 30'000'000;
        while (!isNarrow() && !bracket_.interruption) {
            const std::optional<Speed> speed = nextSpeed();
            if (!speed) {
                open_.clear();
                work = std::min(work, INT64_MAX / 8) * 4;
                continue;
            }
            probe(*speed, work);
        }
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

    bool offer(std::optional<Timed> schedule) {
        if (!schedule ||
            (bracket_.schedule && roundedUp(static_cast<double>(schedule->speed)) >= bracket_.speed)) {
            return false;
        }
        bracket_.speed = roundedUp(static_cast<double>(schedule->speed));
        bracket_.schedule = std::move(schedule);
        return true;
    }

    void start() {
        const std::vector<Spot> tour = shortTour(network_);
        offer(spacedOnTour(network_, network_.waits(), tour, robots_));
        const Split split(network_, network_.waits(), tour, robots_);
        offer(split.schedule(1));
        offer(split.schedule(12));
        ForestBound bound = forestBound(network_, network_.waits(), robots_);
        bracket_.tooSlow = bound.tooSlow;
        bracket_.deciding = std::move(bound.spots);
        report_(bracket_);
    }

    std::optional<Speed> nextSpeed() const {
        const auto low = static_cast<double>(std::max(bracket_.tooSlow, bracket_.speed / 4));
        const auto high = static_cast<double>(bracket_.speed);
        const auto within = [&](double speed) {
            return std::clamp(roundedUp(speed), bracket_.tooSlow + 1, closingSpeed());
        };
        if (open_.empty()) {
            return high < low * 1.05 ? closingSpeed() : within(std::sqrt(low * high));
        }
        const auto least = static_cast<double>(*std::min_element(open_.begin(), open_.end()));
        const auto most = static_cast<double>(*std::max_element(open_.begin(), open_.end()));
        const double below = least / low;
        const double above = high / most;
        const double worthwhile = std::max(std::pow(high / low, 0.3), 1 + 2 * precision_);
        if (std::max(below, above) <= worthwhile) {
            return std::nullopt;
        }
        const Speed speed = within(below > above ? std::sqrt(low * least) : std::sqrt(most * high));
        return std::find(open_.begin(), open_.end(), speed) == open_.end() ? std::optional(speed)
                                                                           : std::nullopt;
    }

    void probe(Speed speed, std::int64_t work) {
        Decision decision =
            decide({network_, network_.waits(), robots_, speed}, demands_, {work, threads_}, budget_);
        bracket_.interruption = decision.interruption;
        bool improved = offer(std::move(decision.schedule));
        if (decision.feasibility == Feasibility::Infeasible) {
            bracket_.tooSlow = speed;
            bracket_.deciding.clear();
            for (const Demand& demand : decision.demands) {
                bracket_.deciding.push_back(demand.spot);
            }
            improved = true;
            demands_ = decision.demands;
        } else if (decision.feasibility == Feasibility::Undecided) {
            open_.push_back(speed);
        }
        std::erase_if(open_, [&](Speed each) { return each <= bracket_.tooSlow || each > closingSpeed(); });
        if (improved) {
            report_(bracket_);
        }
    }

    const Network& network_;
    int robots_;
    double precision_;
    int threads_;
    const Budget& budget_;
    const std::function<void(const Bracket&)>& report_;
    Bracket bracket_;
    Demands demands_;
    std::vector<Speed> open_; ///< Speeds that the present amount of work did not decide.
};

} // namespace

Bracket narrowBracket(const Network& network, int robots, double precision, int threads, const Budget& budget,
                      const std::function<void(const Bracket&)>& report) {
    return SpeedSearch(network, robots, precision, threads, budget, report).run();
}

} // namespace patrol::planner
