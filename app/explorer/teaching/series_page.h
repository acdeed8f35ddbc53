// A teaching page that is leafed through, such as the tour: a pager, a few words, and a board.
#pragma once

#include "board.h"
#include "pager.h"
#include "practice_panel.h"
#include "teaching_page.h"

namespace patrol::verdict {
class ArgumentPanel;
}

namespace patrol::teaching {

class SeriesPage : public TeachingPage {
    Q_OBJECT

public:
    /// Begins that page afresh. One past the last finishes the series.
    void turnTo(int page);

protected:
    SeriesPage(const QString& title, QWidget* parent);

    Pager& pager() const { return *pager_; }
    Board& board() const { return *board_; }
    PracticePanel& practice() const { return *practice_; }
    verdict::ArgumentPanel& argument() const { return *argument_; }

    /// Above the pictures.
    void setWords(const QString& title, const QString& text);
    /// Beside the words.
    QPushButton* addButton(QPushButton* button, const char* name);
    /// Lets the widget have the keys first, or else the page itself.
    void giveKeysTo(QWidget* widget);
    /// Show me why, beside the pictures.
    void argue(const Instance& instance);

    /// The board is bare and cannot be edited.
    virtual void begin(int page) = 0;
    virtual void finish() { emit closeRequested(); }
    /// Whether Enter and the arrow keys may turn the page.
    virtual bool isPageDone() const { return true; }

    bool event(QEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    /// Through the argument while one is shown, and else through the pages.
    void step(bool forwards);

    Pager* pager_;
    Board* board_;
    PracticePanel* practice_;
    verdict::ArgumentPanel* argument_;
    QLabel* title_;
    QLabel* text_;
    QHBoxLayout* buttons_;
    jobs::Job arguing_;
};

} // namespace patrol::teaching
