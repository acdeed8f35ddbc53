// The catalogue's tabs: critical instances, maximal infeasible ones, the family, and any faults.
#pragma once

#include "rows_page.h"

class QStackedWidget;
class QTabBar;

namespace patrol::catalogue {

class Catalogue;
class FamilyPage;
class Notice;

class ListTabs : public QWidget {
    Q_OBJECT

public:
    enum class Tab { Critical, MaximalInfeasible, Family, Faults };

    explicit ListTabs(Catalogue& catalogue, QWidget* parent = nullptr);

    void setCurrentInstance(const std::optional<Instance>& instance);
    void showTab(Tab tab);
    FilterBar& criticalFilter() const { return critical_->filterBar(); }
    RowTable& tableInSight() const;
    QList<RowTable*> tables() const;

signals:
    void rowChosen(const patrol::ListRow& row);
    /// Or another tab came into sight.
    void selectedRowsChanged();
    void failed(const QString& message);

protected:
    void showEvent(QShowEvent* event) override;

private:
    void choose(const ListRow& row);
    void refresh();
    void showFaults();
    /// The tab is there only if it has rows, or while the user is on it.
    void offerFamily();
    QString whyNoInfeasible() const;

    Catalogue& catalogue_;
    std::optional<Instance> current_;
    std::optional<Instance> chosen_;
    SharedShelf faultsShown_;
    Notice* faultNotice_;
    QTabBar* tabs_;
    QStackedWidget* pages_;
    RowsPage* critical_;
    RowsPage* infeasible_;
    FamilyPage* family_;
    RowsPage* faults_;
};

} // namespace patrol::catalogue
