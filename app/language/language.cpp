#include "language/language.h"

#include <QCoreApplication>
#include <QFile>
#include <QLibraryInfo>
#include <QLocale>
#include <QTranslator>

namespace patrol::language {
namespace {

constexpr auto translatorName = "patrol-translator";

QString catalogueOf(const QString& code) {
    return QStringLiteral(":/translations/patrol_%1.qm").arg(code);
}

QString spokenLanguage(const QString& code) {
    for (const QString& wish : code.isEmpty() ? QLocale::system().uiLanguages() : QStringList{code}) {
        if (QString language = wish.section(u'-', 0, 0); QFile::exists(catalogueOf(language))) {
            return language;
        }
    }
    return QStringLiteral("en");
}

/// The system's format where the system speaks that language, since it may be a regional one.
QLocale numbersOf(const QString& language, bool isChosen) {
    const QLocale spoken(language);
    const QLocale system = QLocale::system();
    if (language == u"en") { // It also stands in for languages that we lack.
        return !isChosen || system.language() == QLocale::English ? system : spoken;
    }
    return system.language() == spoken.language() ? QLocale(system.name()) : spoken;
}

bool install(const QString& file, const QString& folder = {}) {
    auto* translator = new QTranslator(QCoreApplication::instance());
    translator->setObjectName(translatorName);
    return translator->load(file, folder) && QCoreApplication::installTranslator(translator);
}

} // namespace

void installTranslators(const QString& code) {
    qDeleteAll(QCoreApplication::instance()->findChildren<QTranslator*>(translatorName));
    const QString language = spokenLanguage(code);
    QLocale::setDefault(numbersOf(language, !code.isEmpty()));
    const QString qtFolder = QLibraryInfo::path(QLibraryInfo::TranslationsPath);
    if (!install(QStringLiteral("qtbase_") + language, qtFolder)) {
        // For Swedish, Qt 6.4 has only this older catalogue. Ours fills its gaps.
        install(QStringLiteral("qt_") + language, qtFolder);
    }
    // English has a catalogue too, for its plurals.
    install(catalogueOf(language));
}

} // namespace patrol::language
