#include "practice_page.h"

#include "coach.h"
#include "explorer/look/widgets.h"
#include "explorer/views/pictures.h"
#include "explorer/views/playback_bar.h"

#include <patrol/error.h>
#include <patrol/parse.h>

#include <QBoxLayout>
#include <QClipboard>
#include <QGuiApplication>
#include <QKeyEvent>
#include <QLineEdit>
#include <QSplitter>

namespace patrol::teaching {
namespace {

/// A cycle alone, or with its instance in front, as lists and the command line write it.
ListRow readPasted(const QString& text, const Instance& instance) {
    try {
        return {instance, parseCycle(text)};
    } catch (const Error& notACycle) {
        try {
            if (ListRow row = parseRow(text); !row.cycle.isEmpty()) {
                return row;
            }
        } catch (const Error&) {
            throw notACycle;
        }
        throw;
    }
}

/// Follows the cycle until it fails. A wait that is too long may show only in the second lap.
Attempt replay(const Instance& instance, const Cycle& cycle, const std::optional<CycleFault>& fault) {
    const bool waitsTooLong = fault && fault->kind == CycleFault::Kind::WaitsTooLong;
    Attempt attempt(instance);
    for (int step = 0; step <= (waitsTooLong ? 2 : 1) * cycle.length() && !cycle.isEmpty(); ++step) {
        const Position given = cycle.at(step);
        const Position next{std::max(given.x, given.y), std::min(given.x, given.y)};
        if (attempt.lateStation() || !attempt.canReach(next) ||
            (step > 0 && !isOneStep(cycle.at(step - 1), given))) {
            break;
        }
        attempt.moveTo(next);
    }
    return attempt;
}

} // namespace

PracticePage::PracticePage(QWidget* parent)
    : LessonPage(tr("Try it yourself"), parent), message_(new MessagePanel), pad_(new SteeringPad),
      undo_(new QPushButton(look::icon(look::Icon::Undo), tr("Undo"))),
      hint_(new QPushButton(look::icon(look::Icon::Hint), tr("Hint"))),
      startOver_(new QPushButton(look::icon(look::Icon::Restart), tr("Start over"))),
      open_(look::primaryButton(tr("Open to save or export"))),
      playback_(new views::PlaybackBar(stage().clock())), pasted_(makeField()) {
    auto* pictures = new views::Pictures(stage());
    pictures->graph().setCursorKeys(false);
    pictures->graph().setAccessibleDescription(
        tr("The arrow keys, and the letters around S, steer the robots."));
    // These two would take the arrow keys.
    pictures->line().setFocusPolicy(Qt::NoFocus);
    pictures->timeline().setFocusPolicy(Qt::NoFocus);
    pictures->splitter().setSizes({6000, 4000});
    setFocusProxy(&pictures->graph());
    connect(&pictures->graph(), &views::GraphView::positionActivated, this, &PracticePage::moveTo);

    auto* left = new QVBoxLayout;
    left->addWidget(pictures, 1);
    left->addWidget(playback_);
    auto* columns = new QHBoxLayout;
    body().addLayout(columns, 1);
    columns->addLayout(left, 5);
    columns->addWidget(makeSidePanel(), 2);
    setInstance(instance());
}

QWidget* PracticePage::makeSidePanel() {
    const auto prepare = [this](QPushButton* button, const char* name, const QString& tip, auto act) {
        button->setObjectName(name);
        button->setToolTip(tip);
        connect(button, &QPushButton::clicked, this, [this, act] {
            setFocus();
            (this->*act)();
        });
    };
    prepare(undo_, "undoMove", tr("Take back the last move (Backspace)"), &PracticePage::undo);
    prepare(hint_, "hint", tr("Show a move that leads to a solution (H)"), &PracticePage::askForHint);
    prepare(startOver_, "startOver", tr("Clear the path (R)"), &PracticePage::startAfresh);
    prepare(open_, "openCycle", tr("Show this cycle in the explorer (Enter)"), &PracticePage::confirm);
    connect(pad_, &SteeringPad::steered, this, &PracticePage::steer);
    pasted_->setObjectName("pastedCycle");
    pasted_->setPlaceholderText(tr("Paste a cycle to check it"));
    pasted_->setAccessibleName(pasted_->placeholderText());
    pasted_->setToolTip(tr("Such as (2,0)(3,1)(2,0). Press Enter to check it."));
    pasted_->setMaxLength(1 << 20);
    connect(pasted_, &QLineEdit::returnPressed, this, [this] { check(pasted_->text()); });

    auto* card = new look::Card;
    card->setMaximumWidth(520);
    auto* layout = new QVBoxLayout(card);
    layout->setContentsMargins(12, 12, 12, 12);
    layout->addWidget(message_, 1);
    layout->addWidget(open_);
    layout->addWidget(pad_);
    layout->addWidget(look::paragraph(tr("Steer with these keys, the arrow keys or the number pad."),
                                      look::TextRole::Muted));
    auto* buttons = new QHBoxLayout;
    layout->addLayout(buttons);
    buttons->addWidget(undo_);
    buttons->addWidget(hint_);
    layout->addWidget(startOver_);
    layout->addWidget(pasted_);
    return card;
}

void PracticePage::startAfresh() {
    attempt_ = Attempt(instance());
    const std::vector<Position> starts = attempt_.legalMoves();
    aim_ = starts.empty() ? Position{instance().m(), 0} : starts.front();
    solution_.reset();
    plan_.clear();
    present(Coach::on(attempt_));
}

void PracticePage::steer(Steering steering) {
    setFocus();
    const Position here = attempt_.hasStarted() ? attempt_.now().position : aim_;
    const Position next{here.x + steering.x, here.y + steering.y};
    if (attempt_.hasStarted() || next == here) {
        moveTo(next);
    } else if (attempt_.canReach(next)) {
        aim_ = next;
        present(message_->message(), hinted_.has_value());
    }
}

void PracticePage::moveTo(Position position) {
    if (solution_ || attempt_.lateStation()) {
        return;
    }
    if (!attempt_.canReach(position)) {
        present(Coach::onOutOfReach(attempt_, position));
        return;
    }
    const bool followsPlan = !plan_.empty() && plan_.front() == position;
    plan_.erase(plan_.begin(), followsPlan ? plan_.begin() + 1 : plan_.end());
    attempt_.moveTo(position);
    solution_ = attempt_.solution();
    present(solution_ ? Coach::onSolution(*solution_) : Coach::on(attempt_));
}

void PracticePage::undo() {
    if (attempt_.hasStarted()) {
        aim_ = attempt_.path().front();
        attempt_.undo();
        solution_.reset();
        plan_.clear();
        present(Coach::on(attempt_));
    }
}

void PracticePage::confirm() {
    if (solution_) {
        emit cycleChosen(instance(), *solution_);
    } else if (const std::optional<Position> hinted = hinted_) {
        moveTo(*hinted);
    } else if (!attempt_.hasStarted()) {
        moveTo(aim_);
    }
}

void PracticePage::askForHint() {
    if (solution_) {
        return;
    }
    if (!plan_.empty()) {
        showHint({Hint::Kind::Moves, plan_});
        return;
    }
    present({Message::Tone::Neutral, tr("Looking for a way on…")});
    const auto look = [this, attempt = attempt_](const Budget& budget) {
        return [this, hint = findHint(attempt, budget)] { showHint(hint); };
    };
    hints_.start(look, {.memoryBytes = std::size_t{256} << 20U,
                        .deadline = Budget::Clock::now() + std::chrono::seconds(15)});
}

void PracticePage::showHint(Hint hint) {
    const Message message = Coach::on(attempt_, hint);
    plan_ = std::move(hint.moves);
    present(message, !plan_.empty());
}

void PracticePage::check(const QString& text) {
    ListRow row;
    try {
        row = readPasted(text, instance());
    } catch (const Error& error) {
        present({Message::Tone::Warning, tr("That cannot be read as a cycle"), error.message()});
        return;
    }
    setInstance(row.instance);
    setFocus();
    const std::optional<CycleFault> fault = findFault(instance(), row.cycle);
    attempt_ = replay(instance(), row.cycle, fault);
    solution_ = fault ? std::nullopt : std::optional(row.cycle);
    plan_.clear();
    present(fault ? Coach::onWrongCycle(attempt_, row.cycle, *fault) : Coach::onSolution(row.cycle));
}

void PracticePage::present(const Message& message, bool showsHint) {
    hints_.cancel();
    message_->setMessage(message);
    figures::Scene scene = figures::sceneOf(instance(), solution_.value_or(Cycle()));
    const std::vector<Position> moves = solution_ ? std::vector<Position>() : attempt_.legalMoves();
    hinted_ = showsHint && !solution_ ? std::optional(plan_.front()) : std::nullopt;
    if (!solution_) {
        figures::setPath(scene, attempt_.hasStarted() ? attempt_.path() : std::vector{aim_});
        scene.add(figures::PositionMarks{moves, figures::Sign::Open});
        if (const std::optional<Station> late = attempt_.lateStation()) {
            scene.add(figures::AlarmMark{*late});
        }
    }
    if (hinted_) {
        scene.add(figures::PositionMarks{{*hinted_}, figures::Sign::Star});
    }
    const Position here = attempt_.hasStarted() ? attempt_.now().position : aim_;
    pad_->markLegal([&](Steering steering) {
        return std::count(moves.begin(), moves.end(), Position{here.x + steering.x, here.y + steering.y}) > 0;
    });
    pad_->setEnabled(!solution_ && !attempt_.lateStation());
    undo_->setEnabled(attempt_.hasStarted());
    startOver_->setEnabled(attempt_.hasStarted());
    hint_->setEnabled(!solution_);
    open_->setVisible(solution_.has_value());
    playback_->setVisible(solution_.has_value());

    const bool isNew = figures::cycleOf(scene) != figures::cycleOf(stage().scene());
    stage().setScene(std::move(scene));
    if (!solution_) {
        stage().clock().glideTo(attempt_.moves());
    } else if (isNew) {
        stage().clock().seek(0);
        stage().clock().setPlaying(true);
    }
}

void PracticePage::keyPressEvent(QKeyEvent* event) {
    const int key = event->key();
    const bool plain = (event->modifiers() & (Qt::ControlModifier | Qt::AltModifier | Qt::MetaModifier)) == 0;
    if (const std::optional<Steering> steering = steeringFor(*event)) {
        steer(*steering);
    } else if (event->matches(QKeySequence::Undo) || key == Qt::Key_Backspace) {
        undo();
    } else if (event->matches(QKeySequence::Paste)) {
        pasted_->setText(QGuiApplication::clipboard()->text());
        check(QGuiApplication::clipboard()->text());
    } else if (key == Qt::Key_Space && solution_) {
        stage().clock().setPlaying(!stage().clock().isPlaying());
    } else if (key == Qt::Key_Return || key == Qt::Key_Enter || key == Qt::Key_Space) {
        confirm();
    } else if (key == Qt::Key_H && plain) {
        askForHint();
    } else if (key == Qt::Key_R && plain) {
        startAfresh();
    } else {
        LessonPage::keyPressEvent(event);
    }
}

} // namespace patrol::teaching
