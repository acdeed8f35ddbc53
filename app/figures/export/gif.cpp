// Writes the animated GIF with cgif: one palette for all frames, and in each frame only what changed.
#include "figures/export/formats.h"
#include "figures/export/messages.h"

#include <patrol/error.h>

#include <QHash>
#include <QPainter>

#include <cgif.h>

#include <algorithm>
#include <cstring>

namespace patrol::figures {
namespace {

int colourDistance(QRgb one, QRgb other) {
    const int red = qRed(one) - qRed(other);
    const int green = qGreen(one) - qGreen(other);
    const int blue = qBlue(one) - qBlue(other);
    return red * red + green * green + blue * blue;
}

class GifPalette {
public:
    /// The commonest colours first, so that flat areas stay exact; then ever finer shades for the edges.
    explicit GifPalette(const std::vector<QImage>& samples) {
        constexpr std::size_t mostColours = 127; // cgif adds one for "unchanged"; together they fill 7 bits.
        const std::vector<QRgb> candidates = byFrequency(samples);
        colours_.assign(candidates.begin(),
                        candidates.begin() + std::min<std::ptrdiff_t>(24, std::ssize(candidates)));
        for (int apart = 64 * 64; apart >= 64 && colours_.size() < mostColours; apart /= 2) {
            for (const QRgb colour : candidates) {
                if (colours_.size() < mostColours &&
                    colourDistance(colours_[nearest(colour)], colour) >= apart) {
                    colours_.push_back(colour);
                }
            }
        }
    }

    std::vector<std::uint8_t> table() const {
        std::vector<std::uint8_t> bytes;
        for (const QRgb colour : colours_) {
            for (const int channel : {qRed(colour), qGreen(colour), qBlue(colour)}) {
                bytes.push_back(static_cast<std::uint8_t>(channel));
            }
        }
        return bytes;
    }

    std::uint8_t indexOf(QRgb colour) {
        auto known = indices_.constFind(colour);
        if (known == indices_.constEnd()) {
            known = indices_.insert(colour, nearest(colour));
        }
        return *known;
    }

private:
    static std::vector<QRgb> byFrequency(const std::vector<QImage>& samples) {
        QHash<QRgb, qint64> counts;
        for (const QImage& image : samples) {
            const auto* pixel = reinterpret_cast<const QRgb*>(image.constBits());
            const QRgb* end = pixel + image.sizeInBytes() / sizeof(QRgb);
            while (pixel != end) {
                const QRgb* first = pixel;
                while (pixel != end && *pixel == *first) {
                    ++pixel;
                }
                counts[*first] += pixel - first;
            }
        }
        std::vector<QRgb> colours(counts.keyBegin(), counts.keyEnd());
        std::ranges::sort(colours, std::greater(),
                          [&counts](QRgb colour) { return std::pair(counts.value(colour), colour); });
        return colours;
    }

    std::uint8_t nearest(QRgb colour) const {
        const auto best = std::ranges::min_element(
            colours_, {}, [colour](QRgb own) { return colourDistance(own, colour); });
        return static_cast<std::uint8_t>(best - colours_.begin());
    }

    std::vector<QRgb> colours_;
    QHash<QRgb, std::uint8_t> indices_;
};

struct GifPace {
    int framesPerStep = 1;
    std::uint16_t delay = 0; ///< In hundredths of a second.
};

class GifFilm {
public:
    GifFilm(const Composition& composition, double scale)
        : composition_(composition), scale_(scale), ground_(toImage(composition.still(), scale, false)),
          palette_({frameAt(0), frameAt(0.5)}) {}

