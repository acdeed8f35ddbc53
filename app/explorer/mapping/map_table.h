// The side panel with a map's stations and roads.
#pragma once

#include "explorer/views/stage.h"
#include "map_model.h"

#include <QWidget>

class QLabel;
class QTableView;

namespace patrol::mapping {

class MapTable : public QWidget {
    Q_OBJECT

public:
    /// Is offered each paste first, and says whether it was a whole table with its headings.
    using TakeWhole = std::function<bool(const QString&)>;

    MapTable(document::OpenDocument& document, views::Stage& stage, QWidget* parent = nullptr);

    void offerPastesTo(TakeWhole takeWhole) { takeWhole_ = std::move(takeWhole); }
    void selectPlace(PlaceIndex place);
    void selectRoad(int road);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    QTableView* makeTable(document::OpenDocument& document, MapModel::Rows rows);
    QWidget* makeCard(QTableView* table, const QString& addName, const QString& removeName);
    void addRow(QTableView& table);
    bool handleKey(QTableView& table, const QKeyEvent& key);
    void showMistake(const QString& message);

    TakeWhole takeWhole_;
    QLabel* mistake_;
    QTableView* places_;
    QTableView* roads_;
};

} // namespace patrol::mapping
