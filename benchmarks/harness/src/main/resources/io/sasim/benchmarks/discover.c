/* For each count on standard input, sends that many DISCOVER requests to a bsg node and prints the nanoseconds. */
#include <fcntl.h>
#include <linux/bsg.h>
#include <scsi/sg.h>
#include <stdint.h>
#include <stdio.h>
#include <sys/ioctl.h>
#include <time.h>

enum { PHYS = 12, PHY_BYTE = 9, RESPONSE_BYTES = 124 };

static long long now(void) {
    struct timespec time;
    clock_gettime(CLOCK_MONOTONIC, &time);
    return time.tv_sec * 1000000000LL + time.tv_nsec;
}

static int discover(int node, unsigned char phy) {
    unsigned char command[16] = {0};
    unsigned char request[16] = {0x40, 0x10, (RESPONSE_BYTES - 8) / 4, 2, [PHY_BYTE] = phy};
    unsigned char response[RESPONSE_BYTES] = {0};
    struct sg_io_v4 io = {
        .guard = 'Q',
        .protocol = BSG_PROTOCOL_SCSI,
        .subprotocol = BSG_SUB_PROTOCOL_SCSI_TRANSPORT,
        .request = (uintptr_t)command,
        .request_len = sizeof command,
        .dout_xferp = (uintptr_t)request,
        .dout_xfer_len = sizeof request,
        .din_xferp = (uintptr_t)response,
        .din_xfer_len = sizeof response,
        .timeout = 20000,
    };
    if (ioctl(node, SG_IO, &io) != 0) {
        perror("SG_IO");
        return 0;
    }
    if (response[0] != 0x41 || response[1] != 0x10 || response[2] != 0 || response[PHY_BYTE] != phy) {
        fprintf(stderr, "the response is not an accepted DISCOVER of phy %d\n", phy);
        return 0;
    }
    return 1;
}

int main(int argc, char **argv) {
    int node = argc == 2 ? open(argv[1], O_RDWR) : -1;
    if (node < 0) {
        perror("open");
        return 1;
    }
    for (int count; scanf("%d", &count) == 1;) {
        long long start = now();
        for (int i = 0; i < count; i++) {
            if (!discover(node, i % PHYS)) {
                return 1;
            }
        }
        printf("took %lld\n", now() - start);
        fflush(stdout);
    }
    return 0;
}
