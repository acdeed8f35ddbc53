// A PDF of A4 pages, filled from the top with bands of text and figures. Lengths are pixels of 1/96 inch.
#pragma once

#include "figures/export/figure.h"

#include <QImage>

namespace patrol::figures {

inline constexpr QSizeF pageBody(697, 986);

/// What stays together on a page. Its coordinates start at its top left corner.
struct Band {
    struct Placed {
        Figure figure; ///< Drawn at its scale.
        QPointF corner;
    };

    Drawing drawing;
    std::vector<Placed> figures;
    double height = 0;
    double gapAfter = 16;
    bool keepsWithNext = false; ///< Both must have been made by one call of `more`.
    /// Is set above this band if it comes first on a later page, as a table's headings are.
    std::shared_ptr<const Band> heading;
};

struct Booklet {
    QString title;
    Style style;
    /// Makes the next few bands when their turn comes, and none at the end. Throws Error and Stopped.
    std::function<std::vector<Band>()> more;
};

/// Throws Error unless the path ends in `.pdf` and can be written.
void checkBookletPath(const QString& path);
/// Throws Error and Stopped.
void exportBooklet(const Booklet& booklet, const QString& path);
QImage firstPage(const Booklet& booklet, int height);

/// Puts the figure in the middle below the last band's content. One that is taller than a page is cut
/// between its panels, and goes on in further bands.
void addFigure(std::vector<Band>& bands, const Figure& figure);
/// The same, but a page may break in it however short it is.
void addFigureInParts(std::vector<Band>& bands, const Figure& figure);

/// Adds lines of text that start as `first` does and wrap at `width`. Returns their height.
double addParagraph(Drawing& drawing, const Label& first, double width, const Style& style);

/// A paragraph across the page.
Band textBand(const QString& text, const Style& style);

/// Gathers the warnings of many figures into one.
class Shortfalls {
public:
    /// The figure's `number` counts from 1.
    void check(const Figure& figure, int number, const ExportOptions& options, Format format);
    void tell(const ExportRun& run) const;

private:
    int count_ = 0;
    int worst_ = 0;
    double leastWidth_ = 0;
    QString warning_;
};

} // namespace patrol::figures
