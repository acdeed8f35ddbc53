// Sets an argument's steps beside their pictures, as a figure or as LaTeX.
#include "figures/export/argument_export.h"

#include "argue/argue.h"
#include "figures/argument_scene.h"
#include "figures/export/export.h"
#include "figures/export/formats.h"
#include "figures/export/messages.h"
#include "figures/lettering.h"
#include "io/files.h"

#include <patrol/error.h>
#include <patrol/solve.h>
#include <patrol/text.h>

#include <span>

namespace patrol::figures {

// lupdate cannot read a qualified return type.
using argue::Argument;

namespace {

constexpr double stepText = 12;
constexpr double numberColumn = 24;
constexpr double passageGap = 16;

Argument argumentFor(const Subject& subject, const Budget& budget) {
    if (!subject.scene.instance) {
        throw Error(ExportMessages::tr("only the ordinary line has arguments, and this is a map"));
    }
    const Instance& instance = *subject.scene.instance;
    if (std::optional<argue::Argument> argument = argue::findArgument(instance, budget)) {
        return std::move(*argument);
    }
    if (solve(instance, budget).feasibility == Feasibility::Feasible) {
        throw Error(ExportMessages::tr("%1 has a schedule, so there is no argument against one")
                        .arg(toText(instance)));
    }
    throw Stopped(budget.interruption().value_or(Interruption::OutOfMemory));
}

/// Panels that are set from the top down.
class ArgumentSheet {
public:
    ArgumentSheet(const Style& style, const PictureOptions& look) : style_(style), look_(look) {
        look_.animated = false;
        look_.forFile = true;
    }

    double bottom() const { return content_.bottom(); }
    double leastWidthOf(View view, const Scene& scene) const {
        return leastWidth(view, scene, style_, look_);
    }

    /// Each returns the rectangle that it took. `room` gives the top, the left and the width.
    QRectF addText(const QString& number, const Label& look, const QRectF& room) {
        Drawing text{.fontFamily = style_.font.family()};
        Label line = look;
        line.anchor = room.topLeft() + QPointF(0, look.size / 2);
        if (!number.isEmpty()) {
            text.add(Label{line.anchor, number + '.', look.size, style_.ink, Align::Left, Face::Bold});
            line.anchor.rx() += numberColumn + 8 * static_cast<double>(number.size() - 1);
        }
        addParagraph(text, line, room.right() - line.anchor.x(), style_);
        return add({"Text", text, {room.topLeft(), {look.size, look.size}}});
    }
    QRectF addPicture(View view, const Scene& scene, const QRectF& room) {
        const QSizeF size = sizeForWidth(view, scene, style_, room.width(), look_);
        const auto picture = makePicture(view, scene, style_, size, look_);
        Panel panel{panelName(view, scene), picture->still(), picture->axes()};
        const QRectF extent = panel.drawing.bounds();
        panel.offset = {room.center().x() - extent.center().x(), room.top() - extent.top()};
        return add(std::move(panel));
    }
    void addRule(double y, double width) {
        add({"A rule", {.shapes = {Polyline{{{QPointF(0, y), QPointF(width, y)}}, {style_.faint, 0.7}}}}});
    }

    /// The graph's share of a width in which it is to leave room beside it; nothing if it cannot.
    std::optional<double> graphColumn(const Scene& scene, const std::vector<View>& views,
                                      double width) const {
        const double column = std::max(leastWidthOf(View::Graph, scene),
                                       std::min(0.42 * width, 150 + 20.0 * scene.stationCount()));
        const double needed = std::max(220.0, views.size() > 1 ? leastWidthOf(views.back(), scene) : 0);
        return views.front() == View::Graph && column + passageGap + needed <= width ? std::optional(column)
                                                                                     : std::nullopt;
    }

    Figure finish(const QString& caption) {
        return finishFigure(std::move(panels_), content_, caption, style_, content_.width());
    }

private:
    QRectF add(Panel panel) {
        const QRectF extent = panel.drawing.bounds().translated(panel.offset);
        content_ |= extent;
        panels_.push_back(std::move(panel));
        return extent;
    }

