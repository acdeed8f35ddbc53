#pragma once

#include <QKeyEvent>
#include <QLineEdit>

namespace patrol::teaching {

/// A field that keeps its keys from the page, where letters steer. Escape gives the focus to `home`.
class LessonField : public QLineEdit {
public:
    explicit LessonField(QWidget& home) : home_(home) {}

protected:
    void keyPressEvent(QKeyEvent* event) override {
        QLineEdit::keyPressEvent(event);
        event->accept();
        if (event->key() == Qt::Key_Escape) {
            home_.setFocus();
        }
    }

private:
    QWidget& home_;
};

} // namespace patrol::teaching
