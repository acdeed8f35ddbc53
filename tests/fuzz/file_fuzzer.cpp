// Any bytes as a list, CSV, JSON or document. Whatever is read must survive being written and read again.
#include "fuzz.h"
#include "io/contents.h"

#include <patrol/list_file.h>
#include <patrol/parse.h>

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    using namespace patrol;
    const auto contents =
        fuzz::unlessRefused([&] { return parseContents(decodeText(QByteArrayView(data, size))); });
    if (!contents) {
        return 0;
    }
    if (const auto* const document = std::get_if<Document>(&*contents)) {
        fuzz::require(parseDocument(decodeText(toBytes(*document))) == *document);
    }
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
