#include "io/json_writer.h"

#include <QJsonArray>
#include <QJsonDocument>

namespace patrol {

QByteArray toJson(WaitingTime time) {
    return time.isFinite() ? QByteArray::number(time.steps()) : QByteArray("\"inf\"");
}

QByteArray toJson(const Instance& instance) {
    return jsonArray(instance.times());
}

QByteArray toJson(const Cycle& cycle) {
    std::string json = "[";
    for (int step = 0; !cycle.isEmpty() && step <= cycle.length(); ++step) {
        const auto [x, y] = cycle.at(step);
        json.append(step == 0 ? "[" : ",[")
            .append(std::to_string(x))
            .append(",")
            .append(std::to_string(y))
            .append("]");
    }
    return QByteArray::fromStdString(json += ']');
}

QByteArray toJson(const QString& text) {
    // Through UTF-8, which turns half a character into one that can be read back.
    const QJsonArray array{QString::fromUtf8(' ' + text.toUtf8()).mid(1)};
    return QJsonDocument(array).toJson(QJsonDocument::Compact).sliced(1).chopped(1);
}

QByteArray toJson(Decimal number) {
    return number.isFinite() ? toText(number).toLatin1() : QByteArray("\"inf\"");
}

QByteArray toJson(Time time) {
    return toText(time).toLatin1();
}

JsonBlock& JsonBlock::add(const char* key, const QByteArray& json) {
    members_.append(members_.isEmpty() ? "\n" : ",\n").append(indent_).append("  \"").append(key);
    members_.append("\": ").append(json);
    return *this;
}

JsonBlock& JsonBlock::addLines(const char* key, const QByteArrayList& items) {
    const QByteArray start = '\n' + indent_ + "    ";
    return add(key, '[' + (items.isEmpty() ? QByteArray() : start) + items.join(QByteArray(',' + start)) +
                        '\n' + indent_ + "  ]");
}

JsonLine& JsonLine::add(const char* key, const QByteArray& json) {
    members_.append(members_.isEmpty() ? "\"" : ", \"").append(key).append("\": ").append(json);
    return *this;
}

} // namespace patrol
