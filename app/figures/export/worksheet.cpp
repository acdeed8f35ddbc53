// Sets each entry as an exercise, or as its answer.
#include "figures/export/worksheet.h"

#include "figures/export/argument_export.h"
#include "figures/export/messages.h"
#include "figures/export/timetable_pages.h"
#include "io/files.h"

#include <patrol/error.h>
#include <patrol/text.h>

#include <QFileInfo>

#include <cmath>

namespace patrol::figures {
namespace {

constexpr double writingLine = 26;

Band entryHeading(const Subject& subject, int number, const Style& style) {
    Band band{.gapAfter = 4, .keepsWithNext = true};
    band.drawing.add(Polyline{{{QPointF(0, 0), QPointF(pageBody.width(), 0)}}, {style.muted, 0.7}});
    const QString text = QString::number(number) + ". " + headingOf(subject);
    band.height = 10 + addParagraph(band.drawing, {{0, 16}, text, 13, style.ink, Align::Left, Face::Bold},
                                    pageBody.width(), style);
    return band;
}

void addLead(std::vector<Band>& bands, const QString& text, const Style& style) {
    if (!text.trimmed().isEmpty()) {
        bands.push_back(textBand(text, style));
        bands.back().gapAfter = 4;
        bands.back().keepsWithNext = true;
    }
}

Band writingLines(int count, const Style& style) {
    Band band{.height = count * writingLine, .gapAfter = 26};
    for (int line = 1; line <= count; ++line) {
        const double y = line * writingLine;
        band.drawing.add(Polyline{{{QPointF(0, y), QPointF(pageBody.width(), y)}}, {style.faint, 0.7}});
    }
    return band;
}

/// Twice the longest finite wait. It must not depend on the answer, which its length would give away.
double timeToDrawIn(const Scene& scene) {
    double longest = 0;
    for (const Site& station : scene.stations) {
        longest = std::max(longest, station.limit == noLimit ? 0 : station.limit);
    }
    if (scene.instance) {
        return std::clamp(4 * std::ceil(longest / 2), 16.0, 40.0);
    }
    return longest > 0 ? 2 * longest : 10;
}

/// What an exercise and its answer have in common. `set` gives one entry's bands, and its figure.
class EntryPages {
public:
    using Setter = std::function<Figure(std::vector<Band>&, const Subject&, const Budget&)>;

    EntryPages(Subjects subjects, ExportRun run, Style style, std::vector<Band> opening, Setter set)
        : subjects_(std::move(subjects)), run_(std::move(run)), style_(std::move(style)),
          opening_(std::move(opening)), set_(std::move(set)) {
        if (subjects_.count == 0) {
            throw Error(ExportMessages::tr("there are no instances to export"));
        }
    }

