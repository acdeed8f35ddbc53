#include "board.h"

#include "explorer/views/playback_bar.h"

#include <QBoxLayout>
#include <QSplitter>

namespace patrol::teaching {

Board::Board(views::Stage& stage, QWidget* parent)
    : QWidget(parent), stage_(stage), line_(new views::EditableLine(stage)),
      pictures_(new views::Pictures(stage, line_)), left_(new QVBoxLayout), columns_(new QHBoxLayout(this)) {
    pictures_->graph().setCursorKeys(false);
    pictures_->timeline().setFocusPolicy(Qt::NoFocus);
    pictures_->splitter().setSizes({5500, 4500});
    setEditable(false);

    auto* playback = new views::PlaybackBar(stage.clock());
    left_->setSpacing(8);
    left_->addWidget(pictures_, 1);
    left_->addWidget(playback);
    columns_->setContentsMargins({});
    columns_->setSpacing(8);
    columns_->addLayout(left_, 5);
    playback->hide();
    connect(&stage, &views::Stage::sceneChanged, this,
            [this, playback] { playback->setVisible(stage_.scene().closed); });
}

void Board::setEditable(bool editable) {
    using Editing = views::EditableLine::Editing;
    line_->setEditing(editable ? Editing::WaitingTimes : Editing::Nothing);
    line_->setFocusPolicy(editable ? Qt::StrongFocus : Qt::NoFocus);
}

void Board::play(figures::Scene scene) {
    stage_.setScene(std::move(scene));
    stage_.clock().seek(0);
    stage_.clock().setPlaying(true);
}

void Board::addAbove(QWidget* widget) {
    left_->insertWidget(0, widget);
}

void Board::addPanel(QWidget* panel) {
    // Its width must not follow its text, or the pictures would jump.
    panel->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    columns_->addWidget(panel, 2);
    panel->hide();
    panels_.push_back(panel);
}

void Board::showPanel(QWidget* panel) {
    for (QWidget* other : panels_) {
        if (other != panel) {
            other->hide();
        }
    }
    if (panel != nullptr) {
        panel->show();
    }
}

} // namespace patrol::teaching
