// `patrol export`, run as a user runs it.
#include "io/files.h"
#include "support/test.h"

#include <QDir>
#include <QProcess>
#include <QTemporaryDir>

using namespace patrol;

class CommandTest : public QObject {
    Q_OBJECT

    std::optional<QTemporaryDir> folder_;
    QString errors_;

    int run(const QString& program, const QStringList& arguments) {
        QProcessEnvironment environment = QProcessEnvironment::systemEnvironment();
        for (const char* name : {"DISPLAY", "WAYLAND_DISPLAY", "QT_QPA_PLATFORM"}) {
            environment.remove(name);
        }
        QProcess process;
        process.setProcessEnvironment(environment);
        process.setWorkingDirectory(folder_->path());
        process.start(program, arguments);
        process.waitForFinished(120'000);
        errors_ = QString::fromUtf8(process.readAllStandardError());
        return process.exitStatus() == QProcess::NormalExit ? process.exitCode() : -1;
    }
    int runExport(const QString& line) {
        return run(PATROL_PROGRAM, QProcess::splitCommand("export --quiet " + line));
    }
    QStringList files() const { return QDir(folder_->path()).entryList(QDir::Files | QDir::Hidden); }
    QByteArray contents(const QString& name) const { return readFile(folder_->filePath(name)); }

private slots:
    void init() { folder_.emplace(); }

    void writesEachFormatWithNoDisplay() {
        for (const auto& [name, start] : {std::pair{"a.svg", "<?xml"},
                                          {"a.PDF", "%PDF"},
                                          {"a.png", "\x89PNG"},
                                          {"a.tex", "% Made"},
                                          {"a.gif", "GIF89a"}}) {
            QCOMPARE(runExport(QString("2,2,2 --view line --output ") + name), 0);
            QCOMPARE(errors_, "");
            QVERIFY(contents(name).startsWith(start));
        }
    }

    void drawsAConflictAndTheExplanations() {
        QCOMPARE(runExport("2,2,3,2,2 --view graph --output a.svg"), 0);
        QVERIFY(contents("a.svg").contains(">conflict<"));
        QCOMPARE(
            runExport("6,4,3,3,4,6,8 --view graph --no-cycle --staircase --range 1 --property 4 -o a.svg"),
            0);
        const QByteArray svg = contents("a.svg");
        QVERIFY(svg.contains(">Q<") && svg.contains("range of station 1 [0, 3]") &&
                svg.contains("visits station 4"));
        QVERIFY(!svg.contains(">cycle<"));
    }

    void aListBecomesFilesOrAnAtlas() {
        writeFileAtomically(folder_->filePath("in.txt"), "(6,4,1,4,6)\n(2,inf,2)\n");
        QCOMPARE(runExport("--input in.txt --output row.svg"), 0);
        QCOMPARE(runExport("--input in.txt --output atlas.pdf"), 0);
        QCOMPARE(runExport("in.txt --output atlas.pdf"), 0);
        QCOMPARE(files(), (QStringList{"atlas.pdf", "in.txt", "row-1_6-4-1-4-6.svg", "row-2_2-inf-2.svg"}));
    }

    void warnsOnceOfTextThatIsTooSmall() {
        QCOMPARE(runExport("6,4,3,3,4,6,8 --width column -o a.pdf"), 0);
        QCOMPARE(errors_, "");
        QCOMPARE(runExport("6,4,3,3,4,6,8 --width 3cm -o b.pdf"), 0);
        QVERIFY2(errors_.contains("warning") && errors_.contains("least width"), qPrintable(errors_));
        writeFileAtomically(folder_->filePath("in.txt"), "(2,2,2)\n(6,4,3,3,4,6,8)\n");
        QCOMPARE(runExport("--input in.txt --view line --width 1cm -o c.svg"), 0);
        QVERIFY2(errors_.contains("2 figures fall short, and number 2 most") && errors_.count('\n') == 1,
                 qPrintable(errors_));
        QCOMPARE(files().size(), 5);
    }

    void aDocumentKeepsItsWords() {
        writeFileAtomically(folder_->filePath("in.patrol"),
                            R"({"format":"patrol-document","version":1,"entries":[
            {"instance":[2,2],"caption":"Night watch","stations":["Gate","Mill"]}]})");
        QCOMPARE(runExport("--input in.patrol --output a.svg"), 0);
        QVERIFY(contents("a.svg").contains(">Night watch</text>") && contents("a.svg").contains(">Mill<"));
    }

    void exportsArgumentsAndWorksheets() {
        QCOMPARE(runExport("6,4,1,4,5 --argument -o why.tex"), 0);
        QVERIFY(contents("why.tex").contains("\\item[1.] Station 2"));
        QCOMPARE(runExport("2,2 6,4,1,4,5 --worksheet -o sheet.pdf --answer-key key.pdf"), 0);
        QCOMPARE(files(), (QStringList{"key.pdf", "sheet.pdf", "why.tex"}));
    }

    void drawsAMapWithPlansOptions() {
        writeFileAtomically(folder_->filePath("in.csv"), "station,position,wait\nGate,0,4\nDock,6,4\n");
        QCOMPARE(runExport("--input in.csv -o two.svg"), 0);
        QVERIFY(contents("two.svg").contains(">Dock<") && !contents("two.svg").contains("No schedule"));
        QCOMPARE(runExport("in.csv --robots 1 -o one.svg"), 0);
        QVERIFY(contents("one.svg").contains("No schedule"));
        QCOMPARE(runExport("--input in.csv --robots 1 --speed 3 --timetable -o stops.csv"), 0);
        QVERIFY(contents("stops.csv").contains("Dock,"));
        QCOMPARE(runExport("--input in.csv --speed-chart -o chart.svg"), 0);
        QVERIFY(contents("chart.svg").contains(">slowest speed<") && contents("chart.svg").contains(">any<"));
    }

    void namesTheCauseOfARefusal_data() {
        QTest::addColumn<QString>("line");
        QTest::addColumn<QString>("cause");
        QTest::newRow("no output") << "2,2" << "--output";
        QTest::newRow("ending") << "2,2 -o a.jpg" << ".svg, .pdf";
        QTest::newRow("view") << "2,2 --view pie -o a.png" << "--view";
        QTest::newRow("size") << "2,2 --dpi 9000 -o a.png" << "16384";
        QTest::newRow("station") << "2,2 --range 2 -o a.png" << "no station 2";
        QTest::newRow("cycle") << "2,2,2 --cycle (1,0) -o a.png" << "station 2";
        QTest::newRow("folder") << "2,2 -o no/a.png" << "no folder";
        QTest::newRow("argument") << "2,2 --argument -o a.pdf" << "has a schedule";
        QTest::newRow("which") << "2,2 3,3 --argument -o a.pdf" << "--entry";
        QTest::newRow("key") << "2,2 --worksheet -o a.pdf --answer-key ./a.pdf" << "a file each";
        QTest::newRow("sheet") << "2,2 --worksheet -o a.png --answer-key b.pdf" << "must end in .pdf";
        QTest::newRow("step") << "2,2 --step 0.5 -o a.svg" << "whole";
        QTest::newRow("atlas") << "2,2 --atlas -o a.png" << "must end in .pdf";
    }

    void namesTheCauseOfARefusal() {
        QFETCH(QString, line);
        QFETCH(QString, cause);
        QCOMPARE(runExport(line), 2);
        QVERIFY2(errors_.contains(cause), qPrintable(errors_));
        QCOMPARE(files(), QStringList());
    }

    void aFullDiskLeavesTheFileAlone() {
#ifdef Q_OS_UNIX
        writeFileAtomically(folder_->filePath("a.pdf"), "old");
        for (const QString kind : {"", "--atlas"}) {
            QCOMPARE(run("sh", {"-c", "ulimit -f 4; exec \"$0\" export 6,4,1,4,6 -o a.pdf " + kind,
                                PATROL_PROGRAM}),
                     2);
            QVERIFY2(errors_.contains("cannot write a.pdf"), qPrintable(errors_));
            QCOMPARE(contents("a.pdf"), "old");
            QCOMPARE(files(), QStringList{"a.pdf"});
        }
#else
        QSKIP("Needs a limit on file sizes");
#endif
    }
};

PATROL_TEST(CommandTest)
#include "command_test.moc"