    /// Nothing as soon as the file heads for more than `bytesPerStep`.
    std::optional<QByteArray> encode(GifPace pace, std::optional<qsizetype> bytesPerStep,
                                     const ExportRun& run) {
        QByteArray bytes;
        std::vector<std::uint8_t> table = palette_.table();
        CGIF_Config config{};
        config.pGlobalPalette = table.data();
        config.numGlobalPaletteEntries = static_cast<std::uint16_t>(table.size() / 3);
        config.attrFlags = CGIF_ATTR_IS_ANIMATED;
        config.numLoops = CGIF_INFINITE_LOOP;
        config.width = static_cast<std::uint16_t>(ground_.width());
        config.height = static_cast<std::uint16_t>(ground_.height());
        config.pContext = &bytes;
        config.pWriteFn = [](void* context, const std::uint8_t* data, std::size_t size) {
            static_cast<QByteArray*>(context)->append(reinterpret_cast<const char*>(data),
                                                      static_cast<qsizetype>(size));
            return 0;
        };
        std::unique_ptr<CGIF, decltype(&cgif_close)> gif(cgif_newgif(&config), &cgif_close);
        require(gif != nullptr);

        // The lap's last frame is one frame short of its first, so the loop has no jump.
        const int frames = std::max(1, composition_.steps() * pace.framesPerStep);
        const qsizetype allowed = bytesPerStep.value_or(0) * std::max(30, composition_.steps());
        for (int index = 0; index < frames; ++index) {
            run.advance(index, frames);
            show(frameAt(static_cast<double>(index) / pace.framesPerStep));
            CGIF_FrameConfig frame{};
            frame.pImageData = indexed_.data();
            frame.delay = pace.delay;
            frame.genFlags = CGIF_FRAME_GEN_USE_TRANSPARENCY | CGIF_FRAME_GEN_USE_DIFF_WINDOW;
            require(cgif_addframe(gif.get(), &frame) == CGIF_OK);
            if (bytesPerStep && index > frames / 5 && bytes.size() * frames > allowed * index * 6 / 5) {
                return std::nullopt;
            }
        }
        require(cgif_close(gif.release()) == CGIF_OK);
        return bytesPerStep && bytes.size() > allowed ? std::nullopt : std::optional(bytes);
    }

private:
    static void require(bool succeeded) {
        if (!succeeded) {
            throw Error(ExportMessages::tr("there is not enough memory for the animation"));
        }
    }

    QImage frameAt(double time) const {
        QImage frame = ground_.copy();
        require(!frame.isNull());
        QPainter painter(&frame);
        painter.scale(scale_, scale_);
        composition_.moving(time).paint(painter);
        painter.end();
        return frame;
    }

    /// Brings `indexed_` up to date, looking only at the blocks of pixels that changed.
    void show(const QImage& frame) {
        constexpr std::size_t block = 64;
        const std::size_t count = frame.sizeInBytes() / sizeof(QRgb);
        const auto* now = reinterpret_cast<const QRgb*>(frame.constBits());
        const auto* before = reinterpret_cast<const QRgb*>(shown_.constBits());
        indexed_.resize(count);
        std::uint8_t* indexed = indexed_.data();
        for (std::size_t first = 0; first < count; first += block) {
            const std::size_t end = std::min(count, first + block);
            if (before != nullptr &&
                std::memcmp(now + first, before + first, (end - first) * sizeof(QRgb)) == 0) {
                continue;
            }
            for (std::size_t pixel = first; pixel < end; ++pixel) {
                if (pixel > 0 && now[pixel] == now[pixel - 1]) {
                    indexed[pixel] = indexed[pixel - 1];
                } else if (before == nullptr || now[pixel] != before[pixel]) {
                    indexed[pixel] = palette_.indexOf(now[pixel]);
                }
            }
        }
        shown_ = frame;
    }

    const Composition& composition_;
    double scale_;
    QImage ground_;
    GifPalette palette_;
    QImage shown_;
    std::vector<std::uint8_t> indexed_;
};

} // namespace

QByteArray toGif(const Composition& composition, double scale, bool compact, const ExportRun& run) {
    constexpr qsizetype compactBytesPerStep = 98'000;
    constexpr int mostFrames = 600;
    constexpr std::array<GifPace, 5> paces{{{10, 4}, {5, 8}, {3, 10}, {2, 15}, {1, 25}}};
    GifFilm film(composition, scale);
    for (const GifPace pace : std::span(paces).first(paces.size() - 1)) {
        if (composition.steps() > mostFrames / pace.framesPerStep) {
            continue;
        }
        if (auto bytes =
                film.encode(pace, compact ? std::optional(compactBytesPerStep) : std::nullopt, run)) {
            return *bytes;
        }
    }
    return *film.encode(paces.back(), std::nullopt, run);
}

} // namespace patrol::figures
