#include "tour_page.h"

#include "explorer/verdict/argument_panel.h"
#include "explorer/verdict/wording.h"
#include "figures/instance_scene.h"

namespace patrol::teaching {

using figures::Scene;

TourPage::TourPage(QWidget* parent)
    : SeriesPage(tr("Tour"), parent),
      putBack_(
          addButton(new QPushButton(look::icon(look::Icon::Undo), tr("Put the numbers back")), "putBack")) {
    for (const TourStop& stop : stops_) {
        pager().addPage(stop.title);
    }
    // The pictures must not move under the pointer when it appears.
    QSizePolicy keepsItsRoom = putBack_->sizePolicy();
    keepsItsRoom.setRetainSizeWhenHidden(true);
    putBack_->setSizePolicy(keepsItsRoom);
    connect(putBack_, &QPushButton::clicked, this, [this] { turnTo(pager().current()); });
    connect(&board().line(), &views::EditableLine::waitingTimeEdited, this,
            [this](Station station, WaitingTime time) { edit(instance_.with(station, time)); });
    connect(&analyst_, &verdict::Analyst::changed, this, &TourPage::showEdited);
    argument().setClosable(false);
    turnTo(0);
}

void TourPage::begin(int /*page*/) {
    board().pictures().setShown(stop().views);
    board().setEditable(stop().part == TourStop::Part::Edit);
    edit(stop().instance);
    if (stop().part == TourStop::Part::FollowArgument) {
        argue(instance_);
    } else if (stop().part == TourStop::Part::Steer) {
        practice().start(instance_);
        giveKeysTo(&board().pictures().graph());
    }
}

void TourPage::finish() {
    emit closeRequested();
    turnTo(0);
}

void TourPage::edit(const Instance& instance) {
    instance_ = instance;
    board().line().setInstance(instance);
    putBack_->setVisible(instance != stop().instance);
    if (instance != stop().instance) {
        analyst_.ask({instance});
        if (!analyst_.isHoldingBack()) {
            showEdited();
        }
        return;
    }
    setWords(stop().title, stop().text);
    board().play(sceneWith(stop().cycle));
}

Scene TourPage::sceneWith(const Cycle& cycle) const {
    figures::Scene scene = figures::sceneOf(instance_, cycle);
    scene.overlays = stop().overlays;
    return scene.add(figures::DetailMark{.stripes = stop().showsSharedZone});
}

void TourPage::showEdited() {
    const verdict::Analysis& analysis = analyst_.analysis();
    if (instance_ == stop().instance || analysis.question.instance != instance_) {
        return;
    }
    figures::Scene scene = sceneWith(analysis.solution.cycle);
    QString text = tr("These are your own waiting times.");
    if (analysis.hasSchedule()) {
        text += u' ' + tr("The robots keep them all with a cycle of %n step(s).", nullptr,
                          analysis.solution.cycle.length());
    } else if (analysis.conflict) {
        text += u' ' + verdict::Wording::conflict(instance_, *analysis.conflict, {});
        scene.add(figures::ConflictMark{*analysis.conflict});
    }
    setWords(verdict::Wording::headline(analysis), text);
    stage().setScene(std::move(scene));
}

} // namespace patrol::teaching
