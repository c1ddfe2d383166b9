/* The calls that describe a file: stat, access, statfs and the reading of extended attributes. */
#include "descriptors.h"
#include "interpose.h"
#include "resolve.h"

#include <fcntl.h>
#include <linux/magic.h>
#include <string.h>
#include <sys/statfs.h>
#include <sys/statvfs.h>
#include <sys/sysmacros.h>
#include <sys/xattr.h>

/* As resolve, with the flags of the *at calls. */
static int find(struct place *place, int dirfd, const char *path, int flags) {
    struct descriptor descriptor;
    if ((flags & AT_EMPTY_PATH) && (path == NULL || path[0] == '\0')) {
        if (descriptor_find(&descriptor, dirfd)) {
            place->entry = descriptor.entry;
            return INSIDE;
        }
    }
    return resolve(place, dirfd, path, flags & AT_SYMLINK_NOFOLLOW ? 0 : FOLLOW);
}

static int wrap_fstatat(int dirfd, const char *path, struct stat *status, int flags) {
    SCOPED_PLACE(place);
    int where = find(&place, dirfd, path, flags);
    if (where != INSIDE) {
        return where < 0 ? -1 : real_fstatat(dirfd, place.path, status, flags);
    }
    entry_status(&place.entry, status);
    return 0;
}
EXPORT(wrap_fstatat, fstatat);
EXPORT(wrap_fstatat, fstatat64);

static int wrap_stat(const char *path, struct stat *status) {
    return wrap_fstatat(AT_FDCWD, path, status, 0);
}
EXPORT(wrap_stat, stat);
EXPORT(wrap_stat, stat64);

static int wrap_lstat(const char *path, struct stat *status) {
    return wrap_fstatat(AT_FDCWD, path, status, AT_SYMLINK_NOFOLLOW);
}
EXPORT(wrap_lstat, lstat);
EXPORT(wrap_lstat, lstat64);

static int wrap_fstat(int fd, struct stat *status) {
    return fd < 0 ? fail(EBADF) : wrap_fstatat(fd, "", status, AT_EMPTY_PATH);
}
EXPORT(wrap_fstat, fstat);
EXPORT(wrap_fstat, fstat64);

/* Programs that were built before glibc 2.33 call these. With 64 bits there is only one version of the structure. */
#define VERSIONED(symbol, parameters, call) \
    static int wrap##symbol parameters {    \
        (void)version;                      \
        return call;                        \
    }                                       \
    EXPORT(wrap##symbol, symbol);           \
    EXPORT(wrap##symbol, symbol##64)

VERSIONED(__xstat, (int version, const char *path, struct stat *status), wrap_stat(path, status));
VERSIONED(__lxstat, (int version, const char *path, struct stat *status), wrap_lstat(path, status));
VERSIONED(__fxstat, (int version, int fd, struct stat *status), wrap_fstat(fd, status));
VERSIONED(__fxstatat, (int version, int dirfd, const char *path, struct stat *status, int flags),
          wrap_fstatat(dirfd, path, status, flags));

static int wrap_statx(int dirfd, const char *path, int flags, unsigned mask, struct statx *extended) {
    SCOPED_PLACE(place);
    int where = find(&place, dirfd, path, flags);
    if (where != INSIDE) {
        return where < 0 ? -1 : REAL(statx)(dirfd, place.path, flags, mask, extended);
    }
    struct stat status;
    entry_status(&place.entry, &status);
    *extended = (struct statx){
        .stx_mask = STATX_BASIC_STATS,
        .stx_blksize = (unsigned)status.st_blksize,
        .stx_nlink = (unsigned)status.st_nlink,
        .stx_uid = status.st_uid,
        .stx_gid = status.st_gid,
        .stx_mode = (unsigned short)status.st_mode,
        .stx_ino = status.st_ino,
        .stx_size = (unsigned long)status.st_size,
        .stx_atime.tv_sec = status.st_atime,
        .stx_ctime.tv_sec = status.st_ctime,
        .stx_mtime.tv_sec = status.st_mtime,
        .stx_rdev_major = major(status.st_rdev),
        .stx_rdev_minor = minor(status.st_rdev),
        .stx_dev_major = major(status.st_dev),
        .stx_dev_minor = minor(status.st_dev),
    };
    return 0;
}
EXPORT(wrap_statx, statx);

static int wrap_faccessat(int dirfd, const char *path, int wanted, int flags) {
    SCOPED_PLACE(place);
    int where = find(&place, dirfd, path, flags);
    if (where != INSIDE) {
        return where < 0 ? -1 : REAL(faccessat)(dirfd, place.path, wanted, flags);
    }
    int owners = (place.entry.mode & S_IRWXU) >> 6;
    return (wanted & ~owners) == 0 ? 0 : fail(EACCES);
}
EXPORT(wrap_faccessat, faccessat);

static int wrap_access(const char *path, int wanted) {
    return wrap_faccessat(AT_FDCWD, path, wanted, 0);
}
EXPORT(wrap_access, access);

static int wrap_eaccess(const char *path, int wanted) {
    return wrap_faccessat(AT_FDCWD, path, wanted, AT_EACCESS);
}
EXPORT(wrap_eaccess, eaccess);
EXPORT(wrap_eaccess, euidaccess);

static int as_sysfs(struct statfs *status) {
    *status = (struct statfs){.f_type = SYSFS_MAGIC, .f_bsize = 4096, .f_frsize = 4096, .f_namelen = NAME_MAX};
    return 0;
}

static int wrap_fstatfs(int fd, struct statfs *status) {
    struct descriptor descriptor;
    return descriptor_find(&descriptor, fd) ? as_sysfs(status) : REAL(fstatfs)(fd, status);
}
EXPORT(wrap_fstatfs, fstatfs);
EXPORT(wrap_fstatfs, fstatfs64);

/* Defines a wrapper whose result for any entry of the view is `inside`. */
#define DESCRIBE(type, symbol, options, parameters, arguments, inside)               \
    static type wrap_##symbol parameters {                                           \
        SCOPED_PLACE(place);                                                         \
        int where = resolve(&place, AT_FDCWD, path, options);                        \
        path = place.path;                                                           \
        return where < 0 ? -1 : where == INSIDE ? (inside) : REAL(symbol) arguments; \
    }                                                                                \
    EXPORT(wrap_##symbol, symbol)

DESCRIBE(int, statfs, FOLLOW, (const char *path, struct statfs *status), (path, status), as_sysfs(status));
DESCRIBE(int, statvfs, FOLLOW, (const char *path, struct statvfs *status), (path, status),
         REAL(statvfs)("/sys", status));
DESCRIBE(ssize_t, getxattr, FOLLOW, (const char *path, const char *name, void *value, size_t size),
         (path, name, value, size), fail(EOPNOTSUPP));
DESCRIBE(ssize_t, lgetxattr, 0, (const char *path, const char *name, void *value, size_t size),
         (path, name, value, size), fail(EOPNOTSUPP));
DESCRIBE(ssize_t, listxattr, FOLLOW, (const char *path, char *names, size_t size), (path, names, size), 0);
DESCRIBE(ssize_t, llistxattr, 0, (const char *path, char *names, size_t size), (path, names, size), 0);
EXPORT(wrap_statfs, statfs64);
EXPORT(wrap_statvfs, statvfs64);
