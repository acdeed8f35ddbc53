// The pictures' words, tool tips and text fitting.
#include "figures/lettering.h"

#include "figures/ranges.h"
#include "model/line.h"

#include <patrol/text.h>

#include <QCoreApplication>
#include <QFontMetricsF>
#include <QLocale>
#include <QTextLayout>

#include <algorithm>
#include <cmath>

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
    case Word::Time:
        return QT_TRANSLATE_NOOP("patrol::figures::Lettering", "time");
    case Word::Robot:
        return QT_TRANSLATE_NOOP("patrol::figures::Lettering", "robot %1");
    case Word::LongestGap:
        return QT_TRANSLATE_NOOP("patrol::figures::Lettering", "longest gap");
    case Word::Waited:
        return QT_TRANSLATE_NOOP("patrol::figures::Lettering", "waited");
    case Word::Overdue:
        return QT_TRANSLATE_NOOP("patrol::figures::Lettering", "overdue");
    case Word::StruckOut:
        return QT_TRANSLATE_NOOP("patrol::figures::Lettering", "struck out");
    case Word::Schedule:
        return QT_TRANSLATE_NOOP("patrol::figures::Lettering", "schedule");
    case Word::RangeOfNamed:
        return QT_TRANSLATE_NOOP("patrol::figures::Lettering", "range of %1");
    case Word::Ranges:
        return QT_TRANSLATE_NOOP("patrol::figures::Lettering", "ranges");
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

QString figureOf(double value, const PictureOptions& options, int digits) {
    if (!std::isfinite(value)) {
        return QStringLiteral("∞");
    }
    const int whole =
        std::abs(value) < 1e-9 ? 1 : static_cast<int>(std::floor(std::log10(std::abs(value)))) + 1;
    QString text = QString::number(value, 'f', std::clamp(digits - whole, 0, 6));
    while (text.contains('.') && (text.endsWith('0') || text.endsWith('.'))) {
        text.chop(1);
    }
    if (text == u"-0") {
        return QStringLiteral("0");
    }
    return options.forFile ? text : text.replace('.', QLocale().decimalPoint());
}

