// What Present shows of the current entry: caption, pictures and verdict, in large type.
#pragma once

#include "workbench.h"

#include <QWidget>

class QLabel;
class QToolButton;

namespace patrol::teaching {
class Board;
class PracticePanel;
} // namespace patrol::teaching

namespace patrol::views {
class EditableLine;
class Pictures;
} // namespace patrol::views

namespace patrol::window {

class ReasonsPane;

/// It takes no keys itself: whatever would have the focus hands it to `keys`.
class Slide : public QWidget {
    Q_OBJECT

public:
    /// What goes on beside the pictures. A map begins with its reasons, for their chart of speeds.
    enum class Aside { Nothing, Reasons, Practice };

    Slide(Workbench& workbench, QWidget& keys);

    Aside aside() const { return aside_; }
    /// Reasons give the answer away. Practice is for instances only.
    void setAside(Aside aside);
    void toggleAside(Aside aside) { setAside(aside == aside_ ? Aside::Nothing : aside); }
    /// As the entry begins.
    void reset();
    /// False if no argument is open, or past its end.
    bool stepArgument(bool forwards);
    teaching::PracticePanel& practice() const { return *practice_; }
    void editWaitingTimes();

    /// How much larger than usual its type is.
    double textScale() const;

protected:
    void resizeEvent(QResizeEvent* event) override;
    void showEvent(QShowEvent* event) override;
    void hideEvent(QHideEvent* event) override;

private:
    QLayout* makeFooter();
    void refresh();
    void sizeText();

    Workbench& workbench_;
    Aside aside_ = Aside::Nothing;
    QLabel* caption_;
    views::EditableLine* line_;
    views::Pictures* pictures_;
    ReasonsPane* reasons_;
    teaching::Board* board_;
    teaching::PracticePanel* practice_;
    verdict::VerdictLabel* verdict_;
    QToolButton* whyButton_ = nullptr;
    QToolButton* practiceButton_ = nullptr;
    QLabel* place_;
};

/// Sets all text in the widget at a multiple of its usual size.
void enlargeText(QWidget& root, double scale);

} // namespace patrol::window
