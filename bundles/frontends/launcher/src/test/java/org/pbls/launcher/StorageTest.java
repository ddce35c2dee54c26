package org.pbls.launcher;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.FileTime;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StorageTest {
    @TempDir
    Path temp;

    @Test
    void closingRemovesTheFolderButNotWhatItLinksTo() throws Exception {
        Path kept =
                Files.createFile(Files.createDirectory(temp.resolve("deploy")).resolve("mine.jar"));
        Storage storage = Storage.create(temp);
        Files.createFile(
                Files.createDirectory(storage.folder().resolve("bundle1")).resolve("info"));
        Files.createSymbolicLink(storage.folder().resolve("link"), kept.getParent());
        storage.close();
        assertThat(storage.folder()).doesNotExist();
        assertThat(kept).exists();
    }

    @Test
    void removesOnlyTheOldUnlockedFoldersOfOtherFrameworks() throws Exception {
        Path killed = leftover("pbls-framework-1", 0);
        Path running = leftover("pbls-framework-2", 0);
        Path starting = leftover("pbls-framework-3", System.currentTimeMillis());
        Path foreign = leftover("pbls-results", 0);
        try (FileChannel channel = FileChannel.open(running.resolve("cache.lock"), StandardOpenOption.WRITE)) {
            channel.lock();
            Storage.create(temp).close();
        }
        assertThat(killed).doesNotExist();
        assertThat(temp.toFile().listFiles())
                .containsExactlyInAnyOrder(running.toFile(), starting.toFile(), foreign.toFile());
    }

    @Test
    void theLockOfAnotherFrameworkInThisProcessIsNotTried() throws Exception {
        String prefix = "pbls-framework-" + ProcessHandle.current().pid();
        // Not locked, so it would be removed if its lock were tried.
        Path sibling = leftover(prefix + "-1", System.currentTimeMillis() - 61_000);
        Path ofAnEarlierProcess = leftover(prefix + "-2", 0);

        Storage.create(temp).close();

        assertThat(sibling).exists();
        assertThat(ofAnEarlierProcess).doesNotExist();
    }

    @Test
    void saysWhatToDoWithoutATemporaryFolder() {
        assertThatThrownBy(() -> Storage.create(temp.resolve("missing"))).hasMessageContaining("set TMPDIR");
    }

    private Path leftover(String name, long modified) throws IOException {
        Path folder = Files.createDirectory(temp.resolve(name));
        Files.createFile(folder.resolve("cache.lock"));
        return Files.setLastModifiedTime(folder, FileTime.fromMillis(modified));
    }
}
