// A number takes effect when its field is left, or on Enter; Up and Down change it at once.
#include "map_bar.h"

#include "explorer/document/entry_edits.h"
#include "explorer/document/undo_keys.h"
#include "explorer/look/numbers.h"
#include "explorer/look/theme.h"
#include "explorer/look/widgets.h"
#include "figures/picture.h"
#include "map_edits.h"
#include "reshaping.h"

#include <patrol/error.h>

#include <QApplication>
#include <QBoxLayout>
#include <QButtonGroup>
#include <QComboBox>
#include <QLineEdit>
#include <QPainter>
#include <QSpinBox>

namespace patrol::mapping {

MapBar::MapBar(document::OpenDocument& document, QWidget* parent)
    : QWidget(parent), document_(document), shape_(new QComboBox),
      ringLength_(makeNumberField("ringLength", tr("Change Length"), &setRingLength)), robots_(new QSpinBox),
      speed_(makeNumberField("robotSpeed", tr("Change Speed"), &setSpeed)), tools_(new QButtonGroup(this)),
      routes_(new QButtonGroup(this)), hint_(look::label({}, look::TextRole::Muted)) {
    setObjectName("mapBar");
    shape_->setObjectName("shape");
    shape_->setAccessibleName(tr("Shape"));
    shape_->addItems({tr("Line"), tr("Ring"), tr("Free map")});
    robots_->setObjectName("robots");
    robots_->setRange(1, Map::mostRobots);
    new document::UndoKeysGoToDocument(robots_);
    hint_->setObjectName("mapHint");
    hint_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    hint_->installEventFilter(this);
    auto* table = new QPushButton(look::icon(look::Icon::Table), tr("Table"));
    table->setObjectName("showTable");
    table->setToolTip(tr("Edit the stations and roads as a table, or paste them from a spreadsheet"));

    auto* row = new QHBoxLayout(this);
    row->setContentsMargins({});
    row->setSpacing(12);
    row->addWidget(table);
    row->addWidget(shape_);
    ringPart_ = addField(*row, tr("Length"), ringLength_);
    addField(*row, tr("Robots"), robots_);
    addField(*row, tr("Speed"), speed_);
    routePart_ = addField(*row, tr("Routes"), makeRouteButtons());
    toolPart_ = makeTools();
    row->addWidget(toolPart_);
    row->addWidget(hint_, 1);

    connect(shape_, &QComboBox::activated, this, [this](int index) {
        change(tr("Change Shape"), [&](Map& map) { reshape(map, static_cast<Map::Shape>(index)); });
    });
    connect(robots_, &QSpinBox::valueChanged, this,
            [this](int robots) { change(tr("Change Robots"), [&](Map& map) { map.robots = robots; }); });
    connect(table, &QPushButton::clicked, this, &MapBar::tableWanted);
    connect(&document, &document::OpenDocument::shownChanged, this, &MapBar::showEntry);
    connect(&look::Theme::current(), &look::Theme::changed, this, &MapBar::showRobotMarks);
    showRobotMarks();
    showEntry();
}

QWidget* MapBar::addField(QBoxLayout& row, const QString& name, QWidget* field) {
    auto* part = new QWidget;
    auto* pair = new QHBoxLayout(part);
    pair->setContentsMargins({});
    pair->setSpacing(5);
    pair->addWidget(look::label(name, look::TextRole::Muted));
    pair->addWidget(field);
    field->setAccessibleName(name);
    row.addWidget(part);
    return part;
}

QLineEdit* MapBar::makeNumberField(const char* objectName, const QString& edit, void (*set)(Map&, Decimal)) {
    auto* field = new QLineEdit;
    field->setObjectName(objectName);
    field->installEventFilter(this);
    new document::UndoKeysGoToDocument(field);
    connect(field, &QLineEdit::editingFinished, this, [=, this] {
        if (field->isModified()) {
            field->setModified(false);
            change(edit, [&](Map& map) { set(map, look::readPositive(field->text())); });
        }
    });
    return field;
}

QWidget* MapBar::makeTools() {
    auto* part = new QWidget;
    auto* row = new QHBoxLayout(part);
    row->setContentsMargins({});
    row->setSpacing(2);
    const auto add = [&](Tool tool, look::Icon icon, const QString& name, const char* objectName) {
        QToolButton* button = look::toolButton(icon, name);
        button->setObjectName(objectName);
        button->setText(name);
        button->setCheckable(true);
        button->setChecked(tool == Tool::Move);
        tools_->addButton(button, static_cast<int>(tool));
        row->addWidget(button);
    };
    add(Tool::Move, look::Icon::Pointer, tr("Move"), "moveTool");
    add(Tool::Station, look::Icon::Station, tr("Station"), "stationTool");
    add(Tool::Junction, look::Icon::Junction, tr("Junction"), "junctionTool");
    add(Tool::Road, look::Icon::Road, tr("Road"), "roadTool");
    connect(tools_, &QButtonGroup::idClicked, this, [this](int id) {
        showHint();
        emit toolChosen(static_cast<Tool>(id));
    });
    return part;
}

QWidget* MapBar::makeRouteButtons() {
    auto* part = new QWidget;
    auto* row = new QHBoxLayout(part);
    row->setContentsMargins({});
    row->setSpacing(2);
    routes_->setExclusive(false);
    for (int robot = 0; robot < Map::mostRobots; ++robot) {
        QToolButton* button =
            look::toolButton(look::Icon::Road, tr("Show the whole route of robot %1").arg(robot + 1));
        button->setObjectName(QString("route%1").arg(robot + 1));
        button->setCheckable(true);
        routes_->addButton(button, robot);
        row->addWidget(button);
    }
    connect(routes_, &QButtonGroup::idClicked, this, &MapBar::routesChanged);
    return part;
}

void MapBar::showRobotMarks() {
    constexpr int side = 64;
    for (int robot = 0; robot < Map::mostRobots; ++robot) {
        QPixmap mark(side, side);
        mark.fill(Qt::transparent);
        QPainter painter(&mark);
        figures::robotMark(static_cast<figures::Robot>(robot), {side / 2.0, side / 2.0}, 0.72 * side,
                           look::Theme::current().figureStyle())
            .paint(painter);
        painter.end();
        routes_->button(robot)->setIcon(mark);
    }
    for (QLineEdit* field : {ringLength_, speed_}) {
        field->setFixedWidth(QFontMetrics(QApplication::font()).horizontalAdvance("000.000") + 14);
    }
}

void MapBar::setTool(Tool tool) {
    tools_->button(static_cast<int>(tool))->setChecked(true);
    showHint();
}

void MapBar::focusSpeed() {
    speed_->setFocus();
    speed_->selectAll();
}

std::vector<int> MapBar::routes() const {
    std::vector<int> robots;
    for (int robot = 0; robot < Map::mostRobots; ++robot) {
        if (routes_->button(robot)->isChecked()) {
            robots.push_back(robot);
        }
    }
    return robots;
}

void MapBar::change(const QString& description, const std::function<void(Map&)>& change) {
    emit used();
    try {
        document::editMap(document_, description, change);
    } catch (const Error& error) {
        emit refused(error.message());
    }
    showEntry();
}

void MapBar::showEntry() {
    const Map map = mapOf(document_.shown());
    const QSignalBlocker quiet(robots_);
    shape_->setCurrentIndex(static_cast<int>(map.shape));
    robots_->setValue(map.robots);
    speed_->setText(look::localText(map.speed));
    ringLength_->setText(look::localText(map.ringLength));
    ringPart_->setVisible(map.shape == Map::Shape::Ring);
    toolPart_->setVisible(map.shape == Map::Shape::Free);
    routePart_->setVisible(document_.shown().map.has_value());
    for (int robot = 0; robot < Map::mostRobots; ++robot) {
        routes_->button(robot)->setVisible(robot < map.robots);
    }
    showHint();
}

void MapBar::showHint() {
    const QStringList hints{tr("Drag a place; with Shift its roads keep their lengths."),
                            tr("Click the map or a road to add a station."),
                            tr("Click the map or a road to add a junction."),
                            tr("Drag from one place to another.")};
    hintText_ = toolPart_->isHidden() ? tr("Drag a station to move it. Double-click to add one.")
                                      : hints.at(tools_->checkedId());
    const bool isWide = width() > 64 * fontMetrics().height();
    for (QAbstractButton* button : tools_->buttons()) {
        static_cast<QToolButton*>(button)->setToolButtonStyle(isWide ? Qt::ToolButtonTextBesideIcon
                                                                     : Qt::ToolButtonIconOnly);
        button->setToolTip(button->text() + ": " + hints.at(tools_->id(button)));
    }
    fitHint();
}

void MapBar::fitHint() {
    hint_->setText(fontMetrics().horizontalAdvance(hintText_) <= hint_->width() ? hintText_ : QString());
}

void MapBar::resizeEvent(QResizeEvent* /*event*/) {
    showHint();
}

bool MapBar::eventFilter(QObject* watched, QEvent* event) {
    if (event->type() == QEvent::Resize && watched == hint_) {
        fitHint();
    }
    if (event->type() != QEvent::KeyPress) {
        return false;
    }
    const int key = static_cast<QKeyEvent*>(event)->key();
    if (key == Qt::Key_Escape) {
        showEntry();
    } else if (key == Qt::Key_Up || key == Qt::Key_Down) {
        const bool isSpeed = watched == speed_;
        change(isSpeed ? tr("Change Speed") : tr("Change Length"), [&](Map& map) {
            const Decimal from = isSpeed ? map.speed : map.ringLength;
            (isSpeed ? setSpeed : setRingLength)(map, look::nudged(from, key == Qt::Key_Up));
        });
        return true;
    }
    return false;
}

} // namespace patrol::mapping
