// Turns the bytes of a file into text.
#include "io/contents.h"
#include "model/messages.h"

#include <patrol/error.h>

#include <QStringDecoder>

#include <algorithm>

namespace patrol {

// lupdate cannot read a qualified return type.
using std::optional;

namespace {

/// Our formats are mostly ASCII, so in UTF-16 every other byte is mostly zero.
std::optional<QStringConverter::Encoding> unmarkedUtf16(QByteArrayView start) {
    std::array<qsizetype, 2> zeros{};
    for (qsizetype index = 0; index < start.size(); ++index) {
        zeros[index % 2] += start[index] == '\0' ? 1 : 0;
    }
    if (8 * (zeros[0] + zeros[1]) < start.size()) {
        return std::nullopt;
    }
    if (zeros[1] > 4 * zeros[0]) {
        return QStringConverter::Utf16LE;
    }
    if (zeros[0] > 4 * zeros[1]) {
        return QStringConverter::Utf16BE;
    }
    return std::nullopt;
}

std::optional<QString> decodeAs(QStringConverter::Encoding encoding, QByteArrayView bytes) {
    const bool isUtf8 = encoding == QStringConverter::Utf8;
    const bool isUtf16 = encoding == QStringConverter::Utf16LE || encoding == QStringConverter::Utf16BE;
    if (!isUtf8 && bytes.size() % (isUtf16 ? 2 : 4) != 0) {
        return std::nullopt;
    }
    QStringDecoder decoder(encoding, QStringConverter::Flag::Stateless);
    QString text = decoder(bytes);
    if (decoder.hasError() || (!isUtf8 && !text.isValidUtf16())) {
        return std::nullopt;
    }
    return text;
}

/// Qt has this code page only where it was built with ICU. It differs from Latin-1 in 0x80 to 0x9f.
QString fromWindows1252(QByteArrayView bytes) {
    static constexpr QStringView differing = u"€\u0081‚ƒ„…†‡ˆ‰Š‹Œ\u008dŽ\u008f\u0090‘’“”•–—˜™š›œ\u009džŸ";
    QString text = QString::fromLatin1(bytes);
    for (QChar& character : text) {
        if (character.unicode() >= 0x80 && character.unicode() < 0xa0) {
            character = differing[character.unicode() - 0x80];
        }
    }
    return text;
}

[[noreturn]] void refuseBinaryData() {
    throw Error(Messages::tr("this is binary data, not text"));
}

} // namespace

optional<QString> doubtAboutEncoding(QByteArrayView bytes) {
    if (bytes.isValidUtf8() || QStringConverter::encodingForData(bytes) ||
        unmarkedUtf16(bytes.first(std::min<qsizetype>(bytes.size(), 4096)))) {
        return std::nullopt;
    }
    return Messages::tr(
        "the text is not UTF-8, and is read as Windows-1252; if names look wrong, save it as UTF-8");
}

QString decodeText(QByteArrayView bytes) {
    if (bytes.startsWith("PK\x03\x04") || bytes.startsWith("\xd0\xcf\x11\xe0")) {
        throw Error(Messages::tr("this is a workbook or an archive, not text; save the sheet as CSV"));
    }
    const QByteArrayView start = bytes.first(std::min<qsizetype>(bytes.size(), 4096));
    const auto marked = QStringConverter::encodingForData(bytes);
    const auto encoding = marked ? marked : unmarkedUtf16(start);
    if (!encoding && start.contains('\0')) {
        refuseBinaryData();
    }
    std::optional<QString> text = decodeAs(encoding.value_or(QStringConverter::Utf8), bytes);
    if (!text && marked) {
        throw Error(Messages::tr("the text is marked as %1, but is damaged or cut short")
                        .arg(QString::fromLatin1(QStringConverter::nameForEncoding(*marked))));
    }
    if (!text) {
        text = fromWindows1252(bytes);
    }
    if (text->contains(QChar::Null)) {
        refuseBinaryData();
    }
    return *std::move(text);
}

} // namespace patrol
