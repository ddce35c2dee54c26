package org.pbls.sln;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pbls.api.InputException;
import org.pbls.model.Assignment;
import org.pbls.model.Instance;

class SlnFormatTest {
    private static final Instance INSTANCE = Instance.builder(3, 2, 0, 0).build();
    private static final Assignment TIMETABLE = Assignment.of(new int[] {44, -1, 0}, new int[] {1, -1, 0});

    @TempDir
    Path temp;

    @Test
    void writesALineForEachEvent() throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        new SlnFormat().write(INSTANCE, TIMETABLE, out);
        assertThat(out).hasToString("44 1\n-1 -1\n0 0\n");
    }

    @Test
    void readsAnyLayout() throws IOException {
        assertThat(read("\uFEFF44\t1 -1\r\n\r\n-1 0 0")).isEqualTo(TIMETABLE);
    }

    @Test
    void anEventThatNeedsNoRoomHasMinusOneForIt() throws IOException {
        Instance instance = Instance.builder(1, 0, 0, 0).noRoom(0).build();
        Assignment timetable = Assignment.of(new int[] {7}, new int[] {-1});
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        new SlnFormat().write(instance, timetable, out);

        assertThat(out).hasToString("7 -1\n");
        assertThat(new SlnFormat().read(instance, Files.write(temp.resolve("a.sln"), out.toByteArray()), note -> {}))
                .isEqualTo(timetable);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            0 0/1 1/          | 2 | the file ends after 2; is it for another instance?
            0 0/1 1/2 0/3 0   | 4 | expected the end of the file after the instance's 3 events
            0 0/1 1/2         | 3 | the room of event 2 (0 to 1), but the file ends
            0 0/45 1/2 0      | 2 | the slot of event 1 (-1 to 44), but found "45"
            0 0/1 2/2 0       | 2 | the room of event 1 (0 to 1), but found "2"
            0 -1/1 1/2 0      | 1 | the room of event 0 (0 to 1), but found "-1"
            -1 0/1 1/2 0      | 1 | -1 for the room of event 0, as its slot is -1
            slot room/0 0     | 1 | but found "slot"
            """)
    void namesTheFileTheLineAndWhatItExpected(String lines, int line, String message) {
        assertThatThrownBy(() -> read(lines.replace('/', '\n')))
                .isInstanceOf(InputException.class)
                .hasMessageStartingWith(temp.resolve("a.sln") + ", line " + line + ": ")
                .hasMessageContaining(message);
    }

    private Assignment read(String text) throws IOException {
        return new SlnFormat().read(INSTANCE, Files.writeString(temp.resolve("a.sln"), text), note -> {});
    }
}
