#include "cli/arguments.h"

#include "cli/command.h"

#include <QRegularExpression>

#include <algorithm>

namespace patrol::cli {
namespace {

/// Hides the minus of `patrol solve 4 -2 4` from the parser, so that the message is about a waiting time and
/// not an option. No real argument can hold this character.
constexpr QChar numberGuard = QChar::Null;

QStringList withoutGuards(QStringList words) {
    for (QString& word : words) {
        word.remove(numberGuard);
    }
    return words;
}

} // namespace

Arguments::Arguments(QString invocation, Syntax syntax, QStringList words)
    : invocation_(std::move(invocation)), syntax_(std::move(syntax)) {
    static const QRegularExpression negative(QStringLiteral("^-([\\d.]|inf\\b)"));
    for (QString& word : words) {
        if (word.contains(negative)) {
            word.prepend(numberGuard);
        }
    }
    parser_.setSingleDashWordOptionMode(QCommandLineParser::ParseAsLongOptions);
    parser_.setApplicationDescription(u'\n' + syntax_.summary + u'\n' + syntax_.details);
    parser_.addOptions(syntax_.options);
    parser_.addOption({{"h", "help"}, Text::tr("Show this help.")});
    parser_.addOption({"version", Text::tr("Show the version.")});
    if (!parser_.parse(QStringList(invocation_) + words)) {
        refuse(parser_.errorText().remove(QRegularExpression(QStringLiteral("\\.$"))));
    }
}

QStringList Arguments::operands() const {
    return withoutGuards(parser_.positionalArguments());
}

bool Arguments::takes(const QString& option) const {
    return std::any_of(syntax_.options.begin(), syntax_.options.end(),
                       [&](const QCommandLineOption& each) { return each.names().contains(option); });
}

QStringList Arguments::values(const QString& option) const {
    return withoutGuards(parser_.values(option));
}

std::optional<QString> Arguments::value(const QString& option) const {
    const QStringList given = values(option);
    if (given.size() > 1) {
        refuse(Text::tr("--%1 is given more than once").arg(option));
    }
    return given.isEmpty() ? std::nullopt : std::optional(given.front());
}

QString Arguments::help() const {
    // Qt's own first line knows nothing of commands.
    return Text::tr("Usage: %1 %2 [OPTIONS]").arg(invocation_, syntax_.operands) + u'\n' +
           parser_.helpText().section(u'\n', 1).chopped(1);
}

void Arguments::refuse(const QString& cause) const {
    throw Error(Text::tr("%1; see '%2 --help'").arg(cause, invocation_));
}

} // namespace patrol::cli
