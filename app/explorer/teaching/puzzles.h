// The puzzles, and which of them the user has solved. Only the questions are stored: Solve finds the answers.
#pragma once

#include <patrol/instance.h>

#include <QString>

#include <vector>

namespace patrol::teaching {

struct Puzzle {
    enum class Kind { FindCycle, IsItPossible, MakeCritical };
    enum class Grade { Easy, Medium, Hard };

    Grade grade = Grade::Easy;
    Kind kind = Kind::FindCycle;
    Instance instance;

    /// Such as "Find a cycle".
    QString title() const;
    QString task() const;
    QString gradeName() const;

    /// These two use the application's settings, which name a puzzle by its kind and instance, so that
    /// progress outlasts a change to the list.
    bool isSolved() const;
    void markSolved() const;
};

/// From easy to hard.
const std::vector<Puzzle>& puzzles();

} // namespace patrol::teaching
