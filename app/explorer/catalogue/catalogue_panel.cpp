// Puts the catalogue's parts together, and holds its commands.
#include "catalogue_panel.h"

#include "catalogue.h"
#include "charts_window.h"
#include "explorer/look/widgets.h"
#include "list_files.h"
#include "list_header.h"
#include "list_tabs.h"
#include "notice.h"
#include "panel_parts.h"

#include <patrol/text.h>

#include <QBoxLayout>
#include <QClipboard>
#include <QGuiApplication>
#include <QMenu>

namespace patrol::catalogue {

struct CataloguePanel::Parts {
    using Source = Standing::Source;

    explicit Parts(CataloguePanel& owner) : panel(owner) {}

    void makeActions();
    void layOut();
    void wire();
    void enableActions() const;
    void complain(const QString& message) const;
    void askToOpen();
    void takeOver(const OpenedList& opened);
    void showCharts();
    void exportSelected(void (CataloguePanel::*request)(const SharedRows&));
    void copySelected();

    CataloguePanel& panel;
    Catalogue list;
    jobs::Job gathering;
    ListHeader* header = new ListHeader(list);
    Notice* mistake = new Notice;
    Notice* clash = new Notice;
    ListFiles files{list, *clash, panel};
    QLabel* mapNote = look::paragraph({}, look::TextRole::Muted);
    ListTabs* tabs = new ListTabs(list);
    ChartsWindow* chartsWindow = nullptr;
    QMenu* menu = new QMenu(&panel);
    QAction* open = nullptr;
    QAction* save = nullptr;
    QAction* verify = nullptr;
    QAction* mend = nullptr;
    QAction* charts = nullptr;
    QAction* copy = nullptr;
    QAction* exportRows = nullptr;
    QAction* exportAtlas = nullptr;
};

void CataloguePanel::Parts::makeActions() {
    using look::Icon;
    open = addCommand(*menu, "openList", Icon::Open, tr("&Open List…"), [this] { askToOpen(); });
    save = addCommand(*menu, "saveList", Icon::Save, tr("Save &List As…"), [this] {
        mistake->hide();
        files.askToSave();
    });
    menu->addSeparator();
    verify = addCommand(*menu, "verifyList", Icon::Verify, tr("&Verify List"), [this] {
        mistake->hide();
        list.verify();
        emit panel.attentionWanted();
    });
    mend = addCommand(*menu, "mendList", Icon::Edit, tr("&Mend List"), [this] { list.mend(); });
    charts = addCommand(*menu, "showCharts", Icon::Chart, tr("C&harts"), [this] { showCharts(); });
    menu->addSeparator();
    copy = addCommand(*menu, "copyRows", Icon::Copy, tr("Cop&y Selected Rows"), [this] { copySelected(); });
    exportRows = addCommand(*menu, "exportRows", Icon::Export, tr("&Export Selected Rows…"),
                            [this] { exportSelected(&CataloguePanel::exportRowsRequested); });
    exportAtlas = addCommand(*menu, "exportAtlas", Icon::Table, tr("Export Selected Rows as &Atlas…"),
                             [this] { exportSelected(&CataloguePanel::exportAtlasRequested); });
}

void CataloguePanel::Parts::layOut() {
    for (QAction* action : {open, verify, charts}) {
        header->addButton(buttonFor(action));
    }
    header->addButton(buttonFor(menu, look::Icon::More, tr("Save, export and more")));
    mistake->setObjectName("listMistake");
    clash->setObjectName("listClash");
    mapNote->setObjectName("catalogueMapNote");
    mapNote->setText(tr("Lists are for the ordinary line: two robots, and stations one step apart."));
    mapNote->setIndent(2);
    mapNote->hide();

    auto* layout = new QVBoxLayout(&panel);
    layout->setContentsMargins(0, 4, 0, 4);
    layout->setSpacing(4);
    layout->addWidget(header);
    layout->addWidget(mapNote);
    layout->addWidget(mistake);
    layout->addWidget(clash);
    layout->addWidget(tabs, 1);
}

void CataloguePanel::Parts::wire() {
    const auto onFailure = [this](const QString& message) { complain(message); };
    const auto onChange = [this] { enableActions(); };
    connect(&list, &Catalogue::failed, &panel, onFailure);
    connect(&gathering, &jobs::Job::failed, &panel, onFailure);
    connect(tabs, &ListTabs::failed, &panel, onFailure);
    connect(&list, &Catalogue::changed, &panel, onChange);
    connect(&list, &Catalogue::activityChanged, &panel, onChange);
    connect(tabs, &ListTabs::selectedRowsChanged, &panel, onChange);
    connect(&list, &Catalogue::wasRead, &panel, [this](const OpenedList& opened) { takeOver(opened); });
    connect(&list, &Catalogue::saved, &panel, &CataloguePanel::listSaved);
    connect(&list, &Catalogue::clashed, &panel, &CataloguePanel::attentionWanted);
    connect(&list, &Catalogue::replaced, mistake, &QWidget::hide);
    connect(tabs, &ListTabs::rowChosen, &panel, &CataloguePanel::rowChosen);
    for (RowTable* table : tabs->tables()) {
        connect(table, &RowTable::copyRequested, copy, &QAction::trigger);
        table->setContextMenuPolicy(Qt::ActionsContextMenu);
        table->addActions({copy, exportRows, exportAtlas});
    }
}

void CataloguePanel::Parts::enableActions() const {
    const Standing& standing = list.standing();
    save->setEnabled(standing.source != Source::None);
    charts->setEnabled(standing.source != Source::None);
    verify->setEnabled(list.canVerify());
    mend->setEnabled(standing.faults.total() > 0);
    for (QAction* action : {copy, exportRows, exportAtlas}) {
        action->setEnabled(tabs->tableInSight().selectedCount() > 0);
    }
}

void CataloguePanel::Parts::complain(const QString& message) const {
    mistake->say(Tone::Bad, message);
    emit panel.attentionWanted();
}

void CataloguePanel::Parts::askToOpen() {
    if (const QString path = files.askWhatToOpen(); !path.isEmpty()) {
        panel.openList(path);
    }
}

void CataloguePanel::Parts::takeOver(const OpenedList& opened) {
    emit panel.searchDisplaced();
    if (panel.confirmDiscard()) {
        list.adopt(opened);
        emit panel.listOpened(opened.path);
    }
}

void CataloguePanel::Parts::showCharts() {
    if (chartsWindow == nullptr) {
        chartsWindow = new ChartsWindow(&panel);
        const auto feed = [this] { chartsWindow->setRows(list.rows(), list.standing()); };
        connect(&list, &Catalogue::changed, chartsWindow, feed);
        connect(&tabs->criticalFilter(), &FilterBar::changed, chartsWindow,
                [this] { chartsWindow->setChosen(tabs->criticalFilter().filter().band); });
        connect(chartsWindow, &ChartsWindow::chosen, &panel, [this](const std::optional<Band>& band) {
            tabs->showTab(ListTabs::Tab::Critical);
            tabs->criticalFilter().setBand(band);
            emit panel.attentionWanted();
        });
        connect(chartsWindow, &ChartsWindow::exportRequested, &panel, &CataloguePanel::exportChartRequested);
        feed();
        // Beside the table, not over it.
        chartsWindow->move(
            panel.mapToGlobal(QPoint(std::min(panel.width() + 16, panel.window()->width() / 3), 0)));
    }
    chartsWindow->show();
    chartsWindow->raise();
    chartsWindow->activateWindow();
}

void CataloguePanel::Parts::exportSelected(void (CataloguePanel::*request)(const SharedRows&)) {
    gathering.start([this, request, gather = tabs->tableInSight().selectedRows()](const Budget&) {
        return [this, request, rows = jobs::share(gather())] { emit(panel.*request)(rows); };
    });
}

void CataloguePanel::Parts::copySelected() {
    gathering.start([gather = tabs->tableInSight().selectedRows()](const Budget&) {
        QStringList lines;
        for (const ListRow& row : gather()) {
            lines << toText(row.instance);
        }
        return [text = lines.join(u'\n')] { QGuiApplication::clipboard()->setText(text); };
    });
}

CataloguePanel::CataloguePanel(QWidget* parent) : QWidget(parent), parts_(std::make_unique<Parts>(*this)) {
    setAccessibleName(tr("Catalogue"));
    parts_->makeActions();
    parts_->layOut();
    parts_->wire();
    parts_->enableActions();
}

CataloguePanel::~CataloguePanel() {
    // These refer to the list, so they go before it.
    delete parts_->chartsWindow;
    delete parts_->tabs;
    delete parts_->header;
}

void CataloguePanel::setCurrentInstance(const Instance& instance) {
    parts_->mapNote->hide();
    parts_->tabs->setCurrentInstance(instance);
}

void CataloguePanel::setCurrentToMap() {
    parts_->mapNote->show();
    parts_->tabs->setCurrentInstance(std::nullopt);
}

void CataloguePanel::openList(const QString& path) {
    parts_->mistake->hide();
    parts_->list.read(path);
    emit attentionWanted();
}

void CataloguePanel::saveList(const QString& path) {
    parts_->mistake->hide();
    parts_->files.save(path);
}

bool CataloguePanel::confirmDiscard() {
    return parts_->files.confirmDiscard();
}

void CataloguePanel::beginSearch(SearchSpace space) {
    parts_->list.beginSearch(space);
    emit attentionWanted();
}

void CataloguePanel::addRows(std::vector<ListRow> rows) {
    parts_->list.addRows(std::move(rows));
}

void CataloguePanel::finishSearch(std::shared_ptr<const SearchResult> result, bool atRisk) {
    parts_->list.finishSearch(std::move(result), atRisk);
}

QList<QAction*> CataloguePanel::menuActions() const {
    return parts_->menu->actions();
}

} // namespace patrol::catalogue
