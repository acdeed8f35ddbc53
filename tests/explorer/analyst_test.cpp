#include "explorer/verdict/analyst.h"
#include "explorer/verdict/wording.h"
#include "model/line.h"
#include "support/samples.h"
#include "support/test.h"

#include <QSemaphore>
#include <QSignalSpy>

using namespace patrol;

class AnalystTest : public QObject {
    Q_OBJECT

    static verdict::Analysis analysed(const verdict::Question& question, const Budget& budget = {}) {
        verdict::Analysis last;
        verdict::analyse(question, budget, [&](const verdict::Analysis& analysis) { last = analysis; });
        return last;
    }

private slots:
    void agreesWithTheJudgeOnEitherEngine() {
        test::Dice dice(7);
        for (int round = 0; round < 60; ++round) {
            const Instance instance = dice.instance(dice.between(1, 4), 7);
            for (const verdict::Engine engine : {verdict::Engine::Fast, verdict::Engine::Thesis}) {
                const verdict::Analysis analysis = analysed({instance, engine});
                QCOMPARE(analysis.verdict, judge(instance).verdict);
                QVERIFY(analysis.finished && !analysis.interruption);
            }
        }
    }

    void dropsStaleAnswers() {
        verdict::Analyst analyst;
        std::vector<Instance> shown;
        connect(&analyst, &verdict::Analyst::changed, this,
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
        verdict::Analyst analyst;
        analyst.ask({{6, 4, 1, 4, 6}});
        const bool answered = QTest::qWaitFor([&] { return analyst.analysis().finished; });
        gate.release(pool.maxThreadCount());
        pool.waitForDone();
        QVERIFY(answered);
    }

    void namesWhyItIsUndecided() {
        const Instance instance{28, 8, 2, 3, 8, 6, 8, 10, 28};
        const verdict::Analysis starved = analysed({instance}, {.memoryBytes = 1});
        QCOMPARE(verdict::Wording::headline(starved), "No answer (undecided)");
        QVERIFY(verdict::Wording::details(starved, {}).contains("memory"));

        const Cycle known = analysed({instance}).solution.cycle;
        const verdict::Analysis helped =
            analysed({instance, verdict::Engine::Fast, known}, {.memoryBytes = 1});
        QCOMPARE(verdict::Wording::headline(helped), "A schedule exists (feasible)");
        QVERIFY(verdict::Wording::details(helped, known).contains("undecided whether critical"));
    }

    void saysShortestOnlyWhenProved() {
        verdict::Analysis analysis = analysed({{2, 2, 2, 2}});
        const Cycle cycle = analysis.solution.cycle;
        QVERIFY(verdict::Wording::details(analysis, cycle).contains("shortest"));
        const Cycle twoLaps({cycle.at(0), cycle.at(1), cycle.at(0), cycle.at(1)});
        QVERIFY(!verdict::Wording::details(analysis, twoLaps).contains("shortest"));
        analysis.solution.provedShortest = false;
        QVERIFY(!verdict::Wording::details(analysis, cycle).contains("shortest"));
    }

    void joinsNeighbouringStations() {
        QCOMPARE(verdict::Wording::stretches({0, 1, 3, 4, 5, 9}), "0, 1, 3–5, 9");
    }
};

PATROL_TEST(AnalystTest)
#include "analyst_test.moc"
