#include "pager.h"

#include "explorer/look/theme.h"
#include "explorer/look/widgets.h"

#include <QHBoxLayout>
#include <QPainter>

namespace patrol::teaching {

/// Checked while its page is shown. It shrinks where the heading is short of room.
class Pager::Dot : public QAbstractButton {
public:
    Dot(int number, const QString& name) {
        setText(QString::number(number));
        setObjectName("page" + text());
        setAccessibleName(text() + ". " + name);
        setToolTip(look::plainToolTip(accessibleName()));
        setFocusPolicy(Qt::NoFocus);
        setCheckable(true);
        setAttribute(Qt::WA_Hover);
        setSizePolicy(QSizePolicy::Maximum, QSizePolicy::Fixed);
    }

    void setDone(bool done) {
        done_ = done;
        setAccessibleDescription(done ? Pager::tr("Solved") : QString());
        update();
    }

    QSize sizeHint() const override { return QSize(1, 1) * (fontMetrics().height() + 10); }
    QSize minimumSizeHint() const override { return {8, sizeHint().height()}; }

protected:
    void nextCheckState() override {}

    void paintEvent(QPaintEvent* /*event*/) override {
        const look::Colours& colours = look::colours();
        const QColor colour = done_ ? colours.good : colours.accent;
        const QColor ink = isChecked() ? colours.onAccent : done_ ? colours.good : colours.muted;
        const double radius = std::min(width(), height()) / 2.0 - 1.5;
        QPainter painter(this);
        painter.setRenderHint(QPainter::Antialiasing);
        painter.translate(QRectF(rect()).center());
        painter.setPen(isChecked() || done_ || underMouse() ? colour : colours.border);
        painter.setBrush(look::blend(colours.surface, colour, isChecked() ? 1.0F : done_ ? 0.14F : 0.0F));
        painter.drawEllipse(QPointF(), radius, radius);
        painter.setPen(QPen(ink, 0.16 * radius, Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin));
        if (done_) {
            painter.drawPolyline(QPolygonF(
                {QPointF(-0.42, 0.02) * radius, QPointF(-0.1, 0.34) * radius, QPointF(0.44, -0.3) * radius}));
        } else {
            QFont type = font();
            type.setPixelSize(std::max(1, qRound(0.92 * radius)));
            painter.setFont(type);
            painter.drawText(QRectF(-radius, -radius, 2 * radius, 2 * radius), Qt::AlignCenter, text());
        }
    }

private:
    bool done_ = false;
};

Pager::Pager(QWidget* parent)
    : QWidget(parent), row_(new QHBoxLayout),
      previous_(look::toolButton(look::Icon::Left, tr("Previous (Page Up)"))),
      next_(look::primaryButton({})) {
    previous_->setObjectName("previousPage");
    next_->setObjectName("nextPage");
    next_->setToolTip(QKeySequence(Qt::Key_PageDown).toString(QKeySequence::NativeText));
    row_->setSpacing(0);
    auto* layout = new QHBoxLayout(this);
    layout->setContentsMargins({});
    layout->addStretch();
    layout->addLayout(row_);
    layout->addStretch();
    layout->addWidget(previous_);
    layout->addWidget(next_);
    connect(previous_, &QAbstractButton::clicked, this, [this] { emit pageWanted(current_ - 1); });
    connect(next_, &QAbstractButton::clicked, this, [this] { emit pageWanted(current_ + 1); });
}

void Pager::addPage(const QString& name) {
    const int page = count();
    dots_.push_back(new Dot(page + 1, name));
    row_->addWidget(dots_.back());
    connect(dots_.back(), &QAbstractButton::clicked, this, [this, page] { emit pageWanted(page); });
}

void Pager::addGap() {
    row_->addSpacing(14);
}

void Pager::setCurrent(int page) {
    dots_[current_]->setChecked(false);
    current_ = page;
    dots_[current_]->setChecked(true);
    previous_->setEnabled(page > 0);
    next_->setText(page + 1 < count() ? tr("Next") : tr("Finish"));
}

void Pager::setDone(int page, bool done) {
    dots_[page]->setDone(done);
}

} // namespace patrol::teaching
