// Modal dialogs in tests. One that nobody expects is closed at once and fails its test, so none can hang.
#pragma once

#include <QMessageBox>

#include <functional>

namespace patrol::test {

using Answer = std::function<void(QDialog&)>;

/// For `main`. A dialog is judged once events are handled, so a test may work one itself before that.
void watchDialogs();

/// Queues an answer for the present test function. Dialogs take them in order.
void answerNextDialog(Answer answer);

/// Works each modal dialog that opens while it lives, in order.
class Answers {
public:
    explicit Answers(const QList<Answer>& answers);
    ~Answers();
    Q_DISABLE_COPY_MOVE(Answers)

    static Answer button(QMessageBox::StandardButton which);
    static Answer button(const QString& text);
    static Answer file(const QString& path);

    /// The texts of the message boxes that were answered.
    const QStringList& texts() const { return texts_; }
    bool areUsedUp() const { return left_ == 0; }

private:
    mutable QStringList texts_;
    mutable qsizetype left_;
};

} // namespace patrol::test