    const Style& style_;
    PictureOptions look_;
    std::vector<Panel> panels_;
    QRectF content_;
};

/// Words that TeX's standard fonts lack are drawn.
QString texOfSentence(const QString& text, const Style& style) {
    QStringList words;
    for (const QString& word : oneLine(text).split(' ')) {
        if (const std::optional<QString> tex = toTex(word)) {
            words << *tex;
            continue;
        }
        const Label label{{}, word, stepText, style.ink, Align::Left};
        const Figure drawn{.panels = {{"A word",
                                       {.shapes = {label}},
                                       {{}, {stepText, stepText}},
                                       {0, stepText - label.baseline()}}},
                           .size = {label.width(style.font.family()), stepText},
                           .style = style};
        words << "\\mbox{" + toTikzPicture(drawn, 1) + '}';
    }
    return words.join(' ');
}

} // namespace

ArgumentExport::ArgumentExport(const Subject& subject, const ExportOptions& options, const Budget& budget,
                               Language language)
    : subject_(subject), options_(options),
      voice_{stationNamesOf(subject.scene), language == Language::English},
      argument_(argumentFor(subject, budget)), style_(exportStyle(options.blackAndWhite)) {
    options_.picture = {};
}

std::vector<View> ArgumentExport::viewsFor(const argue::Step& step) const {
    if (options_.view) {
        return {*options_.view};
    }
    std::vector<View> views = viewsOf(argument_, step);
    std::ranges::partition(views, [](View view) { return view == View::Graph; });
    return views;
}

std::vector<ArgumentExport::Passage> ArgumentExport::passages(int mostIllustrated) const {
    const auto showsLittle = [](const argue::Step& step) {
        return !step.illustration.makesStrike && step.illustration.walk.size() < 2;
    };
    std::vector<Passage> all;
    for (const argue::Step& step : argue::stepsOf(argument_, voice_)) {
        // Ranges add up in one picture, and a step that only sets out a task is told with the next.
        if (all.empty() ||
            !(showsLittle(all.back().steps.back()) ||
              (strikesRange(argument_, all.back().steps.back()) && strikesRange(argument_, step)))) {
            all.emplace_back();
        }
        all.back().steps.push_back(step);
        all.back().views = viewsFor(step);
    }
    // The first says what is left to move in, and the last few how it ends.
    const int first = mostIllustrated > 1 ? 1 : 0;
    for (int index = first; index < first + std::ssize(all) - mostIllustrated; ++index) {
        all[index].views.clear();
    }
    return all;
}

QString ArgumentExport::heading() const {
    return (voice_.english ? QStringLiteral("Why %1 has no schedule")
                           : ExportMessages::tr("Why %1 has no schedule"))
        .arg(headingOf(subject_));
}

Figure ArgumentExport::figureFor(double room, const std::vector<Passage>& told) const {
    ArgumentSheet sheet(style_, options_.picture);
    const Label plain{.size = stepText, .colour = style_.ink, .align = Align::Left};
    const auto saying = [&](const QString& text, Face face = Face::Regular) {
        Label label = plain;
        label.text = text;
        label.face = face;
        return label;
    };
    if (voice_.english) {
        sheet.addText({}, saying(heading(), Face::Bold), {0, 0, room, 1});
    }
    sheet.addText({}, saying(argue::prefaceOf(argument_, voice_)), {0, sheet.bottom() + 10, room, 1});
    for (const Passage& passage : told) {
        const Scene scene = sceneOf(argument_, passage.steps.back(), voice_.stationNames);
        std::span views(passage.views);
        sheet.addRule(sheet.bottom() + passageGap / 2 + 2, room);
        QRectF free(0, sheet.bottom() + passageGap / 2, room, 1);
        if (const auto column =
                views.empty() ? std::nullopt : sheet.graphColumn(scene, passage.views, room)) {
            sheet.addPicture(View::Graph, scene, {room - *column, free.top(), *column, 1});
            free.setWidth(room - *column - passageGap);
            views = views.subspan(1);
        }
        for (const argue::Step& step : passage.steps) {
            free.moveTop(sheet.addText(step.number, saying(step.text), free).bottom() + 9);
        }
        for (const View view : views) {
            const double spare =
                view == View::Graph
                    ? std::max(0.0, std::min(0.15 * room, (room - sheet.leastWidthOf(view, scene)) / 2))
                    : 0;
            free.moveTop(sheet.addPicture(view, scene, free.adjusted(spare, 4, -spare, 4)).bottom() + 9);
        }
    }
    return sheet.finish(subject_.caption);
}

Figure ArgumentExport::figure(const Frame& frame) const {
    constexpr double usualScale = 0.85;
    constexpr double widestRoom = 800;
    constexpr int mostPictured = 6;
    double least = 220;
    for (const Passage& passage : passages(mostPictured)) {
        const Scene scene = sceneOf(argument_, passage.steps.back(), voice_.stationNames);
        for (const View view : passage.views) {
            least = std::max(least, ArgumentSheet(style_, options_.picture).leastWidthOf(view, scene));
        }
    }
    const double room = std::max(least, std::min(frame.width / usualScale - 2 * Figure::margin, widestRoom));
    Figure whole;
    // First each passage gives up its second picture, and then passages give up the first.
    for (int pictured = mostPictured + 1; pictured > 0; --pictured) {
        std::vector<Passage> told = passages(std::min(pictured, mostPictured));
        for (Passage& passage : told) {
            passage.views.resize(
                std::min<std::size_t>(passage.views.size(), pictured > mostPictured ? 2 : 1));
        }
        whole = figureFor(room, told);
        whole.fitInto(frame);
        if (whole.printedSize().height() <= frame.height + 0.5) {
            break;
        }
    }
    return whole;
}

QString ArgumentExport::latex() const {
    constexpr double listIndent = 36;
    const Frame frame = frameOf(options_, Format::Tikz);
    const double room =
        std::max(220.0, (frame.width - listIndent) / smallestPrintScale - 2 * Figure::margin - 2);
    QString tex = "\\par\\noindent\\textbf{" + texOfSentence(heading(), style_) + ".}\n";
    if (!subject_.caption.isEmpty()) {
        tex += texOfSentence(subject_.caption, style_) + "\n\\par\\noindent\n";
    }
    tex += texOfSentence(argue::prefaceOf(argument_, voice_), style_) + "\n\\begin{enumerate}\n";
    for (const Passage& passage : passages(argue::mostStepsOfShort)) {
        for (const argue::Step& step : passage.steps) {
            tex += "\\item[" + step.number + ".] " + texOfSentence(step.text, style_) + '\n';
        }
        if (passage.views.empty()) {
            continue;
        }
        const Scene scene = sceneOf(argument_, passage.steps.back(), voice_.stationNames);
        ArgumentSheet sheet(style_, options_.picture);
        const std::optional<double> column = sheet.graphColumn(scene, passage.views, room);
        for (const View view : passage.views) {
            const double width =
                std::max(sheet.leastWidthOf(view, scene), view == View::Graph ? 0.42 * room : room);
            sheet.addPicture(view, scene,
                             column && view != View::Graph
                                 ? QRectF(*column + passageGap, 0, room - *column - passageGap, 1)
                             : column ? QRectF(0, 0, *column, 1)
                                      : QRectF(-width / 2, sheet.bottom() + passageGap, width, 1));
        }
        tex += "\\par\\nopagebreak\\smallskip{\\centering\n" +
               toTikzPicture(sheet.finish({}), smallestPrintScale) + "\\par}\n";
    }
    return tex + "\\end{enumerate}\n";
}

QByteArray ArgumentExport::encode(Format format, const ExportRun& run) const {
    if (format == Format::Tikz) {
        return toLatexFile(latex());
    }
    const Figure whole = figure(frameOf(options_, format));
    QByteArray bytes = encodeFigure(whole, options_, format);
    run.warnOf(warningFor(whole, options_, format));
    return bytes;
}

void exportArgument(const Subject& subject, const ExportOptions& options, const QString& path,
                    const ExportRun& run) {
    const Format format = formatOf(path);
    checkWritable(path);
    writeFileAtomically(path, ArgumentExport(subject, options, run.budget).encode(format, run));
}

} // namespace patrol::figures
