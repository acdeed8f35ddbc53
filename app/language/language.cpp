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

void install(const QString& file, const QString& folder = {}) {
    auto* translator = new QTranslator(QCoreApplication::instance());
    translator->setObjectName(translatorName);
    if (translator->load(file, folder)) {
        QCoreApplication::installTranslator(translator);
    }
}

} // namespace

void installTranslators(const QString& code) {
    qDeleteAll(QCoreApplication::instance()->findChildren<QTranslator*>(translatorName));
    const QString language = spokenLanguage(code);
    install(QStringLiteral("qtbase_") + language, QLibraryInfo::path(QLibraryInfo::TranslationsPath));
    // English has a catalogue too, for its plurals.
    install(catalogueOf(language));
}

} // namespace patrol::language
