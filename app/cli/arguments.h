// What a command takes, and what it was given.
#pragma once

#include "io/plain_text.h"

#include <QCommandLineParser>

#include <optional>

namespace patrol::cli {

struct Syntax {
    QString operands; ///< Such as `M [ROOF [THREADS]]`.
    QString summary;  ///< One line, for the list of commands.
    QString details;
    QList<QCommandLineOption> options;
};

class Arguments {
public:
    /// `invocation` is as `patrol solve`, and `words` what follows it. Throws Error for an unknown option.
    Arguments(QString invocation, Syntax syntax, QStringList words);

    QStringList operands() const;
    bool has(const QString& option) const { return parser_.isSet(option); }
    /// Whether the command has such an option at all.
    bool takes(const QString& option) const;
    QStringList values(const QString& option) const;
    /// Throws Error if the option is given twice.
    std::optional<QString> value(const QString& option) const;

    template <typename Parse>
    auto parsed(const QString& option, const Parse& parse) const {
        const std::optional<QString> text = value(option);
        return text ? std::optional(parseNamed("--" + option, *text, parse)) : std::nullopt;
    }

    QString help() const;
    /// Throws an Error that also points to the help.
    [[noreturn]] void refuse(const QString& cause) const;

private:
    QString invocation_;
    Syntax syntax_;
    QCommandLineParser parser_;
};

} // namespace patrol::cli
