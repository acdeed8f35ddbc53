// Any bytes as any file that opens. Whatever is read must survive being written and read again.
#include "fuzz.h"
#include "io/contents.h"

#include <patrol/list_file.h>
#include <patrol/parse.h>

#include <algorithm>

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    using namespace patrol;
    const auto contents =
        fuzz::unlessRefused([&] { return parseContents(decodeText(QByteArrayView(data, size))); });
    if (!contents) {
        return 0;
    }
    const Document document = toDocument(*contents);
    const QByteArray saved = toBytes(document);
    const Document reopened = parseDocument(decodeText(saved), MapEntries::Accept);
    fuzz::require(toBytes(reopened) == saved);
    const auto isMap = [](const DocumentEntry& entry) { return entry.map.has_value(); };
    if (std::any_of(document.entries.begin(), document.entries.end(), isMap)) {
        return 0;
    }
    fuzz::require(reopened == document);
    const InstanceList list = toList(*contents);
    for (const auto& [instance, cycle] : list.rows) {
        findFault(instance, cycle);
    }
    fuzz::require(parseList(decodeText(toBytes(list, ListFormat::Json))) == list);
    if (!list.rows.empty()) {
        for (const ListFormat format : {ListFormat::Text, ListFormat::Csv}) {
            const InstanceList again = parseList(decodeText(toBytes(list, format)));
            fuzz::require(again.rows == list.rows && again.space == list.space &&
                          again.complete == list.complete);
        }
    }
    return 0;
}
