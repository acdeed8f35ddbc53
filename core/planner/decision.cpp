#include "planner/decision.h"

#include "model/messages.h"

#include <patrol/error.h>

#include <algorithm>
#include <cmath>

namespace patrol::planner {
namespace {

class Decider {
public:
    Decider(const Question& question, Demands demands, const Effort& effort, const Budget& budget)
        : question_(question), network_(question.network), effort_(effort), budget_(budget),
          wasDropped_(network_.size()) {
        decision_.demands = std::move(demands);
    }

    Decision run() {
        while (std::ssize(decision_.demands) <= question_.robots) {
            demand(mostNeglectedByStanding());
        }
        while (decision_.feasibility == Feasibility::Undecided) {
            EventOutcome outcome = searchWithBeams(relax(decision_.demands).task(), widestBeam);
            if (isOpen(outcome) && outcome.work > workWorthDropping) {
                outcome = dropNeedless();
            }
            const Relaxation relaxation = relax(decision_.demands);
            if (isOpen(outcome)) {
                outcome = runEvents(relaxation.task(), wholeBeam, effort_, budget_);
            }
            if (outcome.feasibility != Feasibility::Feasible) {
                decision_.feasibility = outcome.feasibility;
                decision_.interruption = outcome.interruption;
                break;
            }
            if (!learnFrom(relaxation, outcome.walks) && std::exchange(wide_, true)) {
                throw Error(
                    Messages::tr("the numbers of this map differ too much in size to decide it exactly"));
            }
        }
        return std::move(decision_);
    }

private:
    static constexpr Beam beamGrowth = 6;
    static constexpr Beam widestBeam = 2 * beamGrowth * beamGrowth;
    static constexpr std::int64_t workWorthDropping = 5'000'000;
    /// The lateness of a spot that is never visited is counted from here.
    static constexpr double neglect = 1e6;

    /// What a walk that serves the demands does to the other spots.
    struct Trial {
        Spot worst = 0;
        double lateness = 0; ///< Of the worst, as a multiple of its waiting time.
    };

    Relaxation relax(const Demands& demands) const {
        return {network_, question_.waits, demands, question_.robots, question_.speed, wide_};
    }

    static bool isOpen(const EventOutcome& outcome) {
        return outcome.feasibility == Feasibility::Undecided && !outcome.interruption && !outcome.ended;
    }

    /// A narrow beam finds most walks at a small part of the cost of a proof.
    EventOutcome searchWithBeams(const EventTask& task, Beam widest) const {
        const double moves = std::pow(task.size(), task.robots + 1) / std::tgamma(task.robots + 1);
        for (Beam beam = 2;; beam *= beamGrowth) {
            EventOutcome outcome = runEvents(task, beam, effort_, budget_);
            // A beam that did little work was seldom full, and a wider one would be nearly the whole.
            if (!isOpen(outcome) || beam >= widest ||
                static_cast<double>(outcome.work) < 1000 * beam * beam * moves) {
                return outcome;
            }
        }
    }

    /// Each spot makes a proof several times dearer, so those go without which the beams still find no walk.
    /// That may be a mistake, but none goes twice. The outcome is open unless it holds for the demands that
    /// are left.
    EventOutcome dropNeedless() {
        Demands& demands = decision_.demands;
        for (std::size_t index = 0;
             index + 1 < demands.size() && std::ssize(demands) > question_.robots + 2;) {
            const Spot spot = demands[index].spot;
            Demands fewer = demands;
            fewer.erase(fewer.begin() + static_cast<std::ptrdiff_t>(index));
            EventOutcome outcome = wasDropped_[spot]
                                       ? EventOutcome{Feasibility::Feasible}
                                       : searchWithBeams(relax(fewer).task(), widestBeam / beamGrowth);
            if (outcome.feasibility == Feasibility::Feasible) {
                ++index;
                continue;
            }
            wasDropped_[spot] = true;
            demands = std::move(fewer);
            if (!isOpen(outcome)) {
                return outcome;
            }
        }
        return {};
    }

    double timeFor(Length length) const {
        return static_cast<double>(length) / static_cast<double>(question_.speed);
    }

