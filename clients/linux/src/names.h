/* Which paths are the view's. This needs no gateway, so that a disk's name is never the machine's, come what may. */
#pragma once

#include <stdbool.h>

/* Whether a path with no links or dots in it is the view's, or lies below one that is. */
bool name_is_virtual(const char *path);

/* Whether it is a folder of the machine's, such as /dev, in which the view has entries. */
bool name_is_shared(const char *path);

/* Whether it leads to a real disk or to a real controller's node, under whatever name. */
bool is_real_storage(int dirfd, const char *path);
