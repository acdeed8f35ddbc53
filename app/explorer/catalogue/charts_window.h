// The catalogue's three charts, in a window that stays beside the table they filter.
#pragma once

#include "explorer/jobs/job.h"
#include "histogram.h"
#include "standing.h"

#include <QChart>
#include <QDialog>

class QLabel;
class QSpinBox;
class QTabBar;

namespace patrol::catalogue {

class BarChart;

class ChartsWindow : public QDialog {
    Q_OBJECT

public:
    explicit ChartsWindow(QWidget* parent);

    void setRows(const SharedShelf& shelf, const Standing& standing);
    void setChosen(const std::optional<Band>& band);

signals:
    void chosen(const std::optional<patrol::catalogue::Band>& band);
    void exportRequested(QChart* chart);

protected:
    void showEvent(QShowEvent* event) override;

private:
    void recount();

    SharedShelf shelf_ = jobs::share(Shelf());
    QString subject_;
    QTabBar* tabs_;
    QSpinBox* station_;
    BarChart* chart_;
    QLabel* standing_;
    jobs::Job counting_;
};

} // namespace patrol::catalogue
