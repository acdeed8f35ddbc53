#include "io/literal_contents.h"

#include "io/map_sheet.h"
#include "io/parse_number.h"

#include <algorithm>

namespace patrol {

// lupdate cannot read a qualified return type.
using std::optional;

namespace {

template <typename Test>
bool allItems(const Literal& group, const Test& test) {
    return group.items && !group.items->empty() &&
           std::all_of(group.items->begin(), group.items->end(), test);
}

bool isRowOfValues(const Literal& literal) {
    return allItems(literal, [](const Literal& item) { return !item.items; });
}

bool hasKeys(const Literal& literal) {
    return allItems(literal, [](const Literal& item) { return item.key.has_value(); });
}

/// A value, or a row of just one, as in a matrix with one column.
const Literal* soleValue(const Literal& literal) {
    return !literal.items                                         ? &literal
           : isRowOfValues(literal) && literal.items->size() == 1 ? &literal.items->front()
                                                                  : nullptr;
}

/// `{"station": [...], "wait": [...]}`, or `[{"station": ..., "wait": ...}, ...]`.
optional<Sheet> sheetOf(const Literal& table) {
    const bool isByColumn = hasKeys(table);
    if (!allItems(table, isRowOfValues) || (!isByColumn && !allItems(table, hasKeys))) {
        return std::nullopt;
    }
    const std::vector<Literal>& first = *table.items->front().items;
    const auto isLikeFirst = [&](const Literal& other) {
        return std::equal(first.begin(), first.end(), other.items->begin(), other.items->end(),
                          [](const Literal& left, const Literal& right) { return left.key == right.key; });
    };
    if (!allItems(table, isLikeFirst)) {
        failAtLine(table.line,
                   Messages::tr("the rows or columns of the table differ in their length or keys"));
    }
    Sheet sheet{.header = {table.line}};
    for (const Literal& column : isByColumn ? *table.items : first) {
        sheet.header.cells << *column.key;
    }
    sheet.rows.resize(isByColumn ? first.size() : table.items->size());
    for (std::size_t outer = 0; outer < table.items->size(); ++outer) {
        for (std::size_t inner = 0; inner < first.size(); ++inner) {
            const Literal& cell = (*(*table.items)[outer].items)[inner];
            SheetRow& row = sheet.rows[isByColumn ? inner : outer];
            row.line = cell.line;
            row.cells << cell.text;
        }
    }
    return sheet;
}

/// `{'Gate': 6, 'Hall': 4}`, or `[('Gate', 6), ('Hall', 4)]`.
optional<Sheet> namedWaitsOf(const Literal& group) {
    const auto isPair = [](const Literal& item) {
        return isRowOfValues(item) && item.items->size() == 2 && !isNumberCell(item.items->front().text);
    };
    const bool isKeyed = hasKeys(group) && allItems(group, soleValue);
    if (!isKeyed && !(allItems(group, isPair) && group.items->size() > 1)) {
        return std::nullopt;
    }
    Sheet sheet;
    for (const Literal& item : *group.items) {
        sheet.rows.push_back(
            {item.line, isKeyed ? QStringList{*item.key, soleValue(item)->text}
                                : QStringList{item.items->front().text, item.items->back().text}});
    }
    return sheet;
}

void addInstances(InstanceList& list, const Literal& literal) {
    const bool isInstance = allItems(literal, soleValue);
    if (!isInstance && !allItems(literal, [](const Literal& item) { return item.items.has_value(); })) {
        failAtLine(literal.line, Messages::tr("the brackets hold neither waiting times nor instances"));
    }
    std::vector<WaitingTime> times;
    for (const Literal& item : *literal.items) {
        if (item.key) {
            failAtLine(item.line, Messages::tr("the key %1 is not expected here").arg(excerpt(*item.key)));
        }
        if (isInstance) {
            atLine(item.line, [&] { appendStation(times, tidied(soleValue(item)->text)); });
        } else {
            addInstances(list, item);
        }
    }
    if (isInstance) {
        list.rows.push_back({atLine(literal.line, [&] { return Instance(times); }), {}});
    }
}

} // namespace

ParsedText contentsOfLiterals(const std::vector<Literal>& literals) {
    if (literals.size() == 1) {
        std::optional<Sheet> sheet = sheetOf(literals.front());
        if (std::optional<ParsedText> table = sheet ? readMapSheet(*std::move(sheet)) : std::nullopt) {
            return *std::move(table);
        }
        if (std::optional<Sheet> named = namedWaitsOf(literals.front()); named && named->rows.size() > 1) {
            return readNamedWaits(*std::move(named));
        }
    }
    InstanceList list;
    for (const Literal& literal : literals) {
        addInstances(list, literal);
    }
    if (list.rows.empty()) {
        throw Error(Messages::tr("there is no instance"));
    }
    return list;
}

} // namespace patrol
