// An argument's steps as a list that unfolds like a tree.
#pragma once

#include "argue/steps.h"

#include <QListWidget>

#include <memory>

namespace patrol::verdict {

/// The steps up to the current one are shown whole, and the later ones by their first words.
class StepList : public QListWidget {
    Q_OBJECT

public:
    explicit StepList(QWidget* parent = nullptr);

    /// `steps` are `stepsOf` the argument. The first becomes current.
    void setSteps(std::shared_ptr<const argue::Argument> argument, std::vector<argue::Step> steps,
                  const argue::Voice& voice);
    /// On a row that folds, the step that it belongs to. Nothing while there are no steps.
    std::optional<argue::Step> currentStep() const;
    /// Whether there is a next step (1), or one before (-1). Folded checks are passed by.
    bool canGo(int direction) const { return rowBeside(direction).has_value(); }
    /// Unfolds the cases that it comes to.
    bool go(int direction);

signals:
    void stepChanged();

protected:
    void keyPressEvent(QKeyEvent* event) override;

private:
    class Delegate;

    struct Row {
        enum class Kind { Preface, Step, Check, CaseFold, CheckFold };

        Kind kind = Kind::Step;
        int step = 0;  ///< For a fold or a check, the one that it belongs to.
        int first = 0; ///< A check's index; for a fold, that of the first of its rows.
        bool isOpen = false;

        bool isFold() const { return kind == Kind::CaseFold || kind == Kind::CheckFold; }
    };

    std::optional<int> rowBeside(int direction) const;
    int casesOf(int step) const;
    void insert(int at, Row row);
    void toggle(int at);
    void follow();

    std::shared_ptr<const argue::Argument> argument_;
    std::vector<argue::Step> steps_;
    argue::Voice voice_;
    std::vector<Row> rows_;
};

} // namespace patrol::verdict
