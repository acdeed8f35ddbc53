// JSON as we write it: keys in a fixed order, one row a line, the same bytes in every locale.
#pragma once

#include <patrol/cycle.h>

#include <QByteArray>
#include <QString>

namespace patrol {

/// `6` or `"inf"`.
QByteArray toJson(WaitingTime time);
/// `[6,4,"inf"]`.
QByteArray toJson(const Instance& instance);
/// `[[2,0],[3,1],[2,0]]`: the first position again at the end.
QByteArray toJson(const Cycle& cycle);
QByteArray toJson(const QString& text);

/// `[a,b,c]`, of what `write` gives for each item.
template <typename Items, typename Write>
QByteArray jsonArray(const Items& items, const Write& write) {
    QByteArray json = "[";
    for (const auto& item : items) {
        json += json.size() > 1 ? "," : "";
        json += write(item);
    }
    return json += ']';
}

/// An object on one line, built member by member.
class JsonLine {
public:
    JsonLine& add(const char* key, const QByteArray& json);
    QByteArray bytes() const { return '{' + members_ + '}'; }

private:
    QByteArray members_;
};

} // namespace patrol
