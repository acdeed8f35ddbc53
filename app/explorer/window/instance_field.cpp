// Reads an instance, and its cycle if one follows.
#include "instance_field.h"

#include "explorer/document/entry_edits.h"
#include "explorer/document/undo_keys.h"
#include "explorer/look/widgets.h"
#include "explorer/mapping/map_edits.h"

#include <patrol/error.h>
#include <patrol/map_file.h>
#include <patrol/parse.h>
#include <patrol/text.h>

#include <QRegularExpression>
#include <QScopedValueRollback>

namespace patrol::window {

namespace {

QString waitsOf(const DocumentEntry& entry) {
    QStringList waits;
    for (const Decimal wait : mapping::waitsInOrder(mapOf(entry))) {
        waits << toText(wait);
    }
    return waits.isEmpty() ? QString() : '(' + waits.join(entry.map ? ", " : ",") + ')';
}

} // namespace

DocumentEntry parseEntry(const QString& text) {
    try {
        const ListRow row = parseRow(text);
        return {.instance = row.instance, .cycle = row.cycle};
    } catch (const Error&) {
        static const QRegularExpression fraction(R"(\.\d*[1-9])");
        if (!text.contains(fraction)) {
            throw;
        }
    }
    return {.map = parseMap(text).map};
}

InstanceField::InstanceField(document::OpenDocument& document, QWidget* parent)
    : QLineEdit(parent), document_(document) {
    setObjectName("instanceField");
    setAccessibleName(tr("Waiting times"));
    setPlaceholderText(tr("Waiting times, such as 6 4 1 4 6"));
    setToolTip(tr("How many steps each station may wait, from left to right (the instance)"));
    setTextMargins(6, 0, 6, 0);
    look::scaleFont(this, 1.25);
    new document::UndoKeysGoToDocument(this);

    pause_.setSingleShot(true);
    pause_.setInterval(std::chrono::milliseconds(700));
    connect(&pause_, &QTimer::timeout, this, [this] { emit mistakeChanged(mistake_); });
    connect(this, &QLineEdit::textEdited, this, &InstanceField::readText);
    connect(this, &QLineEdit::returnPressed, this, &InstanceField::finish);
    connect(&document, &document::OpenDocument::shownChanged, this, &InstanceField::showInstance);
    showInstance();
}

QSize InstanceField::sizeHint() const {
    return {fontMetrics().horizontalAdvance("00,") * 11, QLineEdit::sizeHint().height() + 4};
}

DocumentEntry InstanceField::withText(const DocumentEntry& entry) const {
    // A map may have more stations, and longer waits, than an instance.
    const DocumentEntry typed = entry.map ? DocumentEntry{.map = parseMap(text()).map} : parseEntry(text());
    if (typed.map) {
        Map map = mapOf(entry);
        mapping::setWaitsInOrder(map, mapping::waitsInOrder(*typed.map));
        return document::withMap(entry, std::move(map));
    }
    if (const auto fault = findFault(typed.instance, typed.cycle); fault && !typed.cycle.isEmpty()) {
        throw Error(tr("That cycle is no solution: %1.").arg(describe(*fault, typed.instance, typed.cycle)));
    }
    return document::withRow(entry, {typed.instance, typed.cycle});
}

void InstanceField::readText() {
    const QScopedValueRollback typing(typing_, true);
    try {
        document_.edit(tr("Type Waiting Times"), [&](const DocumentEntry& entry) { return withText(entry); },
                       {document::EditRun::Kind::TypedInstance});
        mistake_.clear();
        emit mistakeChanged({});
    } catch (const Error& error) {
        mistake_ = error.message();
        pause_.start();
    }
}

void InstanceField::finish() {
    if (mistake_.isEmpty()) {
        document_.endRun();
        showInstance();
    } else {
        takeBackTyping();
        emit mistakeChanged(mistake_);
    }
}

void InstanceField::takeBackTyping() {
    const QScopedValueRollback typing(typing_, true);
    document_.edit({}, std::identity(), {document::EditRun::Kind::TypedInstance});
}

void InstanceField::showInstance() {
    if (typing_) {
        return;
    }
    if (const QString instance = waitsOf(document_.shown()); instance != text()) {
        setText(instance);
        setCursorPosition(hasFocus() ? static_cast<int>(instance.size()) : 0);
    }
    mistake_.clear();
    emit mistakeChanged({});
}

void InstanceField::keyPressEvent(QKeyEvent* event) {
    if (event->key() == Qt::Key_Escape) {
        takeBackTyping();
        showInstance();
    } else {
        QLineEdit::keyPressEvent(event);
    }
}

void InstanceField::focusOutEvent(QFocusEvent* event) {
    if (event->reason() != Qt::PopupFocusReason && event->reason() != Qt::ActiveWindowFocusReason) {
        finish();
    }
    QLineEdit::focusOutEvent(event);
}

} // namespace patrol::window
