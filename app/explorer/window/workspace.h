// The explore page with its panels: document and catalogue at the side, Search below.
#pragma once

#include "explore_page.h"
#include "explorer/look/icons.h"
#include "preferences.h"

class QAction;
class QMenu;
class QTabWidget;

namespace patrol::catalogue {
class CataloguePanel;
}
namespace patrol::searching {
class SearchPanel;
}

namespace patrol::document {
class DocumentPanel;
}

namespace patrol::mapping {
class MapTable;
}

namespace patrol::window {

class Workspace : public QWidget {
    Q_OBJECT

public:
    explicit Workspace(Workbench& workbench, QWidget* parent = nullptr);
    ~Workspace() override;

    ExplorePage& page() const { return *page_; }
    catalogue::CataloguePanel& catalogue() const { return *catalogue_; }
    searching::SearchPanel& search() const { return *search_; }

    mapping::MapTable& table() const { return *table_; }

    QMenu& slideMenu() const { return *slideMenu_; }

    /// Checkable: whether each panel is unfolded.
    QAction& sideAction() const { return *sideAction_; }
    QAction& whyAction() const { return *whyAction_; }
    QAction& searchAction() const { return *searchAction_; }

    void showDocument();
    void showCatalogue();
    void showTable();
    void editCaption();

    /// All but the window's geometry.
    Layout savedLayout() const;
    void restoreLayout(const Layout& layout);

protected:
    void resizeEvent(QResizeEvent* event) override;

private:
    QAction* foldingAction(QWidget* panel, look::Icon icon, const QString& text);
    void connectCatalogue(document::OpenDocument& document);
    void connectTable(document::OpenDocument& document);
    void showSide(QWidget* tab);
    void foldSideByRoom();

    ExplorePage* page_;
    document::DocumentPanel* documentPanel_;
    catalogue::CataloguePanel* catalogue_;
    searching::SearchPanel* search_;
    mapping::MapTable* table_;
    QTabWidget* side_;
    QSplitter* splitter_;
    QAction* sideAction_;
    QAction* whyAction_;
    QAction* searchAction_;
    bool showsMap_ = false;
    bool searchMadeRoom_ = false; ///< The Search bar is folded only while a map is shown.
    QMenu* slideMenu_ = nullptr;
    bool sideChosen_ = false; ///< Until then, the side panel is unfolded only where there is room.
};

} // namespace patrol::window
