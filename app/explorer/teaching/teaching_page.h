// A page that takes over the window: a heading with the way back, and a stage of its own.
#pragma once

#include "explorer/views/stage.h"

#include <QWidget>

class QHBoxLayout;
class QVBoxLayout;

namespace patrol::teaching {

/// Nothing that is done on it changes the document.
class TeachingPage : public QWidget {
    Q_OBJECT

signals:
    /// By the Back button, or Escape.
    void closeRequested();

protected:
    TeachingPage(const QString& title, QWidget* parent);

    /// Add to it what goes right of the title.
    QHBoxLayout& heading() const { return *heading_; }
    /// Under the heading.
    QVBoxLayout& body() const { return *body_; }
    views::Stage& stage() { return stage_; }

    void keyPressEvent(QKeyEvent* event) override;
    void showEvent(QShowEvent* event) override;
    void hideEvent(QHideEvent* event) override;

private:
    views::Stage& stage_;
    QVBoxLayout* body_;
    QHBoxLayout* heading_;
};

} // namespace patrol::teaching
