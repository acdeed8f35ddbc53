#include "cli/program.h"

#include "cli/console.h"
#include "cli/stop_signals.h"
#include "io/plain_text.h"
#include "language/language.h"

#include <algorithm>

namespace patrol::cli {
namespace {

const Command* findCommand(const std::vector<Command>& commands, const QString& name) {
    const auto found = std::find_if(commands.begin(), commands.end(), [&](const Command& command) {
        return name == QLatin1String(command.name);
    });
    return found == commands.end() ? nullptr : &*found;
}

QString overview(const std::vector<Command>& commands) {
    const QString program = QCoreApplication::applicationName();
    QStringList lines{
        Text::tr("Usage: %1 COMMAND [ARGUMENTS]").arg(program),
        {},
        Text::tr("Two robots patrol stations 0 to m on a line, and no station may wait too long."),
        {},
        Text::tr("Commands:")};
    for (const Command& command : commands) {
        lines << "  " + QString::fromLatin1(command.name).leftJustified(9) + command.syntax().summary;
    }
    lines << QString()
          << Text::tr("'%1 COMMAND --help' describes a command, and '%1 --version' shows the version.")
                 .arg(program)
          << Text::tr("Exit status: 0 answered, 1 verify found a fault, 2 bad input or a failed read "
                      "or\nwrite, 3 stopped before an answer.");
    return lines.join(u'\n');
}

QString versionLine() {
    return QCoreApplication::applicationName() + u' ' + QCoreApplication::applicationVersion();
}

ExitStatus dispatch(const std::vector<Command>& commands, QStringList words) {
    const QString program = QCoreApplication::applicationName();
    if (words.isEmpty()) {
        throw Error(Text::tr("a command is needed") + "\n\n" + overview(commands));
    }
    if (words.size() == 2 && words.front() == u"help") {
        words = QStringList{words.back(), "--help"};
    }
    const QString name = words.takeFirst();
    if (name == u"--help" || name == u"-h" || name == u"help" || name == u"--version") {
        printLine(name == u"--version" ? versionLine() : overview(commands));
        return ExitStatus::Answered;
    }
    const Command* const command = findCommand(commands, name);
    if (command == nullptr) {
        throw Error(Text::tr("there is no command %1; see '%2 --help'").arg(excerpt(name), program));
    }
    const Arguments arguments(program + u' ' + name, command->syntax(), words);
    if (arguments.has("help") || arguments.has("version")) {
        printLine(arguments.has("help") ? arguments.help() : versionLine());
        return ExitStatus::Answered;
    }
    return command->run(arguments);
}

} // namespace

int runProgram(const char* name, const std::vector<Command>& commands, int argc, char** argv) {
    surviveFailedWrites();
    makeStreamsBinary();
    const Command* const command = argc > 1 ? findCommand(commands, QString::fromLatin1(argv[1])) : nullptr;
    const auto application = command != nullptr && command->makeApplication
                                 ? command->makeApplication(argc, argv)
                                 : std::make_unique<QCoreApplication>(argc, argv);
    QCoreApplication::setApplicationName(QString::fromLatin1(name));
    QCoreApplication::setApplicationVersion(QStringLiteral(PATROL_VERSION));
    language::installTranslators();
    try {
        return static_cast<int>(dispatch(commands, QCoreApplication::arguments().mid(1)));
    } catch (const BrokenPipe&) {
        return static_cast<int>(ExitStatus::Failed);
    } catch (const std::bad_alloc&) {
        tell(Text::tr("there is not enough memory"));
    } catch (const std::exception& error) {
        tell(QString::fromUtf8(error.what()));
    }
    return static_cast<int>(ExitStatus::Failed);
}

} // namespace patrol::cli
