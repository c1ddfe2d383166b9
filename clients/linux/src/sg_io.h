/* The SG_IO ioctl: version 3 on sg and disk nodes, version 4 on bsg nodes. */
#pragma once

#include "entry.h"

int sg_io(const struct entry *node, void *header);
