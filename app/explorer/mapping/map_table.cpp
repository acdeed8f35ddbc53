// The tables take the keys of a spreadsheet.
#include "map_table.h"

#include "explorer/look/keys.h"
#include "explorer/look/widgets.h"

#include <QApplication>
#include <QBoxLayout>
#include <QClipboard>
#include <QHeaderView>
#include <QKeyEvent>
#include <QTableView>

namespace patrol::mapping {
namespace {

MapModel& modelOf(const QTableView& table) {
    return *static_cast<MapModel*>(table.model());
}

void removeSelectedRows(const QTableView& table) {
    QList<int> rows;
    for (const QModelIndex& cell : table.selectionModel()->selectedIndexes()) {
        rows << cell.row();
    }
    modelOf(table).removeAll(rows);
}

QString selectedCells(const QTableView& table) {
    QModelIndexList cells = table.selectionModel()->selectedIndexes();
    std::sort(cells.begin(), cells.end());
    QString text;
    for (qsizetype at = 0; at < cells.size(); ++at) {
        const bool endsRow = at + 1 == cells.size() || cells[at + 1].row() != cells[at].row();
        text += cells[at].data(Qt::EditRole).toString() + (endsRow ? '\n' : '\t');
    }
    return text;
}

} // namespace

MapTable::MapTable(document::OpenDocument& document, views::Stage& stage, QWidget* parent)
    : QWidget(parent), mistake_(look::paragraph({}, look::TextRole::Error)),
      places_(makeTable(document, MapModel::Rows::Places)),
      roads_(makeTable(document, MapModel::Rows::Roads)) {
    places_->setObjectName("places");
    places_->setAccessibleName(tr("Stations and junctions"));
    roads_->setObjectName("roads");
    roads_->setAccessibleName(tr("Roads"));
    mistake_->setObjectName("tableMistake");
    mistake_->hide();
    QWidget* roadCard = makeCard(roads_, tr("Add a road"), tr("Remove the selected roads"));

    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(0, 8, 0, 0);
    layout->setSpacing(8);
    layout->addWidget(makeCard(places_, tr("Add a station"), tr("Remove the selected stations")), 1);
    layout->addWidget(roadCard, 1);
    layout->addWidget(mistake_);
    layout->addWidget(look::paragraph(
        tr("Paste cells from a spreadsheet, or a whole table with its headings."), look::TextRole::Muted));
    setFocusProxy(places_);

    const auto follow = [this, roadCard] {
        roadCard->setVisible(modelOf(*places_).map().shape == Map::Shape::Free);
        mistake_->hide();
    };
    follow();
    connect(&document, &document::OpenDocument::shownChanged, this, follow);
    connect(places_->selectionModel(), &QItemSelectionModel::selectionChanged, this, [this, &stage] {
        const std::vector<PlaceIndex> stations = modelOf(*places_).map().stations();
        const auto found = std::find(stations.begin(), stations.end(), places_->currentIndex().row());
        if (places_->hasFocus()) {
            stage.setHighlight(found == stations.end()
                                   ? figures::Highlight()
                                   : figures::Highlight{static_cast<Station>(found - stations.begin())});
        }
    });
}

QTableView* MapTable::makeTable(document::OpenDocument& document, MapModel::Rows rows) {
    auto* table = new QTableView;
    auto* model = new MapModel(document, rows, table);
    table->setModel(model);
    table->setFrameShape(QFrame::NoFrame);
    table->setShowGrid(false);
    table->setAlternatingRowColors(true);
    table->setWordWrap(false);
    table->setTabKeyNavigation(false);
    table->setSelectionMode(QAbstractItemView::ContiguousSelection);
    table->setEditTriggers(table->editTriggers() | QAbstractItemView::SelectedClicked);
    table->verticalHeader()->hide();
    table->verticalHeader()->setDefaultSectionSize(fontMetrics().height() + 9);
    table->horizontalHeader()->setHighlightSections(false);
    table->horizontalHeader()->setSectionResizeMode(QHeaderView::Stretch);
    table->installEventFilter(this);
    connect(model, &MapModel::refused, this, &MapTable::showMistake);
    return table;
}

QWidget* MapTable::makeCard(QTableView* table, const QString& addName, const QString& removeName) {
    QToolButton* add = look::toolButton(look::Icon::Add, addName);
    QToolButton* remove = look::toolButton(look::Icon::Delete, removeName);
    add->setObjectName(table->objectName() + "Add");
    remove->setObjectName(table->objectName() + "Remove");
    auto* buttons = new QHBoxLayout;
    buttons->setSpacing(2);
    buttons->addSpacing(4);
    buttons->addWidget(look::label(table == roads_ ? tr("Roads") : tr("Stations"), look::TextRole::Heading),
                       1);
    buttons->addWidget(add);
    buttons->addWidget(remove);
    auto* card = new look::Card;
    auto* inside = new QVBoxLayout(card);
    inside->setContentsMargins(5, 4, 5, 5);
    inside->setSpacing(0);
    inside->addLayout(buttons);
    inside->addWidget(table);

    connect(add, &QToolButton::clicked, this, [this, table] { addRow(*table); });
    connect(remove, &QToolButton::clicked, this, [table] { removeSelectedRows(*table); });
    const auto offer = [=] { remove->setEnabled(table->selectionModel()->hasSelection()); };
    offer();
    connect(table->selectionModel(), &QItemSelectionModel::selectionChanged, this, offer);
    connect(table->model(), &QAbstractItemModel::modelReset, this, offer);
    return card;
}

void MapTable::selectPlace(PlaceIndex place) {
    roads_->clearSelection();
    places_->selectRow(place);
}

void MapTable::selectRoad(int road) {
    places_->clearSelection();
    roads_->selectRow(road);
}

void MapTable::addRow(QTableView& table) {
    table.setFocus(); // An open editor commits.
    if (const std::optional<int> row = modelOf(table).addRow(table.currentIndex().row())) {
        table.setCurrentIndex(table.model()->index(*row, 0));
        table.edit(table.currentIndex());
    }
}

void MapTable::showMistake(const QString& message) {
    look::showText(mistake_, look::capitalised(message));
}

bool MapTable::handleKey(QTableView& table, const QKeyEvent& key) {
    if (key.matches(QKeySequence::Copy)) {
        QApplication::clipboard()->setText(selectedCells(table));
    } else if (key.matches(QKeySequence::Paste)) {
        if (const QString text = QApplication::clipboard()->text(); !takeWhole_ || !takeWhole_(text)) {
            const QItemSelection chosen = table.selectionModel()->selection();
            const QModelIndex corner =
                chosen.isEmpty() ? table.currentIndex() : QModelIndex(chosen.front().topLeft());
            modelOf(table).paste(text, corner);
            table.setCurrentIndex(table.model()->index(corner.row(), corner.column()));
        }
    } else if (key.matches(QKeySequence::Delete)) {
        removeSelectedRows(table);
    } else if (key.key() == Qt::Key_Insert) {
        addRow(table);
    } else if (look::isEnter(key.key()) && table.hasFocus() && table.currentIndex().isValid()) {
        table.edit(table.currentIndex());
    } else {
        return false;
    }
    return true;
}

bool MapTable::eventFilter(QObject* watched, QEvent* event) {
    if (event->type() == QEvent::KeyPress) {
        return handleKey(*static_cast<QTableView*>(watched), *static_cast<QKeyEvent*>(event));
    }
    if (event->type() == QEvent::ShortcutOverride) {
        const auto* key = static_cast<QKeyEvent*>(event);
        event->setAccepted(key->matches(QKeySequence::Copy) || key->matches(QKeySequence::Paste));
        return event->isAccepted();
    }
    return false;
}

} // namespace patrol::mapping
