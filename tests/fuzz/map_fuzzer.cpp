// Any text as a map, and what follows a form feed as its waiting times and as its timetable. Whatever is read
// must be sound, and survive being written and read again.
#include "fuzz.h"
#include "io/contents.h"

#include <patrol/map_file.h>

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    using namespace patrol;
    const QString text = QString::fromUtf8(QByteArrayView(data, size));
    const QString first = text.section(u'\f', 0, 0);
    const QString second = text.section(u'\f', 1);
    fuzz::unlessRefused([&] { return parseMap(first, second); });
    const auto reading = fuzz::unlessRefused([&] { return parseMap(first); });
    if (!reading || reading->map.stations().empty()) {
        return 0;
    }
    const Map& map = reading->map;
    fuzz::require(!findFault(map) && reading->roundingFactor >= 1);
    const QByteArray saved = toBytes(map);
    fuzz::require(toBytes(parseMap(decodeText(saved)).map) == saved);
    if (const auto schedule = fuzz::unlessRefused([&] { return parseTimetable(second, map); })) {
        if (const auto fault = findFault(map, schedule->timetable)) {
            fuzz::require(!describe(*fault, map, schedule->timetable).isEmpty());
        }
        const QByteArray json = toBytes(schedule->timetable, map, TimetableFormat::Json);
        fuzz::require(parseTimetable(decodeText(json), map).timetable == schedule->timetable);
    }
    return 0;
}
