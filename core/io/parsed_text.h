// What the readers give, before a map's numbers are rounded and checked.
#pragma once

#include "io/contents.h"
#include "io/map_draft.h"
#include "io/plain_text.h"

#include <QDir>

namespace patrol {

/// A table of waiting times alone. Its stations stand one apart, so it is mostly an ordinary instance.
struct EvenLine {
    MapDraft draft;
};

using ParsedText = std::variant<Document, InstanceList, MapDraft, EvenLine>;

/// Picks the reader for the text. Throws Error with the line and the cause.
ParsedText parseText(QStringView text);

/// For text that the reader of plain text refuses. Nothing unless it is spelt as by R, Python or their like.
std::optional<ParsedText> parseOtherProgramsText(QStringView text);

/// As `parseMap`, with room for changes. `entry`, from 1, picks one of several instances or entries.
MapDraft parseMapDraft(QStringView text, std::optional<std::size_t> entry = std::nullopt);

void addNote(MapDraft& draft, const QString& note);
/// Only an Import has notes.
void addNote(Contents& contents, const QString& note);

/// Puts the name of the text's source before the message of any Error.
template <typename Parse>
auto parseBytes(QByteArray bytes, const QString& source, const Parse& parse) {
    const QString name = QDir::toNativeSeparators(source);
    const QString text = parseNamed(name, bytes, decodeText);
    const std::optional<QString> doubt = doubtAboutEncoding(bytes);
    bytes = {}; // A large file is not held twice while it is parsed.
    using Result = decltype(parse(text));
    if constexpr (std::is_same_v<Result, MapDraft> || std::is_same_v<Result, Contents>) {
        Result result = parseNamed(name, text, parse);
        if (doubt) {
            addNote(result, *doubt);
        }
        return result;
    } else {
        return parseNamed(name, text, parse);
    }
}

} // namespace patrol
