// The translations are sound and reach the user, and leave what scripts read alone.
#include "io/files.h"
#include "language/language.h"
#include "support/samples.h"
#include "support/test.h"

#include <QProcess>
#include <QRegularExpression>
#include <QXmlStreamReader>

using namespace patrol;

class SpeechTest : public QObject {
    Q_OBJECT

    struct Translation {
        QString context;
        QString source;
        QString text;
    };

    static QList<Translation> translationsInto(const QString& language) {
        QXmlStreamReader xml(readFile(test::sourcePath("translations/patrol_" + language + ".ts")));
        QList<Translation> translations;
        Translation current;
        bool isPlural = false;
        while (!xml.atEnd()) {
            if (xml.readNext() != QXmlStreamReader::StartElement) {
                continue;
            }
            if (xml.name() == u"name") {
                current.context = xml.readElementText();
            } else if (xml.name() == u"message") {
                isPlural = xml.attributes().hasAttribute("numerus");
            } else if (xml.name() == u"source") {
                current.source = xml.readElementText();
            } else if (xml.name() == (isPlural ? u"numerusform" : u"translation")) {
                current.text = xml.readElementText();
                translations << current;
            }
        }
        return translations;
    }

    /// Placeholders, and the mark of a keyboard shortcut.
    static QStringList markersOf(const QString& text) {
        static const QRegularExpression marker(R"(%L?[n\d]|%\.0f|&(?=\S))");
        QStringList markers;
        for (const QRegularExpressionMatch& match : marker.globalMatch(text)) {
            markers << match.captured();
        }
        markers.sort();
        return markers;
    }

    /// Standard output and standard error.
    static std::pair<QByteArray, QByteArray> spokenIn(const QString& locale, const QStringList& arguments) {
        QProcessEnvironment environment = QProcessEnvironment::systemEnvironment();
        environment.insert("LANGUAGE", locale);
        environment.insert("LC_NUMERIC", locale + ".UTF-8");
        environment.insert("LANG", "C.UTF-8");
        environment.remove("LC_ALL");
        QProcess process;
        process.setProcessEnvironment(environment);
        process.start(PATROL_CLI, arguments);
        process.waitForFinished(60'000);
        return {process.readAllStandardOutput(), process.readAllStandardError()};
    }

private slots:
    void everyTranslationKeepsItsMarkers() {
        for (const QString language : {"en", "sv", "de"}) {
            const QList<Translation> translations = translationsInto(language);
            QVERIFY(translations.size() > 50);
            for (const auto& [context, source, text] : translations) {
                QVERIFY2(!text.isEmpty() && !text.contains("(s)") && markersOf(text) == markersOf(source),
                         qPrintable(language + ": " + source));
            }
        }
    }

    // lupdate guesses contexts from the source; under a wrong guess the text would silently stay English.
    void everyContextIsOneThatTheProgramsUse() {
        const QByteArray programs = readFile(PATROL_CLI) + readFile(PATROL_EXPLORER);
        QString checked;
        for (const Translation& translation : translationsInto("de")) {
            if (std::exchange(checked, translation.context) != translation.context) {
                QVERIFY2(programs.contains(checked.toLatin1() + '\0'), qPrintable(checked));
            }
        }
    }

    void theCoreSpeaksWithPlurals() {
        const auto waiting = [](const QString& language, int gap) {
            language::installTranslators(language);
            return describe({.kind = CycleFault::Kind::WaitsTooLong, .gap = gap}, {1, 1}, {});
        };
        QCOMPARE(waiting("de", 1), "Station 0 wartet 1 Schritt, darf aber nur 1 warten");
        QCOMPARE(waiting("de", 2), "Station 0 wartet 2 Schritte, darf aber nur 1 warten");
        QCOMPARE(waiting("sv", 2), "station 0 väntar 2 steg men får bara vänta 1");
        QCOMPARE(waiting("en", 1), "station 0 waits 1 step, but may wait only 1");
        QCOMPARE(waiting("no such language", 2), "station 0 waits 2 steps, but may wait only 1");
    }

    void qtsOwnButtonsSpeakSwedish() {
        language::installTranslators("sv");
        QCOMPARE(QCoreApplication::translate("QPlatformTheme", "Cancel"), "Avbryt");
        language::installTranslators("en");
        QCOMPARE(QCoreApplication::translate("QPlatformTheme", "Cancel"), "Cancel");
    }

    void messagesFollowTheSystem() {
        QVERIFY(spokenIn("de_DE", {"solve", "4,x,2"}).second.contains("ist keine Zahl"));
        QVERIFY(spokenIn("sv_SE", {"solve", "4,x,2"}).second.contains("är inte ett tal"));
        QVERIFY(spokenIn("fr_FR", {"solve", "4,x,2"}).second.contains("is not a number"));
    }

    void resultsDoNot() {
        const QList<QStringList> commands{{"solve", "2,2,3,2,2"},
                                          {"solve", "6,4,1,4,6000"},
                                          {"explain", "--json", "2,2,3,2,2"},
                                          {"search", "5"},
                                          {"search", "5", "--json"}};
        for (const QStringList& command : commands) {
            const QByteArray english = spokenIn("en_US", command).first;
            QVERIFY(!english.isEmpty());
            QCOMPARE(spokenIn("de_DE", command).first, english);
            QCOMPARE(spokenIn("sv_SE", command).first, english);
        }
    }
};

PATROL_TEST(SpeechTest)
#include "speech_test.moc"
