#include "argument_panel.h"

#include "explorer/look/keys.h"
#include "explorer/look/theme.h"
#include "figures/argument_scene.h"
#include "step_list.h"

#include <QApplication>
#include <QBoxLayout>
#include <QKeyEvent>

namespace patrol::verdict {
namespace {

/// More steps than this are put in words in the background.
constexpr int mostStepsAtOnce = 200;

} // namespace

ArgumentPanel::ArgumentPanel(views::Stage& stage, QWidget* parent)
    : look::Card(parent), stage_(stage), heading_(look::paragraph(tr("Why it cannot be done"))),
      export_(look::toolButton(look::Icon::Export, tr("Export the argument"))),
      close_(look::toolButton(look::Icon::Close, tr("Close the argument"))), steps_(new StepList),
      previous_(look::toolButton(look::Icon::Left, tr("Previous step"))),
      place_(look::label({}, look::TextRole::Muted)), next_(look::primaryButton({})) {
    setObjectName("argument");
    setAccessibleName(tr("Show me why"));
    export_->setObjectName("exportArgument");
    close_->setObjectName("closeArgument");
    previous_->setObjectName("previousStep");
    place_->setObjectName("stepPlace");
    next_->setObjectName("nextStep");
    place_->setAlignment(Qt::AlignCenter);
    place_->setMinimumWidth(1);
    export_->hide();

    auto* top = new QHBoxLayout;
    top->setContentsMargins(6, 0, 0, 0);
    top->setSpacing(0);
    top->addWidget(heading_, 1);
    top->addWidget(export_);
    top->addWidget(close_);
    auto* bottom = new QHBoxLayout;
    bottom->addWidget(previous_);
    bottom->addWidget(place_, 1);
    bottom->addWidget(next_);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(6, 4, 6, 6);
    layout->setSpacing(4);
    layout->addLayout(top);
    layout->addWidget(steps_, 1);
    layout->addLayout(bottom);
    setFocusProxy(steps_);

    connect(steps_, &StepList::stepChanged, this, &ArgumentPanel::showStep);
    connect(previous_, &QToolButton::clicked, this, &ArgumentPanel::previous);
    connect(next_, &QPushButton::clicked, this, [this] {
        if (!next()) {
            emit closed();
        }
    });
    connect(close_, &QToolButton::clicked, this, &ArgumentPanel::closed);
    connect(export_, &QToolButton::clicked, this, &ArgumentPanel::exportWanted);
    connect(&look::Theme::current(), &look::Theme::changed, this, &ArgumentPanel::applyFonts);
    applyFonts();
    showStep();
}

QSize ArgumentPanel::sizeHint() const {
    return {19 * fontMetrics().height(), 200};
}

void ArgumentPanel::setArgument(std::shared_ptr<const argue::Argument> argument, const QStringList& names) {
    argument_ = std::move(argument);
    names_ = names;
    wording_.cancel();
    steps_->setSteps(nullptr, {}, {});
    const auto word = [this, told = argument_,
                       voice = argue::Voice{names}](const Budget& /*budget*/) -> jobs::Job::Finish {
        return [this, told, voice, steps = argue::stepsOf(*told, voice)]() mutable {
            lastNumber_ = std::find_if(steps.rbegin(), steps.rend(), [](const argue::Step& step) {
                              return step.depth == 0;
                          })->number;
            steps_->setSteps(told, std::move(steps), voice);
        };
    };
    if (argument_ != nullptr && argue::stepCount(*argument_) <= mostStepsAtOnce) {
        return word({})();
    }
    showStep();
    if (argument_ != nullptr) {
        wording_.start(word);
    }
}

bool ArgumentPanel::next() {
    return steps_->go(1);
}

bool ArgumentPanel::previous() {
    return steps_->go(-1);
}

void ArgumentPanel::showStep() {
    const std::optional<argue::Step> step = steps_->currentStep();
    const bool isLast = step && !steps_->canGo(1);
    const bool isFirst = !steps_->canGo(-1);
    // A button that is disabled would hand the focus to whatever comes next.
    if ((isFirst && previous_->hasFocus()) || (isLast && close_->isHidden() && next_->hasFocus())) {
        steps_->setFocus();
    }
    previous_->setEnabled(!isFirst);
    next_->setText(isLast && !close_->isHidden() ? tr("Done") : tr("Next"));
    next_->setEnabled(step && (!isLast || !close_->isHidden()));
    place_->setText(step ? tr("%1 of %2").arg(step->number, lastNumber_) : QString());
    if (!step || !isVisible()) {
        return stage_.uncover(this);
    }
    if (const figures::Scene scene = figures::sceneOf(*argument_, *step, names_); scene != stage_.scene()) {
        // A walk that the step before has shown is not walked again.
        const bool isNewWalk = scene.tracks != stage_.scene().tracks;
        stage_.cover(this, scene);
        if (isNewWalk) {
            stage_.clock().seek(step->illustration.walkFrom);
            stage_.clock().setPlaying(step->illustration.walkFrom < scene.duration);
        }
    }
}

void ArgumentPanel::setTextScale(double scale) {
    textScale_ = scale;
    applyFonts();
}

void ArgumentPanel::applyFonts() {
    QFont type = QApplication::font();
    type.setPointSizeF(type.pointSizeF() * textScale_);
    for (QWidget* widget : std::initializer_list<QWidget*>{this, steps_, place_, next_}) {
        widget->setFont(type);
    }
    type.setWeight(QFont::DemiBold);
    heading_->setFont(type);
}

void ArgumentPanel::setClosable(bool closable) {
    close_->setVisible(closable);
    showStep();
}

void ArgumentPanel::setExportable(bool exportable) {
    export_->setVisible(exportable);
}

bool ArgumentPanel::event(QEvent* event) {
    // The page keys turn the steps first, and only then the document's entries.
    if (event->type() == QEvent::ShortcutOverride) {
        const auto* key = static_cast<QKeyEvent*>(event);
        if ((key->matches(QKeySequence::MoveToNextPage) && steps_->canGo(1)) ||
            (key->matches(QKeySequence::MoveToPreviousPage) && steps_->canGo(-1))) {
            event->accept();
            return true;
        }
    }
    return look::Card::event(event);
}

void ArgumentPanel::keyPressEvent(QKeyEvent* event) {
    const int key = event->key();
    const bool isPlain = (event->modifiers() & ~Qt::KeypadModifier) == Qt::NoModifier;
    const bool forwards = key == Qt::Key_Right || key == Qt::Key_PageDown || look::isEnter(key);
    const bool backwards = key == Qt::Key_Left || key == Qt::Key_PageUp || key == Qt::Key_Backspace;
    if (key == Qt::Key_Escape && !close_->isHidden()) {
        emit closed();
    } else if (!isPlain || !(forwards ? next() : backwards && previous())) {
        event->ignore(); // Past either end, the key is the page's.
    }
}

void ArgumentPanel::showEvent(QShowEvent* /*event*/) {
    showStep();
}

void ArgumentPanel::hideEvent(QHideEvent* event) {
    if (!event->spontaneous()) {
        stage_.uncover(this);
    }
}

} // namespace patrol::verdict
