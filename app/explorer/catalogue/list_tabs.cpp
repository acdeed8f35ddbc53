// Hands each tab its rows.
#include "list_tabs.h"

#include "catalogue.h"
#include "explorer/look/widgets.h"
#include "family_page.h"
#include "notice.h"

#include <QBoxLayout>
#include <QPushButton>
#include <QStackedWidget>
#include <QTabBar>

namespace patrol::catalogue {

ListTabs::ListTabs(Catalogue& catalogue, QWidget* parent)
    : QWidget(parent), catalogue_(catalogue), faultNotice_(new Notice), tabs_(new QTabBar),
      pages_(new QStackedWidget), critical_(new RowsPage(RowKind::Critical)),
      infeasible_(new RowsPage(RowKind::MaximalInfeasible)), family_(new FamilyPage),
      faults_(new RowsPage(RowKind::Faulty)) {
    faultNotice_->setObjectName("faultNotice");
    tabs_->setObjectName("listTabs");
    tabs_->setAccessibleName(tr("Rows shown"));
    look::scaleFont(tabs_, 0.92);
    tabs_->setDrawBase(false);
    tabs_->setIconSize({14, 14});
    tabs_->setExpanding(false);
    tabs_->setUsesScrollButtons(false);
    tabs_->setElideMode(Qt::ElideRight);
    const auto addPage = [this](auto* page, const char* name, const QString& title, const QString& meaning) {
        page->setObjectName(name);
        page->table().setAccessibleName(meaning);
        pages_->addWidget(page);
        const int tab = tabs_->addTab(title);
        tabs_->setTabToolTip(tab, meaning);
        tabs_->setAccessibleTabName(tab, meaning);
    };
    addPage(critical_, "critical", tr("Critical"), tr("Critical instances"));
    addPage(infeasible_, "infeasible", tr("Infeasible"), tr("Maximal infeasible instances"));
    addPage(family_, "family", tr("Family"),
            tr("The current instance’s relatives, one station shorter or longer"));
    // Only a mark, since a fourth title would not fit a narrow panel.
    addPage(faults_, "faults", {}, tr("Faulty rows and missing instances"));
    tabs_->setTabIcon(static_cast<int>(Tab::Faults), look::icon(look::Icon::Warning));

    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(6);
    layout->addWidget(faultNotice_);
    layout->addWidget(tabs_);
    layout->addWidget(pages_, 1);

    for (RowTable* table : tables()) {
        connect(table, &RowTable::picked, this, &ListTabs::choose);
        connect(table, &RowTable::selectedRowsChanged, this, &ListTabs::selectedRowsChanged);
    }
    // Not the family's table: its rows change with the current instance, so walking them would lead away.
    for (RowsPage* page : {critical_, infeasible_, faults_}) {
        connect(&page->table(), &RowTable::walkedTo, this, &ListTabs::choose);
        connect(page, &RowsPage::failed, this, &ListTabs::failed);
        connect(&catalogue, &Catalogue::replaced, &page->filterBar(), &FilterBar::clearFilter);
    }
    connect(tabs_, &QTabBar::currentChanged, this, [this](int tab) {
        pages_->setCurrentIndex(tab);
        refresh();
        offerFamily();
        emit selectedRowsChanged();
    });
    connect(family_, &FamilyPage::answered, this, &ListTabs::offerFamily);
    connect(&catalogue, &Catalogue::replaced, this, [this] { showTab(Tab::Critical); });
    connect(&catalogue, &Catalogue::changed, this, &ListTabs::refresh);
    refresh();
    offerFamily();
}

void ListTabs::setCurrentInstance(const std::optional<Instance>& instance) {
    current_ = instance;
    // Walking the rows below an instance must not narrow the filter to each row in turn.
    const bool fromElsewhere = !instance || chosen_ != instance;
    if (fromElsewhere) {
        chosen_.reset();
    }
    critical_->filterBar().setCurrentInstance(instance,
                                              fromElsewhere || pages_->currentWidget() != critical_);
    infeasible_->filterBar().setCurrentInstance(instance,
                                                fromElsewhere || pages_->currentWidget() != infeasible_);
    family_->setInstance(isVisible() ? instance : std::nullopt);
}

void ListTabs::showEvent(QShowEvent* /*event*/) {
    family_->setInstance(current_);
}

void ListTabs::offerFamily() {
    const bool offered = family_->hasRelatives() || pages_->currentWidget() == family_;
    if (tabs_->isTabVisible(static_cast<int>(Tab::Family)) != offered) {
        tabs_->setTabVisible(static_cast<int>(Tab::Family), offered);
        tabs_->updateGeometry();
    }
}

void ListTabs::showTab(Tab tab) {
    tabs_->setCurrentIndex(static_cast<int>(tab));
}

RowTable& ListTabs::tableInSight() const {
    return *tables().at(tabs_->currentIndex());
}

QList<RowTable*> ListTabs::tables() const {
    return {&critical_->table(), &infeasible_->table(), &family_->table(), &faults_->table()};
}

void ListTabs::choose(const ListRow& row) {
    chosen_ = row.instance;
    emit rowChosen(row);
}

void ListTabs::refresh() {
    const Standing& standing = catalogue_.standing();
    const bool hasList = standing.source != Standing::Source::None;
    const bool searching = standing.source == Standing::Source::Searching;
    critical_->setRows(catalogue_.rows(), standing,
                       !hasList ? tr("Start a Search below to find the critical instances, or open a list.")
                       : searching ? tr("Critical instances appear here as they are found.")
                                   : tr("The list has no rows."));
    infeasible_->setRows(catalogue_.maximalInfeasible(), standing, whyNoInfeasible());
    critical_->filterBar().setVisible(hasList);
    infeasible_->filterBar().setVisible(catalogue_.maximalInfeasible() != nullptr);
    if (std::exchange(faultsShown_, catalogue_.faults()) != catalogue_.faults()) {
        showFaults();
    }
    if (pages_->currentWidget() == infeasible_) {
        catalogue_.wantMaximalInfeasible();
    }
}

void ListTabs::showFaults() {
    const Standing& standing = catalogue_.standing();
    const FaultCounts counts = standing.faults;
    faults_->setRows(catalogue_.faults(), standing, {});
    if (counts.total() == 0) {
        faultNotice_->hide();
        if (pages_->currentWidget() == faults_) {
            showTab(Tab::Critical);
        }
    } else {
        // The buttons vanish, and the focus must not drift to the line, where arrow keys edit.
        const auto goTo = [this](Tab tab) {
            showTab(tab);
            tableInSight().setFocus();
        };
        faultNotice_->say(Tone::Bad, standing.faultSummary());
        faultNotice_->offer(counts.total() == counts.wrongCycles ? tr("Use right cycles")
                                                                 : tr("Mend the list"),
                            [this, goTo] {
                                goTo(Tab::Critical);
                                catalogue_.mend();
                            });
        faultNotice_->offer(tr("Show"), [goTo] { goTo(Tab::Faults); });
    }
    tabs_->setTabVisible(static_cast<int>(Tab::Faults), counts.total() > 0);
    tabs_->updateGeometry(); // setTabVisible forgets to.
}

QString ListTabs::whyNoInfeasible() const {
    const Standing& standing = catalogue_.standing();
    if (catalogue_.maximalInfeasible()) {
        return tr("No instance is infeasible.");
    }
    if (standing.source == Standing::Source::Searching) {
        return tr("The maximal infeasible instances appear when Search ends.");
    }
    if (standing.faults.missing + standing.faults.wrongRows > 0) {
        return tr("Mend the list to see its maximal infeasible instances.");
    }
    return standing.countsAsComplete()
               ? tr("Working out the maximal infeasible instances…")
               : tr("A maximal infeasible instance turns feasible when any station may wait longer. "
                    "They are worked out from a complete list.");
}

} // namespace patrol::catalogue
