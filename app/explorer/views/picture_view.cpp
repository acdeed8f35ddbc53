// The still layer is kept in a pixmap, so that a frame costs one copy and a few dozen shapes.
#include "picture_view.h"

#include "explorer/look/theme.h"
#include "explorer/look/widgets.h"

#include <QApplication>
#include <QCoreApplication>
#include <QMouseEvent>
#include <QPainter>
#include <QScrollBar>
#include <QToolTip>

#include <cmath>

namespace patrol::views {
namespace {

constexpr double zoomStep = 1.4;
constexpr double greatestZoom = 64;

} // namespace

PictureView::PictureView(figures::View view, Stage& stage, QWidget* parent)
    : QAbstractScrollArea(parent), view_(view), stage_(stage) {
    makeAccessible();
    setFrameShape(QFrame::NoFrame);
    setFocusPolicy(Qt::StrongFocus);
    viewport()->setMouseTracking(true);
    viewport()->setAttribute(Qt::WA_OpaquePaintEvent);

    connect(&stage, &Stage::sceneChanged, this, &PictureView::followScene);
    connect(&catchUp_, &QTimer::timeout, this, &PictureView::layOut);
    connect(&look::Theme::current(), &look::Theme::changed, this, &PictureView::layOut);
    connect(&stage, &Stage::highlightChanged, viewport(), qOverload<>(&QWidget::update));
    connect(&stage.clock(), &Clock::timeChanged, this, &PictureView::follow);
    // Qt passes on the focus of a widget that is hidden or disabled as if Tab had been pressed.
    connect(qApp, &QApplication::focusChanged, this, [this](const QWidget* before, const QWidget* now) {
        if (now == this && before != nullptr && !(before->isVisible() && before->isEnabled())) {
            keysInUse_ = false;
        }
    });
    for (QScrollBar* bar : {horizontalScrollBar(), verticalScrollBar()}) {
        bar->setSingleStep(24);

        connect(bar, &QScrollBar::actionTriggered, this,
                [this] { userScrolling_.setRemainingTime(std::chrono::seconds(4)); });
    }
}

void PictureView::setOptions(const figures::PictureOptions& options) {
    if (options != options_) {
        options_ = options;
        layOut();
    }
}

void PictureView::setTextScale(double scale) {
    if (scale != textScale_) {
        textScale_ = scale;
        layOut();
    }
}

figures::Style PictureView::pictureStyle() const {
    return look::Theme::current().figureStyle(textScale_);
}

QSize PictureView::sizeHint() const {
    return figures::naturalSize(view_, stage_.scene(), pictureStyle(), options_).toSize();
}

QSize PictureView::minimumSizeHint() const {
    return {150, 90};
}

bool PictureView::isPlane() const {
    return view_ == figures::View::Graph ||
           (view_ == figures::View::Line && stage_.scene().form != figures::Form::Line);
}

double PictureView::zoom() const {
    if (zoom_ || isPlane()) {
        return zoom_.value_or(1);
    }
    return std::max(1.0, leastSize().width() / std::max(1, width()));
}

bool PictureView::isCrowded() const {
    return leastSize().width() > width();
}

QSizeF PictureView::leastSize() const {
    if (!leastSize_) {
        leastSize_ = figures::minimumSize(view_, stage_.scene(), pictureStyle(), options_);
    }
    return *leastSize_;
}

void PictureView::zoomIn() {
    zoomAround(zoom() * zoomStep, viewport()->rect().center());
}

void PictureView::zoomOut() {
    zoomAround(zoom() / zoomStep, viewport()->rect().center());
}

void PictureView::fit() {
    zoomAround(1, {});
}

void PictureView::zoomAround(double zoom, QPointF anchor) {
    const QSizeF before = picture().size();
    const QPointF point = toPicture(anchor);
    zoom_ = zoom < 1.05 ? 1 : std::min(zoom, view_ == figures::View::Timeline ? greatestZoom : 8);
    layOut();
    const QSizeF after = picture().size();
    horizontalScrollBar()->setValue(qRound(point.x() * after.width() / before.width() - anchor.x()));
    verticalScrollBar()->setValue(qRound(point.y() * after.height() / before.height() - anchor.y()));
}

QSize PictureView::layoutSize() const {
    const QSize pane = size().expandedTo({20, 20});
    const double factor = zoom();
    if (factor <= 1) {
        return pane;
    }
    if (view_ == figures::View::Graph) {
        const int side = qRound(std::min(pane.width(), pane.height()) * factor);
        return {std::max(side, pane.width() - verticalScrollBar()->sizeHint().width()),
                std::max(side, pane.height() - horizontalScrollBar()->sizeHint().height())};
    }
    if (isPlane()) {
        return pane * factor;
    }
    double height = pane.height() - horizontalScrollBar()->sizeHint().height();
    if (view_ == figures::View::Timeline && zoom_) {
        height = std::max(height, std::min(leastSize().height(), height * factor));
    }
    return {qRound(pane.width() * factor), qRound(height)};
}

const figures::Picture& PictureView::picture() const {
    if (!picture_) {
        picture_ = figures::makePicture(view_, stage_.scene(), pictureStyle(), layoutSize(), options_);
    }
    return *picture_;
}

void PictureView::followScene() {
    const bool mayLag = view_ != figures::View::Line && stage_.isDragged() && picture_ &&
                        !picture_->scene().instance && !stage_.scene().instance;
    if (!mayLag) {
        layOut();
    } else if (!catchUp_.isActive()) { // At different paces, so that they seldom take the same frame.
        catchUp_.start(view_ == figures::View::Graph ? 90 : 130);
    }
}

void PictureView::layOut() {
    catchUp_.stop();
    picture_.reset();
    leastSize_.reset();
    stillArea_ = {};
    const QSize whole = layoutSize();
    const bool wide = whole.width() > width();
    const bool tall = whole.height() > height();
    const QSize pane = size() - QSize(tall ? verticalScrollBar()->sizeHint().width() : 0,
                                      wide ? horizontalScrollBar()->sizeHint().height() : 0);
    horizontalScrollBar()->setPageStep(pane.width());
    horizontalScrollBar()->setRange(0, wide ? whole.width() - pane.width() : 0);
    verticalScrollBar()->setPageStep(pane.height());
    verticalScrollBar()->setRange(0, tall ? whole.height() - pane.height() : 0);
    viewport()->update();
    updateGeometry();
    emit laidOut();
}

QPoint PictureView::offset() const {
    return {horizontalScrollBar()->value(), verticalScrollBar()->value()};
}

void PictureView::reveal(const QRectF& area) {
    const auto turn = [](QScrollBar* bar, double from, double to, double lead) {
        const int page = bar->pageStep();
        const double margin = 0.1 * page;
        if (to - from < page - 2 * margin &&
            (from < bar->value() + margin || to > bar->value() + page - margin)) {
            bar->setValue(qRound((from + to) / 2 - lead * page));
        }
    };
    turn(horizontalScrollBar(), area.left(), area.right(), view_ == figures::View::Timeline ? 0.2 : 0.5);
    turn(verticalScrollBar(), area.top(), area.bottom(), 0.5);
}

void PictureView::panBy(QPoint distance) {
    horizontalScrollBar()->setValue(horizontalScrollBar()->value() - distance.x());
    verticalScrollBar()->setValue(verticalScrollBar()->value() - distance.y());
}

void PictureView::follow() {
    if (!isVisible()) {
        return;
    }
    // Nothing may slide away from under the hand or the keyboard's cursor; the line is always open to both.
    const bool inUse = view_ == figures::View::Line || viewport()->underMouse() ||
                       (view_ == figures::View::Graph && hasFocus() && stage_.highlight().position);
    if (!inUse && userScrolling_.hasExpired()) {
        reveal(picture().focus(stage_.clock().time()));
    }
    viewport()->update();
}

void PictureView::refreshStill(const QRect& visible) {
    const double ratio = devicePixelRatio();
    if (stillArea_.contains(visible) && still_.devicePixelRatio() == ratio) {
        return;
    }
    const QMargins spare(visible.width() / 4, visible.height() / 4, visible.width() / 4,
                         visible.height() / 4);
    stillArea_ = (visible + spare).intersected(QRect({}, picture().size().toSize())).united(visible);
    still_ = QPixmap(stillArea_.size() * ratio);
    still_.setDevicePixelRatio(ratio);
    still_.fill(picture().style().ground);
    QPainter painter(&still_);
    painter.translate(-stillArea_.topLeft());
    picture().still().paint(painter);
}

void PictureView::paintEvent(QPaintEvent* /*event*/) {
    const QRect visible(offset(), viewport()->size());
    refreshStill(visible);
    QPainter painter(viewport());
    painter.translate(-offset());
    painter.drawPixmap(stillArea_.topLeft(), still_);
    picture().moving(stage_.clock().time(), stage_.highlight()).paint(painter);
    if (horizontalScrollBar()->maximum() > 0 || verticalScrollBar()->maximum() > 0) {
        picture().pinned(visible).paint(painter);
    }
    painter.setRenderHint(QPainter::Antialiasing);
    paintOver(painter);
}

void PictureView::paintOver(QPainter& painter) {
    if (showsKeyboardFocus()) {
        painter.setPen(picture().style().accent);
        painter.drawRoundedRect(QRectF(offset(), viewport()->size()).adjusted(0.5, 0.5, -0.5, -0.5), 5, 5);
    }
}

void PictureView::resizeEvent(QResizeEvent* /*event*/) {
    layOut();
}

void PictureView::mouseMoveEvent(QMouseEvent* event) {
    stage_.setHighlight(picture().hitTest(toPicture(event->position())));
}

void PictureView::wheelEvent(QWheelEvent* event) {
    if (event->modifiers().testFlag(Qt::ControlModifier)) {
        zoomAround(zoom() * std::pow(zoomStep, event->angleDelta().y() / 120.0), event->position());
    } else if (verticalScrollBar()->maximum() == 0) {
        QCoreApplication::sendEvent(horizontalScrollBar(), event);
    } else {
        QAbstractScrollArea::wheelEvent(event);
    }
}

void PictureView::keyPressEvent(QKeyEvent* event) {
    if (event->text() == "+" || event->text() == "=") {
        zoomIn();
    } else if (event->text() == "-") {
        zoomOut();
    } else if (event->key() == Qt::Key_F && event->modifiers() == Qt::NoModifier) {
        fit();
    } else {
        event->ignore();
    }
}

bool PictureView::event(QEvent* event) {
    if (event->type() == QEvent::FocusIn) {
        const auto reason = static_cast<QFocusEvent*>(event)->reason();
        keysInUse_ = keysInUse_ || reason == Qt::TabFocusReason || reason == Qt::BacktabFocusReason ||
                     reason == Qt::ShortcutFocusReason;
    } else if (event->type() == QEvent::KeyPress) {
        const int key = static_cast<QKeyEvent*>(event)->key();
        keysInUse_ = keysInUse_ || (Qt::Key_Home <= key && key <= Qt::Key_Down);
    } else if (event->type() == QEvent::FocusOut && keysInUse_) {
        stage_.setHighlight({});
    }
    if (event->type() == QEvent::FocusIn || event->type() == QEvent::FocusOut ||
        event->type() == QEvent::KeyPress) {
        viewport()->update();
    }
    return QAbstractScrollArea::event(event);
}

bool PictureView::viewportEvent(QEvent* event) {
    if (event->type() == QEvent::Leave) {
        stage_.setHighlight({});
    } else if (event->type() == QEvent::MouseButtonPress) {
        keysInUse_ = false;
    } else if (event->type() == QEvent::ToolTip) {
        const auto* help = static_cast<QHelpEvent*>(event);
        QToolTip::showText(help->globalPos(), look::plainToolTip(picture().toolTip(toPicture(help->pos()))),
                           viewport(), QRect(help->pos() - QPoint(8, 8), QSize(17, 17)));
        return true;
    }
    return QAbstractScrollArea::viewportEvent(event);
}

} // namespace patrol::views
