// Found, decided, pending and elapsed. There is no honest percentage, since pending vectors keep splitting.
#pragma once

#include <patrol/search_run.h>

#include <QWidget>

class QLabel;

namespace patrol::searching {

/// Also the plot's legend.
class SearchCounters : public QWidget {
    Q_OBJECT

public:
    explicit SearchCounters(QWidget* parent = nullptr);

    void setProgress(const SearchProgress& progress);
    /// The word above the time, such as "Paused".
    void setStatus(const QString& status);

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    QList<QLabel*> captions_;
    QList<QLabel*> values_;
};

} // namespace patrol::searching
