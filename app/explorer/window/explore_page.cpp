#include "explore_page.h"

#include "caption_bar.h"
#include "explorer/mapping/map_bar.h"
#include "explorer/mapping/map_editor.h"
#include "explorer/verdict/argument_panel.h"
#include "explorer/verdict/map_panel.h"
#include "explorer/verdict/verdict_label.h"
#include "explorer/verdict/why_panel.h"
#include "explorer/views/pictures.h"
#include "explorer/views/playback_bar.h"
#include "greeting.h"
#include "instance_field.h"
#include "note_bar.h"
#include "reasons_pane.h"

#include <QAction>
#include <QBoxLayout>
#include <QKeyEvent>
#include <QSplitter>

namespace patrol::window {

ExplorePage::ExplorePage(Workbench& workbench, QWidget* parent)
    : QWidget(parent), workbench_(workbench), field_(new InstanceField(workbench.document())),
      verdict_(new verdict::VerdictLabel), mistake_(look::paragraph({}, look::TextRole::Error)),
      note_(new NoteBar(workbench.document(), this)),
      mapBar_(new mapping::MapBar(workbench.document(), this)),
      mapBarAction_(new QAction(look::icon(look::Icon::Map), tr("&Robots, Speed and Shape"), this)),
      line_(new mapping::MapEditor(workbench.stage(), workbench.document())),
      pictures_(new views::Pictures(workbench.stage(), line_)),
      playback_(new views::PlaybackBar(workbench.stage().clock())), reasons_(new ReasonsPane(workbench)),
      splitter_(new QSplitter) {
    mistake_->setObjectName("mistake");
    mistake_->hide();
    auto* answer = new QWidget;
    auto* either = new QHBoxLayout(answer);
    either->setContentsMargins({});
    either->addWidget(verdict_);
    either->addWidget(mistake_);
    answer->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    field_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    auto* header = new QHBoxLayout;
    header->setSpacing(14);
    header->addWidget(field_, 4);
    header->addWidget(answer, 6);

    auto* left = new QWidget;
    auto* column = new QVBoxLayout(left);
    column->setContentsMargins({});
    column->setSpacing(8);
    column->addWidget(pictures_, 1);
    column->addWidget(playback_);
    splitter_->addWidget(left);
    auto* right = new QWidget;
    auto* stack = new QVBoxLayout(right);
    stack->setContentsMargins({});
    stack->setSpacing(8);
    stack->addWidget(new Greeting(workbench.document(), right));
    stack->addWidget(reasons_, 1);
    splitter_->addWidget(right);
    splitter_->setChildrenCollapsible(false);
    splitter_->setStretchFactor(0, 1);

    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(8);
    layout->addLayout(header);
    layout->addWidget(new CaptionBar(workbench, this));
    layout->addWidget(note_);
    layout->addWidget(mapBar_);
    layout->addWidget(splitter_, 1);
    setFocusProxy(line_);

    connect(field_, &InstanceField::mistakeChanged, this, &ExplorePage::showMistake);
    connect(&workbench, &Workbench::refreshed, this, &ExplorePage::refresh);
    connectGraph();
    connectMapParts();
    refresh();
}

void ExplorePage::connectMapParts() {
    using mapping::MapBar;
    using mapping::MapEditor;
    mapBar_->hide();
    mapBarAction_->setCheckable(true);
    mapBarAction_->setIconVisibleInMenu(false);
    mapBarAction_->setToolTip(tr("More robots, another speed, a ring or a free map"));
    field_->addAction(mapBarAction_, QLineEdit::TrailingPosition);
    connect(mapBarAction_, &QAction::toggled, mapBar_, &QWidget::setVisible);
    connect(mapBarAction_, &QAction::triggered, this, [this](bool shown) { mapBarStays_ = shown; });
    connect(mapBar_, &MapBar::used, this, [this] { mapBarStays_ = true; });
    connect(&workbench_.document(), &document::OpenDocument::shownChanged, this, &ExplorePage::foldMapBar);
    connect(line_, &MapEditor::dragEnded, this, &ExplorePage::foldMapBar);

    connect(line_, &MapEditor::refused, this, &ExplorePage::showMistake);
    connect(line_, &MapEditor::toolChanged, mapBar_, &MapBar::setTool);
    connect(mapBar_, &MapBar::refused, this, &ExplorePage::showMistake);
    connect(mapBar_, &MapBar::toolChosen, this, [this](mapping::Tool tool) {
        line_->setTool(tool);
        line_->setFocus();
    });
    connect(mapBar_, &MapBar::routesChanged, this, [this] { workbench_.setRoutes(mapBar_->routes()); });

    connect(&reasons_->mapPanel(), &verdict::MapPanel::timetableWanted, this, &ExplorePage::timetableWanted);
    verdict::ArgumentPanel& argument = reasons_->instancePanel().argumentPanel();
    argument.setExportable(true);
    connect(&argument, &verdict::ArgumentPanel::exportWanted, this, &ExplorePage::argumentExportWanted);
}

// Never during a drag, which would push the line from under the hand.
void ExplorePage::foldMapBar() {
    const bool isMap = workbench_.document().shown().map.has_value();
    if (!line_->isDragging() && std::exchange(showsMap_, isMap) != isMap) {
        mapBarAction_->setChecked(isMap || mapBarStays_);
    }
}

void ExplorePage::showNote(const QString& note) {
    note_->setNote(note);
}

void ExplorePage::connectGraph() {
    connect(&pictures_->graph(), &views::GraphView::positionActivated, this, [this](Position position) {
        views::Clock& clock = workbench_.stage().clock();
        const std::vector<int> steps = figures::Walk(workbench_.stage().scene()).stepsAt(position);
        if (!steps.empty()) { // Each click goes on to the next time that the cycle is there.
            const auto later = std::upper_bound(steps.begin(), steps.end(), clock.step());
            clock.setPlaying(false);
            clock.seek(later == steps.end() ? steps.front() : *later);
        }
    });
}

QWidget& ExplorePage::whyPanel() const {
    return *reasons_->parentWidget();
}

void ExplorePage::focusField() {
    field_->setFocus();
    field_->selectAll();
}

void ExplorePage::showMistake(const QString& message) {
    look::showText(mistake_, look::capitalised(message));
    mistake_->setMinimumHeight(verdict_->sizeHint().height());
    verdict_->setHidden(!message.isEmpty());
    field_->setAccessibleDescription(message);
}

void ExplorePage::keyPressEvent(QKeyEvent* event) {
    if (event->key() == Qt::Key_Escape) {
        field_->showInstance();
    } else {
        QWidget::keyPressEvent(event);
    }
}

void ExplorePage::refresh() {
    workbench_.showVerdictIn(*verdict_);
    pictures_->setShown(workbench_.views());
}

} // namespace patrol::window
