// Lays out the panels, and wires the catalogue to the document and to the export dialogs.
#include "workspace.h"

#include "explorer/catalogue/catalogue_panel.h"
#include "explorer/document/document_panel.h"
#include "explorer/exporting/export_actions.h"
#include "explorer/mapping/map_bar.h"
#include "explorer/mapping/map_editor.h"
#include "explorer/mapping/map_table.h"
#include "explorer/searching/search_panel.h"
#include "explorer/views/pictures.h"
#include "slide_menu.h"

#include <QAction>
#include <QApplication>
#include <QSplitter>
#include <QTabWidget>
#include <QVBoxLayout>

namespace patrol::window {

Workspace::Workspace(Workbench& workbench, QWidget* parent)
    : QWidget(parent), page_(new ExplorePage(workbench)),
      documentPanel_(new document::DocumentPanel(workbench.document())),
      catalogue_(new catalogue::CataloguePanel), search_(new searching::SearchPanel(*catalogue_)),
      table_(new mapping::MapTable(workbench.document(), workbench.stage())), side_(new QTabWidget),
      splitter_(new QSplitter),
      sideAction_(foldingAction(side_, look::Icon::LeftPanel, tr("&Document and Catalogue"))),
      whyAction_(foldingAction(&page_->whyPanel(), look::Icon::RightPanel, tr("&Why Panel"))),
      searchAction_(foldingAction(search_, look::Icon::BottomPanel, tr("&Search Bar"))) {
    slideMenu_ = new SlideMenu(workbench.document(), this);
    documentPanel_->setSlideMenu(slideMenu_);
    side_->setObjectName("side");
    side_->setDocumentMode(true);
    side_->addTab(documentPanel_, tr("Document"));
    side_->addTab(catalogue_, tr("Catalogue"));
    side_->setTabVisible(side_->addTab(table_, tr("Table")), false);
    splitter_->addWidget(side_);
    splitter_->addWidget(page_);
    splitter_->setChildrenCollapsible(false);
    splitter_->setStretchFactor(1, 1);
    splitter_->setSizes({19 * fontMetrics().height(), 1000});

    auto* inset = new QVBoxLayout;
    inset->setContentsMargins(8, 4, 8, 6);
    inset->addWidget(splitter_);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(0);
    layout->addLayout(inset, 1);
    layout->addWidget(search_);
    setFocusProxy(page_);

    connectCatalogue(workbench.document());
    connectTable(workbench.document());
    connect(&workbench.document(), &document::OpenDocument::modelReset, this, [this] {
        // The page keys should walk the new document, not the catalogue.
        side_->setCurrentWidget(documentPanel_);
        setFocus();
    });
    connect(sideAction_, &QAction::triggered, this, [this] { sideChosen_ = true; });
    connect(side_, &QTabWidget::tabBarClicked, this, [this] { sideChosen_ = true; });
    connect(&look::Theme::current(), &look::Theme::changed, this, &Workspace::foldSideByRoom);
    connect(search_, &searching::SearchPanel::runningChanged, this,
            [this](bool running) { searchAction_->setChecked(running || searchAction_->isChecked()); });
}

Workspace::~Workspace() {
    delete search_; // It feeds the catalogue, which would otherwise go first.
}

QAction* Workspace::foldingAction(QWidget* panel, look::Icon icon, const QString& text) {
    auto* action = new QAction(look::icon(icon), text, this);
    action->setCheckable(true);
    action->setChecked(true);
    action->setIconVisibleInMenu(false);
    connect(action, &QAction::toggled, panel, &QWidget::setVisible);
    return action;
}

void Workspace::connectCatalogue(document::OpenDocument& document) {
    using Rows = std::shared_ptr<const std::vector<ListRow>>;
    const auto follow = [this, &document] {
        search_->setMapShown(document.shown().map.has_value());
        if (document.shown().map) {
            catalogue_->setCurrentToMap();
        } else {
            catalogue_->setCurrentInstance(document.shown().instance);
        }
    };
    follow();
    connect(&document, &document::OpenDocument::shownChanged, this, follow);
    connect(catalogue_, &catalogue::CataloguePanel::rowChosen, this, [&document](const ListRow& row) {
        document.preview({.instance = row.instance, .cycle = row.cycle});
    });
    connect(catalogue_, &catalogue::CataloguePanel::attentionWanted, this, &Workspace::showCatalogue);
    connect(catalogue_, &catalogue::CataloguePanel::exportRowsRequested, this, [this](const Rows& rows) {
        exporting::openBatchDialog(this, figures::subjectsOf(rows), exporting::Output::FileEach);
    });
    connect(catalogue_, &catalogue::CataloguePanel::exportAtlasRequested, this, [this](const Rows& rows) {
        exporting::openBatchDialog(this, figures::subjectsOf(rows), exporting::Output::Atlas);
    });
    connect(catalogue_, &catalogue::CataloguePanel::exportChartRequested, this, [this](const QChart* chart) {
        QWidget* active = QApplication::activeWindow();
        exporting::openChartDialog(active != nullptr ? active : this, *chart, tr("chart"));
    });
}

void Workspace::connectTable(document::OpenDocument& document) {
    mapping::MapEditor* editor = &page_->editor();
    connect(editor, &mapping::MapEditor::placeChosen, table_, &mapping::MapTable::selectPlace);
    connect(editor, &mapping::MapEditor::roadChosen, table_, &mapping::MapTable::selectRoad);
    connect(&page_->mapBar(), &mapping::MapBar::tableWanted, this, [this] {
        if (table_->isVisible()) {
            sideAction_->trigger();
        } else {
            showTable();
        }
    });
    const auto follow = [this, &document, editor] {
        const bool isMap = document.shown().map.has_value();
        if (editor->isDragging() || std::exchange(showsMap_, isMap) == isMap) {
            return;
        }
        side_->setTabVisible(side_->indexOf(table_), isMap || table_->isVisible());
        if (isMap && searchAction_->isChecked() && !search_->isRunning()) {
            searchAction_->setChecked(false);
            searchMadeRoom_ = true;
        } else if (!isMap && std::exchange(searchMadeRoom_, false)) {
            searchAction_->setChecked(true);
        }
    };
    connect(&document, &document::OpenDocument::shownChanged, this, follow);
    connect(editor, &mapping::MapEditor::dragEnded, this, follow);
    connect(searchAction_, &QAction::triggered, this, [this] { searchMadeRoom_ = false; });
}

void Workspace::showTable() {
    side_->setTabVisible(side_->indexOf(table_), true);
    showSide(table_);
    table_->setFocus();
}

void Workspace::showSide(QWidget* tab) {
    side_->setCurrentWidget(tab);
    sideAction_->setChecked(true);
    sideChosen_ = true;
}

void Workspace::foldSideByRoom() {
    const int roomForAllPanels = std::max(1300, 10 * look::Theme::current().textSize());
    if (!sideChosen_ && !side_->isAncestorOf(QApplication::focusWidget())) {
        sideAction_->setChecked(width() >= roomForAllPanels);
    }
}

void Workspace::resizeEvent(QResizeEvent* /*event*/) {
    foldSideByRoom();
}

void Workspace::showDocument() {
    showSide(documentPanel_);
}

void Workspace::showCatalogue() {
    showSide(catalogue_);
}

void Workspace::editCaption() {
    showDocument();
    documentPanel_->focusCaption();
}

Layout Workspace::savedLayout() const {
    return {.sideSplit = splitter_->saveState(),
            .whySplit = page_->whySplitter().saveState(),
            .pictureSplit = page_->pictures().splitter().saveState(),
            .sideShown = sideChosen_ ? std::optional(sideAction_->isChecked()) : std::nullopt,
            .whyShown = whyAction_->isChecked(),
            .searchShown = searchAction_->isChecked() || searchMadeRoom_};
}

void Workspace::restoreLayout(const Layout& layout) {
    splitter_->restoreState(layout.sideSplit);
    page_->whySplitter().restoreState(layout.whySplit);
    page_->pictures().splitter().restoreState(layout.pictureSplit);
    sideChosen_ = layout.sideShown.has_value();
    sideAction_->setChecked(layout.sideShown.value_or(false));
    whyAction_->setChecked(layout.whyShown);
    searchAction_->setChecked(layout.searchShown);
}

} // namespace patrol::window
