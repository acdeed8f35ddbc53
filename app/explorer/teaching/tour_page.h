// The tour, as a page of its own.
#pragma once

#include "explorer/verdict/analyst.h"
#include "series_page.h"
#include "tour.h"

namespace patrol::teaching {

/// Once the student changes a waiting time, the words speak of the new ones.
class TourPage : public SeriesPage {
    Q_OBJECT

public:
    explicit TourPage(QWidget* parent = nullptr);

protected:
    void begin(int page) override;
    void finish() override;

private:
    const TourStop& stop() const { return stops_[pager().current()]; }
    void edit(const Instance& instance);
    void showEdited();
    figures::Scene sceneWith(const Cycle& cycle) const;

    std::vector<TourStop> stops_ = tour();
    Instance instance_;
    verdict::Analyst analyst_;
    QPushButton* putBack_;
};

} // namespace patrol::teaching
