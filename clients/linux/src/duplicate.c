/* The calls that copy, describe or close a descriptor. */
#include "attributes.h"
#include "descriptors.h"
#include "interpose.h"

#include <fcntl.h>
#include <stdarg.h>

static int wrap_dup(int fd) {
    return descriptor_copied(fd, REAL(dup)(fd));
}
EXPORT(wrap_dup, dup);

static int wrap_dup2(int fd, int onto) {
    attribute_flush(onto);
    return descriptor_copied(fd, REAL(dup2)(fd, onto));
}
EXPORT(wrap_dup2, dup2);

static int wrap_dup3(int fd, int onto, int flags) {
    attribute_flush(onto);
    return descriptor_copied(fd, REAL(dup3)(fd, onto, flags));
}
EXPORT(wrap_dup3, dup3);

static int wrap_fcntl(int fd, int command, ...) {
    va_list arguments;
    va_start(arguments, command);
    void *argument = va_arg(arguments, void *);
    va_end(arguments);
    struct descriptor descriptor;
    int result = REAL(fcntl)(fd, command, argument);
    if (command == F_DUPFD || command == F_DUPFD_CLOEXEC) {
        return descriptor_copied(fd, result);
    } else if (command == F_GETFL && result >= 0 && descriptor_find(&descriptor, fd)) {
        return (result & ~O_ACCMODE) | descriptor.access;
    }
    return result;
}
EXPORT(wrap_fcntl, fcntl);
EXPORT(wrap_fcntl, fcntl64);

static int wrap_close(int fd) {
    int error = attribute_flush(fd) == 0 ? 0 : errno;
    int result = REAL(close)(fd);
    return error == 0 ? result : fail(error);
}
EXPORT(wrap_close, close);
