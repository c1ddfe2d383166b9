package io.sasim.gateway.storage;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import javax.sql.DataSource;
import org.h2.engine.SessionLocal;
import org.h2.jdbc.JdbcConnection;
import org.h2.jdbcx.JdbcConnectionPool;
import org.h2.jdbcx.JdbcDataSource;
import org.h2.mvstore.DataUtils;
import org.h2.mvstore.MVStore;
import org.h2.mvstore.MVStoreException;
import org.h2.store.fs.FilePath;

/** An H2 file that is open for writing. H2 gives it up after any failed write. */
final class Database implements AutoCloseable {
    static final String SUFFIX = ".mv.db";

    /** H2 then writes in the committing thread alone, and does no housekeeping of its own: see {@link #tidy}. */
    private static final String WRITING = ";WRITE_DELAY=0;QUERY_CACHE_SIZE=64";

    /**
     * After a crash H2 follows a chain of up to 21 chunks from the one that the file's header names. If a link has been
     * overwritten it stops there, and the commits beyond are lost.
     */
    private static final int VERSIONS_KEPT = 32;

    private static final int CONNECTIONS = 64;
    private static final int WANTED_FILL_PERCENT = 50;
    private static final int REWRITE_BYTES = 1 << 20;
    private static final long SMALL_BYTES = 1 << 20;

    static {
        FilePath.register(new ForcedFile());
    }

    private final JdbcConnectionPool pool;
    /** H2 closes the file with its last connection. */
    private final Connection anchor;

    private final MVStore store;

    /** An empty file becomes an empty database. */
    Database(Path file) throws SQLException {
        endChain(file);
        anchor = source(file, ";IFEXISTS=TRUE" + WRITING).getConnection();
        store = ((SessionLocal) anchor.unwrap(JdbcConnection.class).getSession())
                .getDatabase()
                .getStore()
                .getMvStore();
        store.setVersionsToKeep(VERSIONS_KEPT);
        store.setRetentionTime(0);
        pool = JdbcConnectionPool.create(source(file, ";IFEXISTS=TRUE;QUERY_CACHE_SIZE=64"));
        pool.setMaxConnections(CONNECTIONS);
    }

    /** Has the header name the newest chunk, since H2 writes before it can be told to keep any versions. */
    private static void endChain(Path file) throws SQLException {
        if (!Files.exists(file)) {
            throw new SQLException(file.getFileName() + " is missing");
        }
        try {
            MVStore bare = new MVStore.Builder()
                    .fileName(ForcedFile.SCHEME + ":" + file.toAbsolutePath())
                    .autoCommitDisabled()
                    .open();
            try {
                bare.setVersionsToKeep(VERSIONS_KEPT);
                writeHeader(bare);
            } finally {
                bare.closeImmediately();
            }
        } catch (MVStoreException e) {
            throw new SQLException(e);
        }
    }

    /** Changes nothing in the folder, whatever it finds. */
    static Connection readOnly(Path file) throws SQLException {
        return source(file, ";IFEXISTS=TRUE;ACCESS_MODE_DATA=r").getConnection();
    }

    /** Whether an H2 URL, which has no escapes, can name a file in this folder. */
    static boolean canReach(Path folder) {
        return !folder.toString().replace(File.separatorChar, '/').matches("(?s).*[;\\\\].*");
    }

    private static JdbcDataSource source(Path file, String settings) {
        String path = file.toAbsolutePath().toString();
        JdbcDataSource source = new JdbcDataSource();
        source.setURL("jdbc:h2:" + ForcedFile.SCHEME + ":" + path.substring(0, path.length() - SUFFIX.length())
                + ";DB_CLOSE_ON_EXIT=FALSE;TRACE_LEVEL_FILE=0" + settings);
        return source;
    }

    DataSource source() {
        return pool;
    }

    boolean failed() {
        return store.isClosed() || store.getPanicException() != null;
    }

    /** The free bytes inside the file beyond its usual share, which is mostly in holes too small to count on. */
    long spareBytes() {
        return size() * Math.max(0, WANTED_FILL_PERCENT - store.getFillRate()) / 100;
    }

    /** Gathers what is live in sparse chunks, and frees the space of old versions. No write may run meanwhile. */
    void tidy() {
        if (size() > SMALL_BYTES) {
            store.compact(WANTED_FILL_PERCENT, REWRITE_BYTES);
        }
        if (writeHeader(store)) {
            // With no chain, no old version is needed.
            store.setVersionsToKeep(0);
            try {
                writeHeader(store);
            } finally {
                store.setVersionsToKeep(VERSIONS_KEPT);
            }
        }
    }

    /** Writes a chunk, and returns whether the header now names it. H2 rewrites a header that says "clean". */
    private static boolean writeHeader(MVStore store) {
        store.getStoreHeader().put("clean", 1);
        store.setStoreVersion(store.getStoreVersion() ^ 1);
        return store.commit() == DataUtils.readHexLong(store.getStoreHeader(), "version", -1);
    }

    private long size() {
        return store.getFileStore().size();
    }

    /**
     * Writes nothing more, as in a crash. An orderly end would gain nothing, and H2 can open a file that it has both
     * recovered and marked as clean at an earlier commit.
     */
    @Override
    public void close() {
        try (Connection last = anchor;
                Statement statement = last.createStatement()) {
            statement.execute("SHUTDOWN IMMEDIATELY");
        } catch (SQLException alreadyDown) {
            store.closeImmediately();
        }
        pool.dispose();
    }
}
