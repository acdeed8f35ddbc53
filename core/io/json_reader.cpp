#include "io/json_reader.h"

#include "io/plain_text.h"

#include <algorithm>
#include <set>

namespace patrol {

JsonReader::Kind JsonReader::peek() {
    while (next_ < text_.size()) {
        const QChar character = text_[next_];
        if (character.isSpace() || character == QChar::ByteOrderMark) {
            ++next_;
        } else if (character == u'`' || (character == u'/' && text_.sliced(next_).startsWith(u"//"))) {
            next_ += Lines(text_.sliced(next_)).next()->size();
        } else {
            break;
        }
    }
    if (next_ == text_.size()) {
        return Kind::End;
    }
    switch (text_[next_].unicode()) {
    case u'{':
        return Kind::Object;
    case u'[':
        return Kind::Array;
    case u'"':
        return Kind::String;
    default:
        return Kind::Literal;
    }
}

void JsonReader::readObject(const std::function<void(const QString&)>& readValue) {
    std::set<QString> keys;
    readItems(u'{', u'}', [&] {
        const auto [key, isNew] = keys.insert(readString());
        if (!isNew) {
            throw Error(Messages::tr("the key %1 comes twice").arg(excerpt(*key)));
        }
        expect(u':');
        readValue(*key);
    });
}

void JsonReader::readArray(const std::function<void()>& readElement) {
    readItems(u'[', u']', readElement);
}

QString JsonReader::readString() {
    expect(u'"');
    QString string;
    while (next_ < text_.size() && text_[next_] != u'"' && text_[next_] != u'\n') {
        const QChar character = text_[next_++];
        string += character == u'\\' ? readEscape() : character;
    }
    if (next_ == text_.size() || text_[next_] != u'"') {
        throw Error(Messages::tr("a quotation mark is never closed"));
    }
    ++next_;
    if (!string.isValidUtf16()) {
        throw Error(Messages::tr("a string holds half a character"));
    }
    return string;
}

QStringView JsonReader::readScalar() {
    if (peek() == Kind::String) {
        scalar_ = readString();
        return QStringView(scalar_).trimmed();
    }
    const auto isPartOfLiteral = [](QChar each) {
        return each.isLetterOrNumber() || each == u'-' || each == u'+' || each == u'.' || each == u'∞';
    };
    const auto* const start = text_.begin() + next_;
    const QStringView literal(start, std::find_if_not(start, text_.end(), isPartOfLiteral));
    if (literal.isEmpty()) {
        refuseNext(Messages::tr("a value"));
    }
    next_ += literal.size();
    return literal;
}

bool JsonReader::takeNull() {
    constexpr QStringView null = u"null";
    const bool isNull = peek() == Kind::Literal && text_.sliced(next_).startsWith(null);
    next_ += isNull ? null.size() : 0;
    return isNull;
}

void JsonReader::skipValue() {
    const Kind kind = peek();
    if (kind == Kind::Object) {
        readObject([this](const QString&) { skipValue(); });
    } else if (kind == Kind::Array) {
        readArray([this] { skipValue(); });
    } else {
        readScalar();
    }
}

QStringView JsonReader::rest() {
    peek();
    return text_.sliced(next_);
}

qsizetype JsonReader::line() const {
    Lines lines(text_.left(next_ + 1));
    while (lines.next()) {
    }
    return std::max<qsizetype>(1, lines.number());
}

void JsonReader::readItems(QChar open, QChar close, const std::function<void()>& readItem) {
    expect(open);
    if (++depth_ > deepestNesting) {
        throw Error(Messages::tr("the JSON is nested deeper than the limit of %1").arg(deepestNesting));
    }
    while (!take(close)) {
        readItem();
        if (!take(u',')) {
            if (!take(close)) {
                refuseNext(Messages::tr("a comma or %1").arg(close));
            }
            break;
        }
    }
    --depth_;
}

bool JsonReader::take(QChar character) {
    const bool found = peek() != Kind::End && text_[next_] == character;
    next_ += found ? 1 : 0;
    return found;
}

void JsonReader::expect(QChar character) {
    if (!take(character)) {
        refuseNext(character == u'"' ? Messages::tr("text in double quotes") : QString(character));
    }
}

QChar JsonReader::readEscape() {
    constexpr QStringView names = u"\"\\/bfnrt";
    constexpr QStringView meanings = u"\"\\/\b\f\n\r\t";
    const QStringView escape = text_.mid(next_, 5);
    if (const qsizetype index = escape.isEmpty() ? -1 : names.indexOf(escape.front()); index >= 0) {
        ++next_;
        return meanings[index];
    }
    const auto isHexDigit = [](QChar each) { return QStringView(u"0123456789abcdefABCDEF").contains(each); };
    if (escape.size() < 5 || escape.front() != u'u' ||
        !std::all_of(escape.begin() + 1, escape.end(), isHexDigit)) {
        throw Error(Messages::tr("a backslash in a string must be doubled"));
    }
    next_ += escape.size();
    return {escape.sliced(1).toUShort(nullptr, 16)};
}

void JsonReader::refuseNext(const QString& expected) const {
    if (next_ == text_.size()) {
        throw Error(Messages::tr("the JSON ends too early"));
    }
    Lines rest(text_.mid(next_, 40));
    throw Error(Messages::tr("the JSON has %1 where it needs %2").arg(excerpt(*rest.next()), expected));
}

} // namespace patrol
