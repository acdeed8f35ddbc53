#include "io/literal.h"

#include "io/json_reader.h"
#include "io/plain_text.h"

#include <QRegularExpression>

#include <algorithm>

namespace patrol {

// lupdate cannot read a qualified return type.
using std::vector;

namespace {

constexpr QStringView literalOpeners = u"([{";
constexpr QStringView literalClosers = u")]}";

/// Up to the first bracket: a name that is assigned to, and a function such as `c` or `np.array`.
QRegularExpressionMatch matchLiteralStart(QStringView line) {
    static const QRegularExpression start(QStringLiteral(
        R"(^\s*+(?:(?:Out|In) ?\[\d++\](?://\w++)?\s*+:?=?|\p{L}[\w.']*+\s*+(?:<-|[=:]))?\s*+([\w.]*+)[(\[{])"));
    return start.match(line.left(200).toString());
}

bool isListFunction(const QString& name) {
    static const QRegularExpression known(
        QStringLiteral(R"(^(|c|[Ll]ist|tuple|((np|numpy)\.)?array|tensor|Any|Real|Int\d*|Float\d+)$)"));
    return name.contains(known);
}

bool isConversion(const QString& name) {
    static const QRegularExpression known(QStringLiteral(R"(^((np|numpy)\.)?(u?int|float|str_)\d*$)"));
    return name.contains(known);
}

/// A comment, the echo of a command, or a title that has no numbers.
bool isBesideLiterals(QStringView line) {
    static const QRegularExpression beside(
        QStringLiteral(R"(^((julia)?>.*+|In ?\[\d++\]:=? .*+|[^\d(\[{]*+)$)"));
    return isComment(line.trimmed()) || line.left(400).trimmed().toString().contains(beside);
}

class LiteralParser {
public:
    explicit LiteralParser(QStringView text) {
        Lines lines(text.trimmed());
        line_ = lines.next() && lines.next() ? 1 : 0;
        // Tidying would change the text of a string.
        for (lines = Lines(text); const std::optional<QStringView> line = lines.next();) {
            text_ += line->contains(u'"') || line->contains(u'\'') ? line->toString() : tidied(*line);
            text_ += u'\n';
        }
        rest_ = text_;
    }

    vector<Literal> read() && {
        std::vector<Literal> literals;
        try {
            for (skipSpace(); !rest_.isEmpty(); skipSpace()) {
                const QStringView line = rest_.first(rest_.indexOf(u'\n'));
                const QRegularExpressionMatch start = matchLiteralStart(line);
                if (isBesideLiterals(line) &&
                    (literals.empty() || isComment(line) || !line.front().isLetter())) {
                    rest_ = rest_.sliced(line.size());
                    continue;
                }
                if (!start.hasMatch()) {
                    refuseRest();
                }
                rest_ = rest_.sliced(start.capturedStart(1));
                literals.push_back(readValue(1));
                while (QStringView(u",;.' \t").contains(rest_.front())) {
                    rest_ = rest_.sliced(1);
                }
                if (rest_.front() != u'\n' && !isComment(rest_)) {
                    refuseRest();
                }
            }
        } catch (const Error& error) {
            failAtLine(line_, error.message());
        }
        return literals;
    }

private:
    /// What has stood between the items of one pair of brackets.
    struct Separators {
        bool comma = false;
        bool space = false;
        std::vector<std::size_t> semicolons; ///< Each as the number of items before it.
        std::vector<std::size_t> breaks;     ///< Line breaks with no other separator.
    };

    [[noreturn]] void refuseRest() const {
        throw Error(Messages::tr("%1 is not expected here").arg(excerpt(rest_.first(rest_.indexOf(u'\n')))));
    }

    /// True if it passed a line break.
    bool skipSpace() {
        bool isBroken = false;
        // MATLAB continues a line with three dots, and Mathematica with a backslash.
        while (!rest_.isEmpty() &&
               (rest_.front().isSpace() || rest_.startsWith(u"...\n") || rest_.startsWith(u"\\\n"))) {
            const qsizetype length = rest_.front().isSpace() ? 1 : rest_.indexOf(u'\n') + 1;
            isBroken = isBroken || rest_.front() == u'\n';
            line_ += line_ > 0 && rest_[length - 1] == u'\n' && rest_.size() > length ? 1 : 0;
            rest_ = rest_.sliced(length);
        }
        return isBroken;
    }

    bool take(QStringView token) {
        const bool found = rest_.startsWith(token);
        rest_ = rest_.sliced(found ? token.size() : 0);
        return found;
    }

    QString readString() {
        const QChar quote = rest_.front();
        qsizetype end = 1;
        for (; end < rest_.size() && rest_[end] != quote && rest_[end] != u'\n'; ++end) {
            end += rest_[end] == u'\\' ? 1 : 0;
        }
        if (end >= rest_.size() || rest_[end] != quote) {
            throw Error(Messages::tr("a quotation mark is never closed"));
        }
        QString inner = rest_.sliced(1, end - 1).toString();
        rest_ = rest_.sliced(end + 1);
        if (quote == u'\'') {
            inner.replace("\\'", "'").replace(u'"', "\\\"");
        }
        const QString json = u'"' + inner + u'"';
        return JsonReader(json).readString();
    }

    QString readWord() {
        if (take(u"\\[Infinity]") || take(u"DirectedInfinity[1]")) {
            return QStringLiteral("inf");
        }
        qsizetype end = 0;
        while (!rest_[end].isSpace() && !QStringView(u",;:=()[]{}\"'").contains(rest_[end]) &&
               !rest_.sliced(end).startsWith(u"->")) {
            ++end;
        }
        return std::exchange(rest_, rest_.sliced(end)).first(end).toString();
    }

