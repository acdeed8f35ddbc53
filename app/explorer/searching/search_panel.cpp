// Lays the strip out, and holds its commands.
#include "search_panel.h"

#include "explorer/catalogue/notice.h"
#include "explorer/catalogue/panel_parts.h"
#include "explorer/look/save_dialog.h"
#include "explorer/look/widgets.h"
#include "kept_searches.h"
#include "search_counters.h"
#include "search_fields.h"
#include "search_plot.h"
#include "search_session.h"

#include <patrol/error.h>

#include <QBoxLayout>
#include <QFileDialog>
#include <QMenu>
#include <QMessageBox>

namespace patrol::searching {

struct SearchPanel::Parts {
    using State = SearchRunner::State;

    Parts(SearchPanel& owner, catalogue::CataloguePanel& catalogue) : panel(owner), session(catalogue) {}

    void makeActions();
    void layOut();
    void wire();
    void offerUnfinished();
    /// Brings buttons, counters and the message in line with the fields and the search.
    void refresh();
    void setUnfolded(bool unfolded) const;
    /// What Start would do: the fields' search, in the checkpoint that it last had.
    Request request() const;
    void startNow();
    void startOver();
    void resume(SearchSpace space, const QString& path);
    void askToResume();
    void askToSave();

    SearchPanel& panel;
    SearchSession session;
    SearchRunner& runner = session.runner();
    std::optional<UnfinishedSearch> lastCheckpoint; ///< The last one used, which may be a file of the user's.
    QString ending;                                 ///< How the last search ended; empty before the first.
    bool wasRunning = false;
    bool isMapShown = false;

    catalogue::Notice* notice = new catalogue::Notice;
    SearchFields* fields = new SearchFields;
    SearchCounters* counters = new SearchCounters;
    SearchPlot* plot = new SearchPlot;
    QWidget* plotCard = catalogue::onCard(plot, {4, 3, 4, 3});
    QLabel* message = look::paragraph();
    QPushButton* startButton = look::primaryButton({});
    QHBoxLayout* readings = new QHBoxLayout;
    QVBoxLayout* column = new QVBoxLayout(&panel);
    QMenu* menu = new QMenu(&panel);
    QAction* start = nullptr;
    QAction* pause = nullptr;
    QAction* stop = nullptr;
    QAction* restart = nullptr;
    QAction* openCheckpoint = nullptr;
    QAction* saveCheckpoint = nullptr;
    QAction* unfold = nullptr;
};

void SearchPanel::Parts::makeActions() {
    using catalogue::addCommand;
    using look::Icon;
    start = addCommand(*menu, "startSearch", Icon::Search, tr("&Start Search"), [this] { startNow(); });
    pause = addCommand(*menu, "pauseSearch", Icon::Pause, tr("&Pause Search"),
                       [this] { runner.setPaused(runner.state() != State::Paused); });
    stop = addCommand(*menu, "stopSearch", Icon::Stop, tr("S&top Search"), [this] { runner.stop(); });
    restart = addCommand(*menu, "restartSearch", Icon::Restart, tr("Sta&rt Over"), [this] { startOver(); });
    menu->addSeparator();
    openCheckpoint = addCommand(*menu, "resumeCheckpoint", Icon::Open, tr("Resume &Checkpoint…"),
                                [this] { askToResume(); });
    saveCheckpoint =
        addCommand(*menu, "saveCheckpoint", Icon::Save, tr("Save Chec&kpoint As…"), [this] { askToSave(); });
    menu->addSeparator();
    unfold = addCommand(*menu, "unfoldSearch", Icon::Up, tr("Lar&ge Plot"),
                        [this] { setUnfolded(unfold->isChecked()); });
    start->setShortcut(Qt::Key_F6);
    pause->setShortcut(Qt::Key_F7);
    stop->setShortcut(Qt::SHIFT | Qt::Key_F6);
    pause->setCheckable(true);
    unfold->setCheckable(true);
}

void SearchPanel::Parts::layOut() {
    using catalogue::buttonFor;
    notice->setObjectName("searchNotice");
    message->setObjectName("searchMessage");
    message->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    message->setAlignment(Qt::AlignLeft | Qt::AlignBottom);
    message->setContentsMargins(0, 0, 0, 5);
    startButton->setObjectName("startSearch");

    readings->setSpacing(12);
    readings->addWidget(message, 1);
    readings->addWidget(counters, 0, Qt::AlignLeft);
    auto* row = new QHBoxLayout;
    row->setSpacing(2);
    row->addWidget(fields);
    row->addSpacing(6);
    for (QWidget* button : QList<QWidget*>{startButton, buttonFor(pause), buttonFor(stop)}) {
        row->addWidget(button, 0, Qt::AlignBottom);
    }
    row->addSpacing(10);
    row->addLayout(readings, 1);
    row->addSpacing(4);
    row->addWidget(buttonFor(menu, look::Icon::More, tr("Checkpoints and more")), 0, Qt::AlignBottom);
    row->addWidget(buttonFor(unfold), 0, Qt::AlignBottom);
    column->setContentsMargins(10, 2, 8, 6);
    column->setSpacing(4);
    column->addWidget(notice);
    column->addLayout(row);
    panel.setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Maximum);
    setUnfolded(false);
}

