// The planner against other methods, and against itself on maps that only look different.
#include "plan/maps.h"
#include "plan/sample_maps.h"
#include "planner/decision.h"
#include "solve/kernels.h"

#include <patrol/explain.h>
#include <patrol/map_file.h>
#include <patrol/search.h>
#include <patrol/solve.h>

#include <QScopeGuard>

using namespace patrol;
using namespace patrol::test;

class PlanAgreementTest : public QObject {
    Q_OBJECT

    static planner::Effort anyEffort() {
        return {1, [](std::int64_t, std::size_t) { return true; }};
    }

    /// The event method alone, on all stations at once.
    static Feasibility byEvents(const Map& map, bool wide) {
        const planner::Network network(map);
        if (network.size() <= map.robots) {
            return Feasibility::Feasible;
        }
        planner::Demands all;
        for (planner::Spot spot = 0; spot < network.size(); ++spot) {
            all.push_back({spot});
        }
        const planner::Relaxation whole(network, network.waits(), all, map.robots, map.speed.millionths(),
                                        wide);
        return runEvents(whole.task(), planner::wholeBeam, anyEffort(), {}).feasibility;
    }

    /// The event method with its few stations, but without the schedules that people use.
    static Feasibility byFewStations(const Map& map) {
        const planner::Network network(map);
        return network.size() <= map.robots
                   ? Feasibility::Feasible
                   : planner::decide({network, network.waits(), map.robots, map.speed.millionths()}, {},
                                     anyEffort(), {})
                         .feasibility;
    }

    static Map scaled(Map map, double factor) {
        const auto scale = [&](Decimal& each) { each = number(each.toDouble() * factor); };
        scale(map.ringLength);
        for (Place& place : map.places) {
            scale(place.position);
            if (place.wait) {
                scale(*place.wait);
            }
        }
        for (Road& road : map.roads) {
            scale(road.length);
        }
        return map;
    }

    /// In the opposite order, under other names.
    static Map mirrored(Map map) {
        std::reverse(map.places.begin(), map.places.end());
        for (Place& place : map.places) {
            place.name.prepend("other ");
            place.position = map.ringLength - place.position;
        }
        for (Road& road : map.roads) {
            road = {map.placeCount() - 1 - road.to, map.placeCount() - 1 - road.from, road.length};
        }
        return map;
    }

    static Map withJunction(Map map) {
        map.roads = roadsOf(map);
        map.shape = Map::Shape::Free;
        const Road whole = map.roads.front();
        map.roads.front() = {whole.from, map.placeCount(), number(0.37)};
        map.roads.push_back({map.placeCount(), whole.to, whole.length - number(0.37)});
        map.places.push_back({"junction"});
        return map;
    }

    /// Tightens a feasible map, and loosens its conflict otherwise.
    static void stepTowardsTheEdge(Map& map, const Plan& answer, Dice& dice) {
        const bool feasible = answer.feasibility == Feasibility::Feasible;
        const std::vector<PlaceIndex> stations = feasible ? map.stations() : answer.conflict;
        const std::vector<std::optional<Wait>> waits = longestWaits(map, answer.timetable);
        const PlaceIndex chosen = stations[dice.between(0, static_cast<int>(stations.size()) - 1)];
        for (const PlaceIndex station : stations) {
            Decimal& wait = *map.places[station].wait;
            if (wait.isFinite() && feasible && dice.percent(50)) {
                wait = number(std::ceil(waits[station]->length.toDouble()));
            }
            if (wait.isFinite()) {
                wait = std::max<Decimal>(1, wait + (station != chosen ? 0 : feasible ? -1 : 2));
            }
        }
    }

    static void compareOnTheWayToTheEdge(unsigned seed, std::array<int, 2>& counts) {
        Dice dice(seed);
        Map map = smallMap(dice, seed % 16 == 0 ? 4 : 1 + static_cast<int>(seed % 3));
        const PositionGraph cells = cellsOf(map);
        for (int step = 0; step < 10; ++step) {
            const Feasibility expected = solve(cells, stepsOf(map)).feasibility;
            const Plan answer = plan(map);
            QVERIFY2(answer.feasibility == expected, toBytes(map));
            QVERIFY2(byEvents(map, step % 2 == 0) == expected, toBytes(map));
            const std::array variants{scaled(map, 0.013), mirrored(map), withJunction(map)};
            QVERIFY2(plan(variants[step % 3]).feasibility == expected, toBytes(variants[step % 3]));
            ++counts[expected == Feasibility::Feasible ? 1 : 0];
            stepTowardsTheEdge(map, answer, dice);
        }
    }

private slots:
    void agreesWithUnitCells() {
        std::array<int, 2> counts{};
        for (const unsigned seed : seeds(48)) {
            compareOnTheWayToTheEdge(seed, counts);
        }
        QVERIFY(counts[0] > counts[1] / 2 && counts[1] > counts[0] / 2);
    }

