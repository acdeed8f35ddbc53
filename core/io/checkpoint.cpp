#include "io/checkpoint.h"

#include "io/files.h"
#include "model/messages.h"

#include <patrol/error.h>

#include <QBuffer>
#include <QCryptographicHash>
#include <QFileInfo>
#include <QtEndian>

namespace patrol {
namespace {

constexpr QByteArrayView checkpointMagic = "patrol-checkpoint\n";
constexpr std::uint32_t checkpointVersion = 1;
constexpr qsizetype checkpointDigestSize = 32;

QByteArray checkpointDigest(QByteArrayView bytes) {
    return QCryptographicHash::hash(bytes, QCryptographicHash::Sha256);
}

/// Writes the fields in blocks, so that the largest checkpoints are never in memory whole.
class CheckpointWriter {
public:
    CheckpointWriter(QIODevice& file, Station m)
        : file_(file), m_(m), block_(checkpointMagic.toByteArray()) {}

    template <class Number>
    void number(Number value) {
        const Number stored = qToLittleEndian(value);
        block_.append(reinterpret_cast<const char*>(&stored), sizeof stored);
    }

    void point(const Point& point) {
        Point stored;
        qToLittleEndian<std::uint16_t>(point.times.data(), m_ + 1, stored.times.data());
        block_.append(reinterpret_cast<const char*>(stored.times.data()), 2 * (m_ + 1));
        if (block_.size() >= blockSize) {
            flush();
        }
    }

    void cycle(const Cycle& cycle) {
        number<std::int64_t>(cycle.length());
        for (const auto [x, y] : cycle.positions()) {
            block_.append(static_cast<char>(16 * x + y));
        }
    }

    void finish() {
        flush();
        file_.write(digest_.result());
    }

private:
    static constexpr qsizetype blockSize = 1 << 16;

    void flush() {
        digest_.addData(block_);
        file_.write(block_);
        block_.resize(0);
    }

    QIODevice& file_;
    Station m_;
    QByteArray block_;
    QCryptographicHash digest_{QCryptographicHash::Sha256};
};

void writeState(const SearchState& state, QIODevice& file) {
    CheckpointWriter writer(file, state.space.m);
    writer.number(checkpointVersion);
    writer.number(static_cast<std::uint16_t>(state.space.m));
    writer.number(static_cast<std::uint16_t>(state.space.roof.steps()));
    writer.number<std::int64_t>(state.calls);
    writer.number<std::int64_t>(state.elapsed.count());
    writer.number<std::int64_t>(std::ssize(state.found));
    for (const auto& [instance, cycle] : state.found) {
        writer.point(Point::of(instance));
        writer.cycle(cycle);
    }
    writer.number<std::int64_t>(std::ssize(state.infeasible));
    state.infeasible.forEach([&](const Point& point) { writer.point(point); });
    writer.number<std::int64_t>(std::ssize(state.pending));
    for (const Point& point : state.pending) {
        writer.point(point);
    }
    writer.finish();
}

/// Takes the fields from the front, and refuses whatever a search could not have written.
class CheckpointReader {
public:
    CheckpointReader(QByteArrayView bytes, QString name) : rest_(bytes), name_(std::move(name)) {}

    void require(bool holds) const {
        if (!holds) {
            throw Error(
                Messages::tr("%1 is a damaged checkpoint: it has been cut short or altered").arg(name_));
        }
    }

    template <class Number>
    Number number() {
        constexpr auto size = static_cast<qsizetype>(sizeof(Number));
        require(rest_.size() >= size);
        const auto value = qFromLittleEndian<Number>(rest_.data());
        rest_ = rest_.sliced(size);
        return value;
    }

    void dropDigest() { rest_.chop(checkpointDigestSize); }
    qsizetype remaining() const { return rest_.size(); }

    SearchState state() {
        const Station m = number<std::uint16_t>();
        require(m >= 1 && m <= SearchSpace::largestM);
        space_.m = m;
        const int roof = time();
        space_.roof = roof == inf.steps() ? inf : WaitingTime(roof);
        SearchState state{.space = space_};
        state.calls = total();
        state.elapsed = std::chrono::milliseconds(total());
        state.found.resize(count(2 * (m + 1)));
        for (ListRow& row : state.found) {
            row.instance = point().toInstance(m);
            row.cycle = cycle();
            require(row.instance.greatest().isFinite() && solves(row.cycle, row.instance));
        }
        for (std::size_t left = count(2 * (m + 1)); left > 0; --left) {
            state.infeasible.append(point());
        }
        state.pending.resize(count(2 * (m + 1)));
        std::generate(state.pending.begin(), state.pending.end(), [this] { return point(); });
        require(rest_.isEmpty());
        return state;
    }

private:
    std::int64_t total() {
        const auto value = number<std::int64_t>();
        require(value >= 0 && value < INT64_MAX / 2);
        return value;
    }

    std::size_t count(qsizetype bytesEach) {
        const std::int64_t value = total();
        require(value <= rest_.size() / bytesEach);
        return static_cast<std::size_t>(value);
    }

    std::uint16_t time() {
        const auto steps = number<std::uint16_t>();
        require(steps >= 1 && steps <= space_.roof.steps() &&
                (steps <= WaitingTime::largest || steps == inf.steps()));
        return steps;
    }

    Point point() {
        Point read;
        std::generate_n(read.times.begin(), space_.m + 1, [this] { return time(); });
        return read;
    }

    Cycle cycle() {
        std::vector<Position> positions(count(1));
        for (Position& position : positions) {
            const auto both = number<std::uint8_t>();
            position = {both / 16, both % 16};
        }
        return Cycle(std::move(positions));
    }

    QByteArrayView rest_;
    QString name_;
    SearchSpace space_;
};

} // namespace

QByteArray encodeCheckpoint(const SearchState& state) {
    QBuffer buffer;
    buffer.open(QIODevice::WriteOnly);
    writeState(state, buffer);
    return buffer.data();
}

SearchState decodeCheckpoint(QByteArrayView bytes, const QString& name) {
    const qsizetype magicSize = std::min(bytes.size(), checkpointMagic.size());
    if (bytes.isEmpty() || !bytes.startsWith(checkpointMagic.first(magicSize))) {
        throw Error(Messages::tr("%1 is not a checkpoint").arg(name));
    }
    CheckpointReader reader(bytes.sliced(magicSize), name);
    const auto version = reader.number<std::uint32_t>();
    if (version > checkpointVersion) {
        throw Error(
            Messages::tr("%1 is a checkpoint of a newer format, version %2; this program reads version %3")
                .arg(name, QString::number(version), QString::number(checkpointVersion)));
    }
    reader.require(version == checkpointVersion && reader.remaining() >= checkpointDigestSize &&
                   bytes.endsWith(checkpointDigest(bytes.chopped(checkpointDigestSize))));
    reader.dropDigest();
    return reader.state();
}

void writeCheckpoint(const QString& path, const SearchState& state) {
    streamFileAtomically(path, [&](QIODevice& file) { writeState(state, file); });
}

// Mapped rather than read, since the largest searches outgrow the limit on input files.
SearchState readCheckpoint(const QString& path) {
    QFile file(path);
    const uchar* mapped =
        QFileInfo(path).isFile() && file.open(QIODevice::ReadOnly) ? file.map(0, file.size()) : nullptr;
    if (mapped == nullptr) {
        return decodeCheckpoint(readFile(path), path);
    }
    return decodeCheckpoint(QByteArrayView(mapped, file.size()), path);
}

} // namespace patrol
