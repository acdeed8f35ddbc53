#include "io/contents.h"
#include "io/files.h"
#include "io/refusal.h"
#include "support/samples.h"

#include <patrol/list_file.h>

#include <QJsonDocument>

using namespace patrol;

class DocumentTest : public QObject {
    Q_OBJECT

    const QString sample_ = test::sourcePath("tests/io/samples/document-1.patrol");

    const QString sample2_ = test::sourcePath("tests/io/samples/document-2.patrol");

    static Document withEntry(const QString& entry) {
        return parseDocument(
            QString("{\"format\": \"patrol-document\", \"version\": 1, \"entries\": [\n" + entry + "]}"));
    }

private slots:
    void readsAndWritesVersion1() {
        const Document expected{
            {{{2, 2, 2, 2}, "Två \"robotar\"\non a line", {"Gate", "", "港", "d"}, Cycle({{2, 0}, {3, 1}})},
             {{2, 2, inf, 2, 2}}}};
        QVERIFY(readDocument(sample_) == expected);
        QVERIFY(std::get<Document>(readContents(sample_)) == expected);
        QCOMPARE(toBytes(expected), readFile(sample_));
        // Another program may sort the keys and lay the text out anew.
        const QByteArray rewritten = QJsonDocument::fromJson(toBytes(expected)).toJson();
        QVERIFY(parseDocument(QString::fromUtf8(rewritten)) == expected);
        QVERIFY(parseDocument(QString::fromUtf8(toBytes(Document()))) == Document());
    }

    void readsAndWritesVersion2() {
        const Staging staging{
            Staging::Pictures{.graph = false},
            Staging::Overlays{.stepNumbers = true, .stripes = false, .property = 1, .ranges = {0, 2}}, true};
        const Map ring{.shape = Map::Shape::Ring,
                       .places = {{"Gate", Decimal::nearest(12.5), 0},
                                  {"Dock", Decimal::infinite(), Decimal::nearest(3.2)}},
                       .ringLength = 20,
                       .robots = 1};
        const Map house{.shape = Map::Shape::Free,
                        .places = {{"Hall", {}, {}, Coordinates{0.1, -2}}, {"Gate", 9}},
                        .roads = {{0, 1, 3}},
                        .speed = Decimal::nearest(1.5)};
        const Document expected{{{.instance = {2, 1, 2}, .staging = staging},
                                 {.caption = "A ring", .map = ring},
                                 {.map = house}}};
        QVERIFY(readDocument(sample2_, MapEntries::Accept) == expected);
        QVERIFY(std::get<Document>(readContents(sample2_)) == expected);
        QCOMPARE(toBytes(expected), readFile(sample2_));
        const QByteArray rewritten = QJsonDocument::fromJson(toBytes(expected)).toJson();
        QVERIFY(parseDocument(QString::fromUtf8(rewritten), MapEntries::Accept) == expected);
    }

    void keepsAMapThatIsHalfDrawn() {
        const Map twins{.shape = Map::Shape::Free,
                        .places = {{"a", 0}, {"a"}, {""}, {"1", 2}},
                        .roads = {{0, 1, 0}, {1, 0, 2}, {3, 3, 1}}};
        const Map pastItsRing{
            .shape = Map::Shape::Ring, .places = {{"a", 1, 9}, {"b", {}, -2}}, .ringLength = 5};
        for (const Map& map : {twins, pastItsRing, Map(), Map{.shape = Map::Shape::Free}}) {
            const Document document{{{.map = map}}};
            QVERIFY(parseDocument(decodeText(toBytes(document)), MapEntries::Accept) == document);
        }
    }