    std::vector<Band> operator()() {
        if (next_ == subjects_.count) {
            std::exchange(shortfalls_, {}).tell(run_);
            return {};
        }
        run_.advance(next_, subjects_.count);
        const Subject subject = subjects_.at(next_++);
        std::vector<Band> bands = std::exchange(opening_, {});
        bands.push_back(entryHeading(subject, next_, style_));
        shortfalls_.check(set_(bands, subject, run_.budget), next_, {}, Format::Pdf);
        bands.back().gapAfter = 26;
        return bands;
    }

private:
    Subjects subjects_;
    ExportRun run_;
    Style style_;
    std::vector<Band> opening_;
    Setter set_;
    int next_ = 0;
    Shortfalls shortfalls_;
};

Figure setExercise(std::vector<Band>& bands, const Subject& subject, ExportOptions options,
                   const Style& style) {
    addLead(bands, subject.caption, style);
    addLead(bands,
            subject.map ? ExportMessages::tr(
                              "Draw a schedule that keeps every waiting time, or explain why there is none.")
                        : ExportMessages::tr(
                              "Draw a cycle that keeps every waiting time, or explain why there is none."),
            style);
    if (subject.map) {
        validate(*subject.map);
    }
    Subject question = subject;
    question.caption.clear();
    options.withoutCycle = true;
    options.step.reset();
    options.picture.during = {0, timeToDrawIn(subject.scene)};
    const Figure figure =
        Composition(question, options, {pageBody.width(), 0.62 * pageBody.height(), 1}).figure();
    bands.emplace_back();
    addFigure(bands, figure);
    bands.back().gapAfter = 0;
    bands.back().keepsWithNext = true;
    // With the line alone there is nothing to draw in, so there is more room to write.
    bands.push_back(writingLines(figure.panels.size() > 1 ? 3 : 6, style));
    return figure;
}

QString conflictText(const Subject& subject) {
    QStringList names;
    for (const Station station : conflictOf(subject.scene)) {
        names << subject.scene.stations[station].name;
    }
    return ExportMessages::tr("No schedule exists. These waiting times cannot all be kept: %1.")
        .arg(names.join(", "));
}

Figure setAnswer(std::vector<Band>& bands, const Subject& given, const ExportOptions& options,
                 const Style& style, const Budget& budget) {
    Subject subject = solved(given, options, budget);
    subject.caption.clear();
    const bool feasible = conflictOf(subject.scene).empty();
    const Frame frame{pageBody.width(), pageBody.height() / 3, 0.9};
    Figure figure;
    if (subject.map) {
        addLead(bands, feasible ? ExportMessages::tr("A schedule exists.") : conflictText(subject), style);
    } else if (feasible) {
        const Cycle cycle = cycleOf(subject.scene);
        addLead(bands,
                ExportMessages::tr(
                    "A schedule exists. Here is one cycle, of %n step(s); others may be right too.", nullptr,
                    cycle.length()),
                style);
        addLead(bands, toText(cycle).remove(' ').replace(")(", ") ("), style);
    } else {
        addLead(bands, ExportMessages::tr("No schedule exists."), style);
    }
    figure = subject.map || feasible
                 ? Composition(subject, options, frame).figure()
                 : ArgumentExport(subject, options, budget, ArgumentExport::Language::Users)
                       .figure({.width = pageBody.width()});
    bands.emplace_back();
    addFigure(bands, figure);
    if (subject.map && feasible) {
        std::ranges::move(timetableBands(subject, style), std::back_inserter(bands));
    }
    return figure;
}

} // namespace

Booklet worksheetOf(const Subjects& subjects, const ExportOptions& options, const QString& title,
                    const ExportRun& run) {
    const Style style = exportStyle(options.blackAndWhite);
    Band name = writingLines(1, style);
    name.drawing.add(Label{{0, writingLine - 8}, ExportMessages::tr("Name:"), 12, style.muted, Align::Left});
    name.gapAfter = 14;
    const Band rules =
        textBand(ExportMessages::tr(
                     "The robots must visit every station again and again, and no station may go longer "
                     "without a visit than its waiting time. On an evenly spaced line two robots, x and y, "
                     "each move at most one station a step."),
                 style);
    return {title.isEmpty() ? ExportMessages::tr("Worksheet") : title, style,
            EntryPages(subjects, run, style, {name, rules},
                       [=](std::vector<Band>& bands, const Subject& subject, const Budget&) {
                           return setExercise(bands, subject, options, style);
                       })};
}

Booklet answerKeyOf(const Subjects& subjects, const ExportOptions& options, const QString& title,
                    const ExportRun& run) {
    const Style style = exportStyle(options.blackAndWhite);
    ExportOptions whole = options;
    whole.withoutCycle = false;
    return {title.isEmpty() ? ExportMessages::tr("Answer key")
                            : ExportMessages::tr("%1: answer key").arg(title),
            style,
            EntryPages(subjects, run, style, {},
                       [=](std::vector<Band>& bands, const Subject& subject, const Budget& budget) {
                           return setAnswer(bands, subject, whole, style, budget);
                       })};
}

void exportWorksheet(const Subjects& subjects, const ExportOptions& options, const QString& title,
                     const WorksheetPaths& paths, const ExportRun& run) {
    checkBookletPath(paths.sheet);
    if (paths.answerKey) {
        if (QFileInfo(*paths.answerKey).absoluteFilePath() == QFileInfo(paths.sheet).absoluteFilePath()) {
            throw Error(ExportMessages::tr("the worksheet and its answer key need a file each"));
        }
        exportBooklet(answerKeyOf(subjects, options, title, run), *paths.answerKey);
    }
    exportBooklet(worksheetOf(subjects, options, title, run), paths.sheet);
}

} // namespace patrol::figures
