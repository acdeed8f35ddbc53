#include "practice_panel.h"

#include "coach.h"
#include "explorer/look/keys.h"
#include "figures/instance_scene.h"

#include <QBoxLayout>
#include <QKeyEvent>

namespace patrol::teaching {
namespace {

/// Follows the cycle until it fails. A wait that is too long may show only in the second lap.
Attempt replay(const Instance& instance, const Cycle& cycle, const std::optional<CycleFault>& fault) {
    const bool waitsTooLong = fault && fault->kind == CycleFault::Kind::WaitsTooLong;
    Attempt attempt(instance);
    for (int step = 0; step <= (waitsTooLong ? 2 : 1) * cycle.length() && !cycle.isEmpty(); ++step) {
        const Position given = cycle.at(step);
        const Position next = figures::folded(given);
        if (attempt.lateStation() || !attempt.canReach(next) ||
            (step > 0 && !isOneStep(cycle.at(step - 1), given))) {
            break;
        }
        attempt.moveTo(next);
    }
    return attempt;
}

} // namespace

PracticePanel::PracticePanel(Board& board)
    : board_(board), column_(new QVBoxLayout(this)), message_(new MessagePanel), pad_(new SteeringPad),
      undo_(new QPushButton(look::icon(look::Icon::Undo), tr("Undo"))),
      hint_(new QPushButton(look::icon(look::Icon::Hint), tr("Hint"))),
      startOver_(new QPushButton(look::icon(look::Icon::Restart), tr("Start over"))) {
    const auto prepare = [this](QPushButton* button, const char* name, const QString& tip, auto act) {
        button->setObjectName(name);
        button->setToolTip(tip);
        connect(button, &QPushButton::clicked, this, [this, act] {
            board_.pictures().graph().setFocus();
            (this->*act)();
        });
    };
    prepare(undo_, "undoMove", tr("Take back the last move (Backspace)"), &PracticePanel::undo);
    prepare(hint_, "hint", tr("Show a move that leads to a solution (H)"), &PracticePanel::askForHint);
    prepare(startOver_, "startOver", tr("Clear the path (R)"), &PracticePanel::startOver);
    connect(pad_, &SteeringPad::steered, this, &PracticePanel::steer);
    connect(&board.pictures().graph(), &views::GraphView::positionActivated, this, [this](Position position) {
        if (!isHidden()) {
            moveTo(position);
        }
    });

    column_->setContentsMargins(12, 12, 12, 12);
    column_->addWidget(message_, 1);
    column_->addWidget(pad_);
    column_->addWidget(look::paragraph(tr("Steer with these keys, the arrow keys or the number pad."),
                                       look::TextRole::Muted));
    auto* buttons = new QHBoxLayout;
    column_->addLayout(buttons);
    buttons->addWidget(undo_);
    buttons->addWidget(hint_);
    column_->addWidget(startOver_);
    board.addPanel(this);
}

void PracticePanel::addReward(QWidget* widget) {
    reward_ = widget;
    column_->insertWidget(1, widget);
}

void PracticePanel::addBelow(QWidget* widget) {
    column_->addWidget(widget);
}

void PracticePanel::start(const Instance& instance, Hints hints) {
    attempt_ = Attempt(instance);
    hint_->setVisible(hints == Hints::Offered);
    board_.showPanel(this);
    startOver();
}

void PracticePanel::startOver() {
    attempt_ = Attempt(attempt_.instance());
    const std::vector<Position> starts = attempt_.legalMoves();
    aim_ = starts.empty() ? Position{attempt_.instance().m(), 0} : starts.front();
    solution_.reset();
    plan_.clear();
    present(Coach::on(attempt_));
}

void PracticePanel::steer(Steering steering) {
    board_.pictures().graph().setFocus();
    const Position here = attempt_.hasStarted() ? attempt_.now().position : aim_;
    const Position next{here.x + steering.x, here.y + steering.y};
    if (attempt_.hasStarted() || next == here) {
        moveTo(next);
    } else if (attempt_.canReach(next)) {
        aim_ = next;
        present(message_->message(), showsHint_);
    }
}

void PracticePanel::moveTo(Position position) {
    if (solution_ || attempt_.lateStation()) {
        return;
    }
    if (!attempt_.canReach(position)) {
        return present(Coach::onOutOfReach(attempt_, position));
    }
    if (!attempt_.hasStarted() && !attempt_.isLegal(position)) {
        return present(Coach::onBadStart(attempt_.instance(), position));
    }
    const bool followsPlan = !plan_.empty() && plan_.front() == position;
    plan_.erase(plan_.begin(), followsPlan ? plan_.begin() + 1 : plan_.end());
    attempt_.moveTo(position);
    solution_ = attempt_.solution();
    present(solution_ ? Coach::onSolution(*solution_) : Coach::on(attempt_));
    if (solution_) {
        emit solved();
    }
}

void PracticePanel::undo() {
    if (attempt_.hasStarted()) {
        aim_ = attempt_.path().front();
        attempt_.undo();
        solution_.reset();
        plan_.clear();
        present(Coach::on(attempt_));
    }
}

void PracticePanel::confirm() {
    if (showsHint_) {
        moveTo(plan_.front());
    } else if (!attempt_.hasStarted()) {
        moveTo(aim_);
    }
}

void PracticePanel::askForHint() {
    if (solution_ || hint_->isHidden()) {
        return;
    }
    if (!plan_.empty()) {
        return showHint({Hint::Kind::Moves, plan_});
    }
    present({Message::Tone::Neutral, tr("Looking for a way on…")});
    const auto look = [this, attempt = attempt_](const Budget& budget) {
        return [this, hint = findHint(attempt, budget)] { showHint(hint); };
    };
    hints_.start(look, {.memoryBytes = std::size_t{256} << 20U,
                        .deadline = Budget::Clock::now() + std::chrono::seconds(15)});
}

void PracticePanel::showHint(Hint hint) {
    const Message message = Coach::on(attempt_, hint);
    plan_ = std::move(hint.moves);
    present(message, !plan_.empty());
}

void PracticePanel::check(const Cycle& cycle) {
    const std::optional<CycleFault> fault = findFault(attempt_.instance(), cycle);
    attempt_ = replay(attempt_.instance(), cycle, fault);
    solution_ = fault ? std::nullopt : std::optional(cycle);
    plan_.clear();
    present(fault ? Coach::onWrongCycle(attempt_, cycle, *fault) : Coach::onSolution(cycle));
}

void PracticePanel::present(const Message& message, bool showsHint) {
    hints_.cancel();
    showsHint_ = showsHint;
    message_->setMessage(message);
    const Position here = attempt_.hasStarted() ? attempt_.now().position : aim_;
    pad_->markLegal([&](Steering steering) {
        return !solution_ && attempt_.isLegal({here.x + steering.x, here.y + steering.y});
    });
    pad_->setEnabled(!solution_ && !attempt_.lateStation());
    undo_->setEnabled(attempt_.hasStarted());
    startOver_->setEnabled(attempt_.hasStarted());
    hint_->setEnabled(!solution_);
    if (reward_ != nullptr) {
        reward_->setVisible(solution_.has_value());
    }
    draw();
}

void PracticePanel::draw() {
    if (solution_) {
        if (figures::Scene scene = figures::sceneOf(attempt_.instance(), *solution_);
            scene != board_.stage().scene()) {
            board_.play(std::move(scene));
        }
        return;
    }
    figures::Scene scene = figures::sceneOfPath(attempt_.instance(),
                                                attempt_.hasStarted() ? attempt_.path() : std::vector{aim_});
    scene.add(figures::PositionMarks{attempt_.legalMoves(), figures::Sign::Open, tr("legal move")});
    if (showsHint_) {
        scene.add(figures::PositionMarks{{plan_.front()}, figures::Sign::Star, tr("hint")});
    }
    for (const Station station : message_->message().stations) {
        scene.add(figures::AlarmMark{station});
    }
    board_.stage().setScene(std::move(scene));
    board_.stage().clock().glideTo(attempt_.moves());
}

bool PracticePanel::handleKey(const QKeyEvent& event) {
    const int key = event.key();
    const bool plain = (event.modifiers() & (Qt::ControlModifier | Qt::AltModifier | Qt::MetaModifier)) == 0;
    views::Clock& clock = board_.stage().clock();
    if (const std::optional<Steering> steering = steeringFor(event)) {
        steer(*steering);
    } else if (event.matches(QKeySequence::Undo) || key == Qt::Key_Backspace) {
        undo();
    } else if (key == Qt::Key_Space && solution_) {
        clock.setPlaying(!clock.isPlaying());
    } else if ((look::isEnter(key) || key == Qt::Key_Space) && !solution_) {
        confirm();
    } else if (key == Qt::Key_H && plain) {
        askForHint();
    } else if (key == Qt::Key_R && plain) {
        startOver();
    } else {
        return false;
    }
    return true;
}

} // namespace patrol::teaching
