#include "cli/console.h"

#include "cli/command.h"
#include "io/plain_text.h"

#include <cerrno>
#include <cstdio>

#ifdef Q_OS_WIN
#include <fcntl.h>
#include <io.h>
#else
#include <sys/ioctl.h>
#include <unistd.h>
#endif

namespace patrol::cli {
namespace {

qsizetype statusLineLength = 0;

/// There is nowhere to report a failure of this.
void writeToStandardError(const QString& text) {
    std::fputs(text.toLocal8Bit().constData(), stderr);
    std::fflush(stderr);
}

} // namespace

void makeStreamsBinary() {
#ifdef Q_OS_WIN
    _setmode(_fileno(stdout), _O_BINARY);
    // At a console, Ctrl-Z is how the user ends the input.
    if (_isatty(_fileno(stdin)) == 0) {
        _setmode(_fileno(stdin), _O_BINARY);
    }
#endif
}

void print(QByteArrayView bytes) {
    showStatusLine({});
    const auto size = static_cast<std::size_t>(bytes.size());
    if ((size > 0 && std::fwrite(bytes.data(), 1, size, stdout) != size) || std::fflush(stdout) != 0) {
        const int cause = errno;
        if (cause == EPIPE) {
            throw BrokenPipe();
        }
        throw Error(Text::tr("cannot write to standard output: %1").arg(qt_error_string(cause)));
    }
}

void printLine(const QString& line) {
    print(line.toUtf8() + '\n');
}

void tell(const QString& message) {
    showStatusLine({});
    // It may quote a name from a file, which must not command the terminal.
    QStringList lines = message.split(u'\n');
    for (QString& line : lines) {
        line = printable(line);
    }
    writeToStandardError(QCoreApplication::applicationName() + QStringLiteral(": ") + lines.join(u'\n') +
                         u'\n');
}

int terminalWidth() {
    constexpr int usualWidth = 80;
    if (isatty(fileno(stderr)) == 0 || qgetenv("TERM") == "dumb") {
        return 0;
    }
#ifndef Q_OS_WIN
    if (winsize size{}; ioctl(STDERR_FILENO, TIOCGWINSZ, &size) == 0 && size.ws_col > 0) {
        return size.ws_col;
    }
#endif
    return usualWidth;
}

void showStatusLine(const QString& text) {
    if (text.isEmpty() && statusLineLength == 0) {
        return;
    }
    // A line that wrapped could not be drawn over. The padding also covers an echoed ^C.
    const qsizetype room = std::max(0, terminalWidth() - 1);
    const QString line = text.leftJustified(statusLineLength + 2).left(room);
    writeToStandardError(u'\r' + line + u'\r');
    statusLineLength = text.size();
}

} // namespace patrol::cli
