// Turns the dialog's choices into figures, files and clipboard contents.
#include "source.h"

#include "io/files.h"

#include <patrol/text.h>

#include <QClipboard>
#include <QGuiApplication>
#include <QMimeData>

namespace patrol::exporting {

Source Source::ofPicture(const figures::Subject& subject) {
    Source source;
    source.subjects_ = {1, [subject](int) { return subject; }};
    source.name_ = toText(*subject.scene.instance).mid(1).chopped(1).replace(',', '-');
    return source;
}

Source Source::ofRows(figures::Subjects subjects) {
    Source source;
    source.kind_ = Kind::Rows;
    source.subjects_ = std::move(subjects);
    source.name_ = "m" + QString::number(source.first().scene.stationCount() - 1);
    return source;
}

Source Source::ofChart(figures::Chart chart, const QString& name) {
    Source source;
    source.kind_ = Kind::Chart;
    source.chart_ = std::move(chart);
    source.name_ = name;
    return source;
}

figures::Subject Source::first() const {
    return subjects_.count > 0 ? subjects_.at(0)
                               : figures::Subject{figures::sceneOf(Instance()), chart_.title};
}

figures::Figure Source::figure(const Choices& choices, const Budget& budget) const {
    if (kind_ == Kind::Chart) {
        return figures::chartFigure(chart_, choices.caption, choices.options.blackAndWhite);
    }
    figures::Subject subject = figures::solved(first(), choices.options, budget);
    if (kind_ == Kind::Picture || subject.caption.isEmpty()) {
        subject.caption = choices.caption;
    }
    figures::ExportOptions options = choices.options;
    const bool animation = choices.format == figures::Format::Gif;
    if (animation) {
        options.step = options.step.value_or(0);
    }
    return figures::Composition(subject, options, animation).figure();
}

QImage Source::atlasPage(const Choices& choices, int height, const Budget& budget) const {
    return figures::firstAtlasPage(subjects_, choices.options, choices.caption, height, {budget});
}

void Source::write(const Choices& choices, const QString& path, const figures::ExportRun& run) const {
    if (kind_ == Kind::Chart) {
        writeFileAtomically(path, figures::encodeFigure(figure(choices, run.budget), choices.options,
                                                        figures::formatOf(path)));
    } else if (kind_ == Kind::Picture) {
        figures::exportPicture({first().scene, choices.caption}, choices.options, path, run);
    } else if (choices.atlas) {
        figures::exportAtlas(subjects_, choices.options, choices.caption, path, run);
    } else {
        figures::exportEach(subjects_, choices.options, choices.caption, path, run);
    }
}

void copyFigure(const figures::Figure& figure, CopyAs kind, const figures::ExportOptions& options) {
    auto data = std::make_unique<QMimeData>();
    if (kind == CopyAs::Image) {
        // Sharp on a slide, yet quick enough to make between two frames.
        constexpr double clipboardDpi = 192;
        constexpr double clipboardSide = 4096;
        figures::ExportOptions sized = options;
        const double longerSide = std::max(figure.size.width(), figure.size.height());
        sized.dpi = options.dpi.value_or(std::min(clipboardDpi, 96 * clipboardSide / longerSide));
        data->setImageData(figures::renderImage(figure, sized));
    } else {
        const QByteArray bytes = figures::encodeFigure(
            figure, options, kind == CopyAs::Svg ? figures::Format::Svg : figures::Format::Tikz);
        if (kind == CopyAs::Svg) {
            data->setData("image/svg+xml", bytes);
        }
        data->setText(QString::fromUtf8(bytes));
    }
    QGuiApplication::clipboard()->setMimeData(data.release());
}

} // namespace patrol::exporting
