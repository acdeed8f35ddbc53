// Reads JSON value by value. QJsonDocument cannot say on which line a value stands, lets a repeated key
// overwrite the first, and needs gigabytes for the ten million positions of a large list.
#pragma once

#include <QString>

#include <functional>

namespace patrol {

/// Each function throws Error with the cause; `line` then says where. Trailing commas, `//` comments
/// and the fences of a Markdown code block are passed over.
class JsonReader {
public:
    static constexpr int deepestNesting = 32;

    /// A Literal is a number or a bare word, such as `true` or `Infinity`.
    enum class Kind { Object, Array, String, Literal, End };

    explicit JsonReader(QStringView text) : text_(text) {}

    /// What the next value is.
    Kind peek();
    /// Calls `readValue` with each key; it must read or skip one value.
    void readObject(const std::function<void(const QString&)>& readValue);
    /// Calls `readElement` for each element; it must read or skip one value.
    void readArray(const std::function<void()>& readElement);
    QString readString();
    /// A literal's text, or a string's contents. Valid until the next call.
    QStringView readScalar();
    /// Reads the next value if it is `null`.
    bool takeNull();
    void skipValue();

    /// The text from the next value on.
    QStringView rest();
    qsizetype line() const;

private:
    void readItems(QChar open, QChar close, const std::function<void()>& readItem);
    bool take(QChar character);
    void expect(QChar character);
    QChar readEscape();
    [[noreturn]] void refuseNext(const QString& expected) const;

    QStringView text_;
    qsizetype next_ = 0;
    int depth_ = 0;
    QString scalar_;
};

} // namespace patrol
