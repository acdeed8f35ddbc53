// The live plot of found, decided and pending against time, all on one scale.
#pragma once

#include <patrol/search_run.h>

#include <QChartView>

#include <array>

class QLineSeries;
class QValueAxis;

namespace patrol::searching {

enum class Curve { Found, Decided, Pending };

/// Each curve has a colour and a dash of its own.
QPen penOf(Curve curve);

class SearchPlot : public QChartView {
    Q_OBJECT

public:
    explicit SearchPlot(QWidget* parent = nullptr);

    void clear();
    void add(const SearchProgress& progress);
    /// Draws all that was added, which `add` itself does only a few times a second.
    void redraw();
    /// Without full axes it fits in one line of the strip, and has only the ends of its scales.
    void setAxesShown(bool shown);

    QSize sizeHint() const override;
    QSize minimumSizeHint() const override;

protected:
    void drawForeground(QPainter* painter, const QRectF& area) override;

private:
    QFont scaleFont() const;
    void restyle();

    std::vector<SearchProgress> samples_; ///< Thinned as they grow; the last is the newest.
    std::chrono::milliseconds spacing_{1};
    std::chrono::milliseconds drawnAt_{0};
    bool axesShown_ = false;
    std::array<QLineSeries*, 3> curves_{};
    QValueAxis* time_;
    QValueAxis* counts_;
    QString greatestCount_;
    QString latestTime_;
};

} // namespace patrol::searching
