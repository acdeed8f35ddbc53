#include "switch_panel.h"

#include "explorer/look/theme.h"
#include "message_panel.h"

#include <QCheckBox>
#include <QComboBox>
#include <QEvent>
#include <QStyle>
#include <QVBoxLayout>

namespace patrol::teaching {

SwitchPanel::SwitchPanel(QWidget* parent)
    : look::Card(parent), presets_(new QComboBox),
      summary_(look::paragraph(tr("Point at one to read what it does."), look::TextRole::Muted)) {
    presets_->setFocusPolicy(Qt::TabFocus);
    presets_->setObjectName("preset");
    presets_->setAccessibleName(tr("Preset"));
    presets_->setToolTip(tr("The five versions that the thesis compares; each adds to the one before"));
    presets_->setPlaceholderText(tr("Your choice"));
    for (const auto& preset : thesis::solvePresets()) {
        presets_->addItem(preset.title);
    }
    connect(presets_, &QComboBox::activated, this,
            [this](int index) { setOptions(thesis::solvePresets()[index].options); });

    auto* list = new QWidget;
    auto* rows = new QVBoxLayout(list);
    rows->setContentsMargins({});
    rows->setSpacing(5);
    for (const auto& improvement : thesis::solveSwitches()) {
        auto* box = new QCheckBox(improvement.title);
        box->setObjectName(improvement.name);
        box->setFocusPolicy(Qt::TabFocus); // After a click, Space still plays.
        box->installEventFilter(this);
        box->setAccessibleDescription(improvement.summary);
        connect(box, &QCheckBox::clicked, this, [this, isOn = improvement.isOn](bool on) {
            thesis::SolveOptions options = options_;
            options.*isOn = on;
            setOptions(options);
        });
        rows->addWidget(box);
        boxes_.emplace_back(box, improvement.isOn);
    }
    summary_->setAlignment(Qt::AlignBottom);
    rows->addWidget(summary_, 1);
    auto* area = new QScrollArea;
    showOnCard(*area, list);
    area->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    const auto fitTitles = [this, area] {
        int widest = 0;
        for (const auto& [box, isOn] : boxes_) {
            widest = std::max(widest, box->sizeHint().width());
        }
        area->setMinimumWidth(widest + style()->pixelMetric(QStyle::PM_ScrollBarExtent));
    };
    fitTitles();
    connect(&look::Theme::current(), &look::Theme::changed, area, fitTitles, Qt::QueuedConnection);

    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(12, 10, 12, 10);
    layout->setSpacing(8);
    layout->addWidget(look::label(tr("Improvements"), look::TextRole::Heading));
    layout->addWidget(presets_);
    layout->addWidget(area, 1);
    setOptions(thesis::solvePreset("redundant-paths"));
}

bool SwitchPanel::eventFilter(QObject* watched, QEvent* event) {
    if (event->type() == QEvent::Enter || event->type() == QEvent::FocusIn) {
        summary_->setText(static_cast<QWidget*>(watched)->accessibleDescription());
    }
    return false;
}

void SwitchPanel::setOptions(const thesis::SolveOptions& options) {
    for (const auto& [box, isOn] : boxes_) {
        box->setChecked(options.*isOn);
    }
    const auto presets = thesis::solvePresets();
    const auto match = std::find_if(presets.begin(), presets.end(),
                                    [&](const auto& preset) { return preset.options == options; });
    presets_->setCurrentIndex(match == presets.end() ? -1 : static_cast<int>(match - presets.begin()));
    if (std::exchange(options_, options) != options) {
        emit optionsChanged();
    }
}

} // namespace patrol::teaching
