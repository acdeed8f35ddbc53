// Turns the dialog's choices into figures, files and clipboard contents.
#include "source.h"

#include "figures/export/argument_export.h"
#include "figures/export/fleet_speeds.h"
#include "figures/export/formats.h"
#include "figures/export/timetable_pages.h"
#include "figures/export/worksheet.h"

#include <QClipboard>
#include <QFileInfo>
#include <QGuiApplication>
#include <QMimeData>

#include <mutex>

namespace patrol::exporting {

using figures::Format;

/// Answers that may take seconds, and that no choice in the form changes.
struct Source::Found {
    std::mutex mutex;
    std::optional<figures::Subject> solved;
    std::optional<figures::FleetSpeeds> speeds;
};

bool Choices::makesPages() const {
    return QList{Output::Timetable, Output::TimetableCsv, Output::Atlas, Output::Worksheet, Output::AnswerKey}
        .contains(output);
}

bool Choices::drawsPictures() const {
    return QList{Output::Pictures, Output::FileEach, Output::Atlas}.contains(output);
}

QString Choices::ending() const {
    return output == Output::TimetableCsv ? "csv" : figures::endingOf(format);
}

Source Source::ofPicture(const figures::Subject& subject) {
    Source source;
    source.outputs_ = {Output::Pictures};
    const bool hasConflict = !conflictOf(subject.scene).empty();
    if (subject.map) {
        source.outputs_ += hasConflict ? QList{Output::SpeedChart}
                                       : QList{Output::Timetable, Output::TimetableCsv, Output::SpeedChart};
    } else if (hasConflict || subject.scene.has<figures::ValidityMark>()) {
        source.outputs_ << Output::Argument;
    }
    source.subjects_ = figures::onlySubject(subject);
    source.name_ = figures::shortNameOf(subject);
    source.found_ = std::make_shared<Found>();
    return source;
}

Source Source::ofRows(figures::Subjects subjects) {
    Source source;
    source.outputs_ = {Output::FileEach, Output::Atlas, Output::Worksheet, Output::AnswerKey};
    source.subjects_ = std::move(subjects);
    const figures::Scene first = source.first().scene;
    source.name_ = first.instance ? "m" + QString::number(first.instance->m()) : "maps";
    source.found_ = std::make_shared<Found>();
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

QString Source::name(Output output) const {
    switch (output) {
    case Output::Argument:
        return name_ + "-argument";
    case Output::Timetable:
    case Output::TimetableCsv:
        return name_ + "-timetable";
    case Output::SpeedChart:
        return name_ + "-speeds";
    case Output::Worksheet:
        return "worksheet";
    case Output::AnswerKey:
        return "worksheet-answers";
    default:
        return name_;
    }
}

figures::Subject Source::captioned(const Choices& choices) const {
    figures::Subject subject = first();
    if (!isRows() || subject.caption.isEmpty()) {
        subject.caption = choices.caption;
    }
    return subject;
}

figures::Subject Source::solvedFirst(const Choices& choices, const Budget& budget) const {
    if (choices.options.withoutCycle) {
        return captioned(choices);
    }
    const std::scoped_lock lock(found_->mutex);
    if (!found_->solved) {
        found_->solved = figures::solved(first(), {}, budget);
    }
    figures::Subject subject = *found_->solved;
    subject.caption = captioned(choices).caption;
    return subject;
}

figures::Chart Source::speedChart(const Budget& budget) const {
    const Map map = first().map.value_or(Map());
    const std::scoped_lock lock(found_->mutex);
    if (!found_->speeds) {
        const figures::FleetSpeeds speeds = figures::fleetSpeedsOf(map, std::chrono::seconds(3), budget);
        figures::ExportRun{budget}.poll();
        found_->speeds = speeds;
    }
    return figures::speedChart(*found_->speeds, map.speed, false);
}

figures::Figure Source::figure(const Choices& choices, const Budget& budget) const {
    figures::ExportOptions options = isRows() ? suitedTo(first(), choices.options) : choices.options;
    if (choices.output == Output::Chart || choices.output == Output::SpeedChart) {
        return figures::chartFigure(choices.output == Output::Chart ? chart_ : speedChart(budget),
                                    choices.caption, options, choices.format);
    }
    if (choices.output == Output::Argument) {
        return figures::ArgumentExport(captioned(choices), options, budget)
            .figure(frameOf(options, choices.format));
    }
    if (choices.format == Format::Gif) {
        options.step = options.step.value_or(0);
    }
    return figures::Composition(solvedFirst(choices, budget), options, choices.format).figure();
}

figures::Booklet Source::pages(const Choices& choices, const figures::ExportRun& run) const {
    if (!isRows()) {
        return figures::timetableOf(solvedFirst(choices, run.budget), choices.options, run.budget);
    }
    const auto make = choices.output == Output::Atlas       ? &figures::atlasOf
                      : choices.output == Output::Worksheet ? &figures::worksheetOf
                                                            : &figures::answerKeyOf;
    return make(subjects_, choices.options, choices.caption, run);
}

QString Source::latex(const Choices& choices, const Budget& budget) const {
    return figures::ArgumentExport(captioned(choices), choices.options, budget).latex();
}

void Source::write(const Choices& choices, const QString& path, const figures::ExportRun& run) const {
    const figures::ExportOptions& options = choices.options;
    switch (choices.output) {
    case Output::Pictures:
        return figures::exportPicture(solvedFirst(choices, run.budget), options, path, run);
    case Output::Argument:
        return figures::exportArgument(captioned(choices), options, path, run);
    case Output::Timetable:
    case Output::TimetableCsv:
        return figures::exportTimetable(solvedFirst(choices, run.budget), options, path, run.budget);
    case Output::SpeedChart:
    case Output::Chart:
        return figures::exportFigure(figure(choices, run.budget), options, path, run);
    case Output::FileEach:
        return figures::exportEach(subjects_, options, choices.caption, path, run);
    case Output::Worksheet:
        return figures::exportWorksheet(subjects_, options, choices.caption, {path, answerKeyPath(path)},
                                        run);
    case Output::Atlas:
    case Output::AnswerKey:
        return figures::exportBooklet(pages(choices, run), path);
    }
}

QString answerKeyPath(const QString& worksheet) {
    return worksheet.chopped(QFileInfo(worksheet).suffix().size() + 1) + "-answers.pdf";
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
