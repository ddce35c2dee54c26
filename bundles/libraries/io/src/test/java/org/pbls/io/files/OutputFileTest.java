package org.pbls.io.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OutputFileTest {
    @TempDir
    Path temp;

    @Test
    void aPrivateFileIsItsOwnersAloneFromTheStartWhateverItReplaces() throws IOException {
        Path file = Files.writeString(temp.resolve("key"), "old");
        Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-r--r--"));

        OutputFile.checked(file).privately().fill(temporary -> {
            assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(temporary)))
                    .isEqualTo("rw-------");
            Files.writeString(temporary, "new");
        });

        assertThat(file).hasContent("new");
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
                .isEqualTo("rw-------");
    }

    @Test
    void checkingLeavesNothingBehind() {
        OutputFile.checked(temp.resolve("a.sln"));
        assertThat(temp).isEmptyDirectory();
    }

    @Test
    void refusesWhatCannotBeWritten() throws IOException {
        Path file = Files.createFile(temp.resolve("file"));
        assertThatThrownBy(() -> OutputFile.checked(temp)).hasMessageEndingWith("it is a folder");
        assertThatThrownBy(() -> OutputFile.checked(temp.resolve("no/a.sln")))
                .hasMessageEndingWith("its folder does not exist");
        assertThatThrownBy(() -> OutputFile.checked(file.resolve("a.sln"))).hasMessageContaining("cannot be written");
        assertThatThrownBy(() -> OutputFile.checked(temp.resolve("a".repeat(300))))
                .hasMessageContaining("cannot be written");
    }

    @Test
    void aFailedWriteKeepsTheOldContent() throws IOException {
        Path file = Files.writeString(temp.resolve("a.sln"), "old");
        assertThatThrownBy(() -> OutputFile.checked(file).write(out -> {
                    out.write('n');
                    throw new IOException("No space left on device");
                }))
                .hasMessage(file + ": cannot be written: No space left on device");
        assertThat(file).hasContent("old");
        assertThat(temp.toFile().list()).containsExactly("a.sln");
    }

    @Test
    void keepsALinkAndThePermissionsOfItsTarget() throws IOException {
        Path file = Files.writeString(temp.resolve("a.sln"), "old");
        Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-r-----"));
        Path link = Files.createSymbolicLink(temp.resolve("link.sln"), file);
        OutputFile.checked(link).write(out -> out.write('n'));
        assertThat(link).isSymbolicLink();
        assertThat(file).hasContent("n");
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
                .isEqualTo("rw-r-----");
    }
}
