// JSON as we write it: keys in a fixed order, one row a line, the same bytes in every locale.
#pragma once

#include <patrol/cycle.h>
#include <patrol/decimal.h>

#include <QByteArrayList>
#include <QString>

#include <concepts>

namespace patrol {

/// `6` or `"inf"`.
QByteArray toJson(WaitingTime time);
/// `[6,4,"inf"]`.
QByteArray toJson(const Instance& instance);
/// `[[2,0],[3,1],[2,0]]`: the first position again at the end.
QByteArray toJson(const Cycle& cycle);
QByteArray toJson(const QString& text);
/// `12.5` or `"inf"`.
QByteArray toJson(Decimal number);
QByteArray toJson(Time time);
/// A whole number, or `true` or `false`. As a template, it takes no pointer for a bool.
template <std::integral Number>
QByteArray toJson(Number number) {
    if constexpr (std::same_as<Number, bool>) {
        return number ? "true" : "false";
    } else {
        return QByteArray::number(static_cast<qlonglong>(number));
    }
}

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

template <typename Items>
QByteArray jsonArray(const Items& items) {
    return jsonArray(items, [](const auto& item) { return toJson(item); });
}

/// An object on one line, built member by member.
class JsonLine {
public:
    JsonLine& add(const char* key, const QByteArray& json);
    QByteArray bytes() const { return '{' + members_ + '}'; }

private:
    QByteArray members_;
};

/// An object with a line for each member. Each line but the first starts with `indent`.
class JsonBlock {
public:
    explicit JsonBlock(QByteArray indent = {}) : indent_(std::move(indent)) {}

    JsonBlock& add(const char* key, const QByteArray& json);
    /// An array with a line for each item.
    JsonBlock& addLines(const char* key, const QByteArrayList& items);
    QByteArray bytes() const { return '{' + members_ + '\n' + indent_ + '}'; }

private:
    QByteArray indent_;
    QByteArray members_;
};

} // namespace patrol
