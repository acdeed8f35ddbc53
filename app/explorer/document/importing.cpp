// A table of waiting times is also a line of its own, so its names decide what it is meant for.
#include "importing.h"

#include "entry_edits.h"
#include "figures/map_scene.h"

#include <patrol/error.h>

#include <algorithm>

namespace patrol::document {
namespace {

bool mostlyNamesPlacesOf(const Map& map, QStringView text) {
    try {
        const Contents contents = parseContents(text);
        const auto* import = std::get_if<Import>(&contents);
        const Map table = import != nullptr ? mapOf(import->entry) : Map();
        const auto isKnown = [&](const Place& place) { return map.find(place.name).has_value(); };
        return table.shape != Map::Shape::Free &&
               2 * std::count_if(table.places.begin(), table.places.end(), isKnown) > table.placeCount();
    } catch (const Error&) {
        return false;
    }
}

} // namespace

Document withLayouts(Document document) {
    for (DocumentEntry& entry : document.entries) {
        if (entry.map) {
            entry.map = figures::laidOut(std::move(*entry.map));
        }
    }
    return document;
}

Contents prepared(Contents contents) {
    if (auto* document = std::get_if<Document>(&contents)) {
        return withLayouts(std::move(*document));
    }
    if (auto* import = std::get_if<Import>(&contents); import != nullptr && import->entry.map) {
        import->entry = withMap(import->entry, figures::laidOut(mapOf(import->entry)));
    }
    return contents;
}

std::optional<Import> withWaitsFrom(const DocumentEntry& shown, QStringView text) {
    if (!shown.map || shown.map->shape != Map::Shape::Free) {
        return std::nullopt;
    }
    try {
        return withWaits(*shown.map, text);
    } catch (const Error&) {
        if (mostlyNamesPlacesOf(*shown.map, text)) {
            throw;
        }
        return std::nullopt;
    }
}

} // namespace patrol::document
