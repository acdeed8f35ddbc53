// Reads the operands or the input file into subjects.
#include "cli/export_input.h"

#include "cli/command.h"
#include "cli/common_options.h"
#include "cli/map_options.h"
#include "io/contents.h"
#include "io/parse_number.h"
#include "io/parsed_text.h"

#include <patrol/parse.h>
#include <patrol/plan.h>
#include <patrol/text.h>

#include <QRegularExpression>

namespace patrol::cli {

// lupdate cannot read a qualified return type.
using figures::Subject;
using figures::Subjects;

namespace {

Subjects mapSubject(MapReading reading, const Arguments& arguments, const Budget& budget) {
    Map& map = reading.map;
    requireStations(map, arguments);
    Subject subject = figures::subjectOf({.map = map});
    if (reading.roundingFactor == 1 || arguments.has("no-cycle") || arguments.has("speed-chart")) {
        return figures::onlySubject(subject);
    }
    // Rounding made the map harder, so a conflict must also hold at a speed that makes up for that.
    subject = figures::solved(subject, {}, budget);
    if (subject.timetable.isEmpty()) {
        map.speed = eased(map.speed, reading.roundingFactor, Map::highestSpeed);
        if (!figures::solved(figures::subjectOf({.map = map}), {}, budget).timetable.isEmpty()) {
            throw Error(Text::tr("whether a schedule exists hangs on decimals that were rounded away"));
        }
    }
    return figures::onlySubject(subject);
}

bool hasOneOperandLike(const Arguments& arguments, const QRegularExpression& form) {
    return arguments.operands().size() == 1 && arguments.operands().front().contains(form);
}

/// As for `plan`, the one operand may be a file.
std::optional<QString> inputFileOf(const Arguments& arguments) {
    static const QRegularExpression fileName(QStringLiteral(R"(\.\p{L}\w*$|^[^(\[{,;\s]*/)"));
    if (arguments.operands().isEmpty()) {
        return arguments.value("input");
    }
    const bool namesFile = !arguments.has("input") && hasOneOperandLike(arguments, fileName);
    return namesFile ? std::optional(arguments.operands().front()) : std::nullopt;
}

/// `--entry` alone only chooses, and leaves an instance an instance.
bool asksForMap(const Arguments& arguments) {
    static const QRegularExpression fraction(QStringLiteral(R"(\.0*[1-9]\d*(?![\deE]))"));
    return std::ranges::any_of(std::array{"robots", "speed", "ring", "waits"},
                               [&](const char* name) { return arguments.has(name); }) ||
           (!inputFileOf(arguments) && hasOneOperandLike(arguments, fraction));
}

Subjects inputSubjects(const Arguments& arguments, const Budget& budget) {
    if (asksForMap(arguments)) {
        return mapSubject(givenMap(arguments), arguments, budget);
    }
    const std::optional<QString> input = inputFileOf(arguments);
    if (!input) {
        return figures::subjectsOf(std::make_shared<std::vector<ListRow>>(instancesOf(arguments).rows));
    }
    const QByteArray bytes = readInputBytes(*input);
    Contents contents = parseBytes(bytes, nameOfInput(*input), parseContents);
    if (auto* list = std::get_if<InstanceList>(&contents)) {
        return figures::subjectsOf(std::make_shared<std::vector<ListRow>>(std::move(list->rows)));
    }
    if (const auto* import = std::get_if<Import>(&contents)) {
        tellNotes(import->notes);
        if (import->entry.map) {
            return mapSubject(parseMap(decodeText(bytes)), arguments, budget);
        }
    }
    return figures::subjectsOf(toDocument(std::move(contents)));
}

void addGivenParts(figures::Scene& scene, const std::optional<Cycle>& cycle, const QStringList& names) {
    if (!scene.instance) {
        throw Error(Text::tr("--cycle and --name are for the ordinary line, and this is a map"));
    }
    const Instance instance = *scene.instance;
    if (names.size() > scene.stationCount()) {
        throw Error(Text::tr("there are more names than %1 has stations").arg(toText(instance)));
    }
    if (const auto fault = cycle ? findFault(instance, *cycle) : std::nullopt) {
        throw Error(Text::tr("the cycle does not solve %1: %2")
                        .arg(toText(instance), describe(*fault, instance, *cycle)));
    }
    if (cycle) {
        figures::setCycle(scene, *cycle);
    }
    if (!names.isEmpty()) {
        figures::setStationNames(scene, names);
    }
}

} // namespace

Subjects subjectsToExport(const Arguments& arguments, const Budget& budget) {
    const std::optional<Cycle> cycle =
        arguments.parsed("cycle", [](const QString& text) { return parseCycle(text); });
    const QStringList names = arguments.values("name");
    Subjects subjects = inputSubjects(arguments, budget);
    if (subjects.count == 0) {
        throw Error(Text::tr("there are no instances to export"));
    }
    if (const auto entry = arguments.parsed("entry", parseCount); entry && !asksForMap(arguments)) {
        if (*entry < 1 || std::cmp_greater(*entry, subjects.count)) {
            throw Error(
                Text::tr("there is no entry %1: the entries are 1 to %2").arg(*entry).arg(subjects.count));
        }
        subjects = figures::onlySubject(subjects.at(static_cast<int>(*entry) - 1));
    }
    return {subjects.count, [=](int index) {
                Subject subject = subjects.at(index);
                if (cycle || !names.isEmpty()) {
                    addGivenParts(subject.scene, cycle, names);
                }
                return subject;
            }};
}

} // namespace patrol::cli
