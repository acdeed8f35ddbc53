#include "io/map_columns.h"

#include <algorithm>
#include <array>

namespace patrol {

int MapColumns::count() const {
    const std::array all{station, position, wait, x, y, from, to, length, oneWay};
    return static_cast<int>(std::ssize(all) - std::count(all.begin(), all.end(), none));
}

MapColumns MapColumns::of(const SheetRow& header) {
    QStringList headings;
    for (const QString& cell : header.cells) {
        headings << headingOf(cell);
    }
    // The words are in English, Swedish and German, and the likeliest comes first.
    qsizetype repeated = none;
    const auto find = [&](const QString& words) {
        for (const QString& word : words.split(u' ')) {
            if (const qsizetype column = headings.indexOf(word); column != none) {
                repeated = headings.count(word) > 1 ? column : repeated;
                return column;
            }
        }
        return none;
    };
    MapColumns columns{.from = find("from source från von"), .to = find("to target till nach bis")};
    if (columns.areOfRoads()) {
        columns.length = find("length len distance dist weight cost längd avstånd länge entfernung");
        columns.oneWay = find("oneway directed");
    } else {
        columns = {.station = find("station stations stationname name names node vertex place site namn"),
                   .position = find("position positions pos at distance chainage km läge"),
                   .wait = find("wait waits waitingtime waitingtimes waittime waiting maxwait maxwaitingtime "
                                "maximumwait deadline väntetid väntetider wartezeit wartezeiten")};
        // These words say too little by themselves: a table of instances may have columns a to z.
        if (columns.wait == none && (columns.station != none || columns.position != none)) {
            columns.wait = find("t ti time limit interval");
        }
        if (columns.wait != none) {
            columns.x = find("x");
            columns.y = find("y");
        }
        if (columns.position == none && columns.y == none) {
            columns.position = std::exchange(columns.x, none);
        }
    }
    if (repeated != none && columns.areCertain()) {
        failAtLine(header.line,
                   Messages::tr("there are two columns %1").arg(excerpt(header.cells[repeated])));
    }
    return columns;
}

} // namespace patrol
