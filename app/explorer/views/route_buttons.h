// A button for each of a map's robots, which shows its whole route.
#pragma once

#include "picture_view.h"

#include <array>

class QToolButton;

namespace patrol::views {

/// It lies in the view's lower left corner. Pointing at a button shows the route, and a click keeps it.
class RouteButtons : public QWidget {
    Q_OBJECT

public:
    explicit RouteButtons(PictureView& view);

    /// Follows the scene, the theme and the view's size.
    void refresh(bool wanted);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    void showChosen();

    PictureView& view_;
    std::array<QToolButton*, 4> buttons_{};
    std::optional<figures::Style> drawnIn_;
};

} // namespace patrol::views
