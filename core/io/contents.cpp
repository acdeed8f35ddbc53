// The ways in: each picks the reader for the text, and asks for the kind of contents that its caller needs.
#include "io/contents.h"

#include "io/files.h"
#include "io/json_contents.h"
#include "io/parse_line.h"
#include "io/plain_text.h"
#include "io/text_list.h"

#include <patrol/list_file.h>
#include <patrol/parse.h>

#include <QDir>

namespace patrol {
namespace {

/// Puts the name of the text's source before the message of any Error.
template <typename Parse>
auto parseBytes(QByteArray bytes, const QString& source, const Parse& parse) {
    const QString name = QDir::toNativeSeparators(source);
    const QString text = parseNamed(name, bytes, decodeText);
    bytes = {}; // A large file is not held twice while it is parsed.
    return parseNamed(name, text, parse);
}

} // namespace

Contents parseContents(QStringView text) {
    return looksLikeJson(text) ? parseJson(text) : parseTextList(text);
}

InstanceList toList(Contents contents) {
    auto* const document = std::get_if<Document>(&contents);
    if (document == nullptr) {
        return std::get<InstanceList>(std::move(contents));
    }
    InstanceList list;
    for (DocumentEntry& entry : document->entries) {
        list.rows.push_back({entry.instance, std::move(entry.cycle)});
    }
    return list;
}

InstanceList parseList(QStringView text) {
    return toList(parseContents(text));
}

ListRow parseRow(QStringView text) {
    Lines lines(text.trimmed());
    const bool isOneLine = lines.next() && !lines.next();
    // What is typed into a field has no title, and its messages need no line number.
    if (isOneLine && !looksLikeJson(text)) {
        ParsedLine line = parseLine(tidied(text));
        return {Instance(line.times), std::move(line.cycle)};
    }
    InstanceList list = parseList(text);
    if (list.rows.empty()) {
        throw Error(Messages::tr("there is no instance"));
    }
    if (list.rows.size() > 1) {
        throw Error(Messages::tr("one instance is needed here, but there are %1").arg(list.rows.size()));
    }
    return std::move(list.rows.front());
}

Instance parseInstance(QStringView text) {
    return parseRow(text).instance;
}

Document parseDocument(QStringView text) {
    if (looksLikeJson(text)) {
        if (Contents contents = parseJson(text); std::holds_alternative<Document>(contents)) {
            return std::get<Document>(std::move(contents));
        }
    }
    throw Error(Messages::tr("this is not a Patrol Explorer document"));
}

Contents readContents(const QString& path) {
    return parseBytes(readFile(path), path, parseContents);
}

InstanceList readList(const QString& path) {
    return parseBytes(readFile(path), path, parseList);
}

InstanceList readListFromStandardInput() {
    return parseBytes(readStandardInput(), Messages::tr("standard input"), parseList);
}

Document readDocument(const QString& path) {
    return parseBytes(readFile(path), path, parseDocument);
}

} // namespace patrol
