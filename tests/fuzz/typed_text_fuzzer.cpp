// Any text as a waiting time, an instance or a cycle. Whatever is read must survive being written and read.
#include "fuzz.h"

#include <patrol/parse.h>
#include <patrol/text.h>

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    using namespace patrol;
    const QString text = QString::fromUtf8(QByteArrayView(data, size));
    if (const auto time = fuzz::unlessRefused([&] { return parseWaitingTime(text); })) {
        fuzz::require(parseWaitingTime(toText(*time)) == *time);
    }
    if (const auto cycle = fuzz::unlessRefused([&] { return parseCycle(text); })) {
        fuzz::require(parseCycle(toText(*cycle)) == *cycle);
    }
    if (const auto row = fuzz::unlessRefused([&] { return parseRow(text); })) {
        fuzz::require(parseRow(QString(toText(row->instance) + u':' + toText(row->cycle))) == *row);
    }
    return 0;
}
