// Writes a list as text in Patsch's layout, as CSV and as JSON.
#include <patrol/list_file.h>

#include "io/files.h"
#include "io/json_contents.h"
#include "io/json_writer.h"
#include "model/line.h"
#include "model/messages.h"

#include <patrol/error.h>
#include <patrol/text.h>

#include <QBuffer>
#include <QDir>
#include <QFileInfo>

namespace patrol {
namespace {

template <typename Value>
QByteArray asciiOf(const Value& value) {
    return toText(value).toLatin1();
}

QByteArray asciiOf(const Cycle& cycle) {
    // A large list has ten million positions, so this avoids a QString for each.
    return toJson(cycle).sliced(1).chopped(1).replace("],[", ")(").replace('[', '(').replace(']', ')');
}

/// `2,3`, or `empty` where there is no shared zone.
QByteArray sharedZoneOf(const Instance& instance, const char* empty) {
    const auto zone = sharedZone(instance);
    return zone ? QByteArray::number(zone->first) + ',' + QByteArray::number(zone->last) : QByteArray(empty);
}

/// A list that was read cut short stays recognisable as such.
QByteArray rowCountOf(const InstanceList& list) {
    return QByteArray::number(static_cast<qulonglong>(list.statedRows.value_or(list.rows.size())));
}

void writeAsText(const InstanceList& list, QIODevice& file) {
    if (list.space) {
        file.write("m=" + QByteArray::number(list.space->m) + ", r=" + asciiOf(list.space->roof) +
                   (list.complete ? "\n" : ", UNFINISHED\n"));
        file.write("----- " + rowCountOf(list) + " CRITICAL INSTANCES -----\n");
    }
    std::optional<WaitingTime> group;
    for (const auto& [instance, cycle] : list.rows) {
        if (list.space && group != instance.least()) {
            group = instance.least();
            file.write("-- Minimum Waiting Time: " + asciiOf(*group) + " --\n");
        }
        file.write(asciiOf(instance) + " [" + sharedZoneOf(instance, "") + (cycle.isEmpty() ? "]" : "] ") +
                   asciiOf(cycle) + '\n');
    }
}

void writeAsCsv(const InstanceList& list, QIODevice& file) {
    Station m = list.space.value_or(SearchSpace{}).m;
    for (const ListRow& row : list.rows) {
        m = std::max(m, row.instance.m());
    }
    for (Station station = 0; station <= m; ++station) {
        file.write('t' + QByteArray::number(station) + ',');
    }
    file.write("m,a,b,cycle_length,cycle");
    file.write(list.space ? ",list_roof,list_complete,list_rows" : "");
    // With no row to carry the claim, it names one more column, and the table stays empty.
    if (list.space && list.rows.empty() && !list.statedRows) {
        file.write(",m=" + QByteArray::number(m) + " r=" + asciiOf(list.space->roof) +
                   (list.complete ? "" : " UNFINISHED"));
    }
    file.write("\n");
    // CSV has no place for a header, so every row repeats what the list claims.
    const QByteArray claim =
        list.space ? ',' + asciiOf(list.space->roof) + (list.complete ? ",yes," : ",no,") + rowCountOf(list)
                   : QByteArray();
    for (const auto& [instance, cycle] : list.rows) {
        QByteArray line = asciiOf(instance).sliced(1).chopped(1) + QByteArray(m - instance.m() + 1, ',');
        line += QByteArray::number(instance.m()) + ',' + sharedZoneOf(instance, ",") + ',';
        line += cycle.isEmpty() ? QByteArray(",")
                                : QByteArray::number(cycle.length()) + ",\"" + asciiOf(cycle) + '"';
        file.write(line + claim + '\n');
    }
}

void writeAsJson(const InstanceList& list, QIODevice& file) {
    file.write("{\n  \"format\": \"" + QByteArray(listFormat.name) +
               "\",\n  \"version\": " + QByteArray::number(listFormat.version));
    if (list.space) {
        file.write(",\n  \"m\": " + QByteArray::number(list.space->m) + ",\n  \"roof\": " +
                   toJson(list.space->roof) + ",\n  \"complete\": " + (list.complete ? "true" : "false"));
    }
    file.write(",\n  \"count\": " + rowCountOf(list) + ",\n  \"instances\": [");
    const char* separator = "\n    ";
    for (const auto& [instance, cycle] : list.rows) {
        JsonLine row;
        row.add("instance", toJson(instance)).add("shared_zone", '[' + sharedZoneOf(instance, "") + ']');
        if (!cycle.isEmpty()) {
            row.add("cycle", toJson(cycle));
        }
        file.write(std::exchange(separator, ",\n    ") + row.bytes());
    }
    file.write("\n  ]\n}\n");
}

void writeAs(ListFormat format, const InstanceList& list, QIODevice& file) {
    switch (format) {
    case ListFormat::Text:
        writeAsText(list, file);
        break;
    case ListFormat::Csv:
        writeAsCsv(list, file);
        break;
    case ListFormat::Json:
        writeAsJson(list, file);
        break;
    }
}

} // namespace

ListFormat listFormatOf(const QString& path) {
    const QString ending = QFileInfo(path).suffix().toLower();
    if (ending.isEmpty() || ending == u"txt") {
        return ListFormat::Text;
    }
    if (ending == u"csv") {
        return ListFormat::Csv;
    }
    if (ending == u"json") {
        return ListFormat::Json;
    }
    throw Error(Messages::tr("cannot write %1: a list ends in .txt, .csv or .json")
                    .arg(QDir::toNativeSeparators(path)));
}

void writeList(const InstanceList& list, const QString& path) {
    writeListAs(listFormatOf(path), list, path);
}

void writeListAs(ListFormat format, const InstanceList& list, const QString& path) {
    streamFileAtomically(path, [&](QIODevice& file) { writeAs(format, list, file); });
}

QByteArray toBytes(const InstanceList& list, ListFormat format) {
    QBuffer buffer;
    buffer.open(QIODevice::WriteOnly);
    writeAs(format, list, buffer);
    return buffer.data();
}

} // namespace patrol
