// A tinted message inside a panel, with buttons for what can be done about it.
#pragma once

#include "standing.h"

#include <QWidget>

class QBoxLayout;
class QLabel;

namespace patrol::catalogue {

QColor colourOf(Tone tone);

/// Hidden until it has something to say. The buttons stand beside the text, or under it if that is narrow.
class Notice : public QWidget {
    Q_OBJECT

public:
    explicit Notice(QWidget* parent = nullptr);

    /// Drops the earlier text and its buttons.
    void say(Tone tone, const QString& text);
    void offer(const QString& title, const std::function<void()>& action);
    QString text() const;

protected:
    void paintEvent(QPaintEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;

private:
    void arrange();

    Tone tone_ = Tone::Plain;
    QLabel* label_;
    QBoxLayout* body_;
    QBoxLayout* buttons_;
};

} // namespace patrol::catalogue
