// Each dialog gets a timer of its own, so one that opens from within an answer is seen too.
#include "support/dialogs.h"

#include <QAbstractButton>
#include <QAbstractItemView>
#include <QApplication>
#include <QLineEdit>
#include <QPointer>
#include <QTest>
#include <QTimer>

namespace patrol::test {
namespace {

struct QueuedAnswer {
    QByteArray testFunction;
    Answer answer;
};

QList<QueuedAnswer>& queuedAnswers() {
    static QList<QueuedAnswer> queue;
    queue.removeIf(
        [](const QueuedAnswer& queued) { return queued.testFunction != QTest::currentTestFunction(); });
    return queue;
}

void refuseDialog(QDialog& dialog, const QString& why) {
    const auto* box = qobject_cast<const QMessageBox*>(&dialog);
    const QString what =
        QString("%1: %2 “%3”")
            .arg(why, dialog.metaObject()->className(), box != nullptr ? box->text() : dialog.windowTitle());
    dialog.reject();
    QFAIL(qPrintable(what));
}

void judgeDialog(QDialog& dialog) {
    if (!dialog.isVisible()) {
        return;
    }
    if (queuedAnswers().isEmpty()) {
        return refuseDialog(dialog, "An unexpected dialog");
    }
    const QPointer<QDialog> answered = &dialog;
    queuedAnswers().takeFirst().answer(dialog);
    if (answered && answered->isVisible() && QTest::currentTestFailed()) {
        answered->reject();
    }
}

class DialogWatcher : public QObject {
public:
    using QObject::QObject;

    bool eventFilter(QObject* watched, QEvent* event) override {
        if (event->type() == QEvent::Show && !event->spontaneous()) {
            if (auto* dialog = qobject_cast<QDialog*>(watched); dialog != nullptr && dialog->isModal()) {
                QTimer::singleShot(1, dialog, [dialog] { judgeDialog(*dialog); });
            }
        }
        return false;
    }
};

} // namespace

void watchDialogs() {
    QApplication::setAttribute(Qt::AA_DontUseNativeDialogs);
    qApp->installEventFilter(new DialogWatcher(qApp));
}

void answerNextDialog(Answer answer) {
    queuedAnswers().append({QTest::currentTestFunction(), std::move(answer)});
}

Answers::Answers(const QList<Answer>& answers) : left_(answers.size()) {
    for (const Answer& answer : answers) {
        answerNextDialog([this, answer](QDialog& dialog) {
            if (const auto* box = qobject_cast<const QMessageBox*>(&dialog)) {
                texts_ << box->text();
            }
            --left_;
            answer(dialog);
        });
    }
}

Answers::~Answers() {
    queuedAnswers().clear();
}

Answer Answers::button(QMessageBox::StandardButton which) {
    return [which](QDialog& dialog) {
        const auto* box = qobject_cast<const QMessageBox*>(&dialog);
        if (box == nullptr || box->button(which) == nullptr) {
            return refuseDialog(dialog, "The button to press is missing");
        }
        QTest::mouseClick(box->button(which), Qt::LeftButton);
    };
}

Answer Answers::button(const QString& text) {
    return [text](QDialog& dialog) {
        for (QAbstractButton* candidate : dialog.findChildren<QAbstractButton*>()) {
            if (candidate->text().remove('&') == text) {
                return QTest::mouseClick(candidate, Qt::LeftButton);
            }
        }
        refuseDialog(dialog, "No button " + text);
    };
}

Answer Answers::file(const QString& path) {
    return [path](QDialog& dialog) {
        auto* name = dialog.findChild<QLineEdit*>("fileNameEdit");
        if (name == nullptr) {
            return refuseDialog(dialog, "No file is asked for");
        }
        // A file that is selected in the list counts for more than the typed name.
        dialog.findChild<QAbstractItemView*>("listView")->clearSelection();
        // Typing would open the completer, which at times takes the Enter key for itself.
        name->setText(path);
        dialog.accept();
    };
}

} // namespace patrol::test
