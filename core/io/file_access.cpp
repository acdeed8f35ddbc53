#include "io/file_access.h"

#include <QFile>

#ifdef Q_OS_UNIX
#include <sys/stat.h>
#include <unistd.h>
#endif
#ifdef Q_OS_LINUX
#include <linux/limits.h>
#include <sys/xattr.h>
#endif

namespace patrol {
namespace {

#ifdef Q_OS_LINUX
/// Access lists are among them.
void copyExtendedAttributes(const char* path, int handle) {
    // The new file may have inherited a list from its folder that the old one does not have.
    fremovexattr(handle, "system.posix_acl_access");
    QByteArray names(XATTR_LIST_MAX, Qt::Uninitialized);
    names.resize(std::max<qsizetype>(0, listxattr(path, names.data(), names.size())));
    QByteArray value(XATTR_SIZE_MAX, Qt::Uninitialized);
    for (const QByteArray& name : names.split('\0')) {
        // The others under "security." vouch for the old contents.
        if (name.isEmpty() || (name.startsWith("security.") && name != "security.selinux")) {
            continue;
        }
        if (const ssize_t size = getxattr(path, name.constData(), value.data(), value.size()); size >= 0) {
            fsetxattr(handle, name.constData(), value.constData(), size, 0);
        }
    }
}
#endif

} // namespace

void copyAccess([[maybe_unused]] const QString& path, [[maybe_unused]] int handle) {
#ifdef Q_OS_UNIX
    const QByteArray name = QFile::encodeName(path);
    struct stat old{};
    if (stat(name.constData(), &old) != 0) {
        return;
    }
    const bool keepsGroup = fchown(handle, old.st_uid, old.st_gid) == 0 ||
                            fchown(handle, static_cast<uid_t>(-1), old.st_gid) == 0;
#ifdef Q_OS_LINUX
    copyExtendedAttributes(name.constData(), handle);
#endif
    mode_t mode = old.st_mode & (S_IRWXU | S_IRWXG | S_IRWXO);
    if (!keepsGroup) {
        // What one group was allowed is not passed on to another.
        mode = (mode & ~S_IRWXG) | (mode & S_IRWXO) << 3U;
    }
    fchmod(handle, mode);
#endif
}

} // namespace patrol
