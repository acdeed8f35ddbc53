#include "puzzles.h"

#include <patrol/text.h>

#include <QCoreApplication>
#include <QSettings>

namespace patrol::teaching {
namespace {

struct PuzzleWords {
    Q_DECLARE_TR_FUNCTIONS(patrol::teaching::PuzzleWords)
};

constexpr auto solvedKey = "puzzles/solved";

/// Must stay as it is in every later release.
QString storedName(const Puzzle& puzzle) {
    const QStringList kinds{"cycle", "possible", "critical"};
    return kinds.at(static_cast<int>(puzzle.kind)) + toText(puzzle.instance);
}

} // namespace

const std::vector<Puzzle>& puzzles() {
    using enum Puzzle::Grade;
    using enum Puzzle::Kind;
    static const std::vector<Puzzle> all{
        {Easy, FindCycle, {2, 2, 2, 2}},
        {Easy, FindCycle, {1, 4, 2, 4}},
        {Easy, IsItPossible, {2, 4, 4, 4, 2}},
        {Easy, MakeCritical, {2, 3, 2, 4}},
        {Easy, FindCycle, {4, 2, 2, 2, 4}},
        {Easy, IsItPossible, {4, 2, 1, 4}},
        {Easy, MakeCritical, {5, 3, 4, 2, 3}},

        {Medium, FindCycle, {6, 1, 4, 4, 6}},
        {Medium, IsItPossible, {6, 2, 2, 4, 4, 6}},
        {Medium, MakeCritical, {7, 4, 3, 2, 5, 6}},
        {Medium, IsItPossible, {6, 4, 4, 1, 5}},
        {Medium, FindCycle, {4, 2, 3, 4, 4, 6}},
        {Medium, IsItPossible, {6, 4, 2, 3, 4, 5}},
        {Medium, MakeCritical, {8, 5, 4, 4, 4, 5, 7}},

        {Hard, FindCycle, {7, 5, 5, 4, 6, 4, 6, 8}},
        {Hard, IsItPossible, {9, 5, 2, 3, 5, 7, 8}},
        {Hard, MakeCritical, {10, 6, 3, 3, 5, 8, 10}},
        {Hard, FindCycle, {10, 8, 4, 3, 2, 5, 10}},
        {Hard, IsItPossible, {10, 4, 2, 3, 6, 8, 10}},
        {Hard, MakeCritical, {12, 8, 5, 4, 6, 6, 8, 10}},
        {Hard, FindCycle, {14, 5, 2, 3, 4, 6, 8}},
    };
    return all;
}

QString Puzzle::title() const {
    const QStringList titles{PuzzleWords::tr("Find a cycle"), PuzzleWords::tr("Is it possible?"),
                             PuzzleWords::tr("Lower it until it is critical")};
    return titles.at(static_cast<int>(kind));
}

QString Puzzle::task() const {
    const QStringList tasks{
        PuzzleWords::tr(
            "Steer the robots round a loop that they can repeat for ever, with no station waiting "
            "longer than its bold number."),
        PuzzleWords::tr("Can the robots keep these waiting times for ever? Steer them to find out, and then "
                        "give your answer."),
        PuzzleWords::tr("Lower the bold numbers until a schedule still exists, but would not if any one of "
                        "them were lower.")};
    return tasks.at(static_cast<int>(kind));
}

QString Puzzle::gradeName() const {
    const QStringList names{PuzzleWords::tr("Easy"), PuzzleWords::tr("Medium"), PuzzleWords::tr("Hard")};
    return names.at(static_cast<int>(grade));
}

bool Puzzle::isSolved() const {
    return QSettings().value(solvedKey).toStringList().contains(storedName(*this));
}

void Puzzle::markSolved() const {
    if (!isSolved()) {
        QSettings settings;
        settings.setValue(solvedKey, settings.value(solvedKey).toStringList() << storedName(*this));
    }
}

} // namespace patrol::teaching
