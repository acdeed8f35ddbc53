// Any bytes as a checkpoint, also with a right checksum, so that the reader behind it is reached.
#include "fuzz.h"
#include "io/checkpoint.h"

#include <QCryptographicHash>

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    using namespace patrol;
    const QByteArray bytes = QByteArrayView(data, size).toByteArray();
    const QByteArray body =
        bytes.left(bytes.size() - QCryptographicHash::hashLength(QCryptographicHash::Sha256));
    for (const QByteArray& file :
         {bytes, body + QCryptographicHash::hash(body, QCryptographicHash::Sha256)}) {
        if (const auto state = fuzz::unlessRefused([&] { return decodeCheckpoint(file, "fuzz"); })) {
            const QByteArray written = encodeCheckpoint(*state);
            fuzz::require(encodeCheckpoint(decodeCheckpoint(written, "fuzz")) == written);
        }
    }
    return 0;
}
