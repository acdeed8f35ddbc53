// Reads the options of `patrol export`, and hands them to the exporters.
#include "cli/export_command.h"

#include "cli/common_options.h"
#include "cli/console.h"
#include "cli/progress.h"
#include "figures/export/export.h"
#include "io/contents.h"
#include "io/files.h"

#include <patrol/parse.h>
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
        {"view", Text::tr("graph, line, timeline, or all (the default)."), "VIEW"},
        {"title", Text::tr("A caption below the picture, or the heading of an atlas."), "TEXT"},
        inputOption(),
        {"each", Text::tr("One numbered file for each instance, even as PDF.")},
        {"atlas", Text::tr("Pages of labelled figures, even for one instance.")},
        {"width",
         Text::tr("Lay the figure out for so many pixels, for 80mm, 8.5cm or 3in, or for a column, page, "
                  "slide or wide-slide."),
         "WIDTH"},
        {"dpi", Text::tr("The resolution of a PNG (300 by default) or a GIF (96)."), "N"},
        {"transparent", Text::tr("Leave out the white ground of an SVG or a PNG.")},
        {"black-and-white", Text::tr("Use no colour, for print.")},
        {"step", Text::tr("Show the robots at this step, not the whole cycle. A GIF starts here."), "N"},
        {"step-numbers", Text::tr("Number the cycle's steps in the position graph.")},
        {"cycle", Text::tr("Draw this solution cycle, such as (2,0)(3,1)(2,0)."), "CYCLE"},
        {"no-cycle", Text::tr("Draw the instance alone, without solving it.")},
        {"name", Text::tr("Name the next station, from 0 on. Give it once for each station."), "TEXT"},
        {"property", Text::tr("Mark the positions that visit this station."), "STATION"},
        {"range", Text::tr("Mark this station's range."), "STATION"},
        {"staircase", Text::tr("Mark the rectangle Q and its staircase.")},
        {"no-stripes", Text::tr("Do not shade the shared zone.")},
        quietOption()};
    return {"INSTANCE --output FILE",
            Text::tr("Draw an instance and its cycle, for a paper, a slide or a web page."),
            Text::tr("An infeasible instance is drawn with its conflict. Several instances become an atlas\n"
                     "if the output is a PDF, and else one numbered file each. No display is needed."),
            options + budgetOptions()};
}

int parseNumberFromZero(const QString& text) {
    bool isNumber = false;
    const int number = text.toInt(&isNumber);
    if (!isNumber || number < 0) {
        throw Error(Text::tr("“%1” is not a whole number from 0 up").arg(text));
    }
    return number;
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
    const qsizetype index = QStringList{"line", "graph", "timeline"}.indexOf(text);
    if (index < 0) {
        throw Error(Text::tr("“%1” is not graph, line, timeline or all").arg(text));
    }
    return std::array{figures::View::Line, figures::View::Graph, figures::View::Timeline}.at(index);
}

ExportOptions exportOptionsOf(const Arguments& arguments) {
    for (const auto& [one, other] :
         {std::pair{"each", "atlas"}, {"no-cycle", "cycle"}, {"no-cycle", "step"}, {"atlas", "width"}}) {
        if (arguments.has(one) && arguments.has(other)) {
            arguments.refuse(Text::tr("--%1 and --%2 cannot be combined").arg(one, other));
        }
    }
    return {.view = parseNamed("--view", arguments.value("view").value_or("all"), parseView),
            .picture = {.stepNumbers = arguments.has("step-numbers"),
                        .stripes = !arguments.has("no-stripes"),
                        .staircase = arguments.has("staircase"),
                        .property = arguments.parsed("property", parseNumberFromZero),
                        .range = arguments.parsed("range", parseNumberFromZero)},
            .step = arguments.parsed("step", parseNumberFromZero),
            .withoutCycle = arguments.has("no-cycle"),
            .blackAndWhite = arguments.has("black-and-white"),
            .transparent = arguments.has("transparent"),
            .width = arguments.parsed("width", figures::parseWidth),
            .dpi = arguments.parsed("dpi", parseDpi)};
}

/// A document's entries keep their captions and station names.
figures::Subjects inputSubjects(const Arguments& arguments) {
    const std::optional<QString> input = arguments.value("input");
    if (!input || !arguments.operands().isEmpty()) {
        return figures::subjectsOf(std::make_shared<std::vector<ListRow>>(instancesOf(arguments).rows));
    }
    Contents contents =
        *input == u"-" ? parseContents(decodeText(readStandardInput())) : readContents(*input);
    if (auto* list = std::get_if<InstanceList>(&contents)) {
        return figures::subjectsOf(std::make_shared<std::vector<ListRow>>(std::move(list->rows)));
    }
    toList(contents); // Refuses maps.
    return figures::subjectsOf(toDocument(std::move(contents)));
}

/// Adds `--cycle` and `--name`, which must suit every instance.
Subjects withGivenParts(const figures::Subjects& subjects, const Arguments& arguments) {
    const std::optional<Cycle> cycle =
        arguments.parsed("cycle", [](const QString& text) { return parseCycle(text); });
    const QStringList names = arguments.values("name");
    return {subjects.count, [=](int index) {
                figures::Subject subject = subjects.at(index);
                figures::Scene& scene = subject.scene;
                if (names.size() > scene.stationCount()) {
                    throw Error(
                        Text::tr("there are more names than %1 has stations").arg(toText(*scene.instance)));
                }
                if (const auto fault = cycle ? findFault(*scene.instance, *cycle) : std::nullopt) {
                    throw Error(Text::tr("the cycle does not solve %1: %2")
                                    .arg(toText(*scene.instance), describe(*fault, *scene.instance, *cycle)));
                }
                if (cycle) {
                    figures::setCycle(scene, *cycle);
                }
                if (!names.isEmpty()) {
                    figures::setStationNames(scene, names);
                }
                return subject;
            }};
}

ExitStatus runExport(const Arguments& arguments) {
    const std::optional<QString> path = arguments.value("output");
    if (!path) {
        arguments.refuse(Text::tr("--output FILE is needed"));
    }
    const figures::Format format = figures::formatOf(*path);
    const figures::ExportOptions options = exportOptionsOf(arguments);
    const figures::Subjects subjects = withGivenParts(inputSubjects(arguments), arguments);
    const std::optional<QString> title = arguments.value("title");
    if (subjects.count == 0) {
        throw Error(Text::tr("there are no instances to export"));
    }

    Progress progress(arguments.has("quiet"));
    const figures::ExportRun run{budgetOf(arguments),
                                 [&progress](int done, int total) {
                                     progress.update(Text::tr("%1 of %2 drawn").arg(done).arg(total),
                                                     static_cast<double>(done) / total);
                                 },
                                 [](const QString& warning) { tell(Text::tr("warning: %1").arg(warning)); }};
    try {
        if (arguments.has("atlas") ||
            (subjects.count > 1 && format == figures::Format::Pdf && !arguments.has("each"))) {
            figures::exportBooklet(figures::atlasOf(subjects, options, title.value_or(QString()), run),
                                   *path);
        } else if (subjects.count > 1 || arguments.has("each")) {
            figures::exportEach(subjects, options, title.value_or(QString()), *path, run);
        } else {
            const figures::Subject subject = subjects.at(0);
            figures::exportPicture({subject.scene, title.value_or(subject.caption)}, options, *path, run);
        }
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
