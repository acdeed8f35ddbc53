// The pictures of a teaching page, with the playback bar under them and room for a panel beside them.
#pragma once

#include "explorer/views/editable_line.h"
#include "explorer/views/pictures.h"

class QHBoxLayout;
class QVBoxLayout;

namespace patrol::teaching {

/// The pictures leave the arrow keys to the page. The playback bar is there while a cycle is.
class Board : public QWidget {
    Q_OBJECT

public:
    explicit Board(views::Stage& stage, QWidget* parent = nullptr);

    views::Stage& stage() const { return stage_; }
    views::Pictures& pictures() const { return *pictures_; }
    views::EditableLine& line() const { return *line_; }

    /// Whether the waiting times on the line can be changed. At first they cannot.
    void setEditable(bool editable);
    /// Shows the scene from its start, in motion if it has a cycle.
    void play(figures::Scene scene);

    /// Each takes over the widget.
    void addAbove(QWidget* widget);
    void addPanel(QWidget* panel);
    /// One of those added, or none.
    void showPanel(QWidget* panel);

private:
    views::Stage& stage_;
    views::EditableLine* line_;
    views::Pictures* pictures_;
    QVBoxLayout* left_;
    QHBoxLayout* columns_;
    std::vector<QWidget*> panels_;
};

} // namespace patrol::teaching
