// The page for a projector: only the pictures and the caption, in large type.
#pragma once

#include "workbench.h"

#include <QWidget>

class QLabel;

namespace patrol::views {
class Pictures;
}

namespace patrol::window {

/// Takes the keys that presenters' clickers send.
class Presentation : public QWidget {
    Q_OBJECT

public:
    explicit Presentation(Workbench& workbench, QWidget* parent = nullptr);

    views::Pictures& pictures() const { return *pictures_; }

signals:
    void closeRequested();

protected:
    void keyPressEvent(QKeyEvent* event) override;
    void paintEvent(QPaintEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void showEvent(QShowEvent* event) override;

private:
    void refresh();
    void goTo(int row);
    void setBlank(bool blank);

    Workbench& workbench_;
    QWidget* slide_;
    QLabel* caption_;
    QLabel* verdict_;
    QLabel* place_;
    views::Pictures* pictures_;
};

} // namespace patrol::window
