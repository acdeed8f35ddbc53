// The page for a projector.
#pragma once

#include "workbench.h"

#include <QWidget>

namespace patrol::window {

class KeyHint;
class Slide;

/// Takes the keys that presenters' clickers send, and shows them the first time that it is opened.
class Presentation : public QWidget {
    Q_OBJECT

public:
    explicit Presentation(Workbench& workbench, QWidget* parent = nullptr);

signals:
    void closeRequested();

protected:
    void keyPressEvent(QKeyEvent* event) override;
    void focusInEvent(QFocusEvent* event) override;
    void paintEvent(QPaintEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void showEvent(QShowEvent* event) override;
    void hideEvent(QHideEvent* event) override;

private:
    bool handleTurningKey(const QKeyEvent& event);
    bool handleSlideKey(const QKeyEvent& event);
    void goTo(int row);
    void setBlank(bool blank);

    Workbench& workbench_;
    Slide* slide_;
    KeyHint* hint_;
    bool hasHinted_ = false;
};

} // namespace patrol::window
