// Typing, the wheel, the arrow keys and dragging all change a waiting time.
#include "editable_line.h"

#include "explorer/look/keys.h"
#include "explorer/look/numbers.h"

#include <patrol/parse.h>

#include <QKeyEvent>
#include <QMenu>
#include <QScrollBar>

namespace patrol::views {
namespace {

Decimal asDecimal(WaitingTime time) {
    return time.isFinite() ? Decimal(time.steps()) : Decimal::infinite();
}

} // namespace

EditableLine::EditableLine(Stage& stage, QWidget* parent)
    : LineView(stage, parent), editor_(new InlineEditor(*this, *viewport())) {
    setAccessibleDescription(
        tr("Left and Right choose a station. Up, Down or a number change its waiting time."));
    connect(this, &PictureView::laidOut, this, &EditableLine::placeEditor);
    for (const QScrollBar* bar : {horizontalScrollBar(), verticalScrollBar()}) {
        connect(bar, &QScrollBar::valueChanged, editor_, &InlineEditor::place);
    }
}

void EditableLine::setEditing(Editing editing) {
    editing_ = editing;
    editor_->dismiss();
    viewport()->unsetCursor();
}

void EditableLine::setInstance(const Instance& instance) {
    std::vector<Decimal> waits;
    std::transform(instance.times().begin(), instance.times().end(), std::back_inserter(waits), &asDecimal);
    setWaits(std::move(waits));
}

void EditableLine::setWaits(std::vector<Decimal> waits) {
    if (waits != waits_ && editor_->isOpen()) {
        editor_->dismiss();
    }
    waits_ = std::move(waits);
}

void EditableLine::placeEditor() {
    if (editor_->isOpen()) {
        QFont type = font();
        type.setPixelSize(std::max(qRound(line().waitingTimeSize()), fontInfo().pixelSize()));
        type.setBold(true);
        editor_->setFont(type);
        editor_->place();
    }
}

bool EditableLine::canEdit(std::optional<Station> station) const {
    return editing_ != Editing::Nothing && station && *station >= 0 && *station < std::ssize(waits_);
}

void EditableLine::changeWait(Station station, Decimal wait) {
    emit waitingTimeEdited(station, wait.isFinite() ? WaitingTime(qRound(wait.toDouble())) : inf);
}

Decimal EditableLine::readWait(const QString& text) const {
    return asDecimal(parseWaitingTime(text));
}

void EditableLine::request(Station station, Decimal wait) {
    if (canEdit(station) && wait != waits_[station]) {
        changeWait(station, wait);
    }
}

void EditableLine::nudge(Station station, Decimal from, int change) {
    if (!from.isFinite() && change >= 0) {
        return request(station, from);
    }
    if (stage().scene().instance) {
        // Below `inf` comes a time that one robot alone could keep, not 60,000.
        const int start = from.isFinite() ? qRound(from.toDouble()) : 2 * static_cast<int>(waits_.size()) - 1;
        return request(station, std::clamp(start + change, 1, WaitingTime::largest));
    }
    Decimal longest = 0;
    bool whole = true;
    for (const Decimal wait : waits_) {
        longest = wait.isFinite() ? std::max(longest, wait) : longest;
        whole = whole && (!wait.isFinite() || look::roundedDown(wait, 1) == wait);
    }
    Decimal wait = from.isFinite() ? from : look::roundedPositive(2 * std::max(longest.toDouble(), 0.5), 2);
    for (int left = std::abs(change); left > 0; --left) {
        wait = whole && wait >= 1 ? look::nudged(wait, change > 0, 1) : look::nudged(wait, change > 0);
    }
    request(station, wait);
}

void EditableLine::mousePressEvent(QMouseEvent* event) {
    if (const auto station = stationAt(event->position());
        event->button() == Qt::LeftButton && station && canEdit(station)) {
        setCurrentStation(*station);
        drag_ = Drag{*station, waits_[*station], event->position().y()};
    }
}

void EditableLine::mouseMoveEvent(QMouseEvent* event) {
    if (!drag_) {
        viewport()->setCursor(canEdit(stationAt(event->position())) ? Qt::SizeVerCursor : Qt::ArrowCursor);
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
    if (!station || !canEdit(station) || event->modifiers() != Qt::NoModifier ||
        std::abs(turn.x()) > std::abs(turn.y())) {
        return LineView::wheelEvent(event);
    }
    wheelRest_ += turn.y();
    nudge(*station, waits_[*station], wheelRest_ / QWheelEvent::DefaultDeltasPerStep);
    wheelRest_ %= QWheelEvent::DefaultDeltasPerStep;
}

void EditableLine::keyPressEvent(QKeyEvent* event) {
    const Station station = std::min(currentStation(), static_cast<int>(waits_.size()) - 1);
    const int key = event->key();
    const int stride = event->modifiers().testFlag(Qt::ShiftModifier) ? 10 : 1;
    if (!canEdit(station)) {
        return LineView::keyPressEvent(event);
    }
    if (key == Qt::Key_Up || key == Qt::Key_Down) {
        nudge(station, waits_[station], key == Qt::Key_Up ? stride : -stride);
    } else if (look::isEnter(key) || key == Qt::Key_F2) {
        openEditor(station);
    } else if (event->text().size() == 1 && event->text().front().isDigit()) {
        openEditor(station, event->text());
    } else if (event->text().toLower() == "i") {
        request(station, Decimal::infinite());
    } else {
        LineView::keyPressEvent(event);
    }
}

void EditableLine::addWaitActions(QMenu& menu, Station station) {
    menu.addAction(tr("Change the &Waiting Time"), this, [this, station] { openEditor(station); });
    menu.addAction(tr("No &Deadline (inf)"), this,
                   [this, station] { request(station, Decimal::infinite()); });
}

void EditableLine::contextMenuEvent(QContextMenuEvent* event) {
    const bool byMouse = event->reason() == QContextMenuEvent::Mouse;
    if (const auto station = byMouse ? stationAt(event->pos()) : currentStation();
        station && canEdit(station)) {
        auto* menu = new QMenu(this);
        menu->setAttribute(Qt::WA_DeleteOnClose);
        addWaitActions(*menu, *station);
        menu->popup(byMouse ? event->globalPos() : viewport()->mapToGlobal(pointOf(*station)));
    }
}

void EditableLine::openEditor(Station station, const QString& typed) {
    if (!canEdit(station) || !stage().scene().hasStation(station)) {
        return;
    }
    setCurrentStation(station);
    const auto goOn = [this, station](Qt::Key key) {
        if (key == Qt::Key_Tab || key == Qt::Key_Backtab) {
            openEditor(station + (key == Qt::Key_Tab ? 1 : -1));
            reveal(line().stationRect(currentStation()));
        } else if (canEdit(station)) {
            nudge(station, waits_[station], key == Qt::Key_Up ? 1 : -1);
        }
    };
    editor_->open(
        {.name = tr("Waiting time"),
         .text = look::localText(waits_[station]),
         .centre = [this,
                    station] { return stage().scene().hasStation(station) ? pointOf(station) : QPoint(); },
         .take = [this, station](const QString& text) { request(station, readWait(text)); },
         .goOn = goOn},
        typed);
    placeEditor();
}

} // namespace patrol::views
