// A JSON object whose keys may come in any order, but are read in ours.
#pragma once

#include "io/json_reader.h"
#include "io/plain_text.h"

#include <map>
#include <set>

namespace patrol {

struct JsonFormat {
    const char* name;
    int version; ///< The newest that is read.
};

/// Moves the reader that it was given from member to member, so that its line is that of any Error.
class Members {
public:
    /// Leaves the reader after the object.
    explicit Members(JsonReader& json);

    /// Whether the key has a value other than `null`.
    bool has(const QString& key) const { return values_.contains(key) && !nulls_.contains(key); }
    /// Whether the key is there at all. Asking for the value of a `null` is an error.
    bool names(const QString& key) const { return values_.contains(key); }
    QStringList keys() const;

    /// Moves the reader to the member's value.
    JsonReader& at(const QString& key);
    /// Moves the reader to the start of the object, or past its end.
    void rewind() { json_ = start_; }
    void leave() { json_ = end_; }

    template <typename Parse>
    auto parsed(const QString& key, const Parse& parse) {
        return parseNamed(excerpt(key), tidied(at(key).readScalar()), parse);
    }

    /// The key `version`. Refuses one that is newer than the format's.
    int version(JsonFormat format);

private:
    JsonReader& json_;
    JsonReader start_;
    JsonReader end_;
    std::map<QString, JsonReader> values_;
    std::set<QString> nulls_;
};

} // namespace patrol
