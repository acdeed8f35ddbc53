#include "io/files.h"
#include "io/refusal.h"

#include <QDir>
#include <QScopeGuard>
#include <QTemporaryDir>

#ifdef Q_OS_UNIX
#include <csignal>
#include <sys/resource.h>
#include <sys/stat.h>
#include <unistd.h>
#endif
#ifdef Q_OS_LINUX
#include <sys/xattr.h>
#endif

using namespace patrol;

class FilesTest : public QObject {
    Q_OBJECT

private slots:
    void replacesAFileAndLeavesNothingElse() {
        const QTemporaryDir folder;
        const QString path = folder.filePath("列表 å.txt");
        checkWritable(path);
        QVERIFY(QDir(folder.path()).isEmpty());
        writeFileAtomically(path, "old");
        checkWritable(path);
        const auto failHalfway = [](QIODevice& file) {
            file.write("half");
            throw Error("stopped");
        };
        VERIFY_REFUSED(streamFileAtomically(path, failHalfway), "stopped");
        QCOMPARE(readFile(path), "old");
        writeFileAtomically(path, "new");
        QCOMPARE(readFile(path), "new");
        QCOMPARE(QDir(folder.path()).entryList(QDir::Files | QDir::Hidden).size(), 1);
    }

    void namesTheCause() {
        const QTemporaryDir folder;
        VERIFY_REFUSED(checkWritable(folder.path()), "it is a folder");
        VERIFY_REFUSED(checkWritable(folder.filePath("none/a.txt")), "there is no folder");
        VERIFY_REFUSED(checkWritable(folder.filePath(QString(300, u'a'))), "too long");
        VERIFY_REFUSED(checkWritable(""), "empty");
        VERIFY_REFUSED(readFile(folder.path()), "it is a folder");
        VERIFY_REFUSED(readFile(folder.filePath("none.txt")), "none.txt");
    }

    void refusesAFilePastTheLimit() {
        const QTemporaryDir folder;
        QFile file(folder.filePath("sparse"));
        QVERIFY(file.open(QIODevice::WriteOnly) && file.resize(largestInputFile + 1));
        VERIFY_REFUSED(readFile(file.fileName()), "the limit of 1 GiB");
    }

#ifdef Q_OS_UNIX
    void keepsTheOldFileWhenTheDiskFills() {
        const QTemporaryDir folder;
        const QString path = folder.filePath("list.txt");
        writeFileAtomically(path, "old");
        // One size fits a write buffer, and one does not.
        for (const int size : {200, 100'000}) {
            const QString refusal = test::refusalOf([&] {
                rlimit usual{};
                getrlimit(RLIMIT_FSIZE, &usual);
                const auto restore = qScopeGuard([&] { setrlimit(RLIMIT_FSIZE, &usual); });
                const rlimit small{100, usual.rlim_max};
                std::signal(SIGXFSZ, SIG_IGN);
                setrlimit(RLIMIT_FSIZE, &small);
                writeFileAtomically(path, QByteArray(size, 'x'));
            });
            VERIFY_CONTAINS(refusal, "cannot write " + path + ": File too large");
            QCOMPARE(readFile(path), "old");
            QCOMPARE(QDir(folder.path()).entryList(QDir::Files | QDir::Hidden).size(), 1);
        }
    }

    void keepsWhoMayUseTheFile() {
        const QTemporaryDir folder;
        const QString path = folder.filePath("shared");
        const QByteArray name = QFile::encodeName(path);
        writeFileAtomically(path, "old");
        // Root may give a file to anyone, and others to any of their groups.
        std::vector<gid_t> groups(256);
        groups.resize(std::max(0, getgroups(static_cast<int>(groups.size()), groups.data())));
        std::erase(groups, getegid());
        const bool isRoot = geteuid() == 0;
        const uid_t owner = isRoot ? 4321 : geteuid();
        const gid_t group = isRoot ? 8765 : groups.empty() ? getegid() : groups.front();
        if (chown(name.constData(), owner, group) != 0) {
            QSKIP("Files cannot change hands here.");
        }
        QCOMPARE(chmod(name.constData(), 0660), 0);
        writeFileAtomically(path, "new");
        struct stat now{};
        QCOMPARE(stat(name.constData(), &now), 0);
        QCOMPARE(now.st_gid, group);
        QCOMPARE(now.st_uid, owner);
        QCOMPARE(now.st_mode & 0777U, 0660U);
    }

#ifdef Q_OS_LINUX
    void keepsAnAccessList() {
        const QTemporaryDir folder;
        const QString path = folder.filePath("shared");
        const QByteArray name = QFile::encodeName(path);
        writeFileAtomically(path, "old");
        // The kernel's form of u::rw, u:4321:rw, g::r, m::rw, o::-.
        const QByteArray list = QByteArray::fromHex("02000000 01000600ffffffff 02000600e1100000"
                                                    "04000400ffffffff 10000600ffffffff 20000000ffffffff");
        const char* const attribute = "system.posix_acl_access";
        if (setxattr(name.constData(), attribute, list.constData(), list.size(), 0) != 0) {
            QSKIP("This file system has no access lists.");
        }
        writeFileAtomically(path, "new");
        QByteArray kept(list.size(), '\0');
        getxattr(name.constData(), attribute, kept.data(), kept.size());
        QCOMPARE(kept, list);
    }
#endif

    void writesThroughALink() {
        const QTemporaryDir folder;
        writeFileAtomically(folder.filePath("real"), "old");
        QVERIFY(QFile::link(folder.filePath("real"), folder.filePath("link")));
        writeFileAtomically(folder.filePath("link"), "new");
        QCOMPARE(readFile(folder.filePath("real")), "new");
    }
#endif
};

PATROL_TEST(FilesTest)
#include "files_test.moc"
