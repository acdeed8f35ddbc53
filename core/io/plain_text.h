// What the readers share: lines, cells, typographic noise, and errors that say where they arose.
#pragma once

#include "model/messages.h"

#include <patrol/error.h>

#include <optional>
#include <vector>

namespace patrol {

constexpr bool isAsciiDigit(QChar character) {
    return character >= u'0' && character <= u'9';
}

/// Walks text with any line endings.
class Lines {
public:
    explicit Lines(QStringView text) : rest_(text) {}

    std::optional<QStringView> next();
    /// Of the line that `next` gave last, from 1.
    qsizetype number() const { return number_; }

private:
    QStringView rest_;
    qsizetype number_ = 0;
};

/// Trimmed, with LaTeX markup, unusual spaces, full-width forms and typographic signs made plain.
QString tidied(QStringView line);

/// Without the spaces and separators at its end, which spreadsheets pad with.
QStringView withoutPadding(QStringView line);

bool isComment(QStringView line);

/// Whether the line has nothing but separators and quotes.
bool isEmptyRow(QStringView line);

/// What stands between the cells of a line, outside quotes. A space if nothing else does.
QChar separatorOf(QStringView line);

/// Trimmed, and without their quotes. Stops after `most` cells.
std::vector<QStringView> splitCells(QStringView line, QChar separator, std::size_t most);

/// With a question mark for each character that would upset a terminal.
QString printable(QStringView text);

/// In quotes, cut short and fit to print.
QString excerpt(QStringView text);

/// Runs `parse` on an argument, a cell or a member, and puts its name before the message of any Error.
template <typename Value, typename Parse>
auto parseNamed(const QString& name, const Value& value, const Parse& parse) {
    try {
        return parse(value);
    } catch (const Error& error) {
        throw Error(name + QStringLiteral(": ") + error.message());
    }
}

/// Line 0 is not named.
[[noreturn]] void failAtLine(qsizetype line, const QString& cause);

/// Runs `read`, and puts the line before the message of any Error.
template <typename Read>
auto atLine(qsizetype line, const Read& read) {
    try {
        return read();
    } catch (const Error& error) {
        failAtLine(line, error.message());
    }
}

} // namespace patrol