QString figureAgainst(double wait, double limit, const PictureOptions& options) {
    if (!exceeds(wait, limit) && !exceeds(limit, wait)) {
        return figureOf(limit, options);
    }
    int digits = 3;
    while (digits < 9 && figureOf(wait, options, digits) == figureOf(limit, options, digits)) {
        ++digits;
    }
    return figureOf(wait, options, digits);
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

QString nameOf(const Scene& scene, Robot robot) {
    const auto index = static_cast<std::size_t>(robot);
    if (index < scene.tracks.size() && !scene.tracks[index].name.isEmpty()) {
        return scene.tracks[index].name;
    }
    return scene.instance ? QString(robot == Robot::X ? "x" : "y") : QString::number(index + 1);
}

QString badgeOf(const Scene& scene, Station station) {
    const QString& name = scene.stations[station].name;
    if (scene.instance || name.isEmpty()) {
        return QString::number(station);
    }
    const bool isShort = name.size() <= 2 || (name.size() == 3 && name[1].isDigit() && name[2].isDigit());
    return isShort ? oneLine(name) : QString();
}

QString nameOf(const Scene& scene, Station station) {
    return scene.instance || badgeOf(scene, station).isEmpty() ? oneLine(scene.stations[station].name)
                                                               : QString();
}

QString rangeText(const Scene& scene, Station station, const PictureOptions& options) {
    const QString badge = badgeOf(scene, station);
    return badge.isEmpty() ? wordFor(Word::RangeOfNamed, options).arg(nameOf(scene, station))
                           : wordFor(Word::RangeOf, options).arg(badge);
}

double widthOf(const QString& text, double size, const Style& style, Face face) {
    return Label{.text = text, .size = size, .face = face}.width(style.font.family());
}

double widestName(const Scene& scene, double size, const Style& style) {
    double widest = 0;
    for (Station station = 0; station < scene.stationCount(); ++station) {
        if (const QString name = nameOf(scene, station); !name.isEmpty()) {
            widest = std::max(widest, widthOf(name, size, style));
        }
    }
    return widest;
}

QString elided(const QString& text, double size, double width, const Style& style, Face face) {
    if (widthOf(text, size, style, face) <= width) {
        return text;
    }
    return QFontMetricsF(Label{.size = size, .face = face}.font(style.font.family()))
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

double roundStride(double least) {
    const double power = std::pow(10.0, std::floor(std::log10(std::max(least, 1e-9))));
    for (const int factor : {1, 2, 5}) {
        if (power * factor >= least) {
            return power * factor;
        }
    }
    return 10 * power;
}

QString stationTip(const Scene& scene, const Route& route, Station station) {
    const Site& site = scene.stations[station];
    const QString name = oneLine(site.name);
    QStringList lines{name.isEmpty()   ? Lettering::tr("Station %1").arg(station)
                      : scene.instance ? Lettering::tr("Station %1: %2").arg(QString::number(station), name)
                                       : name};
    if (!scene.instance && scene.form != Form::Free) {
        lines << Lettering::tr("It lies at %1.").arg(figureOf(site.place.x(), {}, 15));
    }
    lines << (site.limit == noLimit ? Lettering::tr("It needs visits again and again, but has no deadline.")
              : scene.instance
                  ? Lettering::tr("It may wait %n step(s) between visits.", nullptr, qRound(site.limit))
                  : Lettering::tr("It may wait %1 between visits.").arg(figureOf(site.limit, {}, 15)));
    if (route.isClosed()) {
        const std::optional<Interval> gap = route.gapOf(station);
        lines << (!gap ? Lettering::tr("The cycle never visits it.")
                  : scene.instance
                      ? Lettering::tr("Its longest gap is %n step(s).", nullptr, qRound(gap->length()))
                      : Lettering::tr("Its longest gap is %1.")
                            .arg(figureAgainst(gap->length(), site.limit, {})));
    }
    if (std::ranges::count(conflictOf(scene), station) > 0) {
        lines << Lettering::tr("It is part of the conflict.");
    }
    return lines.join('\n');
}

QString junctionTip(const Scene& scene, SiteIndex junction) {
    return Lettering::tr("Junction %1: it needs no visit.").arg(oneLine(scene.site(junction).name));
}

QString roadTip(const Scene& scene, const Way& road) {
    return Lettering::tr("The road from %1 to %2 is %3 long.")
        .arg(oneLine(scene.site(road.from).name), oneLine(scene.site(road.to).name),
             figureOf(road.length, {}, 15));
}

QString momentTip(const Scene& scene, const Route& route, double time) {
    QStringList lines{Lettering::tr("Time %1").arg(figureOf(route.within(time), {}, 4))};
    for (const Robot robot : route.robots()) {
        const Route::Leg leg = route.legAt(robot, time);
        const QString from = oneLine(scene.site(leg.from).name);
        lines << (leg.from == leg.to || leg.share == 0
                      ? Lettering::tr("Robot %1 is at %2.").arg(nameOf(scene, robot), from)
                      : Lettering::tr("Robot %1 is on its way from %2 to %3.")
                            .arg(nameOf(scene, robot), from, oneLine(scene.site(leg.to).name)));
    }
    return lines.join('\n');
}

QString placesTip(const Scene& scene, double x, double y) {
    const QString places =
        Lettering::tr("The robots are at %1 and %2.").arg(figureOf(x, {}, 3), figureOf(y, {}, 3)) + '\n';
    for (Station station = 0; station < scene.stationCount(); ++station) {
        if (std::ranges::none_of(rangePieces(scene, station), [&](Places range) {
                return (range.from <= x && x <= range.to) || (range.from <= y && y <= range.to);
            })) {
            return places + Lettering::tr("Excluded by station %1: neither robot is in its range.")
                                .arg(oneLine(scene.stations[station].name));
        }
    }
    return places + Lettering::tr("Valid: every station has a robot in its range.");
}

QString positionTip(const Scene& scene, const Walk& walk, Position position) {
    QStringList lines{Lettering::tr("Position %1: robot x at station %2, robot y at station %3")
                          .arg(toText(position), QString::number(position.x), QString::number(position.y))};
    const std::vector<Station> excluding = excludingStations(*scene.instance, position);
    constexpr std::size_t mostReasons = 4;
    for (std::size_t index = 0; index < std::min(excluding.size(), mostReasons); ++index) {
        const Stretch range = rangeOf(*scene.instance, excluding[index]);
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
    if (const std::vector<int> steps = walk.stepsAt(position); !steps.empty()) {
        lines << Lettering::tr("Steps that are here: %1").arg(stepList(steps));
    }
    return lines.join('\n');
}

QString stepTip(const Walk& walk, int step) {
    return Lettering::tr("Step %1: robot x at station %2, robot y at station %3")
        .arg(step)
        .arg(walk.at(step).x)
        .arg(walk.at(step).y);
}

} // namespace patrol::figures
