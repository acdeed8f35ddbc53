#include "lesson_page.h"

#include "explorer/look/widgets.h"
#include "lesson_field.h"

#include <patrol/error.h>
#include <patrol/parse.h>
#include <patrol/text.h>

#include <QApplication>
#include <QBoxLayout>

namespace patrol::teaching {

LessonPage::LessonPage(const QString& title, QWidget* parent)
    : TeachingPage(title, parent), field_(new LessonField(*this)),
      mistake_(look::paragraph({}, look::TextRole::Error)) {
    QLabel* name = look::label(tr("Waiting times"), look::TextRole::Muted);
    name->setBuddy(field_);
    field_->setObjectName("lessonInstance");
    field_->setToolTip(tr("Type other waiting times, and press Enter"));
    field_->setMaximumWidth(340);
    connect(field_, &QLineEdit::returnPressed, this, &LessonPage::readField);
    // The field must not go on showing waiting times that the page does not use.
    connect(qApp, &QApplication::focusChanged, field_, [this](const QWidget* left, const QWidget* entered) {
        if (left == field_ && entered != nullptr) {
            setInstance(instance_);
        }
    });
    mistake_->setObjectName("lessonMistake");
    mistake_->setAlignment(Qt::AlignRight);
    mistake_->hide();

    heading().addStretch(1);
    heading().addWidget(name);
    heading().addWidget(field_, 2);
    body().addWidget(mistake_);
}

LessonPage::~LessonPage() {
    disconnect(qApp, nullptr, field_, nullptr); // The focus moves on while the widgets are destroyed.
}

void LessonPage::setInstance(const Instance& instance) {
    field_->setText(toText(instance));
    field_->setCursorPosition(0);
    mistake_->hide();
    if (!std::exchange(hasInstance_, true) || instance != instance_) {
        instance_ = instance;
        startAfresh();
    }
}

void LessonPage::readField() {
    try {
        setInstance(parseInstance(field_->text()));
        setFocus();
    } catch (const Error& error) {
        mistake_->setText(error.message());
        mistake_->show();
    }
}

} // namespace patrol::teaching
