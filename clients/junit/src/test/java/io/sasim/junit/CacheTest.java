package io.sasim.junit;

import static org.assertj.core.api.Assertions.assertThat;

import io.sasim.bundle.Bundle;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Duration;
import java.time.Instant;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CacheTest {
    @TempDir
    Path folder;

    @Test
    void theCommandSharesTheStandInForACacheThatCannotBeWritten() throws IOException {
        Cache cache = new Cache(Files.createFile(folder.resolve("home")).resolve("cache"));

        assertThat(cache.packages().getParent()).isDirectory().isWritable();
        assertThat(cache.environment())
                .containsEntry("SASIM_CACHE", cache.packages().getParent().toString());
    }

    @Test
    void aNewPackageClearsAwayThoseThatNobodyUses() throws Exception {
        Path old = leftFor(8, "0.0.9-0123abcd");
        Path recent = leftFor(6, "0.0.9-4567abcd");
        Path foreign = leftFor(8, "notes");

        assertThat(Bundle.unpack(folder).resolve("bin/sasim")).isRegularFile();

        assertThat(old).doesNotExist();
        assertThat(recent).isNotEmptyDirectory();
        assertThat(foreign).isNotEmptyDirectory();
    }

    private Path leftFor(int days, String name) throws IOException {
        Path home = Files.createDirectories(folder.resolve(name).resolve("bin")).getParent();
        return Files.setLastModifiedTime(home, FileTime.from(Instant.now().minus(Duration.ofDays(days))));
    }
}
