// The type grows with the screen.
#include "slide.h"

#include "caption_bar.h"
#include "explorer/look/flat_style.h"
#include "explorer/mapping/map_editor.h"
#include "explorer/teaching/practice_panel.h"
#include "explorer/verdict/argument_panel.h"
#include "explorer/verdict/map_panel.h"
#include "explorer/verdict/verdict_label.h"
#include "explorer/verdict/why_panel.h"
#include "preferences.h"
#include "reasons_pane.h"

#include <QApplication>
#include <QBoxLayout>

namespace patrol::window {
namespace {

void setTextSize(QWidget& widget, double scale) {
    QFont type = widget.font();
    type.setPointSizeF(QApplication::font().pointSizeF() * scale);
    widget.setFont(type);
}

} // namespace

void enlargeText(QWidget& root, double scale) {
    for (QWidget* child : root.findChildren<QWidget*>()) {
        if (const QVariant factor = child->property(look::fontFactorProperty); factor.isValid()) {
            setTextSize(*child, factor.toDouble() * scale);
        }
    }
    setTextSize(root, scale);
}

Slide::Slide(Workbench& workbench, QWidget& keys)
    : QWidget(&keys), workbench_(workbench), caption_(look::paragraph()),
      line_(new mapping::MapEditor(workbench.stage(), workbench.document())),
      pictures_(new views::Pictures(workbench.stage(), line_)), reasons_(new ReasonsPane(workbench)),
      board_(new teaching::Board(*new views::Stage(this))), practice_(new teaching::PracticePanel(*board_)),
      verdict_(new verdict::VerdictLabel), place_(look::label({}, look::TextRole::Muted)) {
    caption_->setObjectName("presentedCaption");
    caption_->setMinimumWidth(1);
    verdict_->setObjectName("presentedVerdict");
    pictures_->setObjectName("presentedPictures");
    line_->setObjectName("presentedLine");
    line_->setEditing(views::EditableLine::Editing::WaitingTimes);
    reasons_->mapPanel().setBrief();
    reasons_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    verdict::ArgumentPanel& argument = reasons_->instancePanel().argumentPanel();

    auto* middle = new QHBoxLayout;
    middle->addWidget(board_, 1);
    middle->addWidget(pictures_, 5);
    middle->addWidget(reasons_, 2);
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(28, 20, 28, 14);
    column->setSpacing(12);
    column->addWidget(caption_);
    column->addLayout(middle, 1);
    column->addLayout(makeFooter());
    for (QWidget* child : findChildren<QWidget*>()) {
        if (child->focusPolicy() != Qt::NoFocus && !child->inherits("QLineEdit")) {
            child->setFocusPolicy(Qt::NoFocus);
        }
    }
    for (QWidget* taker : std::initializer_list<QWidget*>{line_, &board_->pictures().graph(), &argument}) {
        taker->setFocusProxy(&keys);
    }

    connect(&argument, &verdict::ArgumentPanel::closed, this, [this] { setAside(Aside::Nothing); });
    connect(&workbench, &Workbench::refreshed, this, &Slide::refresh);
}

QLayout* Slide::makeFooter() {
    auto* footer = new QHBoxLayout;
    footer->addWidget(verdict_, 1);
    const auto add = [&](look::Icon icon, const QString& text, const char* name, Aside aside) {
        QToolButton* button = look::toolButton(icon, text);
        button->setObjectName(name);
        button->setText(text);
        button->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
        button->setCheckable(true);
        connect(button, &QToolButton::clicked, this, [this, aside] { toggleAside(aside); });
        footer->addWidget(button, 0, Qt::AlignBottom);
        return button;
    };
    whyButton_ = add(look::Icon::Hint, tr("Why"), "presentWhy", Aside::Reasons);
    practiceButton_ = add(look::Icon::Learn, tr("Try it"), "presentPractice", Aside::Practice);
    place_->setContentsMargins(12, 0, 0, 4);
    footer->addWidget(place_, 0, Qt::AlignBottom);
    return footer;
}

void Slide::reset() {
    const DocumentEntry& entry = workbench_.document().shown();
    aside_ = entry.map && !entry.staging.pictures ? Aside::Reasons : Aside::Nothing;
    reasons_->instancePanel().closeArgument();
    refresh();
}

void Slide::setAside(Aside aside) {
    const DocumentEntry& entry = workbench_.document().shown();
    if (aside == Aside::Practice && entry.map) {
        return;
    }
    aside_ = aside;
    if (aside == Aside::Reasons) {
        workbench_.revealAnswer();
    }
    refresh();
    if (aside == Aside::Reasons && !entry.map) {
        reasons_->instancePanel().showWhy();
    } else if (aside == Aside::Practice) {
        practice_->start(entry.instance);
    }
}

bool Slide::stepArgument(bool forwards) {
    verdict::ArgumentPanel& argument = reasons_->instancePanel().argumentPanel();
    return argument.isVisible() && (forwards ? argument.next() : argument.previous());
}

void Slide::editWaitingTimes() {
    if (line_->isVisible()) {
        line_->openEditor(line_->currentStation());
    }
}

void Slide::refresh() {
    if (!isVisible()) {
        return;
    }
    const document::OpenDocument& document = workbench_.document();
    const DocumentEntry& entry = document.shown();
    look::showText(caption_, shortCaption(entry.caption));
    place_->setText(tr("%1 of %2").arg(document.currentRow() + 1).arg(document.count()));
    place_->setHidden(document.isPreviewing() || document.count() == 1);

    const bool practises = aside_ == Aside::Practice;
    const bool reasons = aside_ == Aside::Reasons && !workbench_.isAnswerHeldBack();
    pictures_->setShown(workbench_.views());
    pictures_->setHidden(practises);
    board_->setVisible(practises);
    board_->stage().clock().setHeld(!practises);
    reasons_->setVisible(reasons);
    if (practises) {
        verdict_->setQuestion(tr("Steer the robots to find out."));
    } else if (!workbench_.analyst().isHoldingBack()) {
        workbench_.showVerdictIn(*verdict_);
    }
    whyButton_->setChecked(reasons);
    practiceButton_->setChecked(practises);
    practiceButton_->setHidden(entry.map.has_value());
    sizeText();
}

double Slide::textScale() const {
    // Text that is already enlarged grows less, or it would crowd out the pictures.
    const double forScreen = std::max(1.15, std::min(width() / 1150.0, height() / 650.0));
    return std::max(1.0, forScreen * 100 / look::Theme::current().textSize());
}

void Slide::sizeText() {
    constexpr int longestTitle = 120;
    const double scale = textScale();
    enlargeText(*this, scale);
    setTextSize(*caption_, scale * (caption_->text().size() <= longestTitle ? 1.7 : 1.3));
    setTextSize(*verdict_, scale * 1.45);
    reasons_->instancePanel().argumentPanel().setTextScale(scale * 1.1);
    pictures_->setPresenting(scale);
    board_->pictures().setPresenting(scale);
}

void Slide::resizeEvent(QResizeEvent* /*event*/) {
    sizeText();
}

void Slide::showEvent(QShowEvent* /*event*/) {
    const Preferences preferences = Preferences::load();
    for (views::PictureView* view : findChildren<views::PictureView*>()) {
        figures::PictureOptions options = view->options();
        options.stepNumbers = preferences.stepNumbers;
        options.stripes = preferences.stripes;
        view->setOptions(options);
    }
    refresh();
}

void Slide::hideEvent(QHideEvent* /*event*/) {
    board_->stage().clock().setHeld(true);
}

} // namespace patrol::window
