// Hints against a plain search of every moment that can be reached.
#include "explorer/teaching/hint.h"
#include "support/samples.h"
#include "support/test.h"

#include <patrol/search.h>

#include <set>

using namespace patrol;
using teaching::Hint;

class HintTest : public QObject {
    Q_OBJECT

    /// For finite waiting times, where moving for ever and closing a solution cycle are the same.
    class Oracle {
    public:
        explicit Oracle(const Instance& instance) : instance_(instance) {}

        bool goesOnForEver(const teaching::Moment& moment) {
            const std::pair key{moment.position, moment.waited};
            if (moment.lateStation(instance_) || dead_.contains(key)) {
                return false;
            }
            if (!entered_.insert(key).second) {
                return true;
            }
            for (const Position next : teaching::stepsFrom(moment.position, instance_.m())) {
                if (goesOnForEver(moment.after(instance_, next))) {
                    return true;
                }
            }
            dead_.insert(key);
            return false;
        }

    private:
        Instance instance_;
        std::set<std::pair<Position, decltype(teaching::Moment::waited)>> entered_;
        decltype(entered_) dead_;
    };

    static teaching::Attempt wander(const Instance& instance, test::Dice& dice) {
        teaching::Attempt attempt(instance);
        for (int moves = dice.between(1, 8); moves > 0 && !attempt.solution(); --moves) {
            if (const std::vector<Position> legal = attempt.legalMoves(); !legal.empty()) {
                attempt.moveTo(legal[dice.between(0, static_cast<int>(legal.size()) - 1)]);
            }
        }
        return attempt;
    }

    static void follow(teaching::Attempt attempt, const Hint& hint) {
        QCOMPARE(hint.kind, Hint::Kind::Moves);
        for (std::size_t move = 0; move < hint.moves.size(); ++move) {
            const std::vector<Position> legal = attempt.legalMoves();
            QCOMPARE(std::count(legal.begin(), legal.end(), hint.moves[move]), 1);
            attempt.moveTo(hint.moves[move]);
            QCOMPARE(attempt.solution().has_value(), move + 1 == hint.moves.size());
        }
    }

private slots:
    void leadsOnOrSaysHowFarToGoBack() {
        test::Dice dice(11);
        std::set<Hint::Kind> kinds;
        for (Station m = 1; m <= 7; ++m) {
            for (const ListRow& row : search({m, 20}).list.rows) {
                const Station raised = dice.between(0, m);
                const Instance instance =
                    row.instance.with(raised, row.instance[raised].steps() + dice.between(0, 2));
                teaching::Attempt attempt = wander(instance, dice);
                Hint hint = teaching::findHint(attempt, {});
                kinds.insert(hint.kind);
                for (int undo = 0; undo < hint.undos; ++undo) {
                    QVERIFY2(!Oracle(instance).goesOnForEver(attempt.now()), qPrintable(toText(instance)));
                    attempt.undo();
                }
                follow(attempt, teaching::findHint(attempt, {}));
            }
        }
        QCOMPARE(kinds, (std::set{Hint::Kind::Moves, Hint::Kind::Undo}));
    }

    void aDeadEndNamesOnlyStationsThatAreToBlame() {
        test::Dice dice(13);
        int pairs = 0;
        for (const ListRow& row : search({6, 14}).list.rows) {
            for (int round = 0; round < 2; ++round) {
                const teaching::Attempt attempt = wander(row.instance, dice);
                const std::optional<teaching::DeadEnd> deadEnd = teaching::findDeadEnd(attempt, {});
                QCOMPARE(deadEnd.has_value(), !Oracle(row.instance).goesOnForEver(attempt.now()));
                QCOMPARE(teaching::findImmediateDeadEnd(attempt).has_value(), attempt.legalMoves().empty());
                if (!deadEnd) {
                    continue;
                }
                Instance blamed = Instance::uniform(6, inf);
                for (const Station station : deadEnd->stations) {
                    blamed = blamed.with(station, row.instance[station]);
                }
                QVERIFY(!Oracle(blamed).goesOnForEver(attempt.now()) && deadEnd->stations.size() >= 2);
                pairs += deadEnd->stations.size() == 2 ? 1 : 0;
            }
        }
        QVERIFY(pairs > 10);
    }

    void servesStationsWithNoDeadline() {
        test::Dice dice(12);
        for (const ListRow& row : search({6, inf}).list.rows) {
            teaching::Attempt attempt = wander(row.instance.with(dice.between(0, 6), inf).with(0, inf), dice);
            for (int undos = teaching::findHint(attempt, {}).undos; undos > 0; --undos) {
                attempt.undo();
            }
            follow(attempt, teaching::findHint(attempt, {}));
        }
        QCOMPARE(teaching::findHint(teaching::Attempt({2, 2, inf, 2, 2}), {}).kind, Hint::Kind::Infeasible);
    }

    void neverGuessesWhenCancelled() {
        const Budget budget;
        budget.cancellation.cancel();
        teaching::Attempt attempt({6, 4, 3, 3, 4, 6, 8});
        attempt.moveTo({3, 0});
        QCOMPARE(teaching::findHint(attempt, budget).kind, Hint::Kind::Undecided);
    }
};

PATROL_TEST(HintTest)
#include "hint_test.moc"
