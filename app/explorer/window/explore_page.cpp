// Turns what the line and the Why panel ask for into edits of the document.
#include "explore_page.h"

#include "caption_bar.h"
#include "explorer/document/entry_edits.h"
#include "explorer/document/station_names_dialog.h"
#include "explorer/verdict/verdict_label.h"
#include "explorer/verdict/why_panel.h"
#include "explorer/views/editable_line.h"
#include "explorer/views/pictures.h"
#include "explorer/views/playback_bar.h"
#include "instance_field.h"

#include <QBoxLayout>
#include <QKeyEvent>
#include <QSplitter>

namespace patrol::window {

ExplorePage::ExplorePage(Workbench& workbench, QWidget* parent)
    : QWidget(parent), workbench_(workbench), field_(new InstanceField(workbench.document())),
      verdict_(new verdict::VerdictLabel), mistake_(look::paragraph({}, look::TextRole::Error)),
      line_(new views::EditableLine(workbench.stage())),
      pictures_(new views::Pictures(workbench.stage(), line_)),
      playback_(new views::PlaybackBar(workbench.stage().clock())),
      why_(new verdict::WhyPanel(workbench.stage())), splitter_(new QSplitter) {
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
    splitter_->addWidget(why_);
    splitter_->setChildrenCollapsible(false);
    splitter_->setStretchFactor(0, 1);

    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(8);
    layout->addLayout(header);
    layout->addWidget(new CaptionBar(workbench.document(), this));
    layout->addWidget(splitter_, 1);
    setFocusProxy(line_);

    connect(field_, &InstanceField::mistakeChanged, this, &ExplorePage::showMistake);
    connect(&workbench, &Workbench::refreshed, this, &ExplorePage::refresh);
    connectLine();
    connectWhyPanel();
    refresh();
}

void ExplorePage::connectLine() {
    using End = views::EditableLine::End;
    document::OpenDocument* document = &workbench_.document();
    const auto follow = [this, document] { line_->setInstance(document->shown().instance); };
    follow();
    connect(document, &document::OpenDocument::shownChanged, this, follow);
    connect(line_, &views::EditableLine::waitingTimeEdited, this,
            [this, document](Station station, WaitingTime time) {
                workbench_.setInstance(document->shown().instance.with(station, time),
                                       tr("Change Waiting Time"),
                                       {document::EditRun::Kind::WaitingTime, station});
            });
    connect(line_, &views::EditableLine::additionRequested, this, [document](End end) {
        const int count = document->shown().instance.stationCount();
        if (count < Instance::mostStations) {
            document->edit(tr("Add Station"), [=](const DocumentEntry& entry) {
                return document::withStationAdded(entry, end == End::Left ? 0 : count);
            });
        }
    });
    connect(line_, &views::EditableLine::removalRequested, this, [document](End end) {
        const int count = document->shown().instance.stationCount();
        if (count > Instance::fewestStations) {
            document->edit(tr("Remove Station"), [=](const DocumentEntry& entry) {
                return document::withStationRemoved(entry, end == End::Left ? 0 : count - 1);
            });
        }
    });
    connect(line_, &views::EditableLine::nameRequested, this,
            [this, document](Station station) { document::askForStationNames(*document, station, this); });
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

void ExplorePage::connectWhyPanel() {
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
}

QWidget& ExplorePage::whyPanel() const {
    return *why_;
}

void ExplorePage::focusField() {
    field_->setFocus();
    field_->selectAll();
}

void ExplorePage::showMistake(const QString& message) {
    mistake_->setText(look::capitalised(message));
    mistake_->setMinimumHeight(verdict_->sizeHint().height());
    mistake_->setHidden(message.isEmpty());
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
    const verdict::Analysis& analysis = workbench_.analyst().analysis();
    verdict_->setAnalysis(analysis, workbench_.cycle());
    why_->setAnalysis(analysis, workbench_.document().shown());
}

} // namespace patrol::window
