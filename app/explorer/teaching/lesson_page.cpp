#include "lesson_page.h"

#include "explorer/look/widgets.h"

#include <patrol/error.h>
#include <patrol/parse.h>
#include <patrol/text.h>

#include <QApplication>
#include <QBoxLayout>
#include <QKeyEvent>
#include <QLineEdit>

namespace patrol::teaching {
namespace {

class LessonField : public QLineEdit {
public:
    explicit LessonField(QWidget& page) : page_(page) {}

protected:
    void keyPressEvent(QKeyEvent* event) override {
        QLineEdit::keyPressEvent(event);
        event->accept();
        if (event->key() == Qt::Key_Escape) {
            page_.setFocus();
        }
    }

private:
    QWidget& page_;
};

} // namespace

LessonPage::LessonPage(const QString& title, QWidget* parent)
    : QWidget(parent), stage_(*new views::Stage(this)), body_(new QVBoxLayout(this)), field_(makeField()),
      mistake_(look::paragraph({}, look::TextRole::Error)) {
    setAccessibleName(title);
    auto* back = new QPushButton(look::icon(look::Icon::Left), tr("Back"));
    back->setObjectName("back");
    back->setToolTip(tr("Back to the explorer (Esc)"));
    connect(back, &QPushButton::clicked, this, &LessonPage::closeRequested);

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

    auto* heading = new QHBoxLayout;
    heading->setSpacing(12);
    heading->addWidget(back);
    heading->addWidget(look::label(title, look::TextRole::Title));
    heading->addStretch(1);
    heading->addWidget(name);
    heading->addWidget(field_, 2);
    body_->setContentsMargins(10, 8, 10, 8);
    body_->setSpacing(8);
    body_->addLayout(heading);
    body_->addWidget(mistake_);
}

LessonPage::~LessonPage() {
    disconnect(qApp, nullptr, field_, nullptr); // The focus moves on while the widgets are destroyed.
}

QLineEdit* LessonPage::makeField() {
    return new LessonField(*this);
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

void LessonPage::keyPressEvent(QKeyEvent* event) {
    if (event->key() == Qt::Key_Escape) {
        emit closeRequested();
    } else {
        QWidget::keyPressEvent(event);
    }
}

void LessonPage::showEvent(QShowEvent* /*event*/) {
    stage_.clock().setHeld(false);
}

void LessonPage::hideEvent(QHideEvent* /*event*/) {
    stage_.clock().setHeld(true);
}

} // namespace patrol::teaching
