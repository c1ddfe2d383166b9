/* The text files of the view. Their memory files can be read and written, because stdio does so behind our back. */
#pragma once

#include "gateway.h"

#include <sys/types.h>

int attribute_fill(int fd, const struct reply *content);

/* As in sysfs, a read at offset 0 fetches the value anew. */
ssize_t attribute_read(int fd, const struct entry *entry, void *buffer, size_t length, off_t offset);

ssize_t attribute_write(const struct entry *entry, const void *text, size_t length);

/* If the descriptor is an attribute that stdio has written to, stores that. */
int attribute_flush(int fd);
