// Why no list is needed. Robots that serve a line also serve any stretch of it, by waiting at the stretch's
// end whenever they would leave. So when a station is added to a critical instance, none of the old waiting
// times can be lowered, and the one critical extension at that end has the least feasible time at the new
// station.
#include "family.h"

#include <patrol/solve.h>

#include <algorithm>

namespace patrol::catalogue {
namespace {

class FamilyFinder {
public:
    FamilyFinder(Family& family, const Budget& budget) : family_(family), budget_(budget) {}

    void addShorter(std::span<const WaitingTime> times) {
        const Instance instance(times);
        Judgement judgement = judge(instance, budget_);
        if (judgement.verdict == Verdict::Critical) {
            add(family_.shorter, {instance, std::move(judgement.solution.cycle)});
        } else if (judgement.verdict == Verdict::Undecided) {
            noteUndecided(judgement.solution);
        }
    }

    /// `loose` has `inf` at the new station.
    void addLonger(const Instance& loose, Station added) {
        int tooLittle = 0;
        std::optional<int> enough;
        while (!enough || *enough - tooLittle > 1) {
            const WaitingTime tried = enough ? WaitingTime((tooLittle + *enough) / 2) : inf;
            const Solution solution = decide(loose.with(added, tried), budget_);
            if (solution.feasibility == Feasibility::Undecided) {
                noteUndecided(solution);
                return;
            }
            if (solution.feasibility == Feasibility::Feasible) {
                enough = longestGaps(solution.cycle, loose.m())[added]->length;
            } else if (enough) {
                tooLittle = tried.steps();
            } else {
                return;
            }
        }
        const Instance instance = loose.with(added, *enough);
        add(family_.longer, {instance, solve(instance, budget_).cycle});
    }

private:
    static void add(std::vector<ListRow>& rows, ListRow row) {
        if (rows.empty() || rows.front().instance != row.instance) {
            rows.push_back(std::move(row));
        }
    }

    void noteUndecided(const Solution& solution) {
        family_.interruption =
            solution.interruption.value_or(budget_.interruption().value_or(Interruption::OutOfMemory));
    }

    Family& family_;
    const Budget& budget_;
};

} // namespace

Family familyOf(const Instance& instance, const Budget& budget) {
    Family family{.verdict = judge(instance, budget).verdict};
    if (family.verdict != Verdict::Critical) {
        return family;
    }
    FamilyFinder finder(family, budget);
    const auto times = instance.times();
    if (instance.stationCount() > Instance::fewestStations) {
        finder.addShorter(times.first(times.size() - 1));
        finder.addShorter(times.subspan(1));
    }
    if (instance.stationCount() < Instance::mostStations) {
        std::vector<WaitingTime> padded(times.size() + 2, inf);
        std::copy(times.begin(), times.end(), padded.begin() + 1);
        finder.addLonger(Instance(std::span(padded).subspan(1)), instance.m() + 1);
        finder.addLonger(Instance(std::span(padded).first(times.size() + 1)), 0);
    }
    return family;
}

} // namespace patrol::catalogue
