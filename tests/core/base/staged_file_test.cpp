#include "core/base/system.h"
#include "tests/support/runner.h"

#include <QTemporaryDir>
#include <QTest>

#include <grp.h>
#include <sys/stat.h>
#include <sys/wait.h>
#include <sys/xattr.h>
#include <unistd.h>

#include <csignal>

namespace ab::test {

class StagedFileTest : public QObject {
    Q_OBJECT

    QTemporaryDir folder_;

    Path put(const std::string& name, std::string_view content) const {
        Path path = Path(folder_.path().toStdString()) / name;
        writeWholeFile(path, std::as_bytes(std::span(content)));
        return path;
    }

    static struct stat statusOf(const Path& path) {
        struct stat status {};
        ::stat(path.c_str(), &status);
        return status;
    }

private slots:
    void whatReplacesAFileIsPrivateUntilItTakesOverItsRights() {
        const Path path = put("rights", "old");
        ::chmod(path.c_str(), 0640);
        const bool handedOver = ::chown(path.c_str(), 2001, 3000) == 0;
        StagedFile staged(path);
        QCOMPARE(statusOf(staged.path()).st_mode & 0777U, 0600U);
        staged.commit();
        QCOMPARE(statusOf(path).st_mode & 0777U, 0640U);
        QCOMPARE(statusOf(path).st_gid, handedOver ? 3000 : ::getegid());
    }

    void aColleaguesFileKeepsItsGroup() {
        const Path path = put("shared", "old");
        if (::chown(path.c_str(), 2001, 3000) != 0) {
            QSKIP("only root can act as other users");
        }
        ::chmod(path.c_str(), 0660);
        ::chmod(path.parent_path().c_str(), 0777);
        const pid_t child = ::fork();
        if (const gid_t group = 3000; child == 0) {
            if (::setgroups(1, &group) == 0 && ::setgid(2002) == 0 && ::setuid(2002) == 0) {
                put("shared", "new");
            }
            ::_exit(0);
        }
        ::waitpid(child, nullptr, 0);
        QCOMPARE(File::open(path).content(), "new");
        QCOMPARE(statusOf(path).st_gid, 3000U);
    }

    void extendedAttributesAndTheAccessListStay() {
        using namespace std::string_literals;
        const Path path = put("attributes", "old");
        // The owner, user 2001, the group, the mask and the others.
        const std::string list = "\2\0\0\0\1\0\6\0\xff\xff\xff\xff\2\0\4\0\xd1\7\0\0\4\0\0\0\xff\xff\xff\xff"
                                 "\x10\0\4\0\xff\xff\xff\xff\x20\0\0\0\xff\xff\xff\xff"s;
        for (const auto& [name, value] :
             {std::pair("user.take", "third"s), std::pair("system.posix_acl_access", list)}) {
            if (::setxattr(path.c_str(), name, value.data(), value.size(), 0) != 0) {
                QSKIP("this file system has no such attributes");
            }
            put("attributes", "new");
            std::string kept(value.size(), ' ');
            ::getxattr(path.c_str(), name, kept.data(), kept.size());
            QCOMPARE(kept, value);
        }
    }

    void everyLinkLeadsToTheNewContent() {
        const Path path = put("linked", "the old content");
        const Path home = path.parent_path();
        std::filesystem::create_hard_link(path, home / "hard");
        std::filesystem::create_symlink("linked", home / "soft");
        std::filesystem::create_symlink("later", home / "dangling");
        put("soft", "new");
        put("dangling", "first");
        QCOMPARE(File::open(home / "hard").content(), "new");
        QCOMPARE(File::open(home / "later").content(), "first");
        QVERIFY(std::filesystem::is_symlink(home / "soft") && std::filesystem::equivalent(path, home / "hard"));
    }

    void noSignalThatCanBeCaughtLeavesAPartBehind() {
        const QTemporaryDir empty;
        for (const int number : {SIGHUP, SIGTERM, SIGUSR1, SIGALRM}) {
            const pid_t child = ::fork();
            if (child == 0) {
                std::signal(number, SIG_DFL); // Qt Test has handlers of its own
                tidyUpOnFatalSignals();
                const StagedFile staged(empty.filePath("a.wav").toStdString());
                std::raise(number);
                ::_exit(0);
            }
            int status = 0;
            ::waitpid(child, &status, 0);
            QCOMPARE(WTERMSIG(status), number);
            QVERIFY(std::filesystem::is_empty(empty.path().toStdString()));
        }
    }
};

AUDIOBRUSH_TEST(StagedFileTest)

} // namespace ab::test

#include "staged_file_test.moc"
