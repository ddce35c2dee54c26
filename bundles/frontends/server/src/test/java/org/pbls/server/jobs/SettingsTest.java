package org.pbls.server.jobs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SettingsTest {
    @TempDir
    Path folder;

    @Test
    void theFileThatIsWrittenGivesTheDefaultsThatItShows() throws IOException {
        Path file = folder.resolve("settings.properties");
        Settings defaults = Settings.in(file, 2);
        Files.writeString(
                file,
                Files.readString(file).replaceAll("#(?! |jobMega)", "").replace("\n", " \r\n"),
                StandardCharsets.UTF_16);

        assertThat(Settings.in(file, 2)).isEqualTo(defaults);
    }

    @ParameterizedTest
    @CsvSource({"240, 80, 1, 240", "1200, 256, 1, 512", "6000, 1000, 2, 512"})
    void theLimitsOnMemoryFitTheHeap(long heap, long forAFile, int atOnce, long forAJob) throws IOException {
        Path file = Files.writeString(folder.resolve("settings.properties"), "version = 1\njobMegabytes = 512");

        Settings settings = Settings.in(file, 2, heap << 20);

        assertThat(settings.fileBytes()).isEqualTo(forAFile << 20);
        assertThat(settings.filesAtOnce()).isEqualTo(atOnce);
        assertThat(settings.jobBytes()).isEqualTo(forAJob << 20);
    }

    @ParameterizedTest
    @CsvSource({
        "queueLenght = 5, nearest: queueLength",
        "streams = 0, from 1 to 150",
        "jobTime = long, is not a time",
        "version = 2, a later pbls"
    })
    void aMistakeIsNamed(String line, String complaint) throws IOException {
        Path file = Files.writeString(folder.resolve("settings.properties"), line);

        assertThatThrownBy(() -> Settings.in(file, 2)).hasMessageContainingAll("settings.properties", complaint);
    }
}
