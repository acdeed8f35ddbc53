// The catalogue as the main window sees it: one list of critical instances, searched for or opened.
#pragma once

#include <patrol/search_run.h>

#include <QChart>
#include <QWidget>

class QAction;

namespace patrol::catalogue {

/// Useful from 280 pixels wide. No call blocks on the size of the list; mistakes are shown in the panel.
class CataloguePanel : public QWidget {
    Q_OBJECT

public:
    explicit CataloguePanel(QWidget* parent = nullptr);
    ~CataloguePanel() override;

    /// The instance in the pictures, for "at or below" and for families.
    void setCurrentInstance(const Instance& instance);
    /// In place of an instance. The catalogue then says that it belongs to the ordinary line.
    void setCurrentToMap();
    /// Reads a list, CSV or JSON file in the background, then checks it.
    void openList(const QString& path);
    /// Writes the list in the background, in the format of the file's ending. Asks first if that would cost
    /// a complete list, or another program's changes.
    void saveList(const QString& path);
    /// True if nothing would be lost with the list, asking the user to save or discard it where need be.
    bool confirmDiscard();

    // A search feeds the catalogue through these three.
    void beginSearch(SearchSpace space);
    void addRows(std::vector<ListRow> rows);
    /// `atRisk` says that the result is worth keeping and that no checkpoint holds it. With no result, the
    /// search broke off, and the rows given so far stay.
    void finishSearch(std::shared_ptr<const SearchResult> result, bool atRisk);

    /// Open list, save list, verify, charts and the exports, with separators, for a menu.
    QList<QAction*> menuActions() const;

signals:
    /// The user went to a row. The cycle solves the instance, or is empty.
    void rowChosen(const patrol::ListRow& row);
    /// The catalogue has something new to show, so its panel should be brought to the front.
    void attentionWanted();
    void listOpened(const QString& path);
    void listSaved(const QString& path);
    /// Another list is about to take the place of a running search's, so that search should stop.
    void searchDisplaced();

    /// One picture file for each row. Each cycle solves its instance, or is empty.
    void exportRowsRequested(const std::shared_ptr<const std::vector<patrol::ListRow>>& rows);
    void exportAtlasRequested(const std::shared_ptr<const std::vector<patrol::ListRow>>& rows);
    void exportChartRequested(QChart* chart);

private:
    struct Parts;
    std::unique_ptr<Parts> parts_;
};

} // namespace patrol::catalogue
