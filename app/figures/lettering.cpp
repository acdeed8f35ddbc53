// The pictures' words, tool tips and text fitting.
#include "figures/lettering.h"

#include "model/line.h"

#include <patrol/text.h>

#include <QCoreApplication>
#include <QFontMetricsF>
#include <QTextLayout>

#include <algorithm>

namespace patrol::figures {
namespace {

struct Lettering {
    Q_DECLARE_TR_FUNCTIONS(patrol::figures::Lettering)
};

const char* englishFor(Word word) {
    switch (word) {
    case Word::Station:
        return QT_TRANSLATE_NOOP("patrol::figures::Lettering", "station");
    case Word::Step:
        return QT_TRANSLATE_NOOP("patrol::figures::Lettering", "step");
    case Word::GapAndLimit:
        return QT_TRANSLATE_NOOP("patrol::figures::Lettering", "longest gap / limit");
    case Word::WaitAndLimit:
        return QT_TRANSLATE_NOOP("patrol::figures::Lettering", "waited / limit");
    case Word::Limit:
        return QT_TRANSLATE_NOOP("patrol::figures::Lettering", "limit");
    case Word::SharedZone:
        return QT_TRANSLATE_NOOP("patrol::figures::Lettering", "shared zone");
    case Word::RangeOf:
        return QT_TRANSLATE_NOOP("patrol::figures::Lettering", "range of station %1");
    case Word::Visits:
        return QT_TRANSLATE_NOOP("patrol::figures::Lettering", "visits station %1");
    case Word::Valid:
        return QT_TRANSLATE_NOOP("patrol::figures::Lettering", "valid");
    case Word::Excluded:
        return QT_TRANSLATE_NOOP("patrol::figures::Lettering", "excluded");
    case Word::Cycle:
        return QT_TRANSLATE_NOOP("patrol::figures::Lettering", "cycle");
    case Word::Path:
        return QT_TRANSLATE_NOOP("patrol::figures::Lettering", "path");
    case Word::DroppedPath:
        return QT_TRANSLATE_NOOP("patrol::figures::Lettering", "dropped path");
    case Word::Start:
        return QT_TRANSLATE_NOOP("patrol::figures::Lettering", "start");
    case Word::Conflict:
        return QT_TRANSLATE_NOOP("patrol::figures::Lettering", "conflict");
    case Word::NoSchedule:
        return QT_TRANSLATE_NOOP(
            "patrol::figures::Lettering",
            "No schedule exists: the robots cannot keep the marked limits and still visit every station.");
    }
    return "";
}

QString stepList(const std::vector<int>& steps) {
    constexpr std::size_t mostListed = 16;
    QStringList numbers;
    for (std::size_t index = 0; index < std::min(steps.size(), mostListed); ++index) {
        numbers << QString::number(steps[index]);
    }
    return numbers.join(", ") + (steps.size() > mostListed ? ", …" : "");
}

} // namespace

QString wordFor(Word word, const PictureOptions& options) {
    const char* english = englishFor(word);
    return options.forFile ? QString::fromUtf8(english) : Lettering::tr(english);
}

QString figureOf(WaitingTime time) {
    return time.isFinite() ? QString::number(time.steps()) : QStringLiteral("∞");
}

QString oneLine(const QString& text) {
    std::u32string kept;
    for (const char32_t character : text.toUcs4()) {
        const bool unfit =
            QChar::category(character) == QChar::Other_Control || QChar::isNonCharacter(character);
        kept += unfit ? U' ' : character;
    }
    return QString::fromStdU32String(kept).simplified();
}

QString nameOf(const Scene& scene, Station station) {
    return oneLine(scene.stationNames.value(station));
}

double widthOf(const QString& text, double size, const Style& style, Face face) {
    return Label{.text = text, .size = size, .face = face}.width(style.font.family());
}

double widestName(const Scene& scene, double size, const Style& style) {
    double widest = 0;
    for (Station station = 0; station <= scene.instance.m() && station < scene.stationNames.size();
         ++station) {
        widest = std::max(widest, widthOf(nameOf(scene, station), size, style));
    }
    return widest;
}

QString elided(const QString& text, double size, double width, const Style& style) {
    return QFontMetricsF(Label{.size = size}.font(style.font.family()))
        .elidedText(text, Qt::ElideRight, width + 0.5);
}

QStringList wrapped(const QString& text, double size, double width, const Style& style) {
    QStringList lines;
    for (const QString& paragraph : text.split('\n')) {
        QTextLayout layout(oneLine(paragraph), Label{.size = size}.font(style.font.family()));
        QTextOption option;
        option.setWrapMode(QTextOption::WrapAtWordBoundaryOrAnywhere);
        layout.setTextOption(option);
        layout.beginLayout();
        for (QTextLine line = layout.createLine(); line.isValid(); line = layout.createLine()) {
            line.setLineWidth(width);
            lines << layout.text().mid(line.textStart(), line.textLength()).trimmed();
        }
        layout.endLayout();
    }
    lines.removeAll(QString());
    return lines;
}

int strideFor(double pitch, double room) {
    constexpr int widestStride = 100'000'000;
    for (int power = 1; power < widestStride; power *= 10) {
        for (const int factor : {1, 2, 5}) {
            if (pitch * power * factor >= room) {
                return power * factor;
            }
        }
    }
    return widestStride;
}

QString stationTip(const Scene& scene, const Route& route, Station station) {
    const QString name = nameOf(scene, station);
    const WaitingTime time = scene.instance[station];
    QStringList lines{name.isEmpty() ? Lettering::tr("Station %1").arg(station)
                                     : Lettering::tr("Station %1: %2").arg(QString::number(station), name)};
    lines << (time.isFinite() ? Lettering::tr("It may wait %n step(s) between visits.", nullptr, time.steps())
                              : Lettering::tr("It needs visits again and again, but has no deadline."));
    if (route.isClosed()) {
        const std::optional<Gap> gap = route.gapOf(station);
        lines << (gap ? Lettering::tr("Its longest gap is %n step(s).", nullptr, gap->length)
                      : Lettering::tr("The cycle never visits it."));
    }
    if (std::ranges::count(scene.conflict, station) > 0) {
        lines << Lettering::tr("It is part of the conflict.");
    }
    return lines.join('\n');
}

QString positionTip(const Scene& scene, const Route& route, Position position) {
    QStringList lines{Lettering::tr("Position %1: robot x at station %2, robot y at station %3")
                          .arg(toText(position), QString::number(position.x), QString::number(position.y))};
    const std::vector<Station> excluding = excludingStations(scene.instance, position);
    constexpr std::size_t mostReasons = 4;
    for (std::size_t index = 0; index < std::min(excluding.size(), mostReasons); ++index) {
        const Stretch range = rangeOf(scene.instance, excluding[index]);
        lines << Lettering::tr("Excluded by station %1: neither robot is in its range [%2, %3].")
                     .arg(excluding[index])
                     .arg(range.first)
                     .arg(range.last);
    }
    if (excluding.size() > mostReasons) {
        lines << Lettering::tr("Also excluded by %n more station(s).", nullptr,
                               static_cast<int>(excluding.size() - mostReasons));
    }
    if (excluding.empty()) {
        lines << Lettering::tr("Valid: every station has a robot in its range.");
    }
    if (const std::vector<int> steps = route.stepsAt(position); !steps.empty()) {
        lines << Lettering::tr("Steps that are here: %1").arg(stepList(steps));
    }
    return lines.join('\n');
}

QString stepTip(const Route& route, int step) {
    return Lettering::tr("Step %1: robot x at station %2, robot y at station %3")
        .arg(step)
        .arg(route.at(step).x)
        .arg(route.at(step).y);
}

} // namespace patrol::figures
