#include "watch_page.h"

#include "comparison_chart.h"
#include "explorer/look/theme.h"
#include "explorer/views/graph_view.h"
#include "explorer/views/picture_card.h"
#include "figures/graph_picture.h"
#include "narrator.h"
#include "switch_panel.h"
#include "trace_player.h"

#include <QBoxLayout>
#include <QKeyEvent>
#include <QPainter>

#include <limits>

namespace patrol::teaching {

/// The position graph, which also shows the way that makes a path redundant.
class TraceGraph : public views::GraphView {
public:
    using views::GraphView::GraphView;

    void setBetterWay(std::vector<Position> way) {
        way_ = std::move(way);
        viewport()->update();
    }

protected:
    void paintOver(QPainter& painter) override {
        const figures::GraphGrid& grid = static_cast<const figures::GraphPicture&>(picture()).grid();
        QPolygonF points;
        for (const Position position : way_) {
            points << grid.at(position);
        }
        QColor colour = look::colours().good;
        colour.setAlphaF(0.5F);
        figures::Drawing{.shapes = {figures::Polyline{points, {colour, 2.6 * grid.line()}}}}.paint(painter);
    }

private:
    std::vector<Position> way_;
};

WatchPage::WatchPage(QWidget* parent)
    : LessonPage(tr("Watch it solve"), parent), graph_(new TraceGraph(stage())),
      stageName_(look::paragraph({}, look::TextRole::Muted)), message_(new MessagePanel),
      open_(look::primaryButton(tr("Open to save or export"))),
      example_(look::primaryButton(tr("Show an example with paths"))), chart_(new ComparisonChart),
      switches_(new SwitchPanel), player_(new TracePlayer) {
    graph_->setCursorKeys(false);
    graph_->setAccessibleDescription(tr("The left and right arrow keys step through the paths."));
    graph_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    setFocusProxy(graph_);
    auto* columns = new QHBoxLayout;
    auto* middle = new QVBoxLayout;
    body().addLayout(columns, 1);
    columns->addWidget(new views::PictureCard(graph_), 45);
    columns->addLayout(middle, 34);
    middle->addWidget(makeStoryCard(), 2);
    middle->addWidget(makeChartCard(), 3);
    columns->addWidget(switches_);
    body().addWidget(player_);
    connect(switches_, &SwitchPanel::optionsChanged, this, &WatchPage::startAfresh);
    connect(player_, &TracePlayer::frameChanged, this, &WatchPage::showFrame);
    setInstance(instance());
}

QWidget* WatchPage::makeStoryCard() {
    open_->setObjectName("openCycle");
    connect(open_, &QPushButton::clicked, this,
            [this] { emit cycleChosen(instance(), player_->trace().result.solution.cycle); });
    example_->setObjectName("example");
    connect(example_, &QPushButton::clicked, this, [this] {
        setFocus();
        setInstance({10, 8, 6, 3, 6, 8, 10});
    });
    auto* card = new look::Card;
    auto* layout = new QVBoxLayout(card);
    layout->setContentsMargins(12, 10, 12, 10);
    layout->addWidget(message_, 1);
    layout->addWidget(stageName_);
    layout->addWidget(open_);
    layout->addWidget(example_);
    card->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    return card;
}

QWidget* WatchPage::makeChartCard() {
    auto* card = new look::Card;
    auto* layout = new QVBoxLayout(card);
    layout->setContentsMargins(12, 10, 12, 4);
    layout->setSpacing(0);
    auto* heading = new QHBoxLayout;
    layout->addLayout(heading);
    heading->addWidget(look::label(tr("Validated paths"), look::TextRole::Heading));
    QLabel* scale = look::label(tr("log scale"), look::TextRole::Muted);
    heading->addWidget(scale, 1, Qt::AlignRight);
    layout->addWidget(chart_, 1);
    card->setToolTip(look::plainToolTip(tr(
        "How many paths each version checks before it has the answer; fewer is better. The scale is "
        "logarithmic. A count that is stopped ran out of memory or time, and the true number is larger.")));
    return card;
}

void WatchPage::startAfresh() {
    constexpr int mostSteps = 500'000;
    isRecorded_ = false;
    player_->setTrace({});
    recorder_.start([this, instance = instance(), options = switches_->options()](const Budget& budget) {
        return [this, trace = std::make_shared<thesis::Trace>(
                          thesis::trace(instance, options, mostSteps, budget))] {
            isRecorded_ = true;
            player_->setTrace(std::move(*trace));
        };
    });
    chart_->compare(instance(), switches_->options());
}

void WatchPage::showFrame() {
    const thesis::Trace& trace = player_->trace();
    const thesis::Trace::Step* step = player_->step();
    const bool isAtEnd = isRecorded_ && player_->isAtEnd();
    figures::Scene scene = figures::sceneOf(instance());
    std::vector<Position> better;
    if (step != nullptr) {
        const std::vector<Position> path = trace.positionsOf(step->path);
        figures::setPath(scene, path);
        if (step->better || step->fate == thesis::Fate::Invalid) {
            scene.add(figures::DroppedMark{});
        }
        if (step->fate == thesis::Fate::Invalid) {
            scene.add(figures::AlarmMark{step->lateStation});
        } else if (step->better) {
            better = trace.positionsOf(*step->better);
            const auto fork = std::mismatch(better.begin(), better.end(), path.begin()).first;
            better.erase(better.begin(), fork - 1);
        }
        message_->setMessage(Narrator::on(instance(), trace, *step));
        stageName_->setText(Narrator::stageOf(*step, static_cast<int>(path.size()) - 1));
    } else {
        figures::setCycle(scene, isAtEnd ? trace.result.solution.cycle : Cycle());
        message_->setMessage(isAtEnd ? Narrator::ending(instance(), trace) : Narrator::opening());
    }
    stageName_->setVisible(step != nullptr);
    example_->setVisible(isAtEnd && trace.steps.empty());
    open_->setVisible(scene.closed && !trace.steps.empty());
    graph_->setBetterWay(std::move(better));
    stage().setScene(scene);

    views::Clock& clock = stage().clock();
    clock.seek(step != nullptr ? clock.steps() - 1 : 0);
    if (step != nullptr) {
        clock.glideTo(clock.steps());
    } else {
        clock.setPlaying(isAtEnd);
    }
}

void WatchPage::keyPressEvent(QKeyEvent* event) {
    constexpr int allTheWay = std::numeric_limits<int>::max();
    switch (event->key()) {
    case Qt::Key_Space:
        return player_->setPlaying(!player_->isPlaying());
    case Qt::Key_Right:
    case Qt::Key_PageDown:
        return player_->stepBy(1);
    case Qt::Key_Left:
    case Qt::Key_PageUp:
        return player_->stepBy(-1);
    case Qt::Key_Home:
        return player_->stepBy(-allTheWay);
    case Qt::Key_End:
        return player_->stepBy(allTheWay);
    default:
        LessonPage::keyPressEvent(event);
    }
}

void WatchPage::hideEvent(QHideEvent* event) {
    player_->setPlaying(false);
    LessonPage::hideEvent(event);
}

} // namespace patrol::teaching
