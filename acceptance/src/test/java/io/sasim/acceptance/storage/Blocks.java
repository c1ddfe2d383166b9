package io.sasim.acceptance.storage;

import io.sasim.acceptance.Http;
import java.util.Random;

/** Drive data that tells which write it came from, and that no compression shortens. */
final class Blocks {
    static final int BYTES = 512;

    private Blocks() {}

    static byte[] of(long serial, int count) {
        byte[] data = new byte[count * BYTES];
        new Random(serial).nextBytes(data);
        return data;
    }

    static byte[] read(Http fabric, long lba, int count) {
        return fabric.get("/drives/disk-x/blocks/" + lba + "?count=" + count)
                .expect(200)
                .bytes();
    }

    static Http.Response write(Http fabric, long lba, byte[] data) {
        return fabric.put("/drives/disk-x/blocks/" + lba, data);
    }
}
