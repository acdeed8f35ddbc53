#include "watch_page.h"

#include "comparison_chart.h"
#include "explorer/views/graph_view.h"
#include "explorer/views/line_view.h"
#include "explorer/views/picture_card.h"
#include "narrator.h"
#include "switch_panel.h"
#include "trace_player.h"
#include "tree_view.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QKeyEvent>

#include <limits>

namespace patrol::teaching {
namespace {

figures::Scene sceneOfStep(const Instance& instance, const thesis::Trace& trace,
                           const thesis::Trace::Step& step) {
    const std::vector<Position> path = trace.positionsOf(step.path);
    figures::Scene scene = figures::sceneOfPath(instance, path);
    // A path is a piece of a cycle, so nobody knows how long the stations had waited before it.
    for (figures::Site& station : scene.stations) {
        station.headStart.reset();
    }
    if (step.fate == thesis::Fate::Invalid) {
        const Station late = step.late.station;
        const Position end = path.back();
        const Station nearer = std::abs(end.x - late) < std::abs(end.y - late) ? end.x : end.y;
        scene.stations[late].headStart = step.late.before;
        scene.add(figures::DroppedMark{})
            .add(figures::AlarmMark{late})
            .add(figures::DistanceMark{std::abs(nearer - late) == step.late.after ? nearer : late, late,
                                       Narrator::sumOf(step.late) + " > " +
                                           QString::number(instance[late].steps()),
                                       figures::Ink::Danger});
    } else if (step.better) {
        std::vector<Position> better = trace.positionsOf(*step.better);
        better.erase(better.begin(),
                     std::mismatch(better.begin(), better.end(), path.begin(), path.end()).first - 1);
        scene.add(figures::DroppedMark{}).add(figures::TripMark{better, {}, figures::Ink::Good});
    }
    return scene;
}

} // namespace

WatchPage::WatchPage(QWidget* parent)
    : LessonPage(tr("Watch it solve"), parent), tree_(new TreeView),
      stageName_(look::paragraph({}, look::TextRole::Muted)), message_(new MessagePanel),
      open_(look::primaryButton(tr("Open to save or export"))),
      example_(look::primaryButton(tr("Show an example with paths"))), presets_(new QComboBox),
      chart_(new ComparisonChart), switches_(new SwitchPanel), player_(new TracePlayer) {
    auto* columns = new QHBoxLayout;
    auto* words = new QVBoxLayout;
    body().addLayout(columns, 1);
    columns->addLayout(makePictures(), 2);
    columns->addLayout(words, 1);
    words->addWidget(makeStoryCard(), 2);
    words->addWidget(makeChartCard(), 3);
    columns->addWidget(switches_);
    switches_->hide();
    body().addWidget(player_);
    connect(switches_, &SwitchPanel::optionsChanged, this, &WatchPage::startAfresh);
    connect(player_, &TracePlayer::frameChanged, this, &WatchPage::showFrame);
    connect(tree_, &TreeView::stepChosen, player_, &TracePlayer::goTo);
    setInstance(instance());
}

QLayout* WatchPage::makePictures() {
    auto* line = new views::LineView(stage());
    auto* graph = new views::GraphView(stage());
    // Marks come and go with each path, and must not make the pictures jump.
    for (QWidget* view : std::initializer_list<QWidget*>{line, graph}) {
        view->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    }
    line->setFocusPolicy(Qt::NoFocus);
    graph->setCursorKeys(false);
    graph->setAccessibleDescription(tr("The left and right arrow keys step through the paths."));
    setFocusProxy(graph);

    treeCard_ = new look::Card;
    auto* treeLayout = new QVBoxLayout(treeCard_);
    treeLayout->setContentsMargins(12, 10, 8, 6);
    treeLayout->addWidget(look::label(tr("Tree of paths"), look::TextRole::Heading));
    treeLayout->addWidget(tree_, 1);

    auto* lower = new QHBoxLayout;
    lower->addWidget(new views::PictureCard(graph), 1);
    lower->addWidget(treeCard_, 1);
    auto* pictures = new QVBoxLayout;
    pictures->addWidget(new views::PictureCard(line), 2);
    pictures->addLayout(lower, 5);
    return pictures;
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
    presets_->setFocusPolicy(Qt::TabFocus);
    presets_->setObjectName("preset");
    presets_->setAccessibleName(tr("Preset"));
    presets_->setToolTip(tr("The five versions that the thesis compares; each adds to the one before"));
    presets_->setPlaceholderText(tr("Your choice"));
    for (const auto& preset : thesis::solvePresets()) {
        presets_->addItem(preset.title);
    }
    connect(presets_, &QComboBox::activated, this,
            [this](int index) { switches_->setOptions(thesis::solvePresets()[index].options); });
    auto* unfold = new QPushButton(look::icon(look::Icon::Options), tr("Improvements"));
    unfold->setObjectName("improvements");
    unfold->setCheckable(true);
    unfold->setFocusPolicy(Qt::TabFocus);
    unfold->setToolTip(tr("Switch each improvement on or off"));
    connect(unfold, &QPushButton::toggled, this, [this](bool unfolded) {
        switches_->setVisible(unfolded);
        shareRoom();
    });
    QLabel* note = look::paragraph({}, look::TextRole::Muted);
    note->setObjectName("chartNote");
    look::scaleFont(note, 0.92);
    connect(chart_, &ComparisonChart::counted, note,
            [this, note] { look::showText(note, chart_->whyBestIsBeaten()); });

    auto* choice = new QHBoxLayout;
    choice->addWidget(presets_, 1);
    choice->addWidget(unfold);
    auto* heading = new QHBoxLayout;
    heading->addWidget(look::label(tr("Validated paths"), look::TextRole::Heading));
    heading->addWidget(look::label(tr("log scale"), look::TextRole::Muted), 1, Qt::AlignRight);
    auto* card = new look::Card;
    auto* layout = new QVBoxLayout(card);
    layout->setContentsMargins(12, 10, 12, 6);
    layout->setSpacing(0);
    choice->setSpacing(6);
    layout->addLayout(choice);
    layout->addSpacing(8);
    layout->addLayout(heading);
    layout->addWidget(chart_, 1);
    layout->addWidget(note);
    chart_->setToolTip(look::plainToolTip(tr(
        "How many paths each version checks before it has the answer; fewer is better. The scale is "
        "logarithmic. A count that is stopped ran out of memory or time, and the true number is larger.")));
    return card;
}

void WatchPage::startAfresh() {
    constexpr int mostSteps = 500'000;
    isRecorded_ = false;
    tree_->setTree({});
    player_->setTrace({});
    recorder_.start([this, instance = instance(), options = switches_->options()](const Budget& budget) {
        const auto trace =
            std::make_shared<thesis::Trace>(thesis::trace(instance, options, mostSteps, budget));
        return [this, trace, tree = std::make_shared<PathTree>(*trace)] {
            isRecorded_ = true;
            tree_->setTree(std::move(*tree));
            player_->setTrace(std::move(*trace));
        };
    });
    chart_->compare(instance(), switches_->options());
    showPreset();
}

void WatchPage::showPreset() {
    const auto presets = thesis::solvePresets();
    const auto match = std::find_if(presets.begin(), presets.end(), [this](const auto& preset) {
        return preset.options == switches_->options();
    });
    presets_->setCurrentIndex(match == presets.end() ? -1 : static_cast<int>(match - presets.begin()));
}

void WatchPage::showFrame() {
    const thesis::Trace& trace = player_->trace();
    const thesis::Trace::Step* step = player_->step();
    const bool isAtEnd = isRecorded_ && player_->isAtEnd();
    figures::Scene scene =
        step != nullptr ? sceneOfStep(instance(), trace, *step)
                        : figures::sceneOf(instance(), isAtEnd ? trace.result.solution.cycle : Cycle());
    if (step != nullptr) {
        message_->setMessage(Narrator::on(instance(), trace, *step));
        stageName_->setText(Narrator::stageOf(*step, figures::Walk(scene).steps()));
    } else {
        message_->setMessage(isAtEnd ? Narrator::ending(instance(), trace) : Narrator::opening());
    }
    const thesis::Trace::Step* lit = scene.closed && !trace.steps.empty() ? &trace.steps.back() : step;
    tree_->grow(trace, player_->stepsDone(), lit != nullptr ? std::optional(lit->path) : std::nullopt);
    stageName_->setVisible(step != nullptr);
    example_->setVisible(isAtEnd && trace.steps.empty());
    open_->setVisible(scene.closed && !trace.steps.empty());
    if (!scene.has<figures::DistanceMark>()) {
        scene.add(figures::DistanceMark{-1, -1}); // Keeps the sum's row, or the line would change size.
    }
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

void WatchPage::shareRoom() {
    treeCard_->setVisible(switches_->isHidden() || width() > 76 * fontMetrics().height());
}

void WatchPage::resizeEvent(QResizeEvent* event) {
    LessonPage::resizeEvent(event);
    shareRoom();
}

void WatchPage::hideEvent(QHideEvent* event) {
    player_->setPlaying(false);
    LessonPage::hideEvent(event);
}

} // namespace patrol::teaching
