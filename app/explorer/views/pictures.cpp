// Lays out the three pictures.
#include "pictures.h"

#include "picture_card.h"

#include <QSplitter>
#include <QVBoxLayout>

namespace patrol::views {

Pictures::Pictures(Stage& stage, LineView* line, QWidget* parent)
    : QWidget(parent), line_(line != nullptr ? line : new LineView(stage)), graph_(new GraphView(stage)),
      timeline_(new TimelineView(stage)), splitter_(new QSplitter), layout_(new QVBoxLayout(this)) {
    layout_->setContentsMargins({});
    layout_->setSpacing(8);
    layout_->addWidget(new PictureCard(line_), 3);
    layout_->addWidget(splitter_, 10);
    splitter_->addWidget(new PictureCard(graph_));
    splitter_->addWidget(new PictureCard(timeline_));
    splitter_->setSizes({4700, 5300});
    // Their natural heights would otherwise squeeze the line.
    splitter_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    splitter_->setMinimumSize(320, 150);
    splitter_->setAccessibleName(tr("Position graph and timeline"));
    connect(&stage, &Stage::sceneChanged, this, &Pictures::arrange);
    arrange();
}

void Pictures::setShown(std::set<figures::View> views) {
    shown_ = std::move(views);
    arrange();
}

void Pictures::arrange() {
    using figures::Form;
    using figures::View;
    const figures::Scene& scene = line_->stage().scene();
    const auto shows = [&](View view) { return shown_.contains(view) && figures::hasView(view, scene); };
    const auto show = [](QWidget* widget, bool shown) {
        // A widget that has not been on the screen yet counts as hidden, but needs no call to appear.
        if (!shown || widget->testAttribute(Qt::WA_WState_ExplicitShowHide)) {
            widget->setVisible(shown);
        }
    };
    for (PictureView* view : std::initializer_list<PictureView*>{line_, graph_, timeline_}) {
        show(view->parentWidget(), shows(view->view()));
    }
    show(splitter_, shows(View::Graph) || shows(View::Timeline));

    const bool isBeside = scene.form != Form::Line && !shows(View::Graph);
    layout_->setDirection(isBeside ? QBoxLayout::LeftToRight : QBoxLayout::TopToBottom);
    layout_->setStretch(0, isBeside                   ? (scene.form == Form::Free ? 15 : 10)
                           : scene.form == Form::Ring ? 8
                           : scene.instance           ? 3
                                                      : 4);
    const QSizePolicy::Policy policy =
        scene.form == Form::Line ? QSizePolicy::Preferred : QSizePolicy::Ignored;
    line_->parentWidget()->setSizePolicy(policy, policy);
}

void Pictures::setPresenting(double textScale) {
    for (PictureCard* card : findChildren<PictureCard*>()) {
        card->setBare(true);
    }
    for (PictureView* view : findChildren<PictureView*>()) {
        view->setTextScale(textScale);
        view->setFocusPolicy(Qt::NoFocus);
    }
}

} // namespace patrol::views
