// The colours and the type of the pictures, which the rest of the window shares.
#pragma once

#include "figures/scene.h"

#include <QColor>
#include <QFont>

namespace patrol::figures {

enum class Theme { Light, Dark, BlackAndWhite };

/// Hues are Okabe and Ito's, which colour-blind readers can tell apart.
struct Style {
    /// Text is as large as `font`, times `textScale`; lines and marks grow with it.
    static Style of(Theme theme, const QFont& font = {}, double textScale = 1);

    QColor robot(Robot which) const;
    QColor colourOf(Ink which) const;
    /// An opaque blend: `share` of the colour, and the rest ground.
    QColor tint(const QColor& colour, double share) const;

    Theme theme = Theme::Light;
    QFont font;           ///< Only its family counts.
    double textSize = 13; ///< In pixels.

    QColor ground;  ///< Behind a picture, which does not paint it.
    QColor panel;   ///< The window around the pictures.
    QColor ink;     ///< Text.
    QColor muted;   ///< Lesser text.
    QColor faint;   ///< Borders and grids.
    QColor accent;  ///< Selection, focus and highlight.
    QColor robotX;  ///< Blue; its shape is a square.
    QColor robotY;  ///< Orange; its shape is a triangle.
    QColor robotZ;  ///< Purple; its shape is a disc.
    QColor robotW;  ///< Slate; its shape is a diamond.
    QColor route;   ///< The cycle or path.
    QColor good;    ///< Feasible; time in hand. This and the next two are fit for text.
    QColor warning; ///< Undecided; unfinished.
    QColor danger;  ///< Infeasible; a conflict; a failure.

    friend bool operator==(const Style&, const Style&) = default;
};

} // namespace patrol::figures
