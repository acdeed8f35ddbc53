// Endings, widths and progress.
#include "figures/export/options.h"

#include "figures/export/messages.h"

#include <patrol/error.h>

#include <QFileInfo>
#include <QRegularExpression>

namespace patrol::figures {

QString endingOf(Format format) {
    constexpr std::array endings{"svg", "pdf", "png", "tex", "gif"};
    return QString::fromLatin1(endings.at(static_cast<std::size_t>(format)));
}

Format formatOf(const QString& path) {
    const QString ending = QFileInfo(path).suffix().toLower();
    for (const Format format : allFormats) {
        if (ending == endingOf(format)) {
            return format;
        }
    }
    throw Error(
        ExportMessages::tr(
            "cannot tell the picture format of “%1”: the name must end in .svg, .pdf, .png, .tex or .gif")
            .arg(path));
}

QString keyOf(Medium medium) {
    constexpr std::array keys{"column", "page", "slide", "wide-slide"};
    return QString::fromLatin1(keys.at(static_cast<std::size_t>(medium)));
}

Width widthFor(Medium medium) {
    // The slides are what beamer leaves below a title, at 4:3 and at 16:9.
    constexpr auto cm = Width::Unit::Centimetres;
    constexpr std::array<Width, allMedia.size()> widths{
        {{8.5, cm}, {17, cm}, {10.7, cm, 8}, {13.9, cm, 7.5}}};
    return widths.at(static_cast<std::size_t>(medium));
}

Width parseWidth(const QString& text) {
    for (const Medium medium : allMedia) {
        if (text.trimmed().toLower() == keyOf(medium)) {
            return widthFor(medium);
        }
    }
    static const QRegularExpression form(
        QStringLiteral(R"(^\s*([0-9]{1,12}(?:\.[0-9]{1,12})?)\s*(px|mm|cm|in|)\s*$)"));
    const QRegularExpressionMatch match = form.match(text.toLower());
    const double value = match.captured(1).toDouble();
    if (value <= 0) {
        throw Error(
            ExportMessages::tr("“%1” is not a width: give pixels, a length such as 80mm, 8.5cm or 3in, "
                               "or column, page, slide or wide-slide")
                .arg(text));
    }
    const QString unit = match.captured(2);
    if (unit == "mm" || unit == "cm") {
        return {unit == "mm" ? value / 10 : value, Width::Unit::Centimetres};
    }
    return {value, unit == "in" ? Width::Unit::Inches : Width::Unit::Pixels};
}

double defaultDpi(Format format) {
    return format == Format::Png ? 300 : 96;
}

double dpiOf(const ExportOptions& options, Format format) {
    const bool raster = format == Format::Png || format == Format::Gif;
    const bool inPixels = options.width && options.width->unit == Width::Unit::Pixels;
    const double usual = defaultDpi(inPixels ? Format::Svg : format);
    return raster ? options.dpi.value_or(usual) : usual;
}

void ExportRun::poll() const {
    if (const std::optional<Interruption> interruption = budget.interruption()) {
        throw Stopped(*interruption);
    }
}

void ExportRun::advance(int done, int total) const {
    poll();
    if (report) {
        report(done, total);
    }
}

void ExportRun::warnOf(const QString& warning) const {
    if (warn && !warning.isEmpty()) {
        warn(warning);
    }
}

} // namespace patrol::figures
