// The application's colours and text size.
#pragma once

#include "figures/style.h"

#include <QColor>
#include <QFont>
#include <QObject>

namespace patrol::look {

class DesktopScheme;

/// The text colours are readable on both `window` and `surface`.
struct Colours {
    QColor window;  ///< Behind panels and bars.
    QColor surface; ///< Behind pictures, fields and tables.
    QColor border;
    QColor text;
    QColor muted;
    QColor accent;
    QColor onAccent; ///< Text on a ground of `accent`.
    QColor good;
    QColor warning;
    QColor bad;
};

/// `from`, moved a share of the way to `to`.
QColor blend(QColor from, QColor to, float share);

class Theme : public QObject {
    Q_OBJECT

public:
    enum class Choice { Desktop, Light, Dark };
    Q_ENUM(Choice)

    static constexpr int smallestText = 80;
    static constexpr int largestText = 200;

    /// The application's one theme. The first call styles the application.
    static Theme& current();

    Choice choice() const { return choice_; }
    void setChoice(Choice choice);
    /// In percent of the desktop's text size.
    int textSize() const { return textSize_; }
    void setTextSize(int percent);

    bool isDark() const;
    const Colours& colours() const { return colours_; }
    /// For pictures on the screen.
    figures::Style figureStyle(double textScale = 1) const;

signals:
    /// The colours or the text size changed; the application's palette and font are already new.
    void changed();

private:
    explicit Theme(QObject* parent);
    void apply();

    DesktopScheme* desktop_;
    QFont desktopFont_;
    Choice choice_ = Choice::Desktop;
    int textSize_ = 100;
    Colours colours_;
};

inline const Colours& colours() {
    return Theme::current().colours();
}

} // namespace patrol::look
