// Every puzzle, played through.
#include "explorer/teaching/puzzle_page.h"
#include "explorer/verdict/argument_panel.h"
#include "lesson.h"

#include <patrol/explain.h>
#include <patrol/solve.h>

#include <QSettings>

#include <map>
#include <set>

using namespace patrol;
using teaching::Puzzle;
using teaching::puzzles;
using Puzzles = test::Lesson<teaching::PuzzlePage>;

class PuzzleTest : public QObject {
    Q_OBJECT

    using Tone = teaching::Message::Tone;

    static Puzzle open(const Puzzles& lesson, const Instance& instance) {
        const auto found = std::find_if(puzzles().begin(), puzzles().end(),
                                        [&](const Puzzle& puzzle) { return puzzle.instance == instance; });
        lesson.click(qPrintable("page" + QString::number(found - puzzles().begin() + 1)));
        return puzzles().at(found - puzzles().begin());
    }

    static void answer(const Puzzles& lesson, const Puzzle& puzzle) {
        const Solution solution = solve(puzzle.instance);
        if (puzzle.kind == Puzzle::Kind::FindCycle) {
            lesson.steerRound(solution.cycle);
        } else if (puzzle.kind == Puzzle::Kind::IsItPossible) {
            lesson.click(solution.cycle.isEmpty() ? "impossible" : "possible");
        } else {
            const Instance critical = tighten(puzzle.instance).value();
            for (Station station = 0; station <= critical.m(); ++station) {
                lesson.setWaitingTime(station, toText(critical[station]));
            }
            lesson.click("check");
        }
    }

private slots:
    void init() { QSettings().clear(); }

    void eachGradeHasEveryKindAndBothAnswers() {
        std::map<Puzzle::Grade, std::set<std::pair<Puzzle::Kind, bool>>> found;
        std::map<Puzzle::Grade, int> longestCycle;
        for (const Puzzle& puzzle : puzzles()) {
            const Judgement judgement = judge(puzzle.instance);
            const bool possible = judgement.verdict != Verdict::Infeasible;
            QVERIFY(possible || puzzle.kind == Puzzle::Kind::IsItPossible);
            QVERIFY(puzzle.kind != Puzzle::Kind::MakeCritical || judgement.verdict == Verdict::Feasible);
            QVERIFY(!teaching::Attempt(puzzle.instance).legalMoves().empty());
            found[puzzle.grade].emplace(puzzle.kind, possible);
            longestCycle[puzzle.grade] =
                std::max(longestCycle[puzzle.grade], judgement.solution.cycle.length());
        }
        using enum Puzzle::Grade;
        QVERIFY(found[Easy].size() == 4 && found[Medium].size() == 4 && found[Hard].size() == 4);
        QVERIFY(longestCycle[Easy] < longestCycle[Medium] && longestCycle[Medium] < longestCycle[Hard]);
    }

    void allAreHiddenAndCanBeSolved() {
        const Puzzles lesson;
        for (const Puzzle& puzzle : puzzles()) {
            QCOMPARE(lesson.scene().instance, puzzle.instance);
            QVERIFY(!lesson.scene().closed && !lesson.scene().has<figures::ConflictMark>() &&
                    !puzzle.isSolved());
            answer(lesson, puzzle);
            QTRY_VERIFY(puzzle.isSolved());
            QCOMPARE(lesson.message().tone, Tone::Good);
            QCOMPARE(lesson.page.size(), Puzzles::smallestSize);
            lesson.press(Qt::Key_Return);
        }
        QCOMPARE(lesson.closeRequests, 1);
    }

    void progressIsRemembered() {
        // As this release stores it, beside a puzzle that it does not have.
        QSettings().setValue("puzzles/solved", QStringList{"cycle(2,2,2,2)", "riddle(1,1)"});
        {
            const Puzzles lesson;
            QCOMPARE(lesson.scene().instance, puzzles()[1].instance);
            answer(lesson, puzzles()[1]);
        }
        const Puzzles lesson;
        QCOMPARE(lesson.scene().instance, puzzles()[2].instance);
        QCOMPARE(lesson.find<QAbstractButton>("page2")->accessibleDescription(), "Solved");
        QCOMPARE(lesson.find<QAbstractButton>("page3")->accessibleDescription(), "");
        QVERIFY(QSettings().value("puzzles/solved").toStringList().contains("riddle(1,1)"));
    }

    void aWrongAnswerIsArguedAgainst() {
        const Puzzles lesson;
        const Puzzle puzzle = open(lesson, {9, 5, 2, 3, 5, 7, 8});
        lesson.press(Qt::Key_H);
        QVERIFY(lesson.says("where to start") && !lesson.find<QWidget>("hint")->isVisible());
        lesson.click("possible");
        QTRY_VERIFY(lesson.says("No: it is impossible"));
        QVERIFY(!puzzle.isSolved() && !lesson.find<QWidget>("impossible")->isEnabled());
        lesson.click("puzzleWhy");
        QTRY_VERIFY(lesson.find<verdict::ArgumentPanel>()->isVisible());

        open(lesson, {4, 2, 1, 4});
        lesson.click("impossible");
        QTRY_VERIFY(lesson.says("No: it is possible"));
        QVERIFY(solves(figures::cycleOf(lesson.scene()), {4, 2, 1, 4}));
    }

    void aCycleShowsThatItIsPossible() {
        const Puzzles lesson;
        const Puzzle puzzle = open(lesson, {4, 2, 1, 4});
        lesson.steerRound(solve(puzzle.instance).cycle);
        QVERIFY(puzzle.isSolved());
    }

    void loweringIsJudgedOnlyWhenAsked() {
        const Puzzles lesson;
        const Puzzle puzzle = open(lesson, {2, 3, 2, 4});
        lesson.press(Qt::Key_C);
        QTRY_VERIFY(lesson.says("Not critical yet"));
        lesson.setWaitingTime(0, "9");
        QVERIFY(lesson.says("Only lower") && lesson.scene().instance == puzzle.instance);
        lesson.press(Qt::Key_H);
        QTRY_VERIFY(lesson.says("Hint: lower station 1"));
        QVERIFY(solves(figures::cycleOf(lesson.scene()), puzzle.instance.with(1, 2)));

        lesson.setWaitingTime(2, "1");
        QVERIFY(lesson.message().tone == Tone::Neutral && !lesson.scene().closed);
        lesson.click("check");
        QTRY_VERIFY(lesson.says("Too low"));
        lesson.click("loweringHint");
        QTRY_COMPARE(figures::conflictOf(lesson.scene()), findConflict({2, 3, 1, 4}).value());
        lesson.click("puzzleAgain");
        QVERIFY(lesson.scene().instance == puzzle.instance && !puzzle.isSolved());
    }

    void theNumberPadSteersWithoutNumLock() {
        const Puzzles lesson;
        lesson.click(Position{2, 0});
        lesson.press(Qt::Key_PageUp, Qt::KeypadModifier);
        QCOMPARE(figures::pathOf(lesson.scene()), (std::vector<Position>{{2, 0}, {3, 1}}));
    }
};

PATROL_TEST(PuzzleTest)
#include "puzzle_test.moc"
