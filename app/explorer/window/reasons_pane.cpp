#include "reasons_pane.h"

#include "explorer/document/entry_edits.h"
#include "explorer/verdict/map_panel.h"
#include "explorer/verdict/why_panel.h"

#include <QBoxLayout>

namespace patrol::window {

ReasonsPane::ReasonsPane(Workbench& workbench, QWidget* parent)
    : QWidget(parent), workbench_(workbench), why_(new verdict::WhyPanel(workbench.stage())),
      mapWhy_(new verdict::MapPanel), curtain_(makeCurtain()) {
    auto* layout = new QHBoxLayout(this);
    layout->setContentsMargins({});
    layout->addWidget(why_);
    layout->addWidget(mapWhy_);
    layout->addWidget(curtain_);
    connectPanels();
    connect(&workbench, &Workbench::refreshed, this, &ReasonsPane::refresh);
    refresh();
}

QWidget* ReasonsPane::makeCurtain() {
    QPushButton* reveal = look::primaryButton(tr("Show the answer"));
    reveal->setObjectName("reveal");
    connect(reveal, &QPushButton::clicked, &workbench_, &Workbench::revealAnswer);
    auto* card = new look::Card;
    card->setMinimumWidth(why_->minimumWidth());
    auto* layout = new QVBoxLayout(card);
    layout->setContentsMargins(12, 10, 12, 10);
    layout->addWidget(look::paragraph(tr("Think first"), look::TextRole::Heading));
    layout->addWidget(look::paragraph(tr("This slide holds back its answer.")));
    layout->addWidget(reveal);
    layout->addStretch();
    return card;
}

void ReasonsPane::connectPanels() {
    using verdict::MapPanel;
    connect(why_, &verdict::WhyPanel::instanceChosen, this,
            [this](const Instance& instance, const QString& description) {
                workbench_.setInstance(instance, description);
            });
    connect(why_, &verdict::WhyPanel::editTakenBack, this,
            [this](const Instance& instance, const QString& description) {
                QUndoStack& edits = workbench_.document().undoStack();
                edits.undoText() == description ? edits.undo()
                                                : workbench_.setInstance(instance, tr("Change Waiting Time"));
            });
    connect(why_, &verdict::WhyPanel::solversCycleWanted, this, [this] { workbench_.chooseCycle({}); });
    connect(why_, &verdict::WhyPanel::keepTryingWanted, &workbench_.analyst(), &verdict::Analyst::keepTrying);
    connect(why_, &verdict::WhyPanel::stopWanted, &workbench_.analyst(), &verdict::Analyst::stop);

    connect(mapWhy_, &MapPanel::fleetChosen, this, [this](int robots, Decimal speed) {
        document::editMap(workbench_.document(), tr("Change Robots or Speed"), [=](Map& map) {
            map.robots = robots;
            map.speed = speed;
        });
    });
    connect(&workbench_.document(), &document::OpenDocument::shownChanged, this, [this] {
        if (const auto& map = workbench_.document().shown().map) {
            mapWhy_->expect(*map);
        }
    });
    connect(mapWhy_, &MapPanel::keepTryingWanted, &workbench_.analyst(), &verdict::Analyst::keepTrying);
    connect(mapWhy_, &MapPanel::stopWanted, &workbench_.analyst(), &verdict::Analyst::stop);
}

void ReasonsPane::refresh() {
    const verdict::Analyst& analyst = workbench_.analyst();
    QWidget* shown = why_;
    if (const auto& analysis = analyst.mapAnalysis()) {
        mapWhy_->setAnalysis(*analysis);
        shown = mapWhy_;
    } else {
        why_->setAnalysis(analyst.analysis(), workbench_.document().shown());
    }
    shown = workbench_.isAnswerHeldBack() ? curtain_ : shown;
    for (QWidget* panel : std::initializer_list<QWidget*>{why_, mapWhy_, curtain_}) {
        if (panel != shown) {
            panel->hide();
        }
    }
    shown->show();
}

} // namespace patrol::window
