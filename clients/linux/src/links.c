/* The calls that say where a path leads: readlink and realpath. */
#include "descriptors.h"
#include "interpose.h"
#include "resolve.h"
#include "working_folder.h"

#include <fcntl.h>
#include <stdlib.h>
#include <string.h>

static ssize_t give(const char *target, char *buffer, size_t size) {
    size_t length = smaller(strlen(target), size);
    memcpy(buffer, target, length);
    return (ssize_t)length;
}

/* A link in /proc to one of the view's descriptors or working folders shows the view's path. */
static ssize_t read_outside(struct place *place, int dirfd, char *buffer, size_t size) {
    char target[PATH_MAX];
    struct descriptor descriptor;
    ssize_t length = size == 0 ? fail(EINVAL) : REAL(readlinkat)(dirfd, place->path, target, sizeof target - 1);
    if (length < 0) {
        return -1;
    }
    target[length] = '\0';
    if (descriptor_parse(&descriptor, target) && resolve(place, AT_FDCWD, descriptor.entry.handle, FOLLOW) == INSIDE) {
        return give(place->reached, buffer, size);
    }
    working_folder_unmask(target);
    return give(target, buffer, size);
}

static ssize_t wrap_readlinkat(int dirfd, const char *path, char *buffer, size_t size) {
    SCOPED_PLACE(place);
    int where = resolve(&place, dirfd, path, 0);
    if (where != INSIDE) {
        return where < 0 ? -1 : read_outside(&place, dirfd, buffer, size);
    }
    return S_ISLNK(place.entry.mode) ? give(place.content.data, buffer, size) : fail(EINVAL);
}
EXPORT(wrap_readlinkat, readlinkat);

static ssize_t wrap_readlink(const char *path, char *buffer, size_t size) {
    return wrap_readlinkat(AT_FDCWD, path, buffer, size);
}
EXPORT(wrap_readlink, readlink);

static ssize_t wrap_readlinkat_checked(int dirfd, const char *path, char *buffer, size_t size, size_t capacity) {
    if (size > capacity) {
        abort();
    }
    return wrap_readlinkat(dirfd, path, buffer, size);
}
EXPORT(wrap_readlinkat_checked, __readlinkat_chk);

static ssize_t wrap_readlink_checked(const char *path, char *buffer, size_t size, size_t capacity) {
    return wrap_readlinkat_checked(AT_FDCWD, path, buffer, size, capacity);
}
EXPORT(wrap_readlink_checked, __readlink_chk);

static char *wrap_realpath(const char *path, char *buffer) {
    SCOPED_PLACE(place);
    char outside[PATH_MAX];
    int where = resolve(&place, AT_FDCWD, path, FOLLOW);
    /* Given no buffer, the old version of realpath fails, and dlsym may find that one. */
    if (where == OUTSIDE && buffer != NULL) {
        return REAL(realpath)(place.path, buffer);
    }
    const char *result = where < 0 ? NULL : where == INSIDE ? place.reached : REAL(realpath)(place.path, outside);
    return result == NULL ? NULL : buffer == NULL ? strdup(result) : strcpy(buffer, result);
}
EXPORT(wrap_realpath, realpath);

static char *wrap_realpath_checked(const char *path, char *buffer, size_t capacity) {
    if (capacity < PATH_MAX) {
        abort();
    }
    return wrap_realpath(path, buffer);
}
EXPORT(wrap_realpath_checked, __realpath_chk);

static char *wrap_canonicalize_file_name(const char *path) {
    return wrap_realpath(path, NULL);
}
EXPORT(wrap_canonicalize_file_name, canonicalize_file_name);
