/*
 * A descriptor of the view is a memory file whose name describes the entry. So the kernel keeps the description and the
 * offset through dup, fork and exec. That of a node or folder is open for neither reading nor writing: a call that gets
 * past the library fails, and does not succeed on an empty file.
 */
#pragma once

#include "entry.h"

#include <stddef.h>

struct descriptor {
    int access; /* O_RDONLY, O_WRONLY or O_RDWR */
    struct entry entry;
};

int descriptor_create(const struct entry *entry, int flags);

/* Whether the descriptor is the view's. For any other it costs no system call. */
bool descriptor_find(struct descriptor *descriptor, int fd);

/* What /proc/self/fd shows. */
bool descriptor_kernel_name(int fd, char *name, size_t capacity);

bool descriptor_parse(struct descriptor *descriptor, const char *kernel_name);

/* Calls the function for each descriptor that may be the view's. */
void descriptor_each(void (*visit)(int fd));

/* Notes that `copy` is whatever `original` is. Returns `copy`. */
int descriptor_copied(int original, int copy);
