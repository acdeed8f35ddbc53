// How the pictures' colours become Qt's palette.
#include "theme.h"

#include "desktop_scheme.h"
#include "flat_style.h"
#include "spoken_tips.h"

#include <QApplication>
#include <QPalette>
#include <QPointer>
#include <QToolTip>

#include <algorithm>

namespace patrol::look {
namespace {

Colours coloursOf(const figures::Style& style) {
    return {.window = style.panel,
            .surface = style.ground,
            .border = style.faint,
            .text = style.ink,
            .muted = style.muted,
            .accent = style.accent,
            .onAccent = style.ground,
            .good = style.good,
            .warning = style.warning,
            .bad = style.danger};
}

QPalette paletteOf(const Colours& colours) {
    QPalette palette(colours.surface, colours.window);
    for (const auto role : {QPalette::WindowText, QPalette::Text, QPalette::ButtonText, QPalette::ToolTipText,
                            QPalette::HighlightedText}) {
        palette.setColor(role, colours.text);
        palette.setColor(QPalette::Disabled, role, blend(colours.muted, colours.window, 0.4F));
    }
    palette.setColor(QPalette::Base, colours.surface);
    palette.setColor(QPalette::Disabled, QPalette::Base, colours.window);
    palette.setColor(QPalette::AlternateBase, blend(colours.surface, colours.text, 0.03F));
    palette.setColor(QPalette::ToolTipBase, colours.surface);
    palette.setColor(QPalette::PlaceholderText, colours.muted);
    palette.setColor(QPalette::Highlight, blend(colours.surface, colours.accent, 0.22F));
    palette.setColor(QPalette::Link, colours.accent);
    palette.setColor(QPalette::LinkVisited, colours.accent);
    palette.setColor(QPalette::BrightText, colours.bad);
    for (const auto role : {QPalette::Mid, QPalette::Midlight, QPalette::Dark}) {
        palette.setColor(role, colours.border);
    }
    palette.setColor(QPalette::Light, colours.surface);
    return palette;
}

} // namespace

QColor blend(QColor from, QColor to, float share) {
    return QColor::fromRgbF(std::lerp(from.redF(), to.redF(), share),
                            std::lerp(from.greenF(), to.greenF(), share),
                            std::lerp(from.blueF(), to.blueF(), share));
}

Theme& Theme::current() {
    static QPointer<Theme> theme;
    if (!theme) {
        theme = new Theme(qApp);
        QApplication::setStyle(new FlatStyle);
        theme->apply();
    }
    return *theme;
}

Theme::Theme(QObject* parent)
    : QObject(parent), desktop_(new DesktopScheme(this)), desktopFont_(QApplication::font()) {
    connect(desktop_, &DesktopScheme::changed, this, &Theme::apply);
    new SpokenTips(this);
}

void Theme::setChoice(Choice choice) {
    if (choice != choice_) {
        choice_ = choice;
        apply();
    }
}

void Theme::setTextSize(int percent) {
    percent = std::clamp(percent, smallestText, largestText);
    if (percent != textSize_) {
        textSize_ = percent;
        apply();
    }
}

bool Theme::isDark() const {
    return choice_ == Choice::Desktop ? desktop_->isDark() : choice_ == Choice::Dark;
}

figures::Style Theme::figureStyle(double textScale) const {
    return figures::Style::of(isDark() ? figures::Theme::Dark : figures::Theme::Light, QApplication::font(),
                              textScale);
}

void Theme::apply() {
    colours_ = coloursOf(figureStyle());
    const QPalette palette = paletteOf(colours_);
    QApplication::setPalette(palette);
    QToolTip::setPalette(palette);

    QFont font = desktopFont_;
    font.setPointSizeF(QFontInfo(desktopFont_).pointSizeF() * textSize_ / 100);
    QApplication::setFont(font);
    QToolTip::setFont(font);
    emit changed();
}

} // namespace patrol::look
