#include "io/json_members.h"

#include "io/parse_number.h"

#include <QStringList>

namespace patrol {

Members::Members(JsonReader& json) : json_(json), start_(json), end_(json) {
    json.peek();
    start_ = json;
    json.readObject([&](const QString& key) {
        json.peek();
        values_.emplace(key, json);
        if (json.takeNull()) {
            nulls_.insert(key);
        } else {
            json.skipValue();
        }
    });
    end_ = json;
}

QStringList Members::keys() const {
    QStringList keys;
    for (const auto& member : values_) {
        keys << member.first;
    }
    return keys;
}

JsonReader& Members::at(const QString& key) {
    if (!names(key)) {
        rewind();
        throw Error(Messages::tr("the key %1 is missing").arg(excerpt(key)));
    }
    json_ = values_.at(key);
    if (nulls_.contains(key)) {
        throw Error(Messages::tr("the key %1 is null, but needs a value").arg(excerpt(key)));
    }
    return json_;
}

int Members::version(JsonFormat format) {
    const std::size_t stated = parsed("version", parseCount);
    if (stated == 0) {
        throw Error(Messages::tr("there is no version 0 of this format"));
    }
    if (stated > static_cast<std::size_t>(format.version)) {
        throw Error(
            Messages::tr(
                "this is version %1 of the format, from a newer release; this release reads up to version %2")
                .arg(stated)
                .arg(format.version));
    }
    return static_cast<int>(stated);
}

} // namespace patrol
