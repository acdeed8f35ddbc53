#include "steering_pad.h"

#include "explorer/look/theme.h"
#include "explorer/look/widgets.h"

#include <QGridLayout>
#include <QKeyEvent>
#include <QPainter>

#include <cmath>
#include <numbers>

namespace patrol::teaching {
namespace {

struct PadKey {
    Steering steering;
    Qt::Key letter;
    Qt::Key digit;
    Qt::Key arrow;
};

constexpr std::array<PadKey, 9> padKeys{{{{-1, 1}, Qt::Key_Q, Qt::Key_7, Qt::Key_Home},
                                         {{0, 1}, Qt::Key_W, Qt::Key_8, Qt::Key_Up},
                                         {{1, 1}, Qt::Key_E, Qt::Key_9, Qt::Key_PageUp},
                                         {{-1, 0}, Qt::Key_A, Qt::Key_4, Qt::Key_Left},
                                         {{0, 0}, Qt::Key_S, Qt::Key_5, Qt::Key_Clear},
                                         {{1, 0}, Qt::Key_D, Qt::Key_6, Qt::Key_Right},
                                         {{-1, -1}, Qt::Key_Z, Qt::Key_1, Qt::Key_End},
                                         {{0, -1}, Qt::Key_X, Qt::Key_2, Qt::Key_Down},
                                         {{1, -1}, Qt::Key_C, Qt::Key_3, Qt::Key_PageDown}}};

/// An arrow and its key. A legal move is circled, as it is in the graph.
class PadButton : public QToolButton {
public:
    explicit PadButton(const PadKey& key) : steering_(key.steering) {
        setText(QKeySequence(key.letter).toString());
        setObjectName("steer" + text());
        setFocusPolicy(Qt::NoFocus);
        setAttribute(Qt::WA_Hover);
        setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Fixed);
    }

    void setLegal(bool legal) {
        legal_ = legal;
        setAccessibleDescription(legal ? SteeringPad::tr("Legal move") : QString());
        update();
    }

    QSize sizeHint() const override { return {3 * fontMetrics().height(), 2 * fontMetrics().height()}; }
    QSize minimumSizeHint() const override { return sizeHint(); }

protected:
    void paintEvent(QPaintEvent* /*event*/) override {
        const look::Colours& colours = look::colours();
        const QColor ink = !isEnabled() ? colours.border : legal_ ? colours.good : colours.muted;
        QPainter painter(this);
        painter.setRenderHint(QPainter::Antialiasing);
        painter.setPen(colours.border);
        painter.setBrush(look::blend(colours.surface, ink, isDown() ? 0.25F : underMouse() ? 0.1F : 0.0F));
        painter.drawRoundedRect(QRectF(rect()).adjusted(0.5, 0.5, -0.5, -0.5), 6, 6);
        const double unit = 0.3 * fontMetrics().height();
        painter.setPen(isEnabled() ? colours.muted : ink);
        painter.drawText(QRectF(width() / 2.0 + 2 * unit, 0, width(), height()), Qt::AlignVCenter, text());

        painter.translate(width() / 2.0 - 1.6 * unit, height() / 2.0);
        if (legal_) {
            painter.setPen(QPen(ink, 1.3));
            painter.setBrush(look::blend(colours.surface, ink, 0.16F));
            painter.drawEllipse(QPointF(), 2.3 * unit, 2.3 * unit);
        }
        painter.setPen(QPen(ink, 0.35 * unit, Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin));
        if (steering_ == Steering{}) {
            painter.setBrush(ink);
            painter.drawEllipse(QPointF(), 0.4 * unit, 0.4 * unit);
            return;
        }
        painter.rotate(std::atan2(-steering_.y, steering_.x) * 180 / std::numbers::pi);
        painter.drawLine(QPointF(-1.2 * unit, 0), QPointF(1.2 * unit, 0));
        painter.drawPolyline(
            QPolygonF({{0.3 * unit, -0.9 * unit}, {1.2 * unit, 0}, {0.3 * unit, 0.9 * unit}}));
    }

private:
    Steering steering_;
    bool legal_ = false;
};

} // namespace

std::optional<Steering> steeringFor(const QKeyEvent& event) {
    if ((event.modifiers() & ~(Qt::KeypadModifier | Qt::ShiftModifier)) != Qt::NoModifier) {
        return std::nullopt;
    }
    const int pressed = event.key() == Qt::Key_Y ? Qt::Key_Z : event.key(); // German keyboards swap the two.
    for (const PadKey& key : padKeys) {
        if (pressed == key.letter || pressed == key.digit || pressed == key.arrow) {
            return key.steering;
        }
    }
    return std::nullopt;
}

SteeringPad::SteeringPad(QWidget* parent) : QWidget(parent) {
    setAccessibleName(tr("Steering"));
    auto* layout = new QGridLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(4);
    const QStringList moves{tr("%1 goes left"), tr("%1 stays"), tr("%1 goes right")};
    for (const PadKey& key : padKeys) {
        const Steering steering = key.steering;
        auto* button = new PadButton(key);
        button->setAccessibleName(moves[steering.x + 1].arg(u'x') + ", " + moves[steering.y + 1].arg(u'y'));
        button->setToolTip(button->accessibleName());
        connect(button, &QToolButton::clicked, this, [this, steering] { emit steered(steering); });
        layout->addWidget(button, 1 - steering.y, 1 + steering.x);
        buttons_.push_back(button);
    }
}

void SteeringPad::markLegal(const std::function<bool(Steering)>& isLegal) {
    for (std::size_t index = 0; index < padKeys.size(); ++index) {
        static_cast<PadButton*>(buttons_[index])->setLegal(isLegal(padKeys[index].steering));
    }
}

} // namespace patrol::teaching
