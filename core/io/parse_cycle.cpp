// Reads a cycle: pairs in brackets, with or without commas or arrows between them.
#include "io/parse_line.h"
#include "io/parse_number.h"
#include "io/plain_text.h"

#include <patrol/parse.h>

#include <algorithm>

namespace patrol {
namespace {

bool opensPair(QChar character) {
    return character == u'(' || character == u'[' || character == u'{';
}

bool closesPair(QChar character) {
    return character == u')' || character == u']' || character == u'}';
}

QStringView skipLinks(QStringView text) {
    while (!text.isEmpty() && !opensPair(text.front())) {
        if (text.startsWith(u"->")) {
            text = text.sliced(2);
        } else if (QStringView(u" \t,;.→").contains(text.front())) {
            text = text.sliced(1);
        } else {
            break;
        }
    }
    return text;
}

/// `[[2,0],[3,1]]` without its outer brackets.
QStringView withoutOuterBrackets(QStringView text) {
    if (text.size() < 2 || !opensPair(text.front()) || !closesPair(text.back())) {
        return text;
    }
    const QStringView inner = text.sliced(1, text.size() - 2).trimmed();
    return inner.isEmpty() || opensPair(inner.front()) ? inner : text;
}

/// Takes one position off the start of `text`.
Position takePosition(QStringView& text) {
    const auto* const close = std::find_if(text.begin(), text.end(), closesPair);
    const auto* const comma =
        std::find_if(text.begin(), close, [](QChar each) { return each == u',' || each == u';'; });
    if (!opensPair(text.front()) || close == text.end() || comma == close ||
        std::find(comma + 1, close, u',') != close) {
        throw Error(Messages::tr("%1 is not a position such as (4,2)").arg(excerpt(text)));
    }
    const Position position{parsePlace(QStringView(text.begin() + 1, comma).trimmed()),
                            parsePlace(QStringView(comma + 1, close).trimmed())};
    text = QStringView(close + 1, text.end());
    return position;
}

} // namespace

Station parsePlace(QStringView text) {
    constexpr std::int64_t farthest = 1'000'000;
    const std::int64_t place = parseWholeNumber(text);
    if (place < -farthest || place > farthest) {
        throw Error(Messages::tr("%1 is not a station").arg(excerpt(text)));
    }
    return static_cast<Station>(place);
}

Cycle closedWalk(std::vector<Position> positions) {
    if (positions.size() > 1 && positions.front() == positions.back()) {
        positions.pop_back();
    }
    positions.shrink_to_fit();
    return Cycle(std::move(positions));
}

Cycle parseTidiedCycle(QStringView text) {
    std::vector<Position> positions;
    try {
        for (text = skipLinks(withoutOuterBrackets(text.trimmed())); !text.isEmpty();
             text = skipLinks(text)) {
            positions.push_back(takePosition(text));
        }
    } catch (const Error& error) {
        throw Error(Messages::tr("position %1 of the cycle: %2")
                        .arg(QString::number(positions.size() + 1), error.message()));
    }
    return closedWalk(std::move(positions));
}

Cycle parseCycle(QStringView text) {
    Cycle cycle = parseTidiedCycle(tidied(text));
    if (cycle.isEmpty()) {
        throw Error(Messages::tr("the cycle has no positions"));
    }
    return cycle;
}

} // namespace patrol
