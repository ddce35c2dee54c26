package org.pbls.server.http;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DiskRoomTest {
    private static final int MB = 1 << 20;

    @Test
    void uploadsAndLongAnswersNeverCountOnTheSameBytes(@TempDir Path folder) throws IOException {
        DiskRoom disk = new DiskRoom(() -> DiskRoom.RESERVE_BYTES + 4 * MB);
        disk.claim(3 * MB);
        assertThatThrownBy(() -> disk.claim(3 * MB)).hasMessageContaining("nearly full");
        Spool refused = new Spool(folder, disk);
        refused.write(new byte[MB]);
        assertThatThrownBy(() -> refused.write(0)).hasMessageContaining("nearly full");
        refused.discard();

        disk.release(3 * MB);
        Spool taken = new Spool(folder, disk);
        taken.write(new byte[2 * MB]);
        assertThatThrownBy(() -> disk.claim(3 * MB)).hasMessageContaining("nearly full");
        taken.discard();
        disk.claim(4 * MB);
        assertThat(folder).isEmptyDirectory();
    }
}
