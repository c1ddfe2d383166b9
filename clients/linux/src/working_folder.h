/* A working folder in the view is an empty real one, whose path ends in the view's. So it outlives exec. */
#pragma once

#include <stdbool.h>

/* Cuts the path of such a folder down to the view's. Returns false, and leaves it, if it is any other. */
bool working_folder_unmask(char *path);
