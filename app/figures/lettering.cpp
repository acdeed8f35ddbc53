// The pictures' words and numbers, and text fitting.
#include "figures/lettering.h"

#include <QFontMetricsF>
#include <QLocale>
#include <QTextLayout>

#include <algorithm>
#include <cmath>

namespace patrol::figures {
namespace {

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

} // namespace

QString wordFor(Word word, const PictureOptions& options) {
    const char* english = englishFor(word);
    return options.forFile ? QString::fromUtf8(english) : Lettering::tr(english);
}

QString decimal(double value, int places) {
    QString text = QString::number(value, 'f', places);
    while (text.contains('.') && (text.endsWith('0') || text.endsWith('.'))) {
        text.chop(1);
    }
    return text == "-0" ? QStringLiteral("0") : text;
}

QLocale ungroupedLocale() {
    QLocale locale;
    locale.setNumberOptions(QLocale::OmitGroupSeparator);
    return locale;
}

QString figureOf(double value, const PictureOptions& options, int digits) {
    if (!std::isfinite(value)) {
        return QStringLiteral("∞");
    }
    const int whole =
        std::abs(value) < 1e-9 ? 1 : static_cast<int>(std::floor(std::log10(std::abs(value)))) + 1;
    QString text = decimal(value, std::clamp(digits - whole, 0, 6));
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

} // namespace patrol::figures
