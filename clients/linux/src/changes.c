/* The calls that would change a name or act on a device by its name. None may touch the machine's own under the view's.
 */
#include "interpose.h"
#include "resolve.h"

#include <fcntl.h>
#include <stdio.h>
#include <sys/mount.h>
#include <sys/swap.h>
#include <sys/sysmacros.h>
#include <sys/time.h>
#include <utime.h>

/* Whether the call must fail. If not, `path` is what libc should get. */
static bool is_refused(struct place *place, int dirfd, const char **path, int options) {
    int where = resolve(place, dirfd, *path, options);
    *path = place->path;
    if (where == INSIDE) {
        errno = EPERM;
    }
    return where != OUTSIDE;
}

/* Defines a wrapper for a call with one path, in the parameter `path`. */
#define GUARD(symbol, dirfd, options, parameters, arguments)                            \
    static int wrap_##symbol parameters {                                               \
        SCOPED_PLACE(place);                                                            \
        return is_refused(&place, dirfd, &path, options) ? -1 : REAL(symbol) arguments; \
    }                                                                                   \
    EXPORT(wrap_##symbol, symbol)

/* The same for a call with two, `from` and `to`. */
#define GUARD_BOTH(symbol, from_fd, options, to_fd, parameters, arguments)                                 \
    static int wrap_##symbol parameters {                                                                  \
        SCOPED_PLACE(source);                                                                              \
        SCOPED_PLACE(target);                                                                              \
        bool refused = is_refused(&source, from_fd, &from, options) || is_refused(&target, to_fd, &to, 0); \
        return refused ? -1 : REAL(symbol) arguments;                                                      \
    }                                                                                                      \
    EXPORT(wrap_##symbol, symbol)

#define UNLESS_NOFOLLOW (flags & AT_SYMLINK_NOFOLLOW ? 0 : FOLLOW)

GUARD(unlink, AT_FDCWD, 0, (const char *path), (path));
GUARD(unlinkat, fd, 0, (int fd, const char *path, int flags), (fd, path, flags));
GUARD(remove, AT_FDCWD, 0, (const char *path), (path));
GUARD(rmdir, AT_FDCWD, 0, (const char *path), (path));
GUARD(mkdir, AT_FDCWD, 0, (const char *path, mode_t mode), (path, mode));
GUARD(mkdirat, fd, 0, (int fd, const char *path, mode_t mode), (fd, path, mode));
GUARD(symlink, AT_FDCWD, 0, (const char *text, const char *path), (text, path));
GUARD(symlinkat, fd, 0, (const char *text, int fd, const char *path), (text, fd, path));
GUARD(chmod, AT_FDCWD, FOLLOW, (const char *path, mode_t mode), (path, mode));
GUARD(fchmodat, fd, UNLESS_NOFOLLOW, (int fd, const char *path, mode_t mode, int flags), (fd, path, mode, flags));
GUARD(chown, AT_FDCWD, FOLLOW, (const char *path, uid_t user, gid_t group), (path, user, group));
GUARD(lchown, AT_FDCWD, 0, (const char *path, uid_t user, gid_t group), (path, user, group));
GUARD(fchownat, fd, UNLESS_NOFOLLOW, (int fd, const char *path, uid_t user, gid_t group, int flags),
      (fd, path, user, group, flags));
GUARD(utime, AT_FDCWD, FOLLOW, (const char *path, const struct utimbuf *times), (path, times));
GUARD(utimes, AT_FDCWD, FOLLOW, (const char *path, const struct timeval *times), (path, times));
GUARD(utimensat, fd, UNLESS_NOFOLLOW, (int fd, const char *path, const struct timespec *times, int flags),
      (fd, path, times, flags));
GUARD(truncate, AT_FDCWD, FOLLOW, (const char *path, off_t length), (path, length));
GUARD(swapon, AT_FDCWD, FOLLOW, (const char *path, int flags), (path, flags));
GUARD(swapoff, AT_FDCWD, FOLLOW, (const char *path), (path));
GUARD(mount, AT_FDCWD, FOLLOW,
      (const char *path, const char *on, const char *type, unsigned long flags, const void *data),
      (path, on, type, flags, data));
EXPORT(wrap_truncate, truncate64);

GUARD_BOTH(rename, AT_FDCWD, 0, AT_FDCWD, (const char *from, const char *to), (from, to));
GUARD_BOTH(renameat, from_fd, 0, to_fd, (int from_fd, const char *from, int to_fd, const char *to),
           (from_fd, from, to_fd, to));
GUARD_BOTH(renameat2, from_fd, 0, to_fd, (int from_fd, const char *from, int to_fd, const char *to, unsigned flags),
           (from_fd, from, to_fd, to, flags));
GUARD_BOTH(link, AT_FDCWD, 0, AT_FDCWD, (const char *from, const char *to), (from, to));
GUARD_BOTH(linkat, from_fd, flags &AT_SYMLINK_FOLLOW ? FOLLOW : 0, to_fd,
           (int from_fd, const char *from, int to_fd, const char *to, int flags), (from_fd, from, to_fd, to, flags));

/* A node with one of the view's numbers becomes a link to the view's node. Smp_utils makes one for a name in sysfs. */
static int wrap_mknodat(int dirfd, const char *path, mode_t mode, dev_t device) {
    SCOPED_PLACE(place);
    char node[48];
    if (is_refused(&place, dirfd, &path, 0)) {
        return -1;
    } else if (!S_ISBLK(mode) && !(S_ISCHR(mode) && (major(device) == SG_MAJOR || major(device) == BSG_MAJOR))) {
        return (int)syscall(SYS_mknodat, dirfd, path, mode, (unsigned)device);
    }
    sprintf(node, "/dev/%s/%u:%u", S_ISBLK(mode) ? "block" : "char", major(device), minor(device));
    return REAL(symlinkat)(node, dirfd, path);
}
EXPORT(wrap_mknodat, mknodat);

static int wrap_mknod(const char *path, mode_t mode, dev_t device) {
    return wrap_mknodat(AT_FDCWD, path, mode, device);
}
EXPORT(wrap_mknod, mknod);

static int wrap_xmknodat(int version, int dirfd, const char *path, mode_t mode, const dev_t *device) {
    (void)version;
    return wrap_mknodat(dirfd, path, mode, *device);
}
EXPORT(wrap_xmknodat, __xmknodat);

static int wrap_xmknod(int version, const char *path, mode_t mode, const dev_t *device) {
    return wrap_xmknodat(version, AT_FDCWD, path, mode, device);
}
EXPORT(wrap_xmknod, __xmknod);
