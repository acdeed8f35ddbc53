#include "io/plain_text.h"

#include <QRegularExpression>

#include <algorithm>
#include <array>

namespace patrol {
namespace {

struct LatexCommand {
    QStringView name;
    QStringView plain;
};

constexpr auto latexCommands = std::to_array<LatexCommand>({
    {u"infty", u"inf"}, {u"langle", u"("}, {u"rangle", u")"}, {u"{", u"{"},     {u"}", u"}"},
    {u"left", u" "},    {u"right", u" "},  {u"quad", u" "},   {u"qquad", u" "}, {u"hline", u" "},
    {u"!", u" "},       {u",", u" "},      {u";", u" "},      {u":", u" "},     {u" ", u" "},
    {u"(", u" "},       {u")", u" "},      {u"[", u" "},      {u"]", u" "},     {u"\\", u" "},
});

/// Appends what the command at the start of `text` stands for, and gives its length with the backslash.
qsizetype appendLatex(QString& plain, QStringView text) {
    if (constexpr QStringView mathematica = u"\\[Infinity]"; text.startsWith(mathematica)) {
        plain += u"inf";
        return mathematica.size();
    }
    qsizetype end = 1;
    while (end < text.size() && text[end].isLetter()) {
        ++end;
    }
    end = std::min(std::max<qsizetype>(end, 2), text.size());
    const auto* const known =
        std::find_if(latexCommands.data(), latexCommands.data() + latexCommands.size(),
                     [&](const LatexCommand& command) { return command.name == text.sliced(1, end - 1); });
    plain += known != latexCommands.data() + latexCommands.size() ? known->plain : text.first(end);
    return end;
}

QChar plainForm(QChar character) {
    const char16_t code = character.unicode();
    if (code >= u'！' && code <= u'｝') {
        return static_cast<char16_t>(code - u'！' + u'!');
    }
    switch (code) {
    case u'、':
        return u',';
    case u'−':
    case u'–':
    case u'—':
        return u'-';
    case u'“':
    case u'”':
    case u'„':
        return u'"';
    case u'⟨':
        return u'(';
    case u'⟩':
        return u')';
    case u'$':
    case u'~':
    case u'\x1a': // DOS's end of file.
        return u' ';
    default:
        return code != u'\t' && character.isSpace() ? u' ' : character;
    }
}

bool isLineBreak(char16_t code) {
    return code == u'\n' || code == u'\r' || code == u'\u0085' || code == u'\u2028' || code == u'\u2029';
}

bool isSeparator(QChar character) {
    return QStringView(u",;\t|& ").contains(character);
}

QStringView withoutQuotes(QStringView cell) {
    cell = cell.trimmed();
    const bool quoted =
        cell.size() >= 2 && cell.front() == cell.back() && (cell.front() == u'"' || cell.front() == u'\'');
    return quoted ? cell.sliced(1, cell.size() - 2).trimmed() : cell;
}

} // namespace

std::optional<QStringView> Lines::next() {
    if (rest_.isEmpty()) {
        return std::nullopt;
    }
    const char16_t* const start = rest_.utf16();
    const qsizetype length =
        std::find_if(start, start + rest_.size(), [](char16_t code) { return isLineBreak(code); }) - start;
    const QStringView line = rest_.first(length);
    rest_ = rest_.sliced(length);
    rest_ = rest_.mid(rest_.startsWith(u"\r\n") ? 2 : 1);
    ++number_;
    return line;
}

QString tidied(QStringView line) {
    const auto isPlain = [](QChar character) {
        const char16_t code = character.unicode();
        return code >= u' ' && code < u'~' && code != u'\\' && code != u'$';
    };
    if (std::all_of(line.begin(), line.end(), isPlain)) {
        return line.trimmed().toString();
    }
    QString plain;
    plain.reserve(line.size());
    for (qsizetype index = 0; index < line.size();) {
        const QChar character = line[index];
        if (character == u'\\') {
            index += appendLatex(plain, line.sliced(index));
            continue;
        }
        // Format characters are invisible: byte-order marks, direction marks, zero-width spaces.
        if (character.category() != QChar::Other_Format) {
            plain += plainForm(character);
        }
        ++index;
    }
    // A tab at the start stays, as it may end an empty cell.
    const auto first = std::find_if(plain.cbegin(), plain.cend(), [](QChar each) { return each != u' '; });
    plain.remove(0, first - plain.cbegin());
    while (!plain.isEmpty() && plain.back().isSpace()) {
        plain.chop(1);
    }
    return plain;
}

QStringView withoutPadding(QStringView line) {
    while (!line.isEmpty() && isSeparator(line.back())) {
        line.chop(1);
    }
    return line;
}

bool isComment(QStringView line) {
    // Spreadsheets write a cell that failed as #N/A or #DIV/0!, and a column of row numbers as "#".
    static const QRegularExpression cell(QStringLiteral(R"(^#(N/A|[A-Z/0]++[!?]|[,;\t]))"));
    return line.startsWith(u'%') || line.startsWith(u"//") || line.startsWith(u"```") ||
           (line.startsWith(u'#') && !line.left(16).toString().contains(cell));
}

bool isEmptyRow(QStringView line) {
    return std::all_of(line.begin(), line.end(),
                       [](QChar character) { return isSeparator(character) || character == u'"'; });
}

QChar separatorOf(QStringView line) {
    // A comma comes last because it may be a decimal comma, and a tab after a comma is only a space.
    constexpr QStringView byPriority = u";|&\t, ";
    qsizetype best = byPriority.size() - 1;
    bool quoted = false;
    QChar previous;
    for (const QChar character : withoutPadding(line)) {
        if (character == u'"') {
            quoted = !quoted;
        } else if (!quoted && !isAsciiDigit(character) && (character != u'\t' || previous != u',')) {
            const qsizetype rank = byPriority.indexOf(character);
            best = rank < 0 ? best : std::min(best, rank);
        }
        previous = character;
    }
    return byPriority[best];
}

std::vector<QStringView> splitCells(QStringView line, QChar separator, std::size_t most) {
    std::vector<QStringView> cells;
    bool quoted = false;
    qsizetype start = 0;
    for (qsizetype end = 0; end <= line.size() && cells.size() < most; ++end) {
        if (end == line.size() || (!quoted && line[end] == separator)) {
            if (separator != u' ' || end > start) {
                cells.push_back(withoutQuotes(line.sliced(start, end - start)));
            }
            start = end + 1;
        } else if (line[end] == u'"') {
            quoted = !quoted;
        }
    }
    return cells;
}

QString printable(QStringView text) {
    std::u32string shown = text.toString().toStdU32String();
    const auto isJoiner = [](char32_t code) { return code == U'\u200c' || code == U'\u200d'; };
    std::replace_if(
        shown.begin(), shown.end(), [&](char32_t code) { return !QChar::isPrint(code) && !isJoiner(code); },
        U'?');
    return QString::fromStdU32String(shown);
}

QString excerpt(QStringView text) {
    constexpr qsizetype longest = 24;
    return u'"' + printable(text.left(longest)) +
           (text.size() > longest ? QStringLiteral("...\"") : QStringLiteral("\""));
}

void failAtLine(qsizetype line, const QString& cause) {
    throw Error(line == 0 ? cause : Messages::tr("line %1: %2").arg(QString::number(line), cause));
}

} // namespace patrol
