/* Tells a process from a child that runs in its memory. */
#pragma once

#include <stdbool.h>

/* False in the child of a vfork or of a bare clone, which must leave the library's state as it is. */
bool owns_memory(void);
