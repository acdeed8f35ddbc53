// The atlas: pages of labelled figures.
#include "figures/export/export.h"
#include "figures/export/messages.h"

#include <patrol/error.h>

#include <cmath>

namespace patrol::figures {
namespace {

constexpr double atlasGap = 16;
constexpr double atlasText = 10;
/// A figure gets a column of at least this share of its natural width.
constexpr double atlasShare = 0.55;

/// Fills rows in the subjects' order, as words fill lines: each figure gets as many columns as it needs.
class AtlasRows {
public:
    AtlasRows(Subjects subjects, const ExportOptions& options, ExportRun run)
        : subjects_(std::move(subjects)), options_(options), run_(std::move(run)),
          style_(exportStyle(options.blackAndWhite)) {}

    std::vector<Band> operator()() {
        std::vector<Band> bands(1);
        double left = 0;
        while (waiting_ || next_ < subjects_.count) {
            const Cell cell = waiting_ ? *std::exchange(waiting_, std::nullopt) : makeCell(next_++);
            if (left + cell.width > pageBody.width() + 1) {
                waiting_ = cell;
                break;
            }
            addCell(bands, cell, left);
            left += cell.width + atlasGap;
        }
        if (left == 0) {
            std::exchange(shortfalls_, {}).tell(run_);
            return {};
        }
        return bands;
    }

private:
    struct Cell {
        Figure figure;
        QString label;
        double width = 0;
    };

    Cell makeCell(int index) {
        run_.advance(index, subjects_.count);
        const Subject subject = solved(subjects_.checkedAt(index), options_, run_.budget);
        const ExportOptions options = suitedTo(subject, options_);
        const Layouts layouts = layoutsOf(subject, options);
        const double wanted = std::max(atlasShare * layouts.natural().size().width(),
                                       smallestPrintScale * (layouts.leastRoom() + 2 * Figure::margin));
        const double columns =
            std::clamp(std::floor((pageBody.width() + atlasGap) / (wanted + atlasGap)), 1.0, 3.0);
        const double width = (pageBody.width() + atlasGap) / columns - atlasGap;
        // Low enough for two rows a page, where that can be.
        const Frame frame{width, pageBody.height() / 2 - 36, 0.85};
        const Figure figure = Composition(subject, options, frame).figure();
        shortfalls_.check(figure, index + 1, {}, Format::Pdf);
        return {figure, QString::number(index + 1) + ". " + headingOf(subject), width};
    }

    void addCell(std::vector<Band>& bands, const Cell& cell, double left) const {
        Band& band = bands.back();
        band.drawing.add(Polyline{{{QPointF(left, 0), QPointF(left + cell.width, 0)}}, {style_.faint, 0.7}});
        const double top =
            8 + addParagraph(band.drawing, {{left, 11}, cell.label, atlasText, style_.ink, Align::Left},
                             cell.width, style_);
        if (cell.width > pageBody.width() - 1) {
            band.height = top;
            addFigure(bands, cell.figure);
            return;
        }
        const QSizeF size = cell.figure.printedSize();
        band.figures.push_back({cell.figure, {left + (cell.width - size.width()) / 2, top}});
        band.height = std::max(band.height, top + size.height());
    }

    Subjects subjects_;
    ExportOptions options_;
    ExportRun run_;
    Style style_;
    std::optional<Cell> waiting_;
    int next_ = 0;
    Shortfalls shortfalls_;
};

} // namespace

Booklet atlasOf(const Subjects& subjects, const ExportOptions& options, const QString& title,
                const ExportRun& run) {
    if (subjects.count == 0) {
        throw Error(ExportMessages::tr("there are no instances to export"));
    }
    return {title, exportStyle(options.blackAndWhite), AtlasRows(subjects, options, run)};
}

} // namespace patrol::figures
