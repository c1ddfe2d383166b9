#include "process.h"

#include <pthread.h>
#include <unistd.h>

static pid_t owner;

bool owns_memory(void) {
    return getpid() == owner;
}

static void claim(void) {
    owner = getpid();
}

__attribute__((constructor)) static void claim_now_and_after_forks(void) {
    claim();
    pthread_atfork(NULL, NULL, claim);
}
