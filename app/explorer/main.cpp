// patrol-explorer [INSTANCE or FILE]
#include "explorer/window/main_window.h"
#include "language/language.h"

#include <QApplication>
#include <QCommandLineParser>
#include <QProcess>
#include <QTimer>

#include <algorithm>
#include <memory>

namespace {

/// Help and the version need no display.
std::unique_ptr<QCoreApplication> makeApplication(int& argc, char** argv) {
    const auto onlyPrints = [](std::string_view word) {
        return word == "-h" || word == "--help" || word == "-v" || word == "--version";
    };
    if (std::any_of(argv + 1, argv + argc, onlyPrints)) {
        return std::make_unique<QCoreApplication>(argc, argv);
    }
    return std::make_unique<QApplication>(argc, argv);
}

} // namespace

int main(int argc, char** argv) {
    using namespace patrol::window;

    const auto application = makeApplication(argc, argv);
    QApplication::setOrganizationName("patrol");
    QApplication::setApplicationName("patrol-explorer");
    QApplication::setApplicationDisplayName("Patrol Explorer");
    QApplication::setApplicationVersion(PATROL_VERSION);
    QApplication::setDesktopFileName("patrol-explorer");
    patrol::language::installTranslators(Preferences::load().language);

    QCommandLineParser parser;
    parser.setApplicationDescription(
        MainWindow::tr("Schedules for robots that patrol a line, a ring or any map."));
    parser.addHelpOption();
    parser.addVersionOption();
    parser.addPositionalArgument(
        "input", MainWindow::tr("An instance such as 6,4,1,4,6, a document, a list or a map."),
        "[INSTANCE or FILE]");
    parser.process(*application);

    MainWindow window;
    window.show();
    QTimer::singleShot(0, &window, [&] {
        if (!parser.positionalArguments().isEmpty()) {
            window.openArgument(parser.positionalArguments().join(' '));
        }
        window.files().offerRecovery();
    });
    QObject::connect(&window, &MainWindow::restartRequested, &window, [&] {
        const QString path = window.workbench().document().path();
        QProcess::startDetached(QApplication::applicationFilePath(),
                                path.isEmpty() ? QStringList() : QStringList{path});
    });
    return QApplication::exec();
}
