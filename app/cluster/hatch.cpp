#include "cluster/hatch.h"

#include <fcntl.h>
#include <sys/socket.h>
#include <unistd.h>

#include <array>
#include <cerrno>
#include <cstring>
#include <thread>

namespace patrol::cluster {
namespace {

struct Envelope {
    Address other;
    qsizetype size = 0;
};

constexpr qsizetype envelopeSize = sizeof(Envelope);

} // namespace

Hatch::Hatch(int socket) : socket_(socket) {
    fcntl(socket_, F_SETFL, O_NONBLOCK);
    fcntl(socket_, F_SETFD, FD_CLOEXEC);
}

Hatch::~Hatch() {
    close(socket_);
}

void Hatch::send(const Letter& letter) {
    const Envelope envelope{letter.other, letter.bytes.size()};
    unsent_.append(reinterpret_cast<const char*>(&envelope), envelopeSize).append(letter.bytes);
    flush();
}

std::optional<Letter> Hatch::collect() {
    flush();
    while (true) {
        if (std::optional<Letter> letter = takeWholeLetter()) {
            return letter;
        }
        std::array<char, 16384> piece{};
        const ssize_t size = read(socket_, piece.data(), piece.size());
        if (size <= 0) {
            isClosed_ = size == 0 || (errno != EAGAIN && errno != EINTR);
            return std::nullopt;
        }
        unread_.append(piece.data(), size);
    }
}

void Hatch::flush() {
    if (!unsent_.isEmpty()) {
        unsent_.remove(
            0, std::max<ssize_t>(0, ::send(socket_, unsent_.constData(), unsent_.size(), MSG_NOSIGNAL)));
    }
}

std::optional<Letter> Hatch::takeWholeLetter() {
    if (unread_.size() < envelopeSize) {
        return std::nullopt;
    }
    Envelope envelope;
    std::memcpy(&envelope, unread_.constData(), envelopeSize);
    if (unread_.size() < envelopeSize + envelope.size) {
        return std::nullopt;
    }
    Letter letter{envelope.other, unread_.sliced(envelopeSize, envelope.size)};
    unread_.remove(0, envelopeSize + envelope.size);
    return letter;
}

void doze() {
    std::this_thread::sleep_for(std::chrono::microseconds(100));
}

} // namespace patrol::cluster
