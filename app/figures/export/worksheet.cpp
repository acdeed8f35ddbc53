// Sets each entry as an exercise, or as its answer.
#include "figures/export/worksheet.h"

#include "figures/export/argument_export.h"
#include "figures/export/messages.h"
#include "figures/export/timetable_pages.h"
#include "io/files.h"

#include <patrol/error.h>
#include <patrol/text.h>

#include <cmath>
#include <map>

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

/// Below what the band has, down to `bottom`.
void addWritingLines(Band& band, double width, double bottom, const Style& style) {
    while (band.height + writingLine <= bottom + 1) {
        band.height += writingLine;
        band.drawing.add(
            Polyline{{{QPointF(0, band.height), QPointF(width, band.height)}}, {style.faint, 0.7}});
    }
    band.height = bottom;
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
        const Subject subject = subjects_.checkedAt(next_++);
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
    Subject question = subject;
    question.caption.clear();
    options.withoutCycle = true;
    options.step.reset();
    options.picture.during = {0, timeToDrawIn(subject.scene)};
    const Layouts layouts = layoutsOf(question, options);
    std::map<View, Slot> chosen;
    for (const std::vector<Slot>& shelf : layouts.natural().shelves) {
        for (const Slot& slot : shelf) {
            chosen[slot.view] = slot;
        }
    }
    std::vector<Figure> figures;
    const auto draw = [&](View view, const Frame& frame) -> const Figure& {
        ExportOptions one = options;
        one.view = view;
        return figures.emplace_back(Composition(question, one, frame).figure());
    };

    // The graph stands to the right of the line and of the lines to write on, if that leaves them room.
    const double side = subject.map ? 250 : 120 + 18.0 * std::max(6, subject.scene.stationCount());
    const bool isBeside = chosen.contains(View::Graph) && side < 0.5 * pageBody.width();
    const double left = isBeside ? pageBody.width() - side - 20 : pageBody.width();
    Band top{.gapAfter = 10, .keepsWithNext = true};
    if (chosen.contains(View::Line)) {
        const Figure& line = draw(View::Line, {left, pageBody.height() / 3, 1});
        top.figures.push_back({line, {(left - line.printedSize().width()) / 2, 4}});
        top.height = 4 + line.printedSize().height();
    }
    if (chosen.contains(View::Graph)) {
        const Figure& graph = draw(View::Graph, {isBeside ? side : std::min(side, 520.0), Frame::endless, 1});
        const double spare = pageBody.width() - graph.printedSize().width();
        top.figures.push_back({graph, isBeside ? QPointF(spare, 0) : QPointF(spare / 2, top.height)});
        top.height += isBeside ? 0 : graph.printedSize().height();
    }
    const double least = top.height + (chosen.size() > 1 ? 3 : 6) * writingLine;
    addWritingLines(top, left, std::max(least, isBeside ? figures.back().printedSize().height() : 0), style);
    bands.push_back(top);
    if (chosen.contains(View::Timeline)) {
        Slot grid = chosen.at(View::Timeline);
        grid.size = {pageBody.width() - 2 * Figure::margin,
                     std::min(50 + 17.0 * std::max(6, subject.scene.stationCount()), 760.0)};
        figures.push_back(
            Composition(question, options, Layout{{{grid}}}, {pageBody.width(), Frame::endless, 1}).figure());
        bands.emplace_back();
        addFigure(bands, figures.back());
    }
    return std::ranges::min(figures, {}, &Figure::isLegible);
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
    bands.emplace_back();
    if (!subject.map && !feasible) {
        const Figure argument = ArgumentExport(subject, options, budget, ArgumentExport::Language::Users)
                                    .figure({.width = pageBody.width()});
        addFigureInParts(bands, argument);
        return argument;
    }
    // As low as a slide's figure where that can be, but there is nothing to warn of where it cannot.
    Figure figure =
        Composition(subject, options, {pageBody.width(), 0.38 * pageBody.height(), 0.9, true, true}).figure();
    figure.frame.firmHeight = false;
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
    Band name;
    addWritingLines(name, pageBody.width() / 2, writingLine, style);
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
                           return setExercise(bands, subject, suitedTo(subject, options), style);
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
                           return setAnswer(bands, subject, suitedTo(subject, whole), style, budget);
                       })};
}

void exportWorksheet(const Subjects& subjects, const ExportOptions& options, const QString& title,
                     const WorksheetPaths& paths, const ExportRun& run) {
    checkBookletPath(paths.sheet);
    if (paths.answerKey) {
        if (areSameFile(*paths.answerKey, paths.sheet)) {
            throw Error(ExportMessages::tr("the worksheet and its answer key need a file each"));
        }
        exportBooklet(answerKeyOf(subjects, options, title, run), *paths.answerKey);
    }
    exportBooklet(worksheetOf(subjects, options, title, run), paths.sheet);
}

} // namespace patrol::figures
