// The field for a whole vector.
#pragma once

#include "explorer/document/open_document.h"

#include <QLineEdit>
#include <QTimer>

namespace patrol::window {

/// Whatever can be read takes effect as it is typed. A mistake is reported once the typing pauses.
class InstanceField : public QLineEdit {
    Q_OBJECT

public:
    explicit InstanceField(document::OpenDocument& document, QWidget* parent = nullptr);

    /// In place of whatever was typed.
    void showInstance();

    QSize sizeHint() const override;

signals:
    /// Empty when there is none any more.
    void mistakeChanged(const QString& message);

protected:
    void keyPressEvent(QKeyEvent* event) override;
    void focusOutEvent(QFocusEvent* event) override;

private:
    void readText();
    /// Throws Error.
    DocumentEntry withText(const DocumentEntry& entry) const;
    void finish();
    /// The instances that the text passed through were never meant.
    void takeBackTyping();

    document::OpenDocument& document_;
    QString mistake_;
    QTimer pause_;
    bool typing_ = false;
};

/// Waiting times as they are typed: an instance with its cycle, or with decimals a map. Throws Error.
DocumentEntry parseEntry(const QString& text);

} // namespace patrol::window
