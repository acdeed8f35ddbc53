// Message boxes. Their text may hold users' file names, so it is never read as markup.
#pragma once

#include <QMessageBox>

#include <functional>

namespace patrol::look {

class PlainMessage : public QMessageBox {
public:
    PlainMessage(Icon icon, const QString& title, const QString& text, StandardButtons buttons,
                 QWidget* parent)
        : QMessageBox(icon, title, text, buttons, parent) {
        setTextFormat(Qt::PlainText);
    }
};

/// Asks whether files may be replaced, with No as the default. Returns at once, and `then` gets the answer.
inline void askToReplace(QWidget* parent, const QString& title, const QString& text,
                         const std::function<void(bool)>& then) {
    auto* question =
        new PlainMessage(QMessageBox::Warning, title, text, QMessageBox::Yes | QMessageBox::No, parent);
    question->setDefaultButton(QMessageBox::No);
    QObject::connect(question, &QDialog::finished, question, [question, then](int answer) {
        question->deleteLater();
        then(answer == QMessageBox::Yes);
    });
    question->open();
}

} // namespace patrol::look
