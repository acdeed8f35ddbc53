// The `.patrol` document. Each function throws Error, naming the place and the cause.
#pragma once

#include <patrol/cycle.h>
#include <patrol/map.h>

#include <QByteArray>
#include <QStringList>

#include <tuple>

namespace patrol {

/// How an entry is shown to an audience. What it does not choose is left to the viewer.
struct Staging {
    struct Pictures {
        bool line = true; ///< Or the map.
        bool graph = true;
        bool timeline = true;

        friend bool operator==(Pictures, Pictures) = default;
    };

    /// An entry ignores stations that it does not have.
    struct Overlays {
        bool stepNumbers = false;
        bool stripes = true; ///< The shared zone.
        bool staircase = false;
        std::optional<Station> property; ///< The positions that visit this station.
        std::vector<Station> ranges;

        friend bool operator==(const Overlays&, const Overlays&) = default;
    };

    std::optional<Pictures> pictures;
    std::optional<Overlays> overlays;
    bool holdsBackAnswer = false; ///< Until the next key.

    friend bool operator==(const Staging&, const Staging&) = default;
};

struct DocumentEntry {
    Instance instance;
    QString caption;
    /// None, or one for each station; an empty name leaves the station its number.
    QStringList stationNames;
    /// The chosen cycle as stored, empty if there is none. It may be wrong: show `solution()` instead.
    Cycle cycle;
    Staging staging{};
    /// If there is one, it is the entry: `instance`, `stationNames` and `cycle` mean nothing, and are not
    /// stored. It may have faults, as one that is half drawn has.
    std::optional<Map> map{};

    /// The chosen cycle, if it solves the instance.
    std::optional<Cycle> solution() const {
        return !map && solves(cycle, instance) ? std::optional(cycle) : std::nullopt;
    }

    friend bool operator==(const DocumentEntry&, const DocumentEntry&) = default;
};

struct Document {
    std::vector<DocumentEntry> entries;

    friend bool operator==(const Document&, const Document&) = default;
};

/// Only a caller that looks at `DocumentEntry::map` may accept maps. Another would take one for an instance,
/// or drop it when saving.
enum class MapEntries { Refuse, Accept };

/// Refuses a damaged document, one from a newer release, and one with maps unless they are accepted.
Document parseDocument(QStringView text);
Document parseDocument(QStringView text, MapEntries maps);
/// The path may name a Qt resource.
Document readDocument(const QString& path);
Document readDocument(const QString& path, MapEntries maps);

/// Versioned JSON in UTF-8, in the oldest version that can hold the document.
QByteArray toBytes(const Document& document);
/// Replaces the file atomically.
void writeDocument(const Document& document, const QString& path);

// `auto& [instance, caption, names, cycle] = entry` binds the first four members, however many follow.
template <std::size_t Index, typename Entry>
    requires std::is_same_v<std::remove_cvref_t<Entry>, DocumentEntry>
decltype(auto) get(Entry&& entry) {
    auto& member = std::get<Index>(std::tie(entry.instance, entry.caption, entry.stationNames, entry.cycle));
    if constexpr (std::is_lvalue_reference_v<Entry>) {
        return member;
    } else {
        return std::move(member);
    }
}

} // namespace patrol

namespace std {

template <>
struct tuple_size<patrol::DocumentEntry> : integral_constant<size_t, 4> {};

template <size_t Index>
struct tuple_element<Index, patrol::DocumentEntry>
    : tuple_element<Index, tuple<patrol::Instance, QString, QStringList, patrol::Cycle>> {};

} // namespace std
