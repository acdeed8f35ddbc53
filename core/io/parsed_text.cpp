// Tells the format from the text.
#include "io/parsed_text.h"

#include "io/graph_files.h"
#include "io/json_contents.h"
#include "io/literal_contents.h"
#include "io/map_sheet.h"
#include "io/printouts.h"
#include "io/text_list.h"

#include <QRegularExpression>

namespace patrol {

// lupdate cannot read a qualified return type.
using std::optional;

namespace {

bool hasKeyOfOurs(QStringView json) {
    return json.contains(u"\"format\"") || json.contains(u"\"instance") || json.contains(u"\"entries\"") ||
           json.contains(u"\"stations\"");
}

/// The waiting times of one line that is no instance: they are decimals, too large or too many.
optional<EvenLine> evenLineIn(QStringView text) {
    static const QRegularExpression form(QStringLiteral(R"(^[(\[{]?((?:(?!,0\d\d)[^()\[\]{}])++)[)\]}]?$)"));
    Lines lines(text.trimmed());
    if (text.size() > 100'000 || !lines.next() || lines.next()) {
        return std::nullopt;
    }
    const QString values = form.match(tidied(text)).captured(1);
    Sheet sheet{separatorOf(values)};
    for (const QStringView cell : splitCells(withoutPadding(values), sheet.separator, values.size())) {
        sheet.rows.push_back({0, {QString::number(sheet.rows.size()), cell.toString()}});
    }
    if (sheet.rows.size() < 2 || !isNumberCell(sheet.rows.front().cells.back())) {
        return std::nullopt;
    }
    return std::get<EvenLine>(readNamedWaits(std::move(sheet)));
}

} // namespace

optional<ParsedText> parseOtherProgramsText(QStringView text) {
    // Nobody prints more than this, and a fault late in a large list is not worth a second reading.
    constexpr qsizetype longestPrintout = 1 << 24;
    if (text.size() > longestPrintout) {
        return std::nullopt;
    }
    if (std::optional<ParsedText> rows = readWrappedRows(text)) {
        return rows;
    }
    const LiteralForm form = literalFormOf(text);
    try {
        return form == LiteralForm::None ? readLabelledColumn(text) : contentsOfLiterals(parseLiterals(text));
    } catch (const Error&) {
        if (form == LiteralForm::Plain) {
            return std::nullopt;
        }
        throw;
    }
}

ParsedText parseText(QStringView text) {
    if (looksLikeXml(text)) {
        return readGraphMl(text);
    }
    if (looksLikeFloorPlan(text)) {
        return readFloorPlan(text);
    }
    const bool isJson = looksLikeJson(text);
    // These come first, since the reader of plain text would take their labels for waiting times.
    for (const auto read : {readMapTables, readLabelledRows}) {
        if (std::optional<ParsedText> table = isJson ? std::nullopt : read(text)) {
            return *std::move(table);
        }
    }
    try {
        return isJson ? parseJson(text) : parseTextList(text);
    } catch (const Error&) {
        if (std::optional<ParsedText> other =
                isJson && hasKeyOfOurs(text) ? std::nullopt : parseOtherProgramsText(text)) {
            return *std::move(other);
        }
        throw;
    }
}

void addNote(MapDraft& draft, const QString& note) {
    draft.note(note);
}

void addNote(Contents& contents, const QString& note) {
    if (auto* const import = std::get_if<Import>(&contents)) {
        import->notes << note;
    }
}

MapDraft parseMapDraft(QStringView text, std::optional<std::size_t> entry) {
    if (text.trimmed().isEmpty()) {
        throw Error(Messages::tr("there is no map, since the text is empty"));
    }
    ParsedText parsed;
    try {
        parsed = parseText(text);
    } catch (const Error&) {
        std::optional<EvenLine> line = evenLineIn(text);
        if (!line) {
            throw;
        }
        parsed = *std::move(line);
    }
    auto* const list = std::get_if<InstanceList>(&parsed);
    const Document* const document = std::get_if<Document>(&parsed);
    const std::size_t count = list != nullptr       ? list->rows.size()
                              : document != nullptr ? document->entries.size()
                                                    : 1;
    if (!entry && count != 1) {
        throw Error(Messages::tr("one map or instance is needed here, but there are %1").arg(count));
    }
    if (entry && (*entry < 1 || *entry > count)) {
        throw Error(Messages::tr("there is no entry %1, only %2").arg(*entry).arg(count));
    }
    const std::size_t index = entry.value_or(1) - 1;
    if (list != nullptr) {
        return MapDraft(toMap(list->rows[index].instance));
    }
    if (document != nullptr) {
        return MapDraft(mapOf(document->entries[index]));
    }
    auto* const line = std::get_if<EvenLine>(&parsed);
    return line != nullptr ? std::move(line->draft) : std::get<MapDraft>(std::move(parsed));
}

} // namespace patrol
