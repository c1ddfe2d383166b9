/* Follows a path, link by link, to find whether it leads into the view. */
#pragma once

#include "gateway.h"

#include <limits.h>

struct place {
    /* What to give libc, if the path ends outside the view: the caller's own path, unless it passed through the view.
     */
    const char *path;
    /* If it ends inside: */
    struct entry entry;
    struct reply content;
    char reached[PATH_MAX];
};

enum { OUTSIDE = 0, INSIDE = 1 };

/* Returns OUTSIDE, INSIDE, or -1 with errno. The options are those of gateway_look_up. */
int resolve(struct place *place, int dirfd, const char *path, int options);

static inline void place_release(struct place *place) {
    reply_release(&place->content);
}

/* Leaves the large buffer as it is, because every call with a path comes this way. */
#define SCOPED_PLACE(name)                                     \
    struct place name __attribute__((cleanup(place_release))); \
    name.content.storage = NULL
