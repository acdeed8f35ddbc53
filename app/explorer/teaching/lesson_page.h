// What the two teaching pages share: a heading with the instance, and the way back.
#pragma once

#include "explorer/views/stage.h"

#include <QWidget>

class QLabel;
class QLineEdit;
class QVBoxLayout;

namespace patrol::teaching {

/// A page works on its own copy of the instance, which the user may change there.
class LessonPage : public QWidget {
    Q_OBJECT

public:
    ~LessonPage() override;

    const Instance& instance() const { return instance_; }
    /// Starts afresh, unless the page already has this instance.
    void setInstance(const Instance& instance);

signals:
    /// By the Back button, or Escape.
    void closeRequested();
    /// The user wants this solution cycle in the main window, to play, save and export it there.
    void cycleChosen(const patrol::Instance& instance, const patrol::Cycle& cycle);

protected:
    LessonPage(const QString& title, QWidget* parent);

    /// Under the heading.
    QVBoxLayout& body() const { return *body_; }
    views::Stage& stage() { return stage_; }
    /// A field that keeps its keys from the page. Escape leaves it.
    QLineEdit* makeField();
    virtual void startAfresh() = 0;

    void keyPressEvent(QKeyEvent* event) override;
    void showEvent(QShowEvent* event) override;
    void hideEvent(QHideEvent* event) override;

private:
    void readField();

    views::Stage& stage_;
    Instance instance_;
    bool hasInstance_ = false;
    QVBoxLayout* body_;
    QLineEdit* field_;
    QLabel* mistake_;
};

} // namespace patrol::teaching
