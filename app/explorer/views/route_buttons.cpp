// The buttons are the key to the robots as well.
#include "route_buttons.h"

#include "explorer/look/theme.h"
#include "explorer/look/widgets.h"

#include <QEvent>
#include <QHBoxLayout>
#include <QPainter>

namespace patrol::views {

RouteButtons::RouteButtons(PictureView& view) : QWidget(&view), view_(view) {
    auto* layout = new QHBoxLayout(this);
    layout->setContentsMargins(4, 0, 0, 0);
    layout->setSpacing(1);
    layout->addWidget(look::label(tr("Routes"), look::TextRole::Muted));
    layout->addSpacing(3);
    for (std::size_t robot = 0; robot < buttons_.size(); ++robot) {
        QToolButton* button = buttons_[robot] = new QToolButton;
        button->setObjectName("route" + QString::number(robot + 1));
        button->setAccessibleName(tr("Show the whole route of robot %1").arg(robot + 1));
        button->setToolTip(button->accessibleName());
        button->setCheckable(true);
        button->setAutoRaise(true);
        button->setFocusPolicy(Qt::TabFocus);
        button->installEventFilter(this);
        layout->addWidget(button);
        connect(button, &QToolButton::toggled, this, &RouteButtons::showChosen);
    }
    hide();
}

void RouteButtons::refresh(bool wanted) {
    const figures::Scene& scene = view_.stage().scene();
    setVisible(wanted && !scene.instance && !scene.tracks.empty());
    if (isHidden()) {
        return;
    }
    const figures::Style style = look::Theme::current().figureStyle(1);
    const int side = fontMetrics().height() - 2;
    for (std::size_t robot = 0; robot < buttons_.size(); ++robot) {
        buttons_[robot]->setVisible(robot < scene.tracks.size());
        if (drawnIn_ != style) {
            QPixmap icon(QSize(side, side) * devicePixelRatio());
            icon.setDevicePixelRatio(devicePixelRatio());
            icon.fill(Qt::transparent);
            QPainter painter(&icon);
            figures::robotMark(static_cast<figures::Robot>(robot), QPointF(side, side) / 2, 0.82 * side,
                               style)
                .paint(painter);
            painter.end();
            buttons_[robot]->setIcon(icon);
            buttons_[robot]->setIconSize({side, side});
            buttons_[robot]->setFixedSize(side + 8, side + 6);
        }
    }
    drawnIn_ = style;
    adjustSize();
    move(0, view_.viewport()->height() - height());
    raise();
}

void RouteButtons::showChosen() {
    std::vector<figures::Overlay> marks;
    for (std::size_t robot = 0; robot < buttons_.size(); ++robot) {
        if (buttons_[robot]->isChecked()) {
            marks.emplace_back(figures::RouteMark{static_cast<figures::Robot>(robot)});
        }
    }
    view_.stage().setHighlight({});
    view_.setOverlays(std::move(marks));
}

bool RouteButtons::eventFilter(QObject* watched, QEvent* event) {
    if (event->type() == QEvent::Enter) {
        view_.stage().setHighlight(
            {.robot = static_cast<figures::Robot>(std::ranges::find(buttons_, watched) - buttons_.begin())});
    } else if (event->type() == QEvent::Leave) {
        view_.stage().setHighlight({});
    }
    return QWidget::eventFilter(watched, event);
}

} // namespace patrol::views
