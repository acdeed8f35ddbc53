// Lays out the three pictures.
#include "pictures.h"

#include "picture_card.h"

#include <QSplitter>
#include <QVBoxLayout>

namespace patrol::views {

Pictures::Pictures(Stage& stage, LineView* line, QWidget* parent)
    : QWidget(parent), line_(line != nullptr ? line : new LineView(stage)), graph_(new GraphView(stage)),
      timeline_(new TimelineView(stage)), splitter_(new QSplitter) {
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(8);
    layout->addWidget(new PictureCard(line_), 3);
    layout->addWidget(splitter_, 10);
    splitter_->addWidget(new PictureCard(graph_));
    splitter_->addWidget(new PictureCard(timeline_));
    splitter_->setSizes({4700, 5300});
    // Their natural heights would otherwise squeeze the line.
    splitter_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    splitter_->setMinimumSize(320, 150);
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
