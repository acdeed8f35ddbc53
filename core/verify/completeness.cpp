#include "verify/completeness.h"

#include "verify/frontier_walk.h"

#include <algorithm>
#include <mutex>
#include <set>

namespace patrol::checker {
namespace {

/// The line is the same from both ends, so the mirror image of a feasible instance is feasible.
void addMirrorImages(SolvedInstances& solved) {
    for (const auto& [instance, cycle] : solved) {
        solved.try_emplace(instance.mirrored(), [cycle, m = instance.m()] { return cycle().mirrored(m); });
    }
}

void appendInOrder(std::vector<Times>& rows, const SolvedInstances& solved) {
    for (const auto& [instance, cycle] : solved) {
        rows.push_back(toTimes(instance));
    }
    std::sort(rows.end() - std::ssize(solved), rows.end(), comesFirst);
}

void keepMinimal(SolvedInstances& solved, const Workers& workers) {
    std::vector<Times> rows;
    appendInOrder(rows, solved);
    std::mutex mutex;
    std::set<Times> notMinimal;
    workers.forEach(VerifyProgress::Phase::Criticality, rows.size(), [&](std::size_t index) {
        const Times row = rows[index];
        if (std::any_of(rows.data(), &rows[index],
                        [&](const Times& other) { return isAtOrBelow(other, row); })) {
            const std::scoped_lock lock(mutex);
            notMinimal.insert(row);
        }
    });
    std::erase_if(solved, [&](const auto& entry) { return notMinimal.contains(toTimes(entry.first)); });
}

/// The rows come in mirror pairs, so the frontier does too, and one of each pair speaks for both.
std::optional<Instance> nextOfMirrorPairs(FrontierWalk& walk) {
    std::optional<Instance> vector = walk.next();
    while (vector && vector->mirrored() < *vector) {
        vector = walk.next();
    }
    return vector;
}

/// What one pass over the frontier finds.
struct Findings {
    std::int64_t infeasibleVectors = 0;
    std::set<Instance> feasibleVectors;
    SolvedInstances critical; ///< At least one at or below each feasible vector.
};

Findings decideFrontier(FrontierWalk walk, Oracle& oracle, const Workers& workers) {
    std::size_t pairs = 0;
    for (FrontierWalk counting = walk; nextOfMirrorPairs(counting);) {
        ++pairs;
    }
    Findings findings;
    std::mutex mutex;
    workers.forEach(VerifyProgress::Phase::Completeness, pairs, [&](std::size_t) {
        std::unique_lock lock(mutex);
        const Instance vector = *nextOfMirrorPairs(walk);
        const auto isBelow = [&](const auto& entry) { return entry.first.isAtOrBelow(vector); };
        if (std::none_of(findings.critical.begin(), findings.critical.end(), isBelow)) {
            lock.unlock();
            const std::optional<Cycle> cycle = oracle.cycleFor(vector);
            const auto found = cycle ? std::optional(oracle.criticalBelow({vector, *cycle})) : std::nullopt;
            lock.lock();
            if (!found) {
                findings.infeasibleVectors += vector == vector.mirrored() ? 1 : 2;
                return;
            }
            SolvedInstances pair{{found->instance, [kept = found->cycle] { return kept; }}};
            addMirrorImages(pair);
            findings.critical.merge(pair);
        }
        findings.feasibleVectors.insert({vector, vector.mirrored()});
    });
    return findings;
}

} // namespace

Completion complete(SearchSpace space, SolvedInstances feasible, Oracle& oracle, const Workers& workers,
                    const Budget& budget) {
    addMirrorImages(feasible);
    std::vector<Times> rows;
    appendInOrder(rows, feasible);
    std::int64_t maximalInfeasible = 0;
    // New rows go last, so that each tree grows on from the feasible leaves of the one before.
    for (std::vector roots{Instance::uniform(space.m, space.roof)}; !roots.empty();) {
        Findings findings = decideFrontier(FrontierWalk(space, rows, roots, budget), oracle, workers);
        maximalInfeasible += findings.infeasibleVectors;
        roots.assign(findings.feasibleVectors.begin(), findings.feasibleVectors.end());
        appendInOrder(rows, findings.critical);
        feasible.merge(findings.critical);
    }
    keepMinimal(feasible, workers);
    return {std::move(feasible), maximalInfeasible};
}

} // namespace patrol::checker
