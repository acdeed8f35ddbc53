// What is known about the slowest speed, on a scale.
#pragma once

#include <patrol/plan.h>

#include <QWidget>

namespace patrol::verdict {

/// Too slow on the left, fast enough on the right, and between them what is still open.
class BracketBar : public QWidget {
    Q_OBJECT

public:
    explicit BracketBar(QWidget* parent = nullptr);

    /// `speed` is the map's, which is marked.
    void setBracket(const SpeedBracket& bracket, Decimal speed);

    QSize sizeHint() const override;

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    double tooSlow_ = 0;
    double enough_ = 1;
    Decimal speed_ = 1;
};

} // namespace patrol::verdict
