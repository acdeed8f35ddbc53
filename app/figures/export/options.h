// What is exported, and how.
#pragma once

#include "figures/instance_scene.h"
#include "figures/picture.h"

#include <patrol/budget.h>

#include <array>
#include <functional>

namespace patrol::figures {

enum class Format { Svg, Pdf, Png, Tikz, Gif };

inline constexpr std::array allFormats{Format::Svg, Format::Pdf, Format::Png, Format::Tikz, Format::Gif};
inline constexpr int largestPictureSide = 16'384;

/// `svg`, `pdf`, `png`, `tex` or `gif`.
QString endingOf(Format format);
/// Throws Error for an unknown ending.
Format formatOf(const QString& path);

struct Width {
    enum class Unit { Pixels, Centimetres, Inches };

    double value = 0;
    Unit unit = Unit::Pixels;
    /// In centimetres, for a slide: the figure stays narrower rather than grow past it.
    std::optional<double> mostHeight;
};

/// The places that figures are made for.
enum class Medium { Column, Page, Slide, WideSlide };

inline constexpr std::array allMedia{Medium::Column, Medium::Page, Medium::Slide, Medium::WideSlide};
/// In centimetres: just within the text of LaTeX's `article`.
inline constexpr double articleWidth = 12;

/// `column`, `page`, `slide` or `wide-slide`.
QString keyOf(Medium medium);
Width widthFor(Medium medium);

/// `1200`, `1200px`, `80mm`, `8.5cm`, `3in`, or a medium's key. Throws Error.
Width parseWidth(const QString& text);

struct ExportOptions {
    std::optional<View> view;   ///< Nothing for all three.
    PictureOptions picture;     ///< Export decides `animated`, `editable` and `forFile` itself.
    std::optional<double> step; ///< The step or time shown; nothing for the whole cycle. A GIF starts here.
    bool withoutCycle = false;  ///< Only what the instance itself gives, so nothing is solved.
    bool blackAndWhite = false;
    bool transparent = false;   ///< SVG and PNG. PDF and TikZ never have a ground, and a GIF always has.
    std::optional<Width> width; ///< Nothing for at most `articleWidth`, or for a GIF its natural size.
    std::optional<double> dpi;  ///< PNG and GIF; see `dpiOf`.
};

double defaultDpi(Format format);
/// A width in pixels is meant for a screen, unless a resolution comes with it.
double dpiOf(const ExportOptions& options, Format format);

/// How a long export is watched and stopped.
struct ExportRun {
    Budget budget;
    /// Called on the thread that exports: so many of a GIF's frames, or of the rows, are done.
    std::function<void(int done, int total)> report;
    /// Called on that thread too, with what a typesetter would object to. The file is written all the same.
    std::function<void(const QString&)> warn;

    /// Throws Stopped once the budget has ended.
    void poll() const;
    /// Polls, and reports.
    void advance(int done, int total) const;
    /// Does nothing for an empty warning.
    void warnOf(const QString& warning) const;
};

/// The budget ended. The file that was being written is as it was.
struct Stopped : std::exception {
    explicit Stopped(Interruption why) : reason(why) {}

    Interruption reason;
};

} // namespace patrol::figures
