// The puzzles, one at a time. An answer stays hidden until the student has given theirs.
#pragma once

#include "examiner.h"
#include "puzzles.h"
#include "series_page.h"

namespace patrol::teaching {

/// It opens on the first puzzle that is not solved.
class PuzzlePage : public SeriesPage {
    Q_OBJECT

public:
    explicit PuzzlePage(QWidget* parent = nullptr);

protected:
    void begin(int page) override;
    bool isPageDone() const override { return isDone_; }
    void keyPressEvent(QKeyEvent* event) override;

private:
    using Question = std::function<Feedback(const Instance&, const Budget&)>;

    const Puzzle& puzzle() const { return puzzles()[pager().current()]; }
    QWidget* makePanel();
    void lower(Station station, WaitingTime time);
    void answer(bool possible);
    void ask(const Question& question);
    void showFeedback(const Feedback& feedback);
    void markSolved();
    void showProgress();

    Instance instance_; ///< The puzzle's, as the student has lowered it.
    Feedback feedback_;
    bool isDone_ = false;
    jobs::Job examination_;

    QPushButton* possible_;
    QPushButton* impossible_;
    MessagePanel* message_;
    QPushButton* why_;
    QPushButton* check_;
    QPushButton* hint_;
    QPushButton* startOver_;
    QWidget* panel_;
};

} // namespace patrol::teaching
