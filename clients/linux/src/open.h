/* Opens a path, in the view or outside it. */
#pragma once

#include "resolve.h"

/* As resolve, for a path that is about to be opened. It refuses one that ends at the machine's own storage. */
int resolve_to_open(struct place *place, int dirfd, const char *path, int flags);

int open_inside(const struct place *place, int flags);
