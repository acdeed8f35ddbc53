// What a teaching page has to say now: a headline with a sign, and a few sentences.
#pragma once

#include "explorer/look/icons.h"

#include <patrol/instance.h>

#include <QScrollArea>

#include <vector>

class QLabel;

namespace patrol::teaching {

struct Message {
    enum class Tone { Neutral, Good, Warning, Bad };

    Tone tone = Tone::Neutral;
    QString headline;
    QString text;
    std::vector<Station> stations; ///< Those at fault, for the pictures to mark.
};

/// Its size does not follow the text, so that nothing around it jumps.
class MessagePanel : public QScrollArea {
    Q_OBJECT

public:
    explicit MessagePanel(QWidget* parent = nullptr);

    const Message& message() const { return message_; }
    void setMessage(Message message);

private:
    void refresh();

    Message message_;
    QLabel* sign_;
    QLabel* headline_;
    QLabel* text_;
};

/// Makes a scroll area blend into the card that it lies on.
void showOnCard(QScrollArea& area, QWidget* content);

} // namespace patrol::teaching
