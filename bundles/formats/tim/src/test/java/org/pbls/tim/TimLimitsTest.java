package org.pbls.tim;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pbls.io.memory.Allowance;

class TimLimitsTest {
    @ParameterizedTest
    @CsvSource({"2000 4096 0 0, 4096", "0 0 0 1000000, 0", "100 0 0 1000, 100000"})
    void whatWouldNotFitInMemoryIsRefused(String header, int ones, @TempDir Path temp) throws IOException {
        Path file = Files.writeString(temp.resolve("a.tim"), header + " 1".repeat(ones) + "\n");

        long usual = Allowance.limitTo(2 << 20);
        try {
            assertThatThrownBy(() -> new TimFormat().read(file, note -> {}))
                    .hasMessageContainingAll("a.tim", "more than 2 MB of memory", "JAVA_OPTS=-Xmx");
        } finally {
            Allowance.limitTo(usual);
        }
    }
}
