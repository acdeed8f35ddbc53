// What a command of the command line is.
#pragma once

#include "cli/arguments.h"

#include <QCoreApplication>

#include <functional>
#include <memory>

namespace patrol::cli {

/// The translation context of the command line: `Text::tr("...")`.
struct Text {
    Q_DECLARE_TR_FUNCTIONS(patrol::cli::Text)
};

enum class ExitStatus { Answered = 0, FaultFound = 1, Failed = 2, Stopped = 3 };

struct Command {
    const char* name = nullptr;
    /// A function, because translations are loaded after the command is chosen.
    std::function<Syntax()> syntax;
    /// An Error that it throws is shown, and the status is Failed.
    std::function<ExitStatus(const Arguments&)> run;
    /// For a command that needs more than a QCoreApplication.
    std::function<std::unique_ptr<QCoreApplication>(int&, char**)> makeApplication;
};

} // namespace patrol::cli
