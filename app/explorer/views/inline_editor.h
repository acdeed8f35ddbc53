// A field that opens over a label in a picture.
#pragma once

#include <QLineEdit>

#include <functional>
#include <optional>

class QLabel;

namespace patrol::views {

/// It commits on Enter and when it is left. A mistake is named below it.
class InlineEditor : public QLineEdit {
    Q_OBJECT

public:
    struct Task {
        QString name;
        QString text;
        int characters = 5; ///< The least that it has room for.
        /// Its middle in the host, asked for anew whenever the picture moves.
        std::function<QPoint()> centre;
        /// Throws Error to refuse the text.
        std::function<void(const QString&)> take;
        /// Called after a commit by Tab, Backtab, Up or Down, if the task has a use for these.
        std::function<void(Qt::Key)> goOn;
    };

    /// `view` gets the focus back.
    InlineEditor(QWidget& view, QWidget& host);

    /// What is `typed` takes the place of the task's text.
    void open(Task task, const QString& typed = {});
    bool isOpen() const { return task_.has_value(); }
    /// False if the text is refused: the editor then stays open.
    bool commit();
    void dismiss();
    void place();

protected:
    bool event(QEvent* event) override;

private:
    bool handleKey(Qt::Key key);

    QWidget& view_;
    QLabel* mistake_;
    std::optional<Task> task_;
};

} // namespace patrol::views