    void aProgramThatKnowsNoMapsLosesNothing() {
        VERIFY_REFUSED(readDocument(sample2_), "entry 2 is a map");
        VERIFY_REFUSED(readList(sample2_), "entry 2 is a map");

        Document staged = readDocument(sample2_, MapEntries::Accept);
        staged.entries.resize(1);
        Document edited = parseDocument(decodeText(toBytes(staged)));
        auto& [instance, caption, names, cycle] = edited.entries[0];
        caption = "Edited";
        const auto [copiedInstance, copiedCaption, copiedNames, copiedCycle] = edited.entries[0];
        QCOMPARE(copiedCaption, "Edited");
        QVERIFY(parseDocument(decodeText(toBytes(edited))).entries[0].staging == staged.entries[0].staging);
    }

    void version1IgnoresTheKeysOfVersion2() {
        QVERIFY(withEntry(R"({"instance": [1,1], "map": "mine", "pictures": 7})") == (Document{{{{1, 1}}}}));
    }

    void keepsAnyText() {
        const QString text =
            QString("\ufeff a<b & 50% of $x_1$ \\end #{} %1 \t\r\u2028 🤖 ") + QChar(0) + QChar(1);
        const Document document{{{{1, 1}, text, {text, " "}}}};
        QVERIFY(parseDocument(decodeText(toBytes(document))) == document);
        QCOMPARE(withEntry(R"({"instance": [1,1], "caption": "\ud83e\udd16\u00e5\/"})").entries[0].caption,
                 "🤖å/");
    }

    void keepsAWrongCycleButNeverOffersIt() {
        const Document document = withEntry(R"({"instance": [1,1,1], "cycle": [[2,0],[9,-1]]})");
        QCOMPARE(document.entries[0].cycle, Cycle({{2, 0}, {9, -1}}));
        QVERIFY(!document.entries[0].solution());
        QVERIFY(parseDocument(QString::fromUtf8(toBytes(document))) == document);
        QCOMPARE(readDocument(sample_).entries[0].solution(), Cycle({{2, 0}, {3, 1}}));
    }

    void refusesWhatItCannotBeSureOf() {
        VERIFY_REFUSED(parseDocument(uR"({"entries": 1, "format": "patrol-document", "version": 3})"),
                       "version 3 of the format, from a newer release");
        VERIFY_REFUSED(parseDocument(uR"({"format": "other"})"), "is not one of Patrol Explorer's");
        VERIFY_REFUSED(parseDocument(u"(2,2,2)"), "not a Patrol Explorer document");
        VERIFY_REFUSED(withEntry(R"({"instance": [1,0]})"),
                       "line 2: station 1: a waiting time is at least 1");
        VERIFY_REFUSED(withEntry(R"({"instance": [1,1], "instance": [2,2]})"), "comes twice");
        VERIFY_REFUSED(withEntry(R"({"caption": "a"})"), "\"instance\" is missing");
        VERIFY_REFUSED(withEntry(R"({"instance": [1,1], "stations": ["a"]})"), "names for 1");
        VERIFY_REFUSED(withEntry(R"({"instance": [1,1], "cycle": [[1]]})"), "not a pair");
        VERIFY_REFUSED(withEntry(R"({"instance": [1,1], "caption": "\ud83e"})"), "half a character");
    }

    void refusesEveryTruncation() {
        const QString text = QString::fromUtf8(readFile(sample_)).trimmed();
        for (qsizetype size = 0; size < text.size(); ++size) {
            QVERIFY_THROWS_EXCEPTION(Error, parseDocument(text.first(size)));
            QVERIFY_THROWS_EXCEPTION(Error, parseContents(text.first(size)));
        }
    }

    void limitsNesting() {
        const auto nested = [](int depth) {
            // The document, its entries and the entry are three levels.
            return R"({"instance": [1,1], "x": )" + QString(depth - 3, u'[') + QString(depth - 3, u']') +
                   u'}';
        };
        QCOMPARE(withEntry(nested(32)).entries.size(), 1U);
        VERIFY_REFUSED(withEntry(nested(33)), "the limit of 32");
        VERIFY_REFUSED(parseContents(QString(100'000, u'[')), "the limit of 32");
    }
};

PATROL_TEST(DocumentTest)
#include "document_test.moc"
