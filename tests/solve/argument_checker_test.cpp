// The checker of arguments, given damaged ones.
#include "argue/argue.h"
#include "argue/checker.h"
#include "support/test.h"

#include <patrol/explain.h>
#include <patrol/text.h>

#include <functional>
#include <utility>

using namespace patrol;
using argue::Argument;

class ArgumentCheckerTest : public QObject {
    Q_OBJECT

    /// Ranges, round trips, and cases that end by reversal, by several clashes, and by failed attempts.
    static std::vector<Argument> samples() {
        std::vector<Argument> arguments;
        for (const Instance& instance :
             {Instance{2, 6, 6, 6, 2}, Instance{6, 4, 1, 4, 5}, Instance{9, 5, 2, 3, 5, 7, 8},
              Instance{17, 10, 6, 3, 2, 4, 14, 26}, Instance{12, 4, 2, 3, 4, 8, 17}}) {
            arguments.push_back(argue::findArgument(instance).value());
        }
        return arguments;
    }

    /// `damage` gives false if the argument has no such part. At least one sample must have it.
    static void verifyRefused(const char* what, const std::function<bool(Argument&)>& damage) {
        static const std::vector<Argument> sound = samples();
        int damaged = 0;
        for (Argument argument : sound) {
            if (damage(argument)) {
                ++damaged;
                QVERIFY2(argue::findFlaw(argument),
                         qPrintable(QString(what) + ' ' + toText(argument.instance)));
            }
        }
        QVERIFY2(damaged > 0, what);
    }

    template <class Items, class Change>
    static bool changeLast(Items& items, const Change& change) {
        if (!items.empty()) {
            change(items.back());
        }
        return !items.empty();
    }

    template <class Change>
    static void verifyRefusedTrip(const char* what, const Change& change) {
        verifyRefused(what, [&](Argument& argument) { return changeLast(argument.trips, change); });
    }

private slots:
    /// What matters most: no argument passes for an instance that has a schedule.
    void noneFitsARepair() {
        for (Argument argument : samples()) {
            QVERIFY(!argue::findFlaw(argument));
            const std::vector<Instance> repairs = findRepairs(argument.instance).value();
            for (const Instance& repair : repairs) {
                argument.instance = repair;
                QVERIFY2(argue::findFlaw(argument), qPrintable(toText(repair)));
            }
        }
    }

    void everyStationOfTheConflictIsUsed() {
        for (const Argument& sound : samples()) {
            for (const Station station : sound.conflict) {
                Argument argument = sound;
                std::erase(argument.conflict, station);
                QVERIFY(argue::findFlaw(argument));
            }
        }
    }

    void damagedStrikes() {
        const auto strike = [](const char* what, const std::function<void(argue::Strike&)>& change) {
            verifyRefused(what, [&](Argument& argument) { return changeLast(argument.strikes, change); });
        };
        strike("distance", [](argue::Strike& last) { ++*last.distance; });
        strike("no way", [](argue::Strike& last) { last.distance.reset(); });
        strike("station", [](argue::Strike& last) { last.station = 40; });
        strike("walk", [](argue::Strike& last) { last.walk[1] = last.walk[0]; });
        strike("no walk", [](argue::Strike& last) { last.walk.clear(); });
        strike("one more", [](argue::Strike& last) { last.positions.push_back(last.walk.front()); });
        strike("off the line", [](argue::Strike& last) { last.positions.push_back({-1, 50}); });
        verifyRefused("no strikes", [](Argument& argument) { return argument.strikes.clear(), true; });
        verifyRefused("kind", [](Argument& argument) {
            argument.kind =
                argument.kind == argue::Kind::Ranges ? argue::Kind::RoundTrips : argue::Kind::Ranges;
            return true;
        });
    }

    void damagedTrips() {
        verifyRefused("no last trip", [](Argument& argument) {
            return !argument.trips.empty() && (argument.trips.pop_back(), true);
        });
        verifyRefused("no start", [](Argument& argument) {
            return !argument.starts.empty() && (argument.starts.pop_back(), true);
        });
        verifyRefusedTrip("no checks", [](argue::Trip& trip) { trip.checks.clear(); });
        verifyRefusedTrip("a check less", [](argue::Trip& trip) { trip.checks.pop_back(); });
        verifyRefusedTrip("a move less", [](argue::Trip& trip) { trip.checks.front().moves.pop_back(); });
        verifyRefusedTrip("goal", [](argue::Trip& trip) { trip.goal = 3; });
        verifyRefused("only first visits", [](Argument& argument) {
            return !argument.trips.empty() && std::exchange(argument.trips.back().passesGoal, false);
        });
        verifyRefusedTrip("reference", [](argue::Trip& trip) {
            trip.checks.front().moves.front() = {
                trip.checks.front().moves.front().to, argue::Move::Outcome::GoesOn, {}, 9999};
        });
        verifyRefused("a longer wait", [](Argument& argument) {
            return !argument.trips.empty() && changeLast(argument.trips.front().ways, [](argue::Way& way) {
                way.waits.push_back({2, 99});
            });
        });
        verifyRefused("route", [](Argument& argument) {
            return !argument.trips.empty() && changeLast(argument.trips.front().ways, [](argue::Way& way) {
                way.routes.front().walk.pop_back();
            });
        });
    }

    void damagedEndings() {
        verifyRefused("a clash less", [](Argument& argument) {
            return !argument.clashes.empty() && (argument.clashes.pop_back(), true);
        });
        verifyRefused("a clash's sum", [](Argument& argument) {
            return changeLast(argument.clashes, [](argue::Clash& clash) { ++clash.overrun.needed; });
        });
        verifyRefused("an attempt's sum", [](Argument& argument) {
            return changeLast(argument.attempts, [](argue::Attempt& attempt) { ++attempt.overrun.waited; });
        });
    }

    /// Each move in turn is called too late, and each wait is made longer.
    void everyClaimOfACheckCounts() {
        const Argument sound = argue::findArgument({9, 5, 2, 3, 5, 7, 8}).value();
        int damaged = 0;
        for (std::size_t index = 0; index < sound.trips.front().checks.size(); ++index) {
            const argue::Check& check = sound.trips.front().checks[index];
            for (std::size_t part = 0; part < check.moves.size() + check.situation.waits.size();
                 ++part, ++damaged) {
                Argument argument = sound;
                argue::Check& changed = argument.trips.front().checks[index];
                if (part >= check.moves.size()) {
                    ++changed.situation.waits[part - check.moves.size()].steps;
                } else {
                    changed.moves[part].outcome = argue::Move::Outcome::TooLate;
                    ++changed.moves[part].overrun.needed;
                }
                QVERIFY(argue::findFlaw(argument));
            }
        }
        QVERIFY(damaged > 30);
    }
};

PATROL_TEST(ArgumentCheckerTest)
#include "argument_checker_test.moc"