void SearchPanel::Parts::wire() {
    connect(startButton, &QPushButton::clicked, start, &QAction::trigger);
    connect(fields, &SearchFields::enterPressed, start, &QAction::trigger);
    connect(fields, &SearchFields::changed, &panel, [this] { refresh(); });
    connect(&session, &SearchSession::reported, notice, &catalogue::Notice::say);
    connect(&session, &SearchSession::checkpointRead, &panel,
            [this](SearchSpace space, const QString& path) { resume(space, path); });
    connect(&runner, &SearchRunner::stateChanged, &panel, [this] { refresh(); });
    connect(&runner, &SearchRunner::began, &panel, [this] {
        const Request& begun = runner.request();
        if (!begun.thesis) {
            lastCheckpoint = {begun.space, begun.checkpoint};
        }
        plot->clear();
    });
    connect(&runner, &SearchRunner::progressed, &panel, [this](const SearchProgress& progress) {
        counters->setProgress(progress);
        plot->add(progress);
    });
    connect(&runner, &SearchRunner::finished, &panel,
            [this](const std::shared_ptr<const SearchResult>& result) {
                ending = result->list.complete ? tr("Finished") : tr("Stopped");
                counters->setProgress(result->progress);
                plot->redraw();
            });
}

void SearchPanel::Parts::offerUnfinished() {
    const std::optional<UnfinishedSearch> last = unfinishedSearch();
    if (!last) {
        return;
    }
    const auto [m, roof] = last->space;
    notice->say(catalogue::Tone::Plain,
                roof.isFinite()
                    ? tr("The search for m = %1 under roof %2 is unfinished.").arg(m).arg(roof.steps())
                    : tr("The search for m = %1 is unfinished.").arg(m));
    notice->offer(tr("Resume"), [this, last] { resume(last->space, last->checkpoint); });
    notice->offer(tr("Do not offer again"), [this] {
        forgetUnfinished();
        notice->hide();
    });
}

void SearchPanel::Parts::refresh() {
    const State state = runner.state();
    const bool idle = state == State::Idle;
    std::optional<Request> next;
    try {
        next = request();
        message->setText(
            isMapShown ? tr("Search is for the ordinary line: two robots, and stations one step apart.")
                       : tr("Search finds every critical instance on stations 0 to %1.").arg(next->space.m));
    } catch (const Error& error) {
        message->setText(error.message());
    }
    const bool resumes = next && QFileInfo(next->checkpoint).isFile();
    const bool showsReadings = !idle || (next && !ending.isEmpty() && !isMapShown);
    message->setForegroundRole(next ? QPalette::PlaceholderText : QPalette::BrightText);
    message->setToolTip(look::plainToolTip(message->text()));
    message->setVisible(!showsReadings);
    counters->setVisible(showsReadings);
    plotCard->setVisible(showsReadings || unfold->isChecked());
    counters->setStatus(idle                       ? ending
                        : state == State::Paused   ? tr("Paused")
                        : state == State::Stopping ? tr("Stopping")
                                                   : tr("Elapsed"));
    fields->setEnabled(idle);
    start->setEnabled(idle && next);
    start->setText(resumes ? tr("Re&sume Search") : tr("&Start Search"));
    startButton->setEnabled(start->isEnabled());
    if (idle) {
        startButton->setText(resumes ? tr("Resume Search") : tr("Start Search"));
    }
    pause->setEnabled(state == State::Running || state == State::Paused);
    pause->setChecked(state == State::Paused);
    stop->setEnabled(pause->isEnabled());
    restart->setEnabled(idle && resumes);
    openCheckpoint->setEnabled(idle);
    saveCheckpoint->setEnabled(session.hasCheckpoint());
    if (std::exchange(wasRunning, !idle) == idle) {
        emit panel.runningChanged(!idle);
    }
}

