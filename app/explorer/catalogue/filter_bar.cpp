// Turns the fields into a Filter and an Order.
#include "filter_bar.h"

#include "explorer/look/widgets.h"
#include "panel_parts.h"

#include <patrol/error.h>

#include <QAbstractItemView>
#include <QActionGroup>
#include <QBoxLayout>
#include <QCheckBox>
#include <QComboBox>
#include <QLineEdit>
#include <QMenu>

#include <algorithm>

namespace patrol::catalogue {

FilterBar::FilterBar(RowKind kind, QWidget* parent)
    : QWidget(parent), kind_(kind), order_{.grouped = kind == RowKind::Critical}, pattern_(new QLineEdit),
      mistake_(look::paragraph({}, look::TextRole::Error)), zone_(new QComboBox), bound_(new QCheckBox),
      band_(new QPushButton), choices_(new QHBoxLayout) {
    pattern_->setObjectName("pattern");
    pattern_->setAccessibleName(tr("Filter by pattern"));
    pattern_->setPlaceholderText(tr("Filter: *,*,2,3 or >=20"));
    pattern_->setToolTip(look::plainToolTip(tr(
        "One term for each station, from station 0: * for any waiting time, 4, >=20, <8, !=2, 4-8 or inf.\n"
        "... skips any number of stations, so ...,2,3 finds 2,3 anywhere.\n"
        "One term alone may be met by any station.")));
    pattern_->setClearButtonEnabled(true);
    pattern_->setMaxLength(400);
    pattern_->setTextMargins(3, 0, 0, 0);
    connect(pattern_, &QLineEdit::textChanged, this, &FilterBar::readPattern);
    mistake_->setObjectName("patternMistake");
    mistake_->hide();

    zone_->setObjectName("zone");
    zone_->setAccessibleName(tr("Filter by shared zone"));
    zone_->setToolTip(tr("The stations that lie in every range. Only there can the robots take turns."));
    zone_->addItem(tr("Any shared zone"));
    connect(zone_, &QComboBox::activated, this, [this](int place) {
        filter_.zone = place > 0 ? std::optional<Zone>(std::in_place, zones_[place - 1]) : std::nullopt;
        emit changed();
    });

    const bool below = kind != RowKind::MaximalInfeasible;
    bound_->setObjectName("bound");
    bound_->setText(below ? tr("At or below current") : tr("At or above current"));
    bound_->setToolTip(
        below ? tr("Only rows that wait no longer than the current instance at any station")
              : tr("Only rows that wait at least as long as the current instance at each station"));
    bound_->setEnabled(false);
    connect(bound_, &QCheckBox::toggled, this, &FilterBar::readBound);

    band_->setObjectName("band");
    band_->setIcon(look::icon(look::Icon::Close));
    band_->setToolTip(tr("Remove the chart’s filter"));
    band_->hide();
    connect(band_, &QPushButton::clicked, this, [this] { setBand(std::nullopt); });

    QToolButton* options = buttonFor(makeOrderMenu(), look::Icon::Options, tr("Sort, group and fold"));
    options->setObjectName("order");

    auto* first = new QHBoxLayout;
    first->addWidget(pattern_, 1);
    first->addWidget(options);
    choices_->addWidget(zone_);
    choices_->addWidget(bound_, 1);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(6);
    layout->addLayout(first);
    layout->addWidget(mistake_);
    layout->addLayout(choices_);
    layout->addWidget(band_, 0, Qt::AlignLeft);
}

QSize FilterBar::minimumSizeHint() const {
    return {std::max(zone_->sizeHint().width(), bound_->sizeHint().width()),
            QWidget::minimumSizeHint().height()};
}

void FilterBar::resizeEvent(QResizeEvent* /*event*/) {
    const bool fit = zone_->sizeHint().width() + choices_->spacing() + bound_->sizeHint().width() <= width();
    choices_->setDirection(fit ? QBoxLayout::LeftToRight : QBoxLayout::TopToBottom);
}

QMenu* FilterBar::makeOrderMenu() {
    auto* menu = new QMenu(this);
    const auto addSwitch = [this, menu](const char* name, const QString& title, bool Order::* isOn) {
        QAction* action = menu->addAction(title, this, [this, isOn](bool on) {
            Order order = order_;
            order.*isOn = on;
            setOrder(order);
        });
        action->setObjectName(name);
        action->setCheckable(true);
        connect(menu, &QMenu::aboutToShow, action,
                [this, action, isOn] { action->setChecked(order_.*isOn); });
        return action;
    };
    auto* columns = new QActionGroup(menu);
    const auto addColumn = [this, menu, columns](const QString& title, std::optional<Column> column) {
        QAction* action = menu->addAction(title, this, [this, column] {
            setOrder({.column = column, .descending = order_.descending, .folded = order_.folded});
        });
        action->setCheckable(true);
        columns->addAction(action);
        connect(menu, &QMenu::aboutToShow, action,
                [this, action, column] { action->setChecked(order_.column == column); });
    };

    addSwitch("group", tr("&Group as published"), &Order::grouped);
    addSwitch("fold", tr("&Fold mirror images"), &Order::folded);
    menu->addSeparator();
    addColumn(tr("In the list’s order"), std::nullopt);
    addColumn(tr("By instance"), Column::Instance);
    addColumn(tr("By shared zone"), Column::SharedZone);
    addColumn(tr("By least waiting time"), Column::Least);
    addColumn(tr("By greatest waiting time"), Column::Greatest);
    addColumn(tr("By level"), Column::Level);
    if (kind_ != RowKind::MaximalInfeasible) {
        addColumn(tr("By cycle length"), Column::CycleLength);
    }
    menu->addSeparator();
    QAction* descending = addSwitch("descending", tr("&Descending"), &Order::descending);
    connect(menu, &QMenu::aboutToShow, descending,
            [this, descending] { descending->setEnabled(order_.column.has_value()); });
    return menu;
}

void FilterBar::setCurrentInstance(const std::optional<Instance>& instance, bool moveBound) {
    const bool moved = current_ != instance;
    current_ = instance;
    bound_->setEnabled(instance.has_value());
    if (moved && moveBound && bound_->isChecked()) {
        readBound();
    }
}

void FilterBar::setZones(const std::vector<Zone>& zones) {
    if (zones == zones_ || zone_->view()->isVisible()) {
        return;
    }
    zones_ = zones;
    if (filter_.zone && std::find(zones_.begin(), zones_.end(), *filter_.zone) == zones_.end()) {
        zones_.push_back(*filter_.zone);
    }
    while (zone_->count() > 1) {
        zone_->removeItem(zone_->count() - 1);
    }
    for (const Zone& zone : zones_) {
        zone_->addItem(look::capitalised(zoneText(zone)));
    }
    zone_->setCurrentIndex(filter_.zone ? zone_->findText(look::capitalised(zoneText(*filter_.zone))) : 0);
}

void FilterBar::setBand(const std::optional<Band>& band) {
    filter_.band = band;
    band_->setText(band ? band->title() : QString());
    band_->setVisible(band.has_value());
    emit changed();
}

void FilterBar::cycleSort(Column column) {
    const bool again = order_.column == column;
    if (again && order_.descending) {
        setOrder({.grouped = kind_ == RowKind::Critical, .folded = order_.folded});
    } else {
        setOrder({.column = column, .descending = again, .folded = order_.folded});
    }
}

void FilterBar::clearFilter() {
    pattern_->clear();
    bound_->setChecked(false);
    zone_->setCurrentIndex(0);
    filter_.zone.reset();
    setBand(std::nullopt);
}

void FilterBar::readPattern() {
    try {
        filter_.pattern = Pattern(pattern_->text());
        mistake_->hide();
        emit changed();
    } catch (const Error& error) {
        mistake_->setText(error.message());
        mistake_->show();
    }
}

void FilterBar::readBound() {
    auto& bound = kind_ == RowKind::MaximalInfeasible ? filter_.atOrAbove : filter_.atOrBelow;
    bound = bound_->isChecked() ? current_ : std::nullopt;
    emit changed();
}

void FilterBar::setOrder(Order order) {
    order_ = order;
    emit changed();
}

} // namespace patrol::catalogue
