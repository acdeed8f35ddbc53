// Typing, the wheel, the arrow keys and dragging all change a waiting time.
#include "editable_line.h"

#include "explorer/look/widgets.h"

#include <patrol/error.h>
#include <patrol/parse.h>
#include <patrol/text.h>

#include <QKeyEvent>
#include <QLineEdit>
#include <QMenu>
#include <QScrollBar>

namespace patrol::views {

EditableLine::EditableLine(Stage& stage, QWidget* parent)
    : LineView(stage, parent), editor_(new QLineEdit(viewport())),
      mistake_(look::paragraph({}, look::TextRole::Error)) {
    setOptions({.editable = true});
    setAccessibleDescription(
        tr("Left and Right choose a station. Up, Down or a number change its waiting time."));
    buttons_ = {makeButtons(End::Left, tr("Add a station on the left"), tr("Remove the first station")),
                makeButtons(End::Right, tr("Add a station on the right"), tr("Remove the last station"))};
    editor_->setObjectName("waitingTimeEditor");
    editor_->setAccessibleName(tr("Waiting time"));
    editor_->setAlignment(Qt::AlignCenter);
    editor_->installEventFilter(this);
    editor_->hide();
    mistake_->setObjectName("waitingTimeMistake");
    mistake_->setParent(viewport());
    mistake_->setAutoFillBackground(true);
    mistake_->setFrameShape(QFrame::StyledPanel);
    mistake_->setMargin(5);
    mistake_->hide();
    connect(editor_, &QLineEdit::textEdited, mistake_, &QWidget::hide);
    connect(this, &PictureView::laidOut, this, &EditableLine::placeChildren);
    connect(horizontalScrollBar(), &QScrollBar::valueChanged, this, &EditableLine::placeChildren);
}

EditableLine::EndButtons EditableLine::makeButtons(End end, const QString& addName,
                                                   const QString& removeName) {
    const EndButtons buttons{look::toolButton(look::Icon::Add, addName),
                             look::toolButton(look::Icon::Remove, removeName)};
    const QString side = end == End::Left ? "Left" : "Right";
    buttons.add->setObjectName("add" + side);
    buttons.remove->setObjectName("remove" + side);
    for (QToolButton* button : {buttons.add, buttons.remove}) {
        button->setParent(viewport());
        button->setAutoRaise(false);
        button->setCursor(Qt::ArrowCursor);
    }
    connect(buttons.add, &QToolButton::clicked, this, [this, end] { emit additionRequested(end); });
    connect(buttons.remove, &QToolButton::clicked, this, [this, end] { emit removalRequested(end); });
    return buttons;
}

void EditableLine::setInstance(const Instance& instance) {
    if (editing_ && (instance.m() != instance_.m() || instance[*editing_] != instance_[*editing_])) {
        closeEditor();
    }
    instance_ = instance;
    for (const EndButtons& buttons : buttons_) {
        buttons.add->setEnabled(instance.stationCount() < Instance::mostStations);
        buttons.remove->setEnabled(instance.stationCount() > Instance::fewestStations);
    }
}

void EditableLine::placeChildren() {
    for (const End end : {End::Left, End::Right}) {
        const QRectF room = line().endRect(end);
        const int side = std::min(qRound(room.width()), fontMetrics().height() + 10);
        const QPoint middle = toViewport(room.center()).toPoint();
        const EndButtons& buttons = buttons_[end == End::Left ? 0 : 1];
        buttons.add->setGeometry(middle.x() - side / 2, middle.y() - side - 2, side, side);
        buttons.remove->setGeometry(middle.x() - side / 2, middle.y() + 2, side, side);
    }
    if (!editing_ || !line().scene().hasStation(*editing_)) {
        return;
    }
    QFont type = font();
    type.setPixelSize(qRound(line().waitingTimeSize()));
    type.setBold(true);
    editor_->setFont(type);
    const QFontMetrics metrics(type);
    QRect field(0, 0, metrics.horizontalAdvance("60000") + 16, metrics.height() + 6);
    field.moveCenter(pointOf(*editing_));
    field.moveTop(std::max(0, field.top()));
    editor_->setGeometry(field);

    const int width =
        std::min(viewport()->width(), mistake_->fontMetrics().horizontalAdvance(mistake_->text()) + 24);
    mistake_->setGeometry(std::clamp(field.center().x() - width / 2, 0, viewport()->width() - width),
                          field.bottom() + 4, width, mistake_->heightForWidth(width));
}

void EditableLine::request(Station station, WaitingTime time) {
    if (station <= instance_.m() && time != instance_[station]) {
        emit waitingTimeEdited(station, time);
    }
}

void EditableLine::nudge(Station station, WaitingTime from, int change) {
    if (from.isFinite()) {
        request(station, std::clamp(from.steps() + change, 1, WaitingTime::largest));
    } else if (change >= 0) {
        request(station, inf);
    } else { // Below `inf` comes a time that one robot alone could keep, not 60,000.
        request(station, std::max(1, 2 * instance_.m() + 1 + change));
    }
}

void EditableLine::mousePressEvent(QMouseEvent* event) {
    const auto station = stationAt(event->position());
    if (event->button() == Qt::LeftButton && station && *station <= instance_.m()) {
        setCurrentStation(*station);
        drag_ = Drag{*station, instance_[*station], event->position().y()};
    }
}

void EditableLine::mouseMoveEvent(QMouseEvent* event) {
    if (!drag_) {
        viewport()->setCursor(stationAt(event->position()) ? Qt::SizeVerCursor : Qt::ArrowCursor);
        return LineView::mouseMoveEvent(event);
    }
    constexpr int pixelsForAStep = 12;
    const int change = static_cast<int>((drag_->y - event->position().y()) / pixelsForAStep);
    drag_->moved = drag_->moved || change != 0;
    nudge(drag_->station, drag_->start, change);
}

void EditableLine::mouseReleaseEvent(QMouseEvent* /*event*/) {
    if (const auto drag = std::exchange(drag_, std::nullopt); drag && !drag->moved) {
        openEditor(drag->station);
    }
}

void EditableLine::wheelEvent(QWheelEvent* event) {
    const auto station = stationAt(event->position());
    const QPoint turn = event->angleDelta();
    if (!station || *station > instance_.m() || event->modifiers() != Qt::NoModifier ||
        std::abs(turn.x()) > std::abs(turn.y())) {
        return LineView::wheelEvent(event);
    }
    wheelRest_ += turn.y();
    nudge(*station, instance_[*station], wheelRest_ / QWheelEvent::DefaultDeltasPerStep);
    wheelRest_ %= QWheelEvent::DefaultDeltasPerStep;
}

void EditableLine::keyPressEvent(QKeyEvent* event) {
    const Station station = std::min(currentStation(), instance_.m());
    const int key = event->key();
    const int stride = event->modifiers().testFlag(Qt::ShiftModifier) ? 10 : 1;
    const End nearerEnd = 2 * station < instance_.m() ? End::Left : End::Right;
    if (key == Qt::Key_Up || key == Qt::Key_Down) {
        nudge(station, instance_[station], key == Qt::Key_Up ? stride : -stride);
    } else if (key == Qt::Key_Return || key == Qt::Key_Enter || key == Qt::Key_F2) {
        openEditor(station);
    } else if (key == Qt::Key_Insert) {
        emit additionRequested(nearerEnd);
    } else if (key == Qt::Key_Delete && (station == 0 || station == instance_.m())) {
        emit removalRequested(nearerEnd);
    } else if (event->text().size() == 1 && event->text().front().isDigit()) {
        openEditor(station, event->text());
    } else if (event->text().toLower() == "i") {
        request(station, inf);
    } else {
        LineView::keyPressEvent(event);
    }
}

void EditableLine::contextMenuEvent(QContextMenuEvent* event) {
    const bool byMouse = event->reason() == QContextMenuEvent::Mouse;
    const auto pointed = byMouse ? stationAt(event->pos()) : currentStation();
    if (!pointed) {
        return;
    }
    const Station station = *pointed;
    auto* menu = new QMenu(this);
    menu->setAttribute(Qt::WA_DeleteOnClose);
    menu->addAction(tr("Change the &Waiting Time"), this, [this, station] { openEditor(station); });
    menu->addAction(tr("No &Deadline (inf)"), this, [this, station] { request(station, inf); });
    menu->addAction(tr("&Name the Station…"), this, [this, station] { emit nameRequested(station); });
    menu->popup(byMouse ? event->globalPos() : viewport()->mapToGlobal(pointOf(station)));
}

void EditableLine::openEditor(Station station, const QString& typed) {
    if (station > instance_.m() || !stage().scene().hasStation(station)) {
        return;
    }
    setCurrentStation(station);
    editing_ = station;
    editor_->setText(typed.isEmpty() ? toText(instance_[station]) : typed);
    if (typed.isEmpty()) {
        editor_->selectAll();
    }
    placeChildren();
    editor_->show();
    editor_->setFocus();
}

bool EditableLine::commitEditor() {
    if (!editing_) {
        return true;
    }
    try {
        request(*editing_, parseWaitingTime(editor_->text()));
        closeEditor();
        return true;
    } catch (const Error& error) {
        mistake_->setText(look::capitalised(error.message()));
        placeChildren();
        mistake_->show();
        mistake_->raise();
        return false;
    }
}

void EditableLine::closeEditor() {
    editing_.reset();
    if (editor_->hasFocus()) {
        setFocus();
    }
    editor_->hide();
    mistake_->hide();
}

bool EditableLine::handleEditorKey(const QKeyEvent& event) {
    const Station station = *editing_;
    switch (event.key()) {
    case Qt::Key_Escape:
        closeEditor();
        return true;
    case Qt::Key_Return:
    case Qt::Key_Enter:
        commitEditor();
        return true;
    case Qt::Key_Tab:
    case Qt::Key_Backtab:
        if (const Station next = station + (event.key() == Qt::Key_Tab ? 1 : -1);
            commitEditor() && next >= 0) {
            openEditor(next);
            reveal(line().stationRect(currentStation()));
        }
        return true;
    case Qt::Key_Up:
    case Qt::Key_Down:
        if (commitEditor()) {
            nudge(station, instance_[station], event.key() == Qt::Key_Up ? 1 : -1);
        }
        return true;
    default:
        return false;
    }
}

bool EditableLine::eventFilter(QObject* watched, QEvent* event) {
    if (watched == editor_ && editing_) {
        if (event->type() == QEvent::KeyPress) {
            return handleEditorKey(*static_cast<QKeyEvent*>(event));
        }
        if (event->type() == QEvent::FocusOut &&
            static_cast<QFocusEvent*>(event)->reason() != Qt::PopupFocusReason) {
            commitEditor();
            closeEditor();
        }
    }
    return LineView::eventFilter(watched, event);
}

} // namespace patrol::views
