// All is separated by white space: `vertices width height resolution offsetX offsetY`, then for each vertex
// `id x y degree`, and for each of its neighbours `id compass cost`.
#include "io/graph_files.h"

#include "io/parse_number.h"
#include "io/plain_text.h"

#include <QRegularExpression>

namespace patrol {
namespace {

class Words {
public:
    explicit Words(QStringView text) : lines_(text) {}

    bool atEnd() {
        for (rest_ = rest_.trimmed(); rest_.isEmpty(); rest_ = rest_.trimmed()) {
            const std::optional<QStringView> line = lines_.next();
            if (!line) {
                return true;
            }
            rest_ = line->mid(line->startsWith(QChar::ByteOrderMark) ? 1 : 0);
        }
        return false;
    }

    QStringView next() {
        if (atEnd()) {
            throw Error(Messages::tr("the graph ends too early"));
        }
        const auto* const end =
            std::find_if(rest_.begin(), rest_.end(), [](QChar each) { return each.isSpace(); });
        return {std::exchange(rest_, {end, rest_.end()}).begin(), end};
    }

    qsizetype line() const { return lines_.number(); }

private:
    Lines lines_;
    QStringView rest_;
};

struct Neighbour {
    qsizetype line = 0;
    PlaceIndex of = 0;
    QString name;
    FineNumber cost;
};

void readVertex(Words& words, MapDraft& draft, std::vector<Neighbour>& neighbours) {
    static const QRegularExpression compass(QStringLiteral("^[NSEW]{1,2}$"));
    const PlaceIndex place = draft.addPlace(QString::number(parseCount(words.next())));
    const double x = parseCoordinate(words.next());
    draft.setCoordinates(place, {x, parseCoordinate(words.next())});
    for (std::size_t degree = parseCount(words.next()); degree > 0; --degree) {
        const QString name = QString::number(parseCount(words.next()));
        if (const QStringView direction = words.next(); !direction.toString().contains(compass)) {
            throw Error(Messages::tr("%1 is not a point of the compass").arg(excerpt(direction)));
        }
        const FineNumber cost = parseFineNumber(words.next());
        neighbours.push_back({words.line(), place, name, cost});
    }
}

} // namespace

bool looksLikeFloorPlan(QStringView text) {
    static const QRegularExpression start(
        QStringLiteral(R"(^\x{feff}?\s*+\d++(\s++[-+.\deE]++){10,}+\s++[NSEW]{1,2}\s)"));
    return text.left(2000).toString().contains(start);
}

MapDraft readFloorPlan(QStringView text) {
    MapDraft draft;
    draft.makeFree();
    std::vector<Neighbour> neighbours;
    Words words(text);
    try {
        const std::size_t vertices = parseCount(words.next());
        for (int figure = 0; figure < 5; ++figure) {
            parseCoordinate(words.next());
        }
        for (std::size_t vertex = 0; vertex < vertices; ++vertex) {
            readVertex(words, draft, neighbours);
        }
        if (!words.atEnd()) {
            throw Error(Messages::tr("the graph counts %1 vertices, but more follow").arg(vertices));
        }
    } catch (const Error& error) {
        failAtLine(words.line(), error.message());
    }
    for (const Neighbour& neighbour : neighbours) {
        atLine(neighbour.line, [&] {
            draft.addRoad(neighbour.of, draft.endOfRoad(neighbour.name), neighbour.cost,
                          MapDraft::Listing::OneWay);
        });
    }
    return draft;
}

} // namespace patrol