    void agreesWithoutSimd() {
        useSimd(false);
        const auto restore = qScopeGuard([] { useSimd(true); });
        std::array<int, 2> counts{};
        for (unsigned seed = 101; seed <= 109; ++seed) {
            compareOnTheWayToTheEdge(seed, counts);
        }
    }

    /// The scales take turns, since the planner divides them out; the seed says which comes first.
    void criticalInstancesAreAtTheEdge() {
        constexpr std::array factors{1.0, 0.1, 1000.0};
        unsigned turn = seeds(1).front();
        for (Station m = 1; m <= 8; ++m) {
            for (const ListRow& row : search({.m = m}).list.rows) {
                const Instance& critical = row.instance;
                const double factor = factors[++turn % factors.size()];
                QVERIFY2(plan(scaled(toMap(critical), factor)).feasibility == Feasibility::Feasible,
                         qPrintable(toText(critical)));
                for (Station station = 0; station <= m; ++station) {
                    if (critical[station] > 1) {
                        const Instance lowered = critical.with(station, critical[station].steps() - 1);
                        QVERIFY2(byFewStations(scaled(toMap(lowered), factor)) == Feasibility::Infeasible,
                                 qPrintable(toText(lowered)));
                    }
                }
            }
        }
    }

    void anOrdinaryInstanceGetsTheLineEnginesAnswer() {
        const Instance instance{28, 8, 2, 3, 8, 6, 8, 10, 27};
        QVERIFY(plan(toMap(instance)).conflict == findConflict(instance));
        const Map turned = mirrored(toMap(instance.with(8, 28)));
        QCOMPARE(plan(turned).timetable.period, Time(Decimal(28)));
    }

    /// The values are from Gąsieniec, Smith and Wild.
    void pinwheelValuesAreMinimal() {
        const std::vector<std::vector<Decimal>> minimal{{2, 4, 4},    {3, 3, 3},    {2, 4, 8, 8},
                                                        {2, 6, 6, 6}, {3, 3, 6, 6}, {3, 4, 5, 8},
                                                        {3, 5, 5, 5}, {4, 4, 4, 4}};
        for (const std::vector<Decimal>& waits : minimal) {
            QCOMPARE(plan(pinwheel(waits)).feasibility, Feasibility::Feasible);
            for (std::size_t lowered = 0; lowered < waits.size(); ++lowered) {
                std::vector<Decimal> less = waits;
                less[lowered] = less[lowered] - Decimal::fromMillionths(1);
                QCOMPARE(plan(pinwheel(less)).feasibility, Feasibility::Infeasible);
            }
        }
        QCOMPARE(plan(pinwheel({2, 3, Decimal::infinite()})).feasibility, Feasibility::Infeasible);
        QCOMPARE(plan(pinwheel({3, 4, 4, Decimal::infinite()})).feasibility, Feasibility::Infeasible);
        QCOMPARE(plan(pinwheel(std::vector<Decimal>(9, 9))).feasibility, Feasibility::Feasible);
    }

    void knownSlowestSpeeds() {
        if (!sharedMap("line-8.json")) {
            QSKIP("The sample maps are not beside the project.");
        }
        Map floor = readMap(*sharedMap("cumberland.graph"), *sharedMap("cumberland-waits.csv")).map;
        Map alone = floor;
        alone.robots = 1;
        const auto line = [](const QString& name) { return readMap(*sharedMap(name)).map; };
        for (const auto& [map, tooSlow, enough] : {std::tuple(line("line-8.json"), 0.9081, 0.9085),
                                                   {line("line-16.json"), 0.9335, 0.9340},
                                                   {line("line-32.json"), 1.0530, 1.0535},
                                                   {line("line-10.json"), 0.4442, 0.4444},
                                                   {alone, 3.1163, 3.1178},
                                                   {floor, 1.4089, 1.4096}}) {
            const SpeedBracket bracket = slowestSpeed(map, 0.0001);
            QVERIFY(bracket.tooSlow < number(enough + 0.00005) && bracket.speed > number(tooSlow - 0.00005));
        }
    }
};

PATROL_TEST(PlanAgreementTest)
#include "agreement_test.moc"
