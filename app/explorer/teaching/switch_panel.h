// The improvements of Algorithm 1 as check boxes, and the presets that set them.
#pragma once

#include "explorer/look/widgets.h"
#include "thesis/thesis.h"

class QCheckBox;
class QComboBox;

namespace patrol::teaching {

class SwitchPanel : public look::Card {
    Q_OBJECT

public:
    explicit SwitchPanel(QWidget* parent = nullptr);

    const thesis::SolveOptions& options() const { return options_; }

signals:
    void optionsChanged();

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    void setOptions(const thesis::SolveOptions& options);

    thesis::SolveOptions options_;
    QComboBox* presets_;
    QLabel* summary_; ///< Of the improvement that is pointed at, or has the focus.
    std::vector<std::pair<QCheckBox*, bool thesis::SolveOptions::*>> boxes_;
};

} // namespace patrol::teaching
