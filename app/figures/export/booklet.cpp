// Breaks bands into pages.
#include "figures/export/booklet.h"

#include "figures/export/formats.h"
#include "figures/export/messages.h"
#include "figures/lettering.h"
#include "io/files.h"

#include <patrol/error.h>

#include <QPainter>
#include <QPdfWriter>

#include <deque>

namespace patrol::figures {
namespace {

constexpr QSizeF a4Page(793, 1122);
constexpr QRectF a4Body({48, 76}, pageBody);

class Pager {
public:
    explicit Pager(const Booklet& booklet) : booklet_(booklet) {}

    bool hasMore() {
        if (waiting_.empty()) {
            std::ranges::move(booklet_.more(), std::back_inserter(waiting_));
        }
        return !waiting_.empty();
    }

    void paintPage(QPainter& painter) {
        paintMargins(painter);
        double top = a4Body.top();
        if (page_ > 1 && waiting_.front().heading) {
            top = paintBand(painter, *waiting_.front().heading, top);
        }
        for (bool first = true; hasMore() && (first || top + nextHeight() <= a4Body.bottom() + 1);
             first = false) {
            top = paintBand(painter, waiting_.front(), top);
            waiting_.pop_front();
        }
    }

private:
    /// Of the next band and those that it keeps with, as far as one page holds them.
    double nextHeight() const {
        double height = waiting_.front().height;
        for (std::size_t index = 1; index < waiting_.size() && waiting_[index - 1].keepsWithNext; ++index) {
            const double more = waiting_[index - 1].gapAfter + waiting_[index].height;
            if (height + more > a4Body.height()) {
                break;
            }
            height += more;
        }
        return height;
    }

    void paintMargins(QPainter& painter) {
        const Style& style = booklet_.style;
        Drawing margins{.fontFamily = style.font.family()};
        QStringList lines = wrapped(booklet_.title, style.textSize, a4Body.width(), style);
        if (lines.size() > 2) {
            lines = {lines[0], elided(lines.mid(1).join(' '), style.textSize, a4Body.width(), style)};
        }
        QPointF anchor(a4Body.left(), a4Body.top() - 4 - 17 * static_cast<double>(lines.size()));
        for (const QString& line : lines) {
            margins.add(Label{anchor, line, style.textSize, style.ink, Align::Left});
            anchor.ry() += 17;
        }
        margins.add(
            Label{{a4Body.center().x(), a4Body.bottom() + 24}, QString::number(++page_), 10, style.muted});
        margins.paint(painter);
    }

    /// Returns where the next band starts.
    double paintBand(QPainter& painter, Band band, double top) const {
        painter.save();
        painter.translate(a4Body.left(), top);
        band.drawing.fontFamily = booklet_.style.font.family();
        band.drawing.paint(painter);
        for (const auto& [figure, corner] : band.figures) {
            painter.save();
            painter.translate(corner);
            painter.scale(figure.scale, figure.scale);
            figure.paint(painter);
            painter.restore();
        }
        painter.restore();
        return top + band.height + band.gapAfter;
    }

    const Booklet& booklet_;
    std::deque<Band> waiting_;
    int page_ = 0;
};

void addCentred(Band& band, const Figure& figure) {
    band.figures.push_back({figure, {(pageBody.width() - figure.printedSize().width()) / 2, band.height}});
    band.height += figure.printedSize().height();
}

/// Panels that stand side by side stay together.
std::vector<Figure> cutBetweenPanels(const Figure& figure) {
    std::vector<Figure> parts;
    double top = 0;
    double bottom = 0;
    for (Panel panel : figure.panels) {
        const QRectF extent = panel.drawing.bounds().translated(panel.offset);
        if (parts.empty() || extent.top() > bottom + Figure::margin) {
            top = parts.empty() ? 0 : extent.top() - Figure::margin;
            parts.push_back({.style = figure.style, .scale = figure.scale});
        }
        bottom = std::max(bottom, extent.bottom());
        panel.offset.ry() -= top;
        parts.back().panels.push_back(std::move(panel));
        parts.back().size = {figure.size.width(), bottom + Figure::margin - top};
    }
    return parts;
}

} // namespace

void checkBookletPath(const QString& path) {
    if (formatOf(path) != Format::Pdf) {
        throw Error(ExportMessages::tr("pages are written as a PDF, so “%1” must end in .pdf").arg(path));
    }
    checkWritable(path);
}

void exportBooklet(const Booklet& booklet, const QString& path) {
    checkBookletPath(path);
    streamFileAtomically(path, [&](QIODevice& file) {
        Pager pager(booklet);
        QPdfWriter writer(&file);
        preparePdf(writer, QPageSize(QPageSize::A4), oneLine(booklet.title));
        QPainter painter(&writer);
        pager.paintPage(painter);
        while (pager.hasMore()) {
            writer.newPage();
            pager.paintPage(painter);
        }
    });
}

QImage firstPage(const Booklet& booklet, int height) {
    const double scale = height / a4Page.height();
    QImage page = toImage({.size = a4Page, .style = booklet.style}, scale, false);
    QPainter painter(&page);
    painter.scale(scale, scale);
    Pager(booklet).paintPage(painter);
    painter.end();
    return page;
}

void addFigure(std::vector<Band>& bands, const Figure& figure) {
    constexpr double roomForHeadings = 120;
    if (figure.printedSize().height() <= pageBody.height() - roomForHeadings) {
        addCentred(bands.back(), figure);
    } else {
        addFigureInParts(bands, figure);
    }
}

void addFigureInParts(std::vector<Band>& bands, const Figure& figure) {
    constexpr double smallPart = 50; // A rule or a line or two, which leads up to what follows.
    bool first = true;
    for (const Figure& part : cutBetweenPanels(figure)) {
        if (!std::exchange(first, false)) {
            bands.back().gapAfter = 0;
            bands.back().keepsWithNext = bands.back().height < smallPart;
            bands.emplace_back();
        }
        addCentred(bands.back(), part);
    }
}

double addParagraph(Drawing& drawing, const Label& first, double width, const Style& style) {
    // Lines are measured in the regular face, which is narrower.
    const double measure = first.face == Face::Bold ? 0.86 * width : width;
    Label line = first;
    for (const QString& text : wrapped(first.text, first.size, measure, style)) {
        line.text = text;
        drawing.add(line);
        line.anchor.ry() += 1.35 * first.size;
    }
    return line.anchor.y() - first.anchor.y();
}

Band textBand(const QString& text, const Style& style) {
    Band band{.gapAfter = 10};
    band.height =
        addParagraph(band.drawing, {{0, 8}, text, 12, style.ink, Align::Left}, pageBody.width(), style);
    return band;
}

void Shortfalls::check(const Figure& figure, int number, const ExportOptions& options, Format format) {
    const QString warning = warningFor(figure, options, format);
    if (warning.isEmpty()) {
        return;
    }
    ++count_;
    if (figure.leastWidth() > leastWidth_) {
        leastWidth_ = figure.leastWidth();
        worst_ = number;
        warning_ = warning;
    }
}

void Shortfalls::tell(const ExportRun& run) const {
    if (count_ == 1) {
        run.warnOf(ExportMessages::tr("number %1: %2").arg(QString::number(worst_), warning_));
    } else if (count_ > 1) {
        run.warnOf(ExportMessages::tr("%1 figures fall short, and number %2 most: %3")
                       .arg(QString::number(count_), QString::number(worst_), warning_));
    }
}

} // namespace patrol::figures
