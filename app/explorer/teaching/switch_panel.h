// The improvements of Algorithm 1 as check boxes, each with a small picture.
#pragma once

#include "explorer/look/widgets.h"
#include "thesis/thesis.h"

class QCheckBox;

namespace patrol::teaching {

class SwitchPanel : public look::Card {
    Q_OBJECT

public:
    explicit SwitchPanel(QWidget* parent = nullptr);

    const thesis::SolveOptions& options() const { return options_; }
    void setOptions(const thesis::SolveOptions& options);

signals:
    void optionsChanged();

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    thesis::SolveOptions options_;
    QLabel* summary_; ///< Of the improvement that is pointed at, or has the focus.
    std::vector<std::pair<QCheckBox*, bool thesis::SolveOptions::*>> boxes_;
};

} // namespace patrol::teaching
