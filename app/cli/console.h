// Standard output for results, and standard error for everything else.
#pragma once

#include <QByteArrayView>
#include <QString>

#include <exception>

namespace patrol::cli {

/// The reader of standard output has gone, as `head` does. That needs no message.
struct BrokenPipe : std::exception {};

/// Windows would otherwise turn each line feed into two bytes, and end its input at a Ctrl-Z.
void makeStreamsBinary();

/// Writes and flushes. Throws BrokenPipe, or Error for any other failure.
void print(QByteArrayView bytes);
void printLine(const QString& line);

/// A line on standard error, after the program's name. It takes the place of any status line.
void tell(const QString& message);

/// The width of standard error if it is a terminal that can redraw a line, and else 0.
int terminalWidth();

/// Redraws the terminal's last line. An empty text clears it.
void showStatusLine(const QString& text);

} // namespace patrol::cli
