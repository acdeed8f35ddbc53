// How many paths each preset validates on one instance, as in Table 7.1 of the thesis.
#pragma once

#include "explorer/jobs/job.h"
#include "thesis/thesis.h"

#include <QChartView>

class QCategoryAxis;
class QHorizontalStackedBarSeries;
class QValueAxis;

namespace patrol::teaching {

class ComparisonChart : public QChartView {
    Q_OBJECT

public:
    struct Row {
        QString title;
        thesis::SolveOptions options;
        std::optional<thesis::CountedSolution> count; ///< Undecided if it was cut short.
    };

    explicit ComparisonChart(QWidget* parent = nullptr);

    /// The five presets, and last the chosen switches.
    const std::vector<Row>& rows() const { return rows_; }
    /// Counts in the background, and keeps what is already known.
    void compare(const Instance& instance, const thesis::SolveOptions& chosen);
    /// Why Best has validated more paths than an earlier version; empty unless it has.
    QString whyBestIsBeaten() const;

signals:
    void counted();

protected:
    void drawForeground(QPainter* painter, const QRectF& area) override;

private:
    void countNext();
    void takeCount(const thesis::CountedSolution& count);
    void showCounts();
    void applyTheme();
    QString countText(const Row& row) const;

    Instance instance_;
    std::vector<Row> rows_;
    thesis::SolveOptions counting_;
    QHorizontalStackedBarSeries* bars_;
    QCategoryAxis* paths_;
    QValueAxis* places_;
    jobs::Job counter_;
};

} // namespace patrol::teaching
