// A histogram whose bars can be chosen with the mouse or the keys.
#pragma once

#include "histogram.h"

#include <QChartView>

class QBarSeries;
class QCategoryAxis;
class QValueAxis;

namespace patrol::catalogue {

class BarChart : public QChartView {
    Q_OBJECT

public:
    explicit BarChart(QWidget* parent = nullptr);

    /// `subject` says in the title which list was counted.
    void setBars(Measure measure, std::vector<Bar> bars, const QString& subject);
    const std::vector<Bar>& bars() const { return bars_; }
    /// Lights up the bar of this band, if there is one.
    void setChosen(const std::optional<Band>& band);
    /// The middle of the bar's column, all of which takes clicks.
    QPoint pointOf(int bar) const;

signals:
    /// Nothing if the chosen bar was chosen again.
    void chosen(const std::optional<patrol::catalogue::Band>& band);

protected:
    bool viewportEvent(QEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    std::optional<int> barAt(QPoint point) const;
    std::optional<int> chosenBar() const;
    QString describeBar(int bar) const;
    void labelBars();
    void restyle();

    std::vector<Bar> bars_;
    std::optional<Band> chosen_;
    QBarSeries* series_;
    QCategoryAxis* values_;
    QValueAxis* counts_;
};

} // namespace patrol::catalogue