    /// A deadline that outlasts a visit to every spot would only be counted down.
    bool isLoose(Spot spot) const {
        double tour = 0;
        for (Spot other = 0; other < network_.size(); ++other) {
            tour += timeFor(network_.distance(other, (other + 1) % network_.size()));
        }
        return question_.waits[spot].toDouble() > 4 * tour;
    }

    void demand(Spot spot) {
        for (Demand& known : decision_.demands) {
            if (known.spot == spot) {
                known.timed = true;
                return;
            }
        }
        decision_.demands.push_back({spot, !isLoose(spot)});
    }

    /// How much it would matter to go from the nearest of these spots to the other, and back.
    double urgencyFrom(const std::vector<Spot>& served, Spot spot) const {
        Length nearest = served.empty() ? 1 : INT64_MAX;
        for (const Spot other : served) {
            nearest = std::min(nearest, network_.distance(other, spot));
        }
        return 2 * timeFor(nearest) /
               std::min<double>(question_.waits[spot].toDouble(), 2.0 * Decimal::largest);
    }

    Spot mostNeglectedByStanding() const {
        std::vector<Spot> served;
        served.reserve(decision_.demands.size());
        for (const Demand& known : decision_.demands) {
            served.push_back(known.spot);
        }
        std::vector<double> urgencies(network_.size());
        for (Spot spot = 0; spot < network_.size(); ++spot) {
            urgencies[spot] = urgencyFrom(served, spot);
        }
        return static_cast<Spot>(std::max_element(urgencies.begin(), urgencies.end()) - urgencies.begin());
    }

    Trial judge(const Timed& timed, const Relaxation& relaxation) const {
        Trial trial{.lateness = -1};
        std::vector<double> waits = timed.longestWaits(network_.size());
        std::vector<Spot> visited;
        for (Spot spot = 0; spot < network_.size(); ++spot) {
            waits[spot] *= static_cast<double>(timed.speed) / static_cast<double>(question_.speed);
            if (std::isfinite(waits[spot])) {
                visited.push_back(spot);
            }
        }
        for (Spot spot = 0; spot < network_.size(); ++spot) {
            const bool isVisited = std::isfinite(waits[spot]);
            if (relaxation.waits()[spot].isFinite() || (isVisited && !question_.waits[spot].isFinite())) {
                continue;
            }
            const double lateness = isVisited ? waits[spot] / question_.waits[spot].toDouble()
                                              : neglect + urgencyFrom(visited, spot);
            if (lateness > trial.lateness) {
                trial.worst = spot;
                trial.lateness = lateness;
            }
        }
        return trial;
    }

    /// Finds a schedule among the walks, or a spot to demand. False if they all owe their life to rounding.
    bool learnFrom(const Relaxation& relaxation, const std::vector<ClosedWalk>& walks) {
        std::optional<Trial> best;
        for (const ClosedWalk& walk : walks) {
            const Draft draft = relaxation.draftOf(walk);
            const std::optional<Timed> timed =
                timeDraft(draft, network_, relaxation.waits(), {.most = question_.speed});
            if (!timed) {
                continue;
            }
            if (visitsEverySpot(draft, network_)) {
                std::optional<Timed> whole =
                    retimeDraft(timed->draft, network_, question_.waits, timed->speed);
                if (whole && (!decision_.schedule || whole->speed < decision_.schedule->speed)) {
                    decision_.schedule = std::move(whole);
                }
            }
            if (const Trial trial = judge(*timed, relaxation); !best || trial.lateness < best->lateness) {
                best = trial;
            }
        }
        if (decision_.schedule && decision_.schedule->speed <= question_.speed) {
            decision_.feasibility = Feasibility::Feasible;
        } else if (best) {
            demand(best->worst);
        }
        return best.has_value();
    }

    const Question& question_;
    const Network& network_;
    const Effort& effort_;
    const Budget& budget_;
    std::vector<bool> wasDropped_;
    bool wide_ = false;
    Decision decision_;
};

} // namespace

Decision decide(const Question& question, Demands demands, const Effort& effort, const Budget& budget) {
    return Decider(question, std::move(demands), effort, budget).run();
}

} // namespace patrol::planner
