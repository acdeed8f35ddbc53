// A picture on a card, under its name and its zoom buttons.
#pragma once

#include "explorer/look/widgets.h"
#include "picture_view.h"

namespace patrol::views {

class PictureCard : public look::Card {
    Q_OBJECT

public:
    /// Takes over the view. The line has no heading, and buttons only when it outgrows its pane.
    explicit PictureCard(PictureView* view, QWidget* parent = nullptr);

    /// Without its heading and buttons.
    void setBare(bool bare);

private:
    void updateHeader();

    PictureView* view_;
    QWidget* header_;
    QLabel* name_ = nullptr; ///< The line has none.
    QToolButton* zoomOut_;
    QToolButton* fit_;
    bool bare_ = false;
};

} // namespace patrol::views
