/* Scandir and glob, made to read folders through the wrappers. */
#include "interpose.h"

#include <dirent.h>
#include <fcntl.h>
#include <glob.h>
#include <stdlib.h>
#include <string.h>

typedef int (*selection)(const struct dirent *);
typedef int (*order)(const struct dirent **, const struct dirent **);

static int compare(const void *a, const void *b, void *by) {
    return (*(order *)by)((const struct dirent **)a, (const struct dirent **)b);
}

static int collect(DIR *folder, selection wanted, struct dirent ***found) {
    struct dirent **entries = NULL;
    int count = 0;
    for (const struct dirent *each; (each = readdir(folder)) != NULL;) {
        if (wanted != NULL && !wanted(each)) {
            continue;
        }
        /* The array doubles each time that the count reaches a power of two. */
        struct dirent **larger =
            count & (count - 1) ? entries : reallocarray(entries, 2 * (size_t)count + 1, sizeof *entries);
        struct dirent *copy = larger == NULL ? NULL : malloc(each->d_reclen);
        entries = larger == NULL ? entries : larger;
        if (copy == NULL) {
            while (count > 0) {
                free(entries[--count]);
            }
            free(entries);
            return fail(ENOMEM);
        }
        entries[count++] = memcpy(copy, each, each->d_reclen);
    }
    *found = entries;
    return count;
}

static int wrap_scandirat(int dirfd, const char *path, struct dirent ***found, selection wanted, order by) {
    int fd = openat(dirfd, path, O_RDONLY | O_DIRECTORY | O_CLOEXEC);
    DIR *folder = fd < 0 ? NULL : fdopendir(fd);
    if (folder == NULL) {
        discard(fd);
        return -1;
    }
    int count = collect(folder, wanted, found);
    closedir(folder);
    if (count > 1 && by != NULL) {
        qsort_r(*found, (size_t)count, sizeof **found, compare, &by);
    }
    return count;
}
EXPORT(wrap_scandirat, scandirat);
EXPORT(wrap_scandirat, scandirat64);

static int wrap_scandir(const char *path, struct dirent ***found, selection wanted, order by) {
    return wrap_scandirat(AT_FDCWD, path, found, wanted, by);
}
EXPORT(wrap_scandir, scandir);
EXPORT(wrap_scandir, scandir64);

static void *open_folder(const char *path) {
    return opendir(path);
}

static struct dirent *read_folder(void *folder) {
    return readdir(folder);
}

static void close_folder(void *folder) {
    closedir(folder);
}

static int wrap_glob(const char *pattern, int flags, int (*on_error)(const char *, int), glob_t *found) {
    if (found == NULL || (flags & GLOB_ALTDIRFUNC)) {
        return REAL(glob)(pattern, flags, on_error, found);
    }
    found->gl_opendir = open_folder;
    found->gl_readdir = read_folder;
    found->gl_closedir = close_folder;
    found->gl_stat = stat;
    found->gl_lstat = lstat;
    int result = REAL(glob)(pattern, flags | GLOB_ALTDIRFUNC, on_error, found);
    found->gl_flags &= ~GLOB_ALTDIRFUNC;
    return result;
}
EXPORT(wrap_glob, glob);
EXPORT(wrap_glob, glob64);
