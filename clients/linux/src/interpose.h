/* How the library stands in front of libc. */
#pragma once

#include <dlfcn.h>
#include <errno.h>
#include <stdbool.h>
#include <stddef.h>
#include <sys/stat.h>
#include <sys/syscall.h>
#include <unistd.h>

/* With 64 bits, each function and its `64` twin take the same structures, so one wrapper serves both. */
#if !defined(__GLIBC__) || !defined(__LP64__)
#error "the library needs a 64-bit Linux with glibc"
#endif

/* Exports a wrapper under one of libc's names. */
#define EXPORT(wrapper, symbol)                                                                                     \
    extern __typeof__(wrapper) export_##symbol __asm__(#symbol) __attribute__((alias(#wrapper), visibility("defaul" \
                                                                                                           "t")))

/* The function that a wrapper hides. It is found on first use, since a wrapper can run before any constructor. */
#define REAL(symbol)                                             \
    ({                                                           \
        static void *cached;                                     \
        void *next = __atomic_load_n(&cached, __ATOMIC_RELAXED); \
        if (next == NULL) {                                      \
            next = dlsym(RTLD_NEXT, #symbol);                    \
            __atomic_store_n(&cached, next, __ATOMIC_RELAXED);   \
        }                                                        \
        (__typeof__(&symbol))next;                               \
    })

#define COUNT(array) (sizeof(array) / sizeof((array)[0]))

static inline int fail(int error) {
    errno = error;
    return -1;
}

static inline void *fail_null(int error) {
    errno = error;
    return NULL;
}

static inline size_t smaller(size_t a, size_t b) {
    return a < b ? a : b;
}

/* Before 2.33, glibc exports no fstatat. */
static inline int real_fstatat(int dirfd, const char *path, struct stat *status, int flags) {
    return (int)syscall(SYS_newfstatat, dirfd, path, status, flags);
}

/* Closes a descriptor of the library's own, and keeps errno. */
static inline void discard(int fd) {
    int error = errno;
    syscall(SYS_close, fd);
    errno = error;
}
