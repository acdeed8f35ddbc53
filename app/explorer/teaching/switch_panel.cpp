#include "switch_panel.h"

#include "explorer/look/theme.h"
#include "message_panel.h"
#include "switch_pictures.h"

#include <QApplication>
#include <QCheckBox>
#include <QEvent>
#include <QStyle>
#include <QVBoxLayout>

namespace patrol::teaching {

SwitchPanel::SwitchPanel(QWidget* parent)
    : look::Card(parent),
      summary_(
          look::paragraph(tr("What is dashed or crossed out is spared. Point at one to read what it does."),
                          look::TextRole::Muted)) {
    auto* list = new QWidget;
    auto* rows = new QVBoxLayout(list);
    rows->setContentsMargins({});
    rows->setSpacing(1);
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
    rows->addStretch();
    summary_->setAlignment(Qt::AlignTop);
    summary_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    look::scaleFont(summary_, 0.92);
    auto* area = new QScrollArea;
    showOnCard(*area, list);
    area->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    const auto fitBoxes = [this, area] {
        const int line = QFontMetrics(QApplication::font()).height();
        const QSize size(3 * line, 2 * line);
        summary_->setFixedHeight(4 * line);
        int widest = 0;
        for (const auto& [box, isOn] : boxes_) {
            box->setIconSize(size);
            box->setIcon(pictureOfSwitch(isOn, size, qApp->devicePixelRatio()));
            widest = std::max(widest, box->sizeHint().width());
        }
        area->setMinimumWidth(widest + style()->pixelMetric(QStyle::PM_ScrollBarExtent));
    };
    fitBoxes();
    connect(&look::Theme::current(), &look::Theme::changed, area, fitBoxes, Qt::QueuedConnection);

    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(12, 10, 12, 10);
    layout->setSpacing(8);
    layout->addWidget(look::label(tr("Improvements"), look::TextRole::Heading));
    layout->addWidget(area, 1);
    layout->addWidget(summary_);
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
    if (std::exchange(options_, options) != options) {
        emit optionsChanged();
    }
}

} // namespace patrol::teaching
