// The `.patrol` document. Each function throws Error, naming the place and the cause.
#pragma once

#include <patrol/cycle.h>

#include <QByteArray>
#include <QStringList>

namespace patrol {

struct DocumentEntry {
    Instance instance;
    QString caption;
    /// None, or one for each station; an empty name leaves the station its number.
    QStringList stationNames;
    /// The chosen cycle as stored, empty if there is none. It may be wrong: show `solution()` instead.
    Cycle cycle;

    /// The chosen cycle, if it solves the instance.
    std::optional<Cycle> solution() const {
        return solves(cycle, instance) ? std::optional(cycle) : std::nullopt;
    }

    friend bool operator==(const DocumentEntry&, const DocumentEntry&) = default;
};

struct Document {
    std::vector<DocumentEntry> entries;

    friend bool operator==(const Document&, const Document&) = default;
};

/// Refuses a damaged document, and one from a newer release.
Document parseDocument(QStringView text);
/// The path may name a Qt resource.
Document readDocument(const QString& path);

/// Versioned JSON in UTF-8.
QByteArray toBytes(const Document& document);
/// Replaces the file atomically.
void writeDocument(const Document& document, const QString& path);

} // namespace patrol
