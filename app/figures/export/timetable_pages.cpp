// Sets a timetable as tables, one band a row, so that a page may break anywhere.
#include "figures/export/timetable_pages.h"

#include "figures/export/composition.h"
#include "figures/export/messages.h"
#include "figures/lettering.h"
#include "io/files.h"
#include "io/timetable_file.h"

#include <patrol/error.h>
#include <patrol/map_file.h>

#include <QFileInfo>
#include <QLocale>

#include <cmath>
#include <span>

namespace patrol::figures {
namespace {

constexpr double tableText = 12;
constexpr double tableRow = 20;
constexpr double tableGap = 36;

/// A name, and then numbers.
struct TableRow {
    QStringList cells;
    bool isMinor = false;
};

struct Table {
    QString title;
    std::optional<Robot> robot;
    QStringList headings;
    std::vector<TableRow> rows;
};

/// All times get the same decimals, so that their points line up: as few as are exact, up to five digits.
class TimeFormat {
public:
    explicit TimeFormat(const Timetable& timetable) {
        const TimeDecimals needed = decimalsOf(timetable);
        decimals_ = std::min(needed.exact, std::clamp(needed.enough, 0, 9));
        rounds_ = decimals_ < needed.exact;
    }

    bool rounds() const { return rounds_; }
    QString operator()(Time time) const {
        return ungroupedLocale().toString(time.toDouble(), 'f', decimals_);
    }

private:
    int decimals_ = 0;
    bool rounds_ = false;
};

QString exactFigure(Decimal number) {
    return figureOf(number.isFinite() ? number.toDouble() : noLimit, {}, 15);
}

Table stopsTable(const Subject& subject, int robot, const TimeFormat& format) {
    const auto which = static_cast<Robot>(robot);
    Table table{ExportMessages::tr("Robot %1").arg(nameOf(subject.scene, which)),
                which,
                {ExportMessages::tr("Place"), ExportMessages::tr("Arrives"), ExportMessages::tr("Leaves")}};
    const Timetable::Route& route = subject.timetable.routes[robot];
    for (const Stop& stop : route) {
        const Place& place = subject.map->places[stop.place];
        const QStringList times = route.size() == 1 ? QStringList{{}, ExportMessages::tr("stays")}
                                                    : QStringList{format(stop.arrive), format(stop.leave)};
        table.rows.push_back({QStringList{place.name} + times, !place.isStation()});
    }
    return table;
}

Table waitsTable(const Subject& subject, const TimeFormat& format) {
    Table table{
        ExportMessages::tr("Stations"),
        {},
        {ExportMessages::tr("Station"), ExportMessages::tr("Longest wait"), ExportMessages::tr("May wait")}};
    const std::vector<std::optional<Wait>> waits = longestWaits(*subject.map, subject.timetable);
    for (const PlaceIndex station : subject.map->stations()) {
        const Place& place = subject.map->places[station];
        const Decimal limit = *place.wait;
        const Time wait = waits[station].value_or(Wait()).length;
        // A rounded wait must not seem to pass its limit.
        const bool seemsLate = limit.isFinite() && QLocale().toDouble(format(wait)) > limit.toDouble();
        table.rows.push_back(
            {{place.name, seemsLate ? exactFigure(limit) : format(wait), exactFigure(limit)}});
    }
    return table;
}

void drawTableRow(Drawing& drawing, const QStringList& cells, Label look, const QRectF& row,
                  const Style& style) {
    const double column = std::min(0.29 * row.width(), 100.0);
    for (qsizetype index = 0; index < cells.size(); ++index) {
        const auto after = static_cast<double>(cells.size() - 1 - index);
        look.align = index == 0 ? Align::Left : Align::Right;
        look.anchor = {index == 0 ? row.left() + 4 : row.right() - 4 - after * column, row.center().y()};
        look.text = index == 0
                        ? elided(oneLine(cells[0]), look.size, row.width() - after * column + 10, style)
                        : cells[index];
        drawing.add(look);
    }
}

/// One table, or two side by side.
void addTables(std::vector<Band>& bands, std::span<const Table> tables, const Style& style) {
    const double width = (pageBody.width() - tableGap) / 2;
    Band heading{.height = 2 * tableRow + 6, .gapAfter = 0};
    std::vector<Band> rows;
    double left = 0;
    for (const Table& table : tables) {
        if (table.robot) {
            heading.drawing.append(robotMark(*table.robot, {left + 10, 11}, 12, style));
        }
        heading.drawing.add(
            Label{{left + (table.robot ? 23 : 4), 11}, table.title, 13, style.ink, Align::Left, Face::Bold});
        drawTableRow(heading.drawing, table.headings, {.size = 11, .colour = style.muted},
                     {left, tableRow + 4, width, tableRow}, style);
        heading.drawing.add(
            Polyline{{{QPointF(left, heading.height - 1), QPointF(left + width, heading.height - 1)}},
                     {style.ink, 0.8}});
        rows.resize(std::max(rows.size(), table.rows.size()), {.height = tableRow, .gapAfter = 0});
        for (std::size_t index = 0; index < table.rows.size(); ++index) {
            const TableRow& row = table.rows[index];
            const QRectF rect(left, 0, width, tableRow);
            if (index % 2 == 1) {
                rows[index].drawing.add(Box{rect, 0, style.tint(style.muted, 0.07)});
            }
            drawTableRow(rows[index].drawing, row.cells,
                         {.size = tableText, .colour = row.isMinor ? style.muted : style.ink}, rect, style);
        }
        left += width + tableGap;
    }
    bands.push_back(heading);
    bands.back().keepsWithNext = true;
    const auto repeated = std::make_shared<const Band>(heading);
    for (Band& row : rows) {
        row.heading = repeated;
        bands.push_back(std::move(row));
    }
    bands.back().gapAfter = 24;
}

Subject withTimetable(const Subject& subject, const Budget& budget) {
    if (!subject.map) {
        throw Error(ExportMessages::tr("only a map has a timetable"));
    }
    Subject planned = solved(subject, {}, budget);
    if (planned.timetable.isEmpty()) {
        throw Error(ExportMessages::tr("no schedule exists, so there is no timetable"));
    }
    return planned;
}

} // namespace

std::vector<Band> timetableBands(const Subject& subject, const Style& style) {
    const TimeFormat format(subject.timetable);
    QString summary =
        ExportMessages::tr("The timetable repeats every %1 units of time. No robot goes faster than %2.")
            .arg(format(subject.timetable.period), exactFigure(subject.map->speed));
    if (format.rounds()) {
        summary += ' ' + ExportMessages::tr("Times are rounded.");
    }
    std::vector<Band> bands{textBand(summary, style)};
    bands.back().keepsWithNext = true;
    std::vector<Table> tables;
    tables.reserve(subject.timetable.routes.size() + 1);
    for (int robot = 0; robot < std::ssize(subject.timetable.routes); ++robot) {
        tables.push_back(stopsTable(subject, robot, format));
    }
    tables.push_back(waitsTable(subject, format));
    for (std::size_t first = 0; first < tables.size(); first += 2) {
        addTables(bands, std::span(tables).subspan(first, std::min<std::size_t>(2, tables.size() - first)),
                  style);
    }
    return bands;
}

Booklet timetableOf(const Subject& subject, const ExportOptions& options, const Budget& budget) {
    Subject planned = withTimetable(subject, budget);
    const QString title = std::exchange(planned.caption, {});
    const Style style = exportStyle(options.blackAndWhite);
    const ExportOptions picture{.view = View::Line, .blackAndWhite = options.blackAndWhite};
    std::vector<Band> bands(1);
    addFigure(bands, Composition(planned, picture, {pageBody.width(), pageBody.height() / 3, 1}).figure());
    std::ranges::move(timetableBands(planned, style), std::back_inserter(bands));
    return {title.isEmpty() ? ExportMessages::tr("Timetable") : title, style,
            [bands]() mutable { return std::exchange(bands, {}); }};
}

void exportTimetable(const Subject& subject, const ExportOptions& options, const QString& path,
                     const Budget& budget) {
    const QString ending = QFileInfo(path).suffix().toLower();
    if (ending != "csv" && ending != "pdf") {
        throw Error(ExportMessages::tr("a timetable is a PDF or a CSV file, so “%1” must end in .pdf or .csv")
                        .arg(path));
    }
    checkWritable(path);
    const Subject planned = withTimetable(subject, budget);
    if (ending == "csv") {
        writeFileAtomically(path, toBytes(planned.timetable, *planned.map, TimetableFormat::Csv));
    } else {
        exportBooklet(timetableOf(planned, options, budget), path);
    }
}

} // namespace patrol::figures
