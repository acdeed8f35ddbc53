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

void keepMinimal(SolvedInstances& solved, Workers& workers) {
    std::vector<Times> rows;
    appendInOrder(rows, solved);
    std::mutex mutex;
    std::set<Times> notMinimal;
    workers.forEach(VerifyProgress::Phase::Criticality, rows.size(), 1, [&](Workers::Part part, Oracle&) {
        const Times row = rows[part.first];
        if (std::any_of(rows.data(), &rows[part.first],
                        [&](const Times& other) { return isAtOrBelow(other, row); })) {
            const std::scoped_lock lock(mutex);
            notMinimal.insert(row);
        }
    });
    std::erase_if(solved, [&](const auto& entry) { return notMinimal.contains(toTimes(entry.first)); });
}

/// Decided at the middle, so that neighbours on the frontier mostly lean the same way.
bool leansRight(const Instance& vector) {
    for (Station left = (vector.m() - 1) / 2; left >= 0; --left) {
        if (vector[left] != vector[vector.m() - left]) {
            return vector[left] < vector[vector.m() - left];
        }
    }
    return false;
}

/// Only the vectors of one part share certificates, which makes their number the same for any threads. A
/// checkpoint serves only parts that are cut alike.
std::size_t partSizeFor(std::size_t vectors) {
    return std::clamp<std::size_t>(vectors / 32, 2048, 32'768);
}

/// The rows come in mirror pairs, so the frontier does too, and one of each pair speaks for both.
std::vector<Instance> nextPartOf(FrontierWalk& walk, std::size_t size) {
    std::vector<Instance> part;
    for (std::optional<Instance> vector; part.size() < size && (vector = walk.next());) {
        if (!leansRight(*vector)) {
            part.push_back(*vector);
        }
    }
    return part;
}

/// What one pass over the frontier finds.
struct Findings {
    std::int64_t vectors = 0;
    std::set<Instance> feasibleVectors;
    SolvedInstances critical; ///< At least one at or below each feasible vector.
};

/// Whether the vector is infeasible. If not, the findings say why.
bool refute(const Instance& vector, Oracle& oracle, Findings& findings, std::mutex& mutex) {
    std::unique_lock lock(mutex);
    const auto isBelow = [&](const auto& entry) { return entry.first.isAtOrBelow(vector); };
    if (std::none_of(findings.critical.begin(), findings.critical.end(), isBelow)) {
        lock.unlock();
        const std::optional<Cycle> cycle = oracle.cycleFor(vector);
        if (!cycle) {
            return true;
        }
        const ListRow found = oracle.criticalBelow({vector, *cycle});
        SolvedInstances pair{{found.instance, [kept = found.cycle] { return kept; }}};
        addMirrorImages(pair);
        lock.lock();
        findings.critical.merge(pair);
    }
    findings.feasibleVectors.insert({vector, vector.mirrored()});
    return false;
}

Findings decideFrontier(FrontierWalk walk, Workers& workers, ProvedClaims& proved) {
    Findings findings;
    std::size_t pairs = 0;
    FrontierWalk counting = walk;
    while (const std::optional<Instance> vector = counting.next()) {
        ++findings.vectors;
        pairs += leansRight(*vector) ? 0 : 1;
    }
    const std::size_t partSize = partSizeFor(pairs);
    std::mutex walkMutex;
    std::mutex findingsMutex;
    workers.forEach(VerifyProgress::Phase::Completeness, pairs, partSize, [&](Workers::Part, Oracle& oracle) {
        std::unique_lock lock(walkMutex);
        const std::vector<Instance> part = nextPartOf(walk, partSize);
        lock.unlock();
        proved.proveOnce(Claim::Infeasible, part, [&] {
            bool areInfeasible = true;
            for (const Instance& vector : part) {
                areInfeasible = refute(vector, oracle, findings, findingsMutex) && areInfeasible;
            }
            return areInfeasible;
        });
    });
    return findings;
}

} // namespace

Completion complete(SearchSpace space, SolvedInstances feasible, Workers& workers, ProvedClaims& proved,
                    const Budget& budget) {
    addMirrorImages(feasible);
    std::vector<Times> rows;
    appendInOrder(rows, feasible);
    std::int64_t maximalInfeasible = 0;
    // New rows go last, so that each tree grows on from the feasible leaves of the one before.
    for (std::vector roots{Instance::uniform(space.m, space.roof)}; !roots.empty();) {
        Findings findings = decideFrontier(FrontierWalk(space, rows, roots, budget), workers, proved);
        maximalInfeasible += findings.vectors - std::ssize(findings.feasibleVectors);
        roots.assign(findings.feasibleVectors.begin(), findings.feasibleVectors.end());
        appendInOrder(rows, findings.critical);
        feasible.merge(findings.critical);
    }
    keepMinimal(feasible, workers);
    return {std::move(feasible), maximalInfeasible};
}

} // namespace patrol::checker
