// Runs one test of a suite, with no display and with settings of its own.
#include "support/dialogs.h"
#include "support/test.h"

#include <QApplication>
#include <QFileInfo>
#include <QSettings>
#include <QTemporaryDir>

#include <map>

namespace {

std::map<QString, patrol::test::Factory>& enrolledTests() {
    static std::map<QString, patrol::test::Factory> tests;
    return tests;
}

} // namespace

bool patrol::test::enrol(const char* file, Factory factory) noexcept {
    enrolledTests()[QFileInfo(QString::fromUtf8(file)).baseName().chopped(qstrlen("_test"))] = factory;
    return true;
}

int main(int argc, char** argv) {
    const QTemporaryDir home;
    for (const char* variable : {"XDG_CONFIG_HOME", "XDG_DATA_HOME", "XDG_CACHE_HOME", "XDG_RUNTIME_DIR"}) {
        qputenv(variable, home.path().toLocal8Bit());
    }
    qputenv("QT_QPA_PLATFORM", qEnvironmentVariable("PATROL_TEST_PLATFORM", "offscreen").toLocal8Bit());
    qputenv("LC_ALL", "C.UTF-8");
    qunsetenv("LANGUAGE");
    const QApplication application(argc, argv);
    patrol::test::watchDialogs();
    QApplication::setOrganizationName("patrol-tests");
    QSettings::setDefaultFormat(QSettings::IniFormat);
    QSettings::setPath(QSettings::IniFormat, QSettings::UserScope, home.path());

    QStringList arguments = QApplication::arguments();
    const auto chosen = enrolledTests().find(arguments.value(1));
    if (chosen == enrolledTests().end()) {
        qWarning("Name one of these tests:");
        for (const auto& [name, factory] : enrolledTests()) {
            qWarning("  %s", qPrintable(name));
        }
        return 2;
    }
    arguments.removeAt(1);
    return QTest::qExec(chosen->second().get(), arguments);
}
