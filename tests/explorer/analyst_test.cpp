#include "explorer/verdict/analyst.h"
#include "explorer/verdict/wording.h"
#include "explorer/window/examples.h"
#include "model/line.h"
#include "support/samples.h"
#include "support/test.h"

#include <QSemaphore>
#include <QSignalSpy>

using namespace patrol;
using namespace patrol::explorer;

class AnalystTest : public QObject {
    Q_OBJECT

    static Analysis analysed(const Question& question, const Budget& budget = {}) {
        Analysis last;
        analyse(question, budget, [&](const Analysis& analysis) { last = analysis; });
        return last;
    }

private slots:
    void agreesWithTheJudgeOnEitherEngine() {
        test::Dice dice(7);
        for (int round = 0; round < 60; ++round) {
            const Instance instance = dice.instance(dice.between(1, 4), 7);
            for (const Engine engine : {Engine::Fast, Engine::Thesis}) {
                const Analysis analysis = analysed({instance, engine});
                QCOMPARE(analysis.verdict, judge(instance).verdict);
                QVERIFY(analysis.finished && !analysis.interruption);
            }
        }
    }

    void examplesAreWhatTheirTitlesSay() {
        using enum Verdict;
        std::vector<Verdict> verdicts;
        for (const Example& example : examples()) {
            verdicts.push_back(judge(example.instance).verdict);
        }
        QCOMPARE(verdicts,
                 (std::vector{Critical, Critical, Critical, Feasible, Infeasible, Infeasible, Critical}));
        QCOMPARE(examples().front().instance, zigzagInstance(5, 2));
    }

    void dropsStaleAnswers() {
        Analyst analyst;
        std::vector<Instance> shown;
        connect(&analyst, &Analyst::changed, this,
                [&] { shown.push_back(analyst.analysis().question.instance); });
        analyst.ask({{6, 4, 1, 4, 6}});
        QThread::msleep(30); // Its answer is now waiting in the queue.
        analyst.ask({{2, 2, 3, 2, 2}});
        QTRY_VERIFY(analyst.analysis().finished);
        QCOMPARE(analyst.analysis().verdict, Verdict::Infeasible);
        QCOMPARE(shown, std::vector(shown.size(), Instance{2, 2, 3, 2, 2}));
    }

    void answersWhileTheGlobalPoolIsFull() {
        QSemaphore gate;
        QThreadPool& pool = *QThreadPool::globalInstance();
        for (int thread = 0; thread < pool.maxThreadCount(); ++thread) {
            pool.start([&] { gate.acquire(); });
        }
        Analyst analyst;
        analyst.ask({{6, 4, 1, 4, 6}});
        const bool answered = QTest::qWaitFor([&] { return analyst.analysis().finished; });
        gate.release(pool.maxThreadCount());
        pool.waitForDone();
        QVERIFY(answered);
    }

    void namesWhyItIsUndecided() {
        const Instance instance{28, 8, 2, 3, 8, 6, 8, 10, 28};
        const Analysis starved = analysed({instance}, {.memoryBytes = 1});
        QCOMPARE(Wording::headline(starved), "No answer (undecided)");
        QVERIFY(Wording::details(starved, {}).contains("memory"));

        const Cycle known = analysed({instance}).solution.cycle;
        const Analysis helped = analysed({instance, Engine::Fast, known}, {.memoryBytes = 1});
        QCOMPARE(Wording::headline(helped), "A schedule exists (feasible)");
        QVERIFY(Wording::details(helped, known).contains("undecided whether critical"));
    }

    void saysShortestOnlyWhenProved() {
        Analysis analysis = analysed({{2, 2, 2, 2}});
        const Cycle cycle = analysis.solution.cycle;
        QVERIFY(Wording::details(analysis, cycle).contains("shortest"));
        const Cycle twoLaps({cycle.at(0), cycle.at(1), cycle.at(0), cycle.at(1)});
        QVERIFY(!Wording::details(analysis, twoLaps).contains("shortest"));
        analysis.solution.provedShortest = false;
        QVERIFY(!Wording::details(analysis, cycle).contains("shortest"));
    }

    void joinsNeighbouringStations() { QCOMPARE(Wording::stretches({0, 1, 3, 4, 5, 9}), "0, 1, 3–5, 9"); }
};

PATROL_TEST(AnalystTest)
#include "analyst_test.moc"
