#include "cli/map_options.h"

#include "cli/command.h"
#include "cli/console.h"
#include "io/files.h"
#include "io/map_sheet.h"
#include "io/parse_number.h"

#include <QFileInfo>
#include <QRegularExpression>

#include <cmath>

namespace patrol::cli {
namespace {

/// A file that is not there should be reported as such, and not as a bad instance.
bool namesFile(const QStringList& operands) {
    static const QRegularExpression fileName(QStringLiteral(R"(^[^(\[{,;]*(/|\.\p{L}\w*$)|^\p{L}[\w-]*$)"));
    return operands.size() == 1 && (operands.front() == u"-" || QFileInfo::exists(operands.front()) ||
                                    operands.front().contains(fileName));
}

FineNumber parseTypedNumber(const QString& text) {
    return parseFineNumber(NumberMarks({}, {}).plain(text));
}

} // namespace

QList<QCommandLineOption> mapOptions() {
    return {
        {"robots", Text::tr("The number of robots, 1 to 4. The default is the file's, or 2."), "K"},
        {"speed", Text::tr("The robots' top speed. The default is the file's, or 1."), "V"},
        {"ring", Text::tr("Close the line into a ring of this length."), "LENGTH"},
        {"waits", Text::tr("A table station,wait. The places that it does not name are junctions."), "FILE"},
        {"entry", Text::tr("Which entry of a document or row of a list to take, from 1."), "N"}};
}

bool hasMapOption(const Arguments& arguments) {
    const QList<QCommandLineOption> options = mapOptions();
    return std::any_of(options.begin(), options.end(), [&](const QCommandLineOption& option) {
        return arguments.has(option.names().front());
    });
}

QByteArray readInputBytes(const QString& path) {
    return path == u"-" ? readStandardInput() : readFile(path);
}

QString nameOfInput(const QString& path) {
    return path == u"-" ? Text::tr("standard input") : QDir::toNativeSeparators(path);
}

void requireStations(const Map& map, const Arguments& arguments) {
    if (map.stations().empty()) {
        arguments.refuse(
            Text::tr("the map has no stations; name them in a table station,wait after --waits"));
    }
}

void tellNotes(const QStringList& notes) {
    for (const QString& note : notes) {
        tell(Text::tr("note: %1").arg(note));
    }
}

MapReading givenMap(const Arguments& arguments) {
    const QStringList operands = arguments.operands();
    std::optional<QString> path = arguments.takes("input") ? arguments.value("input") : std::nullopt;
    if (path.has_value() != operands.isEmpty()) {
        arguments.refuse(Text::tr("give one map: a file, or the waiting times of a line"));
    }
    if (namesFile(operands)) {
        path = operands.front();
    } else if (!path && QFileInfo(operands.front()).isFile()) {
        arguments.refuse(Text::tr("give one map; a table of waiting times comes after --waits"));
    }
    const auto entry = arguments.parsed("entry", parseCount);
    const auto parse = [&](QStringView text) { return parseMapDraft(text, entry); };
    MapDraft draft =
        path ? parseBytes(readInputBytes(*path), nameOfInput(*path), parse) : parse(operands.join(u' '));

    if (const std::optional<QString> waits = arguments.value("waits")) {
        parseBytes(readInputBytes(*waits), nameOfInput(*waits),
                   [&](QStringView table) { applyWaits(draft, table); });
    }
    if (const std::optional<int> robots = arguments.parsed("robots", parseRobots)) {
        draft.setRobots(*robots);
    }
    if (const std::optional<FineNumber> speed = arguments.parsed("speed", parseTypedNumber)) {
        draft.setSpeed(*speed);
    }
    if (const std::optional<FineNumber> length = arguments.parsed("ring", parseTypedNumber)) {
        draft.closeIntoRing(*length);
    }
    MapReading reading =
        path ? parseNamed(nameOfInput(*path), draft, std::mem_fn(&MapDraft::finish)) : draft.finish();
    requireStations(reading.map, arguments);
    tellNotes(reading.notes);
    return reading;
}

Decimal eased(Decimal number, double roundingFactor, Decimal limit) {
    if (roundingFactor == 1 || !number.isFinite()) {
        return number;
    }
    const double millionths = std::ceil(static_cast<double>(number.millionths()) * roundingFactor);
    return millionths < static_cast<double>(limit.millionths())
               ? Decimal::fromMillionths(static_cast<std::int64_t>(millionths))
               : limit;
}

} // namespace patrol::cli
