// Turns the dialog's choices into figures, files and clipboard contents.
#include "source.h"

#include "figures/export/formats.h"

#include <patrol/text.h>

#include <QClipboard>
#include <QGuiApplication>
#include <QMimeData>

namespace patrol::exporting {

using figures::Format;

Source Source::ofPicture(const figures::Subject& subject) {
    Source source;
    source.outputs_ = {Output::Pictures};
    source.subjects_ = {1, [subject](int) { return subject; }};
    source.name_ = toText(*subject.scene.instance).mid(1).chopped(1).replace(',', '-');
    return source;
}

Source Source::ofRows(figures::Subjects subjects) {
    Source source;
    source.outputs_ = {Output::FileEach, Output::Atlas};
    source.subjects_ = std::move(subjects);
    source.name_ = "m" + QString::number(source.first().scene.stationCount() - 1);
    return source;
}

Source Source::ofChart(figures::Chart chart, const QString& name) {
    Source source;
    source.outputs_ = {Output::Chart};
    source.chart_ = std::move(chart);
    source.name_ = name;
    return source;
}

figures::Subject Source::first() const {
    return subjects_.count > 0 ? subjects_.at(0)
                               : figures::Subject{figures::sceneOf(Instance()), chart_.title};
}

figures::Subject Source::captioned(const Choices& choices) const {
    figures::Subject subject = first();
    if (!isRows() || subject.caption.isEmpty()) {
        subject.caption = choices.caption;
    }
    return subject;
}

figures::Figure Source::figure(const Choices& choices, const Budget& budget) const {
    if (choices.output == Output::Chart) {
        return figures::chartFigure(chart_, choices.caption, choices.options, choices.format);
    }
    figures::ExportOptions options = choices.options;
    if (choices.format == Format::Gif) {
        options.step = options.step.value_or(0);
    }
    return figures::Composition(figures::solved(captioned(choices), options, budget), options, choices.format)
        .figure();
}

figures::Booklet Source::pages(const Choices& choices, const figures::ExportRun& run) const {
    return figures::atlasOf(subjects_, choices.options, choices.caption, run);
}

void Source::write(const Choices& choices, const QString& path, const figures::ExportRun& run) const {
    if (choices.makesPages()) {
        figures::exportBooklet(pages(choices, run), path);
    } else if (choices.output == Output::FileEach) {
        figures::exportEach(subjects_, choices.options, choices.caption, path, run);
    } else if (choices.output == Output::Pictures) {
        figures::exportPicture(captioned(choices), choices.options, path, run);
    } else {
        figures::exportFigure(figure(choices, run.budget), choices.options, path, run);
    }
}

void copyFigure(const figures::Figure& figure, CopyAs kind, const figures::ExportOptions& options) {
    auto data = std::make_unique<QMimeData>();
    if (kind == CopyAs::Image) {
        // Sharp on a slide, yet quick enough to make between two frames.
        constexpr double clipboardDpi = 192;
        constexpr double clipboardSide = 4096;
        figures::ExportOptions sized = options;
        const QSizeF size = figure.printedSize();
        if (!options.dpi && !(options.width && options.width->unit == figures::Width::Unit::Pixels)) {
            sized.dpi = std::min(clipboardDpi, 96 * clipboardSide / std::max(size.width(), size.height()));
        }
        data->setImageData(figures::renderImage(figure, sized));
    } else if (kind == CopyAs::Svg) {
        const QByteArray bytes = figures::encodeFigure(figure, options, Format::Svg);
        data->setData("image/svg+xml", bytes);
        data->setText(QString::fromUtf8(bytes));
    } else {
        data->setText(figures::toTikzPicture(figure, figures::scaleFor(figure, options, Format::Tikz)));
    }
    QGuiApplication::clipboard()->setMimeData(data.release());
}

} // namespace patrol::exporting
