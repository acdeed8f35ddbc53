// The verdict: a mark, a headline, and a line of facts.
#pragma once

#include "analysis.h"
#include "explorer/look/icons.h"
#include "map_analysis.h"

#include <QWidget>

namespace patrol::verdict {

/// Its accessible name is the headline, and its accessible description the facts.
class VerdictLabel : public QWidget {
    Q_OBJECT

public:
    explicit VerdictLabel(QWidget* parent = nullptr);

    void setAnalysis(const Analysis& analysis, const Cycle& cycle);
    void setAnalysis(const MapAnalysis& analysis);
    /// Asks, in place of telling.
    void setQuestion(const QString& details);

    QSize sizeHint() const override;
    QSize minimumSizeHint() const override;

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    void say(look::Icon mark, const QString& headline, const QString& details);
    QFont headlineFont() const;

    look::Icon mark_ = look::Icon::Clock;
};

} // namespace patrol::verdict
