package io.sasim.gateway.storage;

import java.io.IOException;
import java.nio.channels.FileChannel;
import org.h2.store.fs.FilePathWrapper;

/**
 * An H2 file system in which a write returns only once it is on the disk. That makes a commit durable, and makes it safe
 * for H2 to use the space of old versions again at once. H2 makes its instances by reflection, so it is public.
 */
public final class ForcedFile extends FilePathWrapper {
    static final String SCHEME = "forced";

    @Override
    public String getScheme() {
        return SCHEME;
    }

    @Override
    public FileChannel open(String mode) throws IOException {
        return super.open(mode.equals("r") ? mode : "rwd");
    }
}
