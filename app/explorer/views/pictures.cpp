// Lays out the three pictures.
#include "pictures.h"

#include "picture_card.h"

#include <QSplitter>
#include <QVBoxLayout>

#include <algorithm>
#include <span>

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

/// Only another map is judged anew: nothing may move from under the hand that edits one.
void Pictures::judgeShape(const figures::Scene& scene) {
    std::vector<figures::Site> sites;
    if (scene.form == figures::Form::Free) {
        sites = scene.stations;
        sites.insert(sites.end(), scene.junctions.begin(), scene.junctions.end());
    }
    const bool sharesASite = std::ranges::any_of(
        std::span(sites).first(std::min<std::size_t>(3, sites.size())),
        [this](const figures::Site& site) { return std::ranges::find(judged_, site) != judged_.end(); });
    if (!sharesASite || std::abs(std::ssize(sites) - std::ssize(judged_)) > 1) {
        constexpr int mostLanesBelow = 14;
        const QRectF frame = figures::frameOf(scene);
        isWide_ = sites.size() > 3 && frame.width() > 1.4 * frame.height() &&
                  scene.stationCount() <= mostLanesBelow;
    }
    judged_ = std::move(sites);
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

    judgeShape(scene);
    const bool isBeside = scene.form != Form::Line && !shows(View::Graph) && !isWide_;
    layout_->setDirection(isBeside ? QBoxLayout::LeftToRight : QBoxLayout::TopToBottom);
    // Against the splitter's 10.
    layout_->setStretch(0, scene.form == Form::Free   ? 15
                           : isBeside                 ? 10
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
