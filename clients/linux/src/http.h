/* As much of HTTP/1.1 as the gateway's Linux routes need. */
#pragma once

#include <stddef.h>

struct http_request {
    const char *method;
    const char *target; /* below the Linux routes, with a query */
    const void *body;
    size_t length;
    unsigned timeout_ms;
};

struct http_response {
    int status;
    char *body; /* with a zero byte after it, for the caller to free; NULL unless the status is 200 */
    size_t length;
};

/* Returns -1 with errno if there is no whole response. */
int http_exchange(const struct http_request *request, struct http_response *response);