    Literal readValue(int depth) {
        if (depth > JsonReader::deepestNesting) {
            throw Error(Messages::tr("brackets are nested deeper than the limit of %1")
                            .arg(JsonReader::deepestNesting));
        }
        if (rest_.front() == u'"' || rest_.front() == u'\'') {
            return {.line = line_, .text = readString()};
        }
        QString word = readWord();
        if (!literalOpeners.contains(rest_.front())) {
            static const QRegularExpression noise(QStringLiteral(R"(^(np|numpy|math)\.|(?<=\d)L$|^null$)"));
            return {.line = line_, .text = word.remove(noise)};
        }
        if (!isListFunction(word) && !isConversion(word)) {
            throw Error(Messages::tr("%1 is not a number").arg(excerpt(QString(word + rest_.front()))));
        }
        Literal group = readGroup(depth);
        const bool wrapsOne = group.items->size() == 1 && (isConversion(word) || word.endsWith(u"array"));
        return wrapsOne ? Literal(std::move(group.items->front())) : group;
    }

    Literal readGroup(int depth) {
        const QChar close = literalClosers[literalOpeners.indexOf(rest_.front())];
        const qsizetype widthOfFirstLine = rest_.left(100).indexOf(u'\n');
        rest_ = rest_.sliced(1);
        Literal group{.line = line_};
        std::vector<Literal> items;
        Separators separators;
        const auto skipWithin = [&] {
            const bool isBroken = skipSpace();
            if (rest_.isEmpty()) {
                throw Error(Messages::tr("the closing bracket %1 is missing").arg(close));
            }
            return isBroken;
        };
        for (skipWithin(); !take({&close, 1}); skipWithin()) {
            const qsizetype before = rest_.size();
            Literal item = readValue(depth + 1);
            bool isBroken = skipWithin();
            if (!item.items && (take(u"=>") || take(u"->") || take(u":") || take(u"="))) {
                skipWithin();
                const QString key = item.text;
                item = readValue(depth + 1);
                item.key = key;
                isBroken = skipWithin();
            }
            if (item.key != u"dtype") {
                items.push_back(std::move(item));
            }
            if (take(u",")) {
                separators.comma = true;
            } else if (take(u";")) {
                separators.semicolons.push_back(items.size());
            } else if (rest_.size() == before) {
                refuseRest();
            } else if (rest_.front() != close) {
                separators.space = true;
                separators.breaks.insert(separators.breaks.end(), isBroken ? 1 : 0, items.size());
            }
        }
        const bool isShortSquare = close == u']' && widthOfFirstLine >= 0 && widthOfFirstLine < 60;
        refuseDoubt(items, separators, isShortSquare);
        group.items = inRows(std::move(items), std::move(separators.semicolons));
        return group;
    }

    static void refuseDoubt(const std::vector<Literal>& items, const Separators& separators,
                            bool isShortSquare) {
        if (separators.comma && separators.space) {
            throw Error(Messages::tr("some values have a comma between them and others only a space"));
        }
        // As in 4,5;2,5, which may have decimal commas.
        if (separators.comma && !separators.semicolons.empty() && separators.semicolons.front() <= 2) {
            throw Error(Messages::tr("some values have a comma between them and others a semicolon"));
        }
        // NumPy wraps only long lines, while MATLAB starts a row with each.
        const std::size_t width = separators.breaks.empty() ? 0 : separators.breaks.front();
        if (isShortSquare && width > 1 && !items.front().items &&
            items.size() == width * (separators.breaks.size() + 1)) {
            throw Error(
                Messages::tr("these lines may be one instance or several; put commas between the values, "
                             "or semicolons between the rows"));
        }
    }

    /// MATLAB's `[6 4 1; 2 2 3]`.
    static vector<Literal> inRows(std::vector<Literal> items, std::vector<std::size_t> ends) {
        if (!ends.empty() && ends.back() != items.size()) {
            ends.push_back(items.size());
        }
        if (ends.empty() || ends.size() == items.size()) {
            return items;
        }
        std::vector<Literal> rows;
        std::size_t start = 0;
        for (const std::size_t end : ends) {
            rows.push_back({.line = start < end ? items[start].line : 0,
                            .items = std::vector(items.begin() + start, items.begin() + end)});
            start = end;
        }
        return rows;
    }

    QString text_; ///< Each line ends in a line feed.
    QStringView rest_;
    qsizetype line_ = 0;
};

} // namespace

LiteralForm literalFormOf(QStringView text) {
    static const QRegularExpression plain(
        QStringLiteral(R"(^[^(\[{<]*+(\([^(\[{:=)]*+\)|\[[^(\[{:=\]]*+\]|\{[^(\[{:=}]*+\}))"));
    for (Lines lines(text); const std::optional<QStringView> raw = lines.next();) {
        const QString line = tidied(raw->left(1000));
        if (isBesideLiterals(line)) {
            continue;
        }
        const QRegularExpressionMatch start = matchLiteralStart(line);
        if (!start.hasMatch() || !(isListFunction(start.captured(1)) || isConversion(start.captured(1)))) {
            break;
        }
        return start.capturedLength(1) == 0 && line.contains(plain) ? LiteralForm::Plain : LiteralForm::Other;
    }
    return LiteralForm::None;
}

vector<Literal> parseLiterals(QStringView text) {
    return LiteralParser(text).read();
}

} // namespace patrol