void SearchPanel::Parts::setUnfolded(bool unfolded) const {
    column->removeWidget(plotCard);
    readings->removeWidget(plotCard);
    if (unfolded) {
        column->insertWidget(1, plotCard);
    } else {
        readings->addWidget(plotCard, 1);
    }
    plot->setAxesShown(unfolded);
    plotCard->setVisible(unfolded || !counters->isHidden());
    unfold->setIcon(look::icon(unfolded ? look::Icon::Down : look::Icon::Up));
}

Request SearchPanel::Parts::request() const {
    Request wanted = fields->request();
    if (!wanted.thesis && lastCheckpoint && lastCheckpoint->space == wanted.space) {
        wanted.checkpoint = lastCheckpoint->checkpoint;
    }
    return wanted;
}

void SearchPanel::Parts::startNow() {
    notice->hide();
    fields->remember();
    session.start(request());
}

void SearchPanel::Parts::startOver() {
    const QString kept = fields->request().checkpoint;
    if (QFileInfo::exists(kept) &&
        QMessageBox::question(&panel, tr("Start Over"), tr("Discard what this search has done so far?"),
                              QMessageBox::Discard | QMessageBox::Cancel) != QMessageBox::Discard) {
        return;
    }
    // A file of the user's is only let go of, never removed.
    lastCheckpoint.reset();
    QFile::remove(kept);
    startNow();
}

void SearchPanel::Parts::resume(SearchSpace space, const QString& path) {
    runner.stopAndWait();
    lastCheckpoint = {space, path};
    fields->showResumed(space);
    startNow();
}

void SearchPanel::Parts::askToResume() {
    const QString path = QFileDialog::getOpenFileName(&panel, tr("Resume Checkpoint"), {},
                                                      tr("Checkpoints (*.checkpoint);;All files (*)"));
    if (!path.isEmpty()) {
        session.readCheckpoint(path);
    }
}

void SearchPanel::Parts::askToSave() {
    const QString path = look::askWhereToSave(
        &panel, {.title = tr("Save Checkpoint As"),
                 .suggestion = QFileInfo(runner.request().checkpoint).fileName(),
                 .kinds = {{tr("Checkpoints (*.checkpoint)"), "checkpoint"}, {tr("All files (*)"), {}}}});
    if (!path.isEmpty()) {
        session.saveCheckpoint(path);
    }
}

SearchPanel::SearchPanel(catalogue::CataloguePanel& catalogue, QWidget* parent)
    : QWidget(parent), parts_(std::make_unique<Parts>(*this, catalogue)) {
    setAccessibleName(tr("Search"));
    parts_->makeActions();
    parts_->layOut();
    parts_->wire();
    parts_->offerUnfinished();
    parts_->refresh();
}

SearchPanel::~SearchPanel() = default;

bool SearchPanel::isRunning() const {
    return parts_->runner.state() != Parts::State::Idle;
}

void SearchPanel::setMapShown(bool shown) {
    if (std::exchange(parts_->isMapShown, shown) != shown) {
        parts_->refresh();
    }
}

void SearchPanel::resumeCheckpoint(const QString& path) {
    parts_->session.readCheckpoint(path);
}

void SearchPanel::stopForClosing() {
    parts_->session.stopAndWait();
}

QList<QAction*> SearchPanel::menuActions() const {
    return parts_->menu->actions();
}

} // namespace patrol::searching
