// The fields above a table that filter and order it.
#pragma once

#include "listing.h"

#include <QWidget>

class QBoxLayout;
class QCheckBox;
class QComboBox;
class QLabel;
class QLineEdit;
class QMenu;
class QPushButton;

namespace patrol::catalogue {

enum class RowKind { Critical, MaximalInfeasible, Faulty };

class FilterBar : public QWidget {
    Q_OBJECT

public:
    explicit FilterBar(RowKind kind, QWidget* parent = nullptr);

    const Filter& filter() const { return filter_; }
    Order order() const { return order_; }

    /// With `moveBound` false, a filter on the current instance keeps the one it has.
    void setCurrentInstance(const std::optional<Instance>& instance, bool moveBound);
    void setZones(const std::vector<Zone>& zones);
    void setBand(const std::optional<Band>& band);
    /// Ascending, then descending, then not at all, as clicks on a column's title do.
    void cycleSort(Column column);
    void clearFilter();

    QSize minimumSizeHint() const override;

signals:
    void changed();

protected:
    void resizeEvent(QResizeEvent* event) override;

private:
    QMenu* makeOrderMenu();
    void readPattern();
    void readBound();
    void setOrder(Order order);

    RowKind kind_;
    Filter filter_;
    Order order_;
    std::optional<Instance> current_;
    std::vector<Zone> zones_;
    QLineEdit* pattern_;
    QLabel* mistake_;
    QComboBox* zone_;
    QCheckBox* bound_;
    QPushButton* band_;
    QBoxLayout* choices_; ///< Side by side if they fit.
};

} // namespace patrol::catalogue
