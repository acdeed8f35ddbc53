#include "puzzle_page.h"

#include "explorer/verdict/argument_panel.h"
#include "figures/instance_scene.h"

#include <QBoxLayout>
#include <QKeyEvent>

#include <algorithm>

namespace patrol::teaching {

PuzzlePage::PuzzlePage(QWidget* parent)
    : SeriesPage(tr("Puzzles"), parent),
      possible_(
          addButton(new QPushButton(look::icon(look::Icon::Feasible), tr("It is possible")), "possible")),
      impossible_(addButton(new QPushButton(look::icon(look::Icon::Infeasible), tr("It is impossible")),
                            "impossible")),
      message_(new MessagePanel), why_(new QPushButton(look::icon(look::Icon::Question), tr("Show me why"))),
      check_(look::primaryButton(tr("Check"))),
      hint_(new QPushButton(look::icon(look::Icon::Hint), tr("Hint"))),
      startOver_(new QPushButton(look::icon(look::Icon::Restart), tr("Start over"))), panel_(makePanel()) {
    const std::vector<Puzzle>& all = puzzles();
    for (auto each = all.begin(); each != all.end(); ++each) {
        if (each != all.begin() && each->grade != std::prev(each)->grade) {
            pager().addGap();
        }
        pager().addPage(each->title() + " · " + each->gradeName());
    }
    connect(possible_, &QPushButton::clicked, this, [this] { answer(true); });
    connect(impossible_, &QPushButton::clicked, this, [this] { answer(false); });
    connect(&board().line(), &views::EditableLine::waitingTimeEdited, this, &PuzzlePage::lower);
    connect(&practice(), &PracticePanel::solved, this, &PuzzlePage::markSolved);
    connect(&argument(), &verdict::ArgumentPanel::closed, this, [this] { showFeedback(feedback_); });
    const auto open = std::find_if_not(all.begin(), all.end(), std::mem_fn(&Puzzle::isSolved));
    turnTo(open == all.end() ? 0 : static_cast<int>(open - all.begin()));
}

QWidget* PuzzlePage::makePanel() {
    auto* card = new look::Card;
    auto* layout = new QVBoxLayout(card);
    layout->setContentsMargins(12, 12, 12, 12);
    message_->setObjectName("feedback");
    layout->addWidget(message_, 1);
    const auto add = [&](QPushButton* button, const char* name, const QString& tip, auto act) {
        button->setObjectName(name);
        button->setToolTip(tip);
        layout->addWidget(button);
        connect(button, &QPushButton::clicked, this, [this, act] {
            setFocus();
            act();
        });
    };
    add(why_, "puzzleWhy", {}, [this] { argue(instance_); });
    add(check_, "check", tr("Is it critical now? (C)"), [this] { ask(&Examiner::onCritical); });
    add(hint_, "loweringHint", tr("Name a waiting time to change (H)"),
        [this] { ask(&Examiner::hintTowardsCritical); });
    add(startOver_, "puzzleAgain", tr("Begin this puzzle afresh (R)"), [this] { turnTo(pager().current()); });
    board().addPanel(card);
    return card;
}

void PuzzlePage::begin(int /*page*/) {
    examination_.cancel();
    instance_ = puzzle().instance;
    isDone_ = false;
    showProgress();
    const bool asks = puzzle().kind == Puzzle::Kind::IsItPossible;
    possible_->setVisible(asks);
    impossible_->setVisible(asks);
    possible_->setEnabled(true);
    impossible_->setEnabled(true);
    if (puzzle().kind == Puzzle::Kind::MakeCritical) {
        return lower(0, instance_[0]);
    }
    // A hint would tell whether it is possible.
    practice().start(instance_, asks ? PracticePanel::Hints::Withheld : PracticePanel::Hints::Offered);
    giveKeysTo(&board().pictures().graph());
}

void PuzzlePage::lower(Station station, WaitingTime time) {
    examination_.cancel();
    const WaitingTime given = puzzle().instance[station];
    instance_ = instance_.with(station, std::min(time, given));
    board().line().setInstance(instance_);
    if (time > given) {
        showFeedback({{Message::Tone::Warning, tr("Only lower the numbers"),
                       tr("Station %1 may wait %n step(s) at most.", nullptr, given.steps()).arg(station)}});
    } else {
        showFeedback(
            {{Message::Tone::Neutral, tr("How low can they go?"),
              tr("Click a bold number and type, or turn the wheel over it. Press Check when you think "
                 "that none can go lower.")}});
    }
}

void PuzzlePage::answer(bool possible) {
    ask([possible](const Instance& instance, const Budget& budget) {
        return Examiner::onPossible(instance, possible, budget);
    });
}

void PuzzlePage::ask(const Question& question) {
    examination_.start([this, question, instance = instance_](const Budget& budget) {
        return [this, feedback = question(instance, budget)] {
            if (feedback.isRight()) {
                markSolved();
            }
            showFeedback(feedback);
        };
    });
}

void PuzzlePage::showFeedback(const Feedback& feedback) {
    feedback_ = feedback;
    const bool lowering = puzzle().kind == Puzzle::Kind::MakeCritical;
    isDone_ = feedback.isRight() || !lowering;
    possible_->setEnabled(false);
    impossible_->setEnabled(false);
    message_->setMessage(feedback.message);
    why_->setVisible(feedback.isInfeasible);
    check_->setVisible(!isDone_);
    hint_->setVisible(!isDone_);
    practice().leave();
    board().showPanel(panel_);
    board().setEditable(!isDone_);
    QWidget* keys = isDone_ ? nullptr : &board().line();
    if (focusProxy() != keys) { // Else an open editor would close.
        giveKeysTo(keys);
    }

    figures::Scene scene = figures::sceneOf(instance_, feedback.cycle);
    if (!feedback.message.stations.empty()) {
        scene.add(figures::ConflictMark{feedback.message.stations});
    }
    if (feedback.cycle.isEmpty()) {
        scene.add(figures::NoticeMark{feedback.isInfeasible ? tr("No schedule exists")
                                                            : tr("The answer is hidden")});
    }
    board().play(std::move(scene));
}

void PuzzlePage::markSolved() {
    isDone_ = true;
    possible_->setEnabled(false);
    impossible_->setEnabled(false);
    puzzle().markSolved();
    showProgress();
}

void PuzzlePage::showProgress() {
    for (int page = 0; page < pager().count(); ++page) {
        pager().setDone(page, puzzles()[page].isSolved());
    }
    setWords(QString::number(pager().current() + 1) + ". " + puzzle().title() + " · " + puzzle().gradeName(),
             puzzle().task());
}

void PuzzlePage::keyPressEvent(QKeyEvent* event) {
    for (const auto& [key, button] :
         {std::pair(Qt::Key_C, check_), std::pair(Qt::Key_H, hint_), std::pair(Qt::Key_R, startOver_)}) {
        if (event->keyCombination() == QKeyCombination(key) && button->isVisible()) {
            return button->click();
        }
    }
    SeriesPage::keyPressEvent(event);
}

} // namespace patrol::teaching
