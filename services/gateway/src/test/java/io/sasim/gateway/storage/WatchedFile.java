package io.sasim.gateway.storage;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.channels.FileLock;
import org.h2.store.fs.FileBaseDefault;
import org.h2.store.fs.FilePathWrapper;

/** Stands in for {@link ForcedFile}, and tells of each moment at which a crash would leave a different file. */
public final class WatchedFile extends FilePathWrapper {
    private static final int BLOCK = 4096;

    static Runnable watcher = () -> {};

    @Override
    public String getScheme() {
        return ForcedFile.SCHEME;
    }

    @Override
    public FileChannel open(String mode) throws IOException {
        return new Watched(super.open(mode));
    }

    private static final class Watched extends FileBaseDefault {
        private final FileChannel file;

        Watched(FileChannel file) {
            this.file = file;
        }

        /** A write of several blocks can be torn. */
        @Override
        public synchronized int write(ByteBuffer bytes, long position) throws IOException {
            int limit = bytes.limit();
            int half = bytes.remaining() / BLOCK / 2 * BLOCK;
            int written = 0;
            if (half > 0) {
                written = file.write(bytes.limit(bytes.position() + half), position);
                watcher.run();
            }
            written += file.write(bytes.limit(limit), position + written);
            watcher.run();
            return written;
        }

        @Override
        protected void implTruncate(long size) throws IOException {
            file.truncate(size);
            watcher.run();
        }

        @Override
        public synchronized int read(ByteBuffer bytes, long position) throws IOException {
            return file.read(bytes, position);
        }

        @Override
        public long size() throws IOException {
            return file.size();
        }

        @Override
        public FileLock tryLock(long position, long size, boolean shared) throws IOException {
            return file.tryLock(position, size, shared);
        }

        @Override
        protected void implCloseChannel() throws IOException {
            file.close();
        }
    }
}
