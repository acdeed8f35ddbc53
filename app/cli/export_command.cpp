// Reads the options of `patrol export`, and hands them to the exporters.
#include "cli/export_command.h"

#include "cli/common_options.h"
#include "cli/console.h"
#include "cli/export_input.h"
#include "cli/map_options.h"
#include "cli/progress.h"
#include "figures/export/argument_export.h"
#include "figures/export/fleet_speeds.h"
#include "figures/export/timetable_pages.h"
#include "figures/export/worksheet.h"
#include "io/files.h"

#include <patrol/text.h>

#include <QGuiApplication>

#include <cmath>

namespace patrol::cli {

// lupdate cannot read a qualified return type.
using figures::ExportOptions;
using figures::Subjects;

namespace {

Syntax exportSyntax() {
    const QList<QCommandLineOption> options{
        {{"o", "output"}, Text::tr("The file to write: .svg, .pdf, .png, .tex (TikZ) or .gif."), "FILE"},
        {"view", Text::tr("graph, line (or map), timeline, or all (the default)."), "VIEW"},
        {"title", Text::tr("A caption below the picture, or the heading of an atlas."), "TEXT"},
        inputOption(),
        {"each", Text::tr("One numbered file for each instance, even as PDF.")},
        {"atlas", Text::tr("Pages of labelled figures, even for one instance.")},
        {"argument",
         Text::tr("The argument that no schedule exists, with its pictures. A .tex file is LaTeX.")},
        {"worksheet", Text::tr("Pages of exercises with room to draw, one for each instance or entry.")},
        {"answer-key", Text::tr("With --worksheet, also write its cycles and arguments to this PDF."),
         "FILE"},
        {"timetable", Text::tr("A map's timetable, as a table in a PDF or as .csv.")},
        {"speed-chart", Text::tr("A chart of the slowest speed against the number of robots.")},
        {"width",
         Text::tr("Lay the figure out for so many pixels, for 80mm, 8.5cm or 3in, or for a column, page, "
                  "slide or wide-slide."),
         "WIDTH"},
        {"dpi", Text::tr("The resolution of a PNG (300 by default) or a GIF (96)."), "N"},
        {"transparent", Text::tr("Leave out the white ground of an SVG or a PNG.")},
        {"black-and-white", Text::tr("Use no colour, for print.")},
        {"step", Text::tr("Show the robots at this step, or on a map at this time. A GIF starts here."), "N"},
        {"step-numbers", Text::tr("Number the cycle's steps in the position graph.")},
        {"cycle", Text::tr("Draw this solution cycle, such as (2,0)(3,1)(2,0)."), "CYCLE"},
        {"no-cycle", Text::tr("Draw the instance alone, without solving it.")},
        {"name", Text::tr("Name the next station, from 0 on. Give it once for each station."), "TEXT"},
        {"property", Text::tr("Mark the positions that visit this station."), "STATION"},
        {"range", Text::tr("Mark this station's range."), "STATION"},
        {"staircase", Text::tr("Mark the rectangle Q and its staircase.")},
        {"no-stripes", Text::tr("Do not shade the shared zone.")},
        quietOption()};
    return {"INSTANCE|MAP --output FILE",
            Text::tr("Draw an instance or a map with its schedule, for a paper, a slide or a web page."),
            Text::tr("An infeasible instance is drawn with its conflict. Several instances become an atlas\n"
                     "if the output is a PDF, and else one numbered file each. No display is needed."),
            options + mapOptions() + budgetOptions()};
}

int parseNumberFromZero(const QString& text) {
    bool isNumber = false;
    const int number = text.toInt(&isNumber);
    if (!isNumber || number < 0) {
        throw Error(Text::tr("“%1” is not a whole number from 0 up").arg(text));
    }
    return number;
}

double parseMoment(const QString& text) {
    bool isNumber = false;
    const double moment = text.toDouble(&isNumber);
    if (!isNumber || std::isnan(moment) || moment < 0 || moment > std::numeric_limits<int>::max()) {
        throw Error(Text::tr("“%1” is not a number from 0 up").arg(text));
    }
    return moment;
}

double parseDpi(const QString& text) {
    constexpr int largestDpi = 100'000;
    const double dpi = text.toDouble();
    if (std::isnan(dpi) || dpi < 1 || dpi > largestDpi) {
        throw Error(Text::tr("“%1” is not a number from 1 to %2").arg(text, QString::number(largestDpi)));
    }
    return dpi;
}

std::optional<figures::View> parseView(const QString& text) {
    if (text == u"all") {
        return std::nullopt;
    }
    const qsizetype index = QStringList{"line", "graph", "timeline"}.indexOf(text == u"map" ? "line" : text);
    if (index < 0) {
        throw Error(Text::tr("“%1” is not graph, line, timeline or all").arg(text));
    }
    return std::array{figures::View::Line, figures::View::Graph, figures::View::Timeline}.at(index);
}

void refuseClashes(const Arguments& arguments) {
    const QStringList kinds{"each", "atlas", "argument", "worksheet", "timetable", "speed-chart"};
    QList<std::pair<QString, QString>> clashes{{"no-cycle", "cycle"},
                                               {"no-cycle", "step"},
                                               {"atlas", "width"},
                                               {"worksheet", "width"},
                                               {"timetable", "width"}};
    for (qsizetype index = 0; index < kinds.size(); ++index) {
        for (const QString& other :
             kinds.mid(index + 1) + (index < 2 ? QStringList() : QStringList{"step", "no-cycle"})) {
            clashes.emplace_back(kinds[index], other);
        }
    }
    for (const auto& [one, other] : clashes) {
        if (arguments.has(one) && arguments.has(other)) {
            arguments.refuse(Text::tr("--%1 and --%2 cannot be combined").arg(one, other));
        }
    }
    if (arguments.has("answer-key") && !arguments.has("worksheet")) {
        arguments.refuse(Text::tr("--answer-key needs --worksheet"));
    }
}

ExportOptions exportOptionsOf(const Arguments& arguments) {
    refuseClashes(arguments);
    return {.view = parseNamed("--view", arguments.value("view").value_or("all"), parseView),
            .picture = {.stepNumbers = arguments.has("step-numbers"),
                        .stripes = !arguments.has("no-stripes"),
                        .staircase = arguments.has("staircase"),
                        .property = arguments.parsed("property", parseNumberFromZero),
                        .range = arguments.parsed("range", parseNumberFromZero)},
            .step = arguments.parsed("step", parseMoment),
            .withoutCycle = arguments.has("no-cycle"),
            .blackAndWhite = arguments.has("black-and-white"),
            .transparent = arguments.has("transparent"),
            .width = arguments.parsed("width", figures::parseWidth),
            .dpi = arguments.parsed("dpi", parseDpi)};
}

void exportSpeedChart(const figures::Subject& subject, const ExportOptions& options, const QString& path,
                      const figures::ExportRun& run) {
    const Map map = subject.map ? *subject.map : toMap(*subject.scene.instance);
    const figures::Format format = figures::formatOf(path);
    checkWritable(path);
    // A time limit is shared among the fleets, and a bracket that is still open is drawn as such.
    const auto patience = run.budget.deadline ? std::chrono::duration_cast<std::chrono::milliseconds>(
                                                    *run.budget.deadline - Budget::Clock::now()) /
                                                    Map::mostRobots
                                              : std::chrono::seconds(10);
    const figures::FleetSpeeds speeds = figures::fleetSpeedsOf(map, patience, run.budget);
    if (run.budget.cancellation.isCancelled()) {
        throw figures::Stopped(Interruption::Cancelled);
    }
    figures::exportFigure(
        figures::chartFigure(figures::speedChart(speeds, map.speed, true), subject.caption, options, format),
        options, path, run);
}

void exportOne(const Arguments& arguments, const Subjects& subjects, const ExportOptions& options,
               const QString& path, const figures::ExportRun& run) {
    if (subjects.count > 1) {
        arguments.refuse(Text::tr("there are %1 entries; choose one with --entry").arg(subjects.count));
    }
    figures::Subject subject = subjects.at(0);
    subject.caption = arguments.value("title").value_or(subject.caption);
    if (arguments.has("argument")) {
        figures::exportArgument(subject, options, path, run);
    } else if (arguments.has("timetable")) {
        figures::exportTimetable(subject, options, path, run.budget);
    } else if (arguments.has("speed-chart")) {
        exportSpeedChart(subject, options, path, run);
    } else {
        figures::exportPicture(subject, options, path, run);
    }
}

void exportSubjects(const Arguments& arguments, const ExportOptions& options, const QString& path,
                    const figures::ExportRun& run) {
    const bool isPdf = !arguments.has("timetable") && figures::formatOf(path) == figures::Format::Pdf;
    const Subjects subjects = subjectsToExport(arguments, run.budget);
    const QString title = arguments.value("title").value_or(QString());
    const bool many = subjects.count > 1 && !arguments.has("argument") && !arguments.has("timetable") &&
                      !arguments.has("speed-chart");
    if (arguments.has("worksheet")) {
        figures::exportWorksheet(subjects, options, title, {path, arguments.value("answer-key")}, run);
    } else if (arguments.has("atlas") || (many && isPdf && !arguments.has("each"))) {
        figures::exportBooklet(figures::atlasOf(subjects, options, title, run), path);
    } else if (many || arguments.has("each")) {
        figures::exportEach(subjects, options, title, path, run);
    } else {
        exportOne(arguments, subjects, options, path, run);
    }
}

ExitStatus runExport(const Arguments& arguments) {
    const std::optional<QString> path = arguments.value("output");
    if (!path) {
        arguments.refuse(Text::tr("--output FILE is needed"));
    }
    const figures::ExportOptions options = exportOptionsOf(arguments);
    Progress progress(arguments.has("quiet"));
    const figures::ExportRun run{budgetOf(arguments),
                                 [&progress](int done, int total) {
                                     progress.update(Text::tr("%1 of %2 drawn").arg(done).arg(total),
                                                     static_cast<double>(done) / total);
                                 },
                                 [](const QString& warning) { tell(Text::tr("warning: %1").arg(warning)); }};
    try {
        exportSubjects(arguments, options, *path, run);
    } catch (const figures::Stopped& stopped) {
        tell(Text::tr("the export stopped because %1").arg(describe(stopped.reason)));
        return ExitStatus::Stopped;
    }
    return ExitStatus::Answered;
}

/// Fonts need a QGuiApplication, which must neither look for a display nor load the desktop's theme.
std::unique_ptr<QCoreApplication> makeWindowlessApplication(int& argc, char** argv) {
#if !defined(Q_OS_WIN) && !defined(Q_OS_DARWIN)
    qputenv("QT_QPA_PLATFORM", "offscreen");
    qunsetenv("QT_QPA_PLATFORMTHEME");
    qunsetenv("QT_IM_MODULE");
#endif
    QGuiApplication::setDesktopSettingsAware(false);
    // Outside a login session Qt remarks that there is no runtime folder, which an export does not need.
    const QtMessageHandler usual =
        qInstallMessageHandler([](QtMsgType type, const QMessageLogContext&, const QString& message) {
            if (type == QtFatalMsg || !message.startsWith("QStandardPaths:")) {
                tell(message);
            }
        });
    auto application = std::make_unique<QGuiApplication>(argc, argv);
    qInstallMessageHandler(usual);
    return application;
}

} // namespace

Command exportCommand() {
    return {"export", exportSyntax, runExport, makeWindowlessApplication};
}

} // namespace patrol::cli
