// The atlas: A4 pages of labelled figures. Lengths are pixels of 1/96 inch.
#include "figures/export/export.h"
#include "figures/export/formats.h"
#include "figures/export/messages.h"
#include "figures/lettering.h"
#include "io/files.h"

#include <patrol/error.h>
#include <patrol/text.h>

#include <QPainter>
#include <QPdfWriter>

#include <cmath>

namespace patrol::figures {
namespace {

constexpr QSizeF atlasPage(793, 1122);
constexpr QRectF atlasBody(48, 76, 697, 986);
constexpr double atlasGap = 16;
constexpr double atlasText = 10;
constexpr double atlasLeading = 13;
constexpr double atlasScale = 0.55; ///< At which the figures' smallest text is about 4.5 points.

/// Fills pages in the rows' order, as words fill lines: each figure gets as many columns as it needs.
class AtlasPages {
public:
    AtlasPages(const Subjects& subjects, const ExportOptions& options, QString title, const ExportRun& run)
        : subjects_(subjects), options_(options), title_(std::move(title)), run_(run),
          style_(exportStyle(options.blackAndWhite)) {
        if (subjects.count == 0) {
            throw Error(ExportMessages::tr("there are no instances to export"));
        }
    }

    bool hasMore() const { return next_ < subjects_.count || !waiting_.empty(); }

    void paintPage(QPainter& painter) {
        paintMargins(painter);
        for (double top = atlasBody.top(); hasMore();) {
            const std::size_t count = fillRow();
            double height = 0;
            for (const Cell& cell : std::span(waiting_).first(count)) {
                height = std::max(height, cell.height());
            }
            if (top > atlasBody.top() && top + height > atlasBody.bottom()) {
                return;
            }
            double left = atlasBody.left();
            for (const Cell& cell : std::span(waiting_).first(count)) {
                paintCell(painter, cell, {left, top});
                left += cell.width + atlasGap;
            }
            waiting_.erase(waiting_.begin(), waiting_.begin() + static_cast<std::ptrdiff_t>(count));
            top += height + atlasGap;
        }
    }

private:
    struct Cell {
        Figure figure;
        QStringList label;
        double width = 0;
        double scale = 1;

        double labelHeight() const { return atlasLeading * static_cast<double>(label.size()) + 8; }
        double height() const { return labelHeight() + figure.size.height() * scale; }
    };

    Cell makeCell(int index) const {
        run_.advance(index, subjects_.count);
        const Subject subject = solved(subjects_.at(index), options_, run_.budget);
        Cell cell{Composition(subject, options_).figure()};
        const QSizeF size = cell.figure.size;
        const double columns = std::clamp(
            std::floor((atlasBody.width() + atlasGap) / (size.width() * atlasScale + atlasGap)), 1.0, 3.0);
        cell.width = (atlasBody.width() + atlasGap) / columns - atlasGap;
        const QString times = toText(*subject.scene.instance).replace("inf", "∞").replace(',', ", ");
        cell.label = wrapped(QString::number(index + 1) + ". " + times, atlasText, cell.width, style_);
        cell.scale = std::min(0.8, cell.width / size.width());
        // A little smaller, where that gets one more row on the page.
        const double rows =
            std::max(1.0, std::round((atlasBody.height() + atlasGap) / (cell.height() + atlasGap)));
        const double height = (atlasBody.height() + atlasGap) / rows - atlasGap - 1;
        cell.scale = std::min(cell.scale, (height - cell.labelHeight()) / size.height());
        return cell;
    }

    /// How many of the waiting cells make the next row.
    std::size_t fillRow() {
        double width = -atlasGap;
        for (std::size_t count = 0;; ++count) {
            if (count == waiting_.size()) {
                if (next_ == subjects_.count) {
                    return count;
                }
                waiting_.push_back(makeCell(next_++));
            }
            width += atlasGap + waiting_[count].width;
            if (width > atlasBody.width() + 1) {
                return count;
            }
        }
    }

    void paintMargins(QPainter& painter) {
        Drawing margins{.fontFamily = style_.font.family()};
        QStringList lines = wrapped(title_, style_.textSize, atlasBody.width(), style_);
        if (lines.size() > 2) {
            lines = {lines[0], elided(lines.mid(1).join(' '), style_.textSize, atlasBody.width(), style_)};
        }
        QPointF anchor(atlasBody.left(), atlasBody.top() - 4 - 17 * static_cast<double>(lines.size()));
        for (const QString& line : lines) {
            margins.add(Label{anchor, line, style_.textSize, style_.ink, Align::Left});
            anchor.ry() += 17;
        }
        margins.add(Label{{atlasBody.center().x(), atlasBody.bottom() + 24},
                          QString::number(++page_),
                          atlasText,
                          style_.muted});
        margins.paint(painter);
    }

    void paintCell(QPainter& painter, const Cell& cell, QPointF corner) const {
        Drawing label{.fontFamily = style_.font.family()};
        label.add(Polyline{{{corner, corner + QPointF(cell.width, 0)}}, {style_.faint, 0.7}});
        QPointF anchor = corner + QPointF(0, 11);
        for (const QString& line : cell.label) {
            label.add(Label{anchor, line, atlasText, style_.ink, Align::Left});
            anchor.ry() += atlasLeading;
        }
        label.paint(painter);
        painter.save();
        painter.translate(
            corner + QPointF((cell.width - cell.figure.size.width() * cell.scale) / 2, cell.labelHeight()));
        painter.scale(cell.scale, cell.scale);
        cell.figure.paint(painter);
        painter.restore();
    }

    const Subjects& subjects_;
    const ExportOptions& options_;
    QString title_;
    const ExportRun& run_;
    Style style_;
    std::vector<Cell> waiting_;
    int next_ = 0;
    int page_ = 0;
};

} // namespace

void exportAtlas(const Subjects& subjects, const ExportOptions& options, const QString& title,
                 const QString& path, const ExportRun& run) {
    if (formatOf(path) != Format::Pdf) {
        throw Error(ExportMessages::tr("an atlas is a PDF, so “%1” must end in .pdf").arg(path));
    }
    AtlasPages pages(subjects, options, title, run);
    streamFileAtomically(path, [&](QIODevice& file) {
        QPdfWriter writer(&file);
        preparePdf(writer, QPageSize(QPageSize::A4), oneLine(title));
        QPainter painter(&writer);
        pages.paintPage(painter);
        while (pages.hasMore()) {
            writer.newPage();
            pages.paintPage(painter);
        }
    });
}

QImage firstAtlasPage(const Subjects& subjects, const ExportOptions& options, const QString& title,
                      int height, const ExportRun& run) {
    const double scale = height / atlasPage.height();
    QImage page = toImage({.size = atlasPage, .style = exportStyle(options.blackAndWhite)}, scale, false);
    QPainter painter(&page);
    painter.scale(scale, scale);
    AtlasPages(subjects, options, title, run).paintPage(painter);
    painter.end();
    return page;
}

} // namespace patrol::figures
