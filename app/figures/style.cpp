// The three themes.
#include "figures/style.h"

#include <QFontInfo>

#include <array>

namespace patrol::figures {
namespace {

Style lightColours() {
    return {.ground = QColor(0xffffff),
            .panel = QColor(0xf3f5f8),
            .ink = QColor(0x1c2430),
            .muted = QColor(0x5f6b7a),
            .faint = QColor(0xd5dae1),
            .accent = QColor(0x0072b2),
            .robotX = QColor(0x0072b2),
            .robotY = QColor(0xe69f00),
            .robotZ = QColor(0xc0609a),
            .robotW = QColor(0x2b3442),
            .route = QColor(0x9c3f75),
            .good = QColor(0x00835f),
            .warning = QColor(0x946200),
            .danger = QColor(0xc24e00)};
}

Style darkColours() {
    return {.ground = QColor(0x1b2028),
            .panel = QColor(0x14181e),
            .ink = QColor(0xe8ecf1),
            .muted = QColor(0x9aa6b5),
            .faint = QColor(0x39424f),
            .accent = QColor(0x56b4e9),
            .robotX = QColor(0x56b4e9),
            .robotY = QColor(0xf0ad1f),
            .robotZ = QColor(0xe698c3),
            .robotW = QColor(0xdfe5ec),
            .route = QColor(0xe698c3),
            .good = QColor(0x2fc79b),
            .warning = QColor(0xf0e442),
            .danger = QColor(0xff7f45)};
}

Style printColours() {
    const QColor black(0, 0, 0);
    return {.ground = QColor(0xffffff),
            .panel = QColor(0xffffff),
            .ink = black,
            .muted = QColor(0x505050),
            .faint = QColor(0xc8c8c8),
            .accent = black,
            .robotX = black,
            .robotY = QColor(0x606060),
            .robotZ = QColor(0x686868),
            .robotW = QColor(0x282828),
            .route = black,
            .good = QColor(0x404040),
            .warning = black,
            .danger = black};
}

} // namespace

Style Style::of(Theme theme, const QFont& font, double textScale) {
    Style style = theme == Theme::Light  ? lightColours()
                  : theme == Theme::Dark ? darkColours()
                                         : printColours();
    style.theme = theme;
    style.font = font;
    style.textSize = textScale * (font.pixelSize() > 0 ? font.pixelSize() : QFontInfo(font).pixelSize());
    return style;
}

QColor Style::robot(Robot which) const {
    return std::array{robotX, robotY, robotZ, robotW}[static_cast<std::size_t>(which)];
}

QColor Style::colourOf(Ink which) const {
    return std::array{accent, good, danger, muted}[static_cast<std::size_t>(which)];
}

QColor Style::tint(const QColor& colour, double share) const {
    const auto mix = [share](int over, int under) { return qRound(share * over + (1 - share) * under); };
    return {mix(colour.red(), ground.red()), mix(colour.green(), ground.green()),
            mix(colour.blue(), ground.blue())};
}

} // namespace patrol::figures
