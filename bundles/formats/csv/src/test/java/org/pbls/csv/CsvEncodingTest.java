package org.pbls.csv;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pbls.api.format.TimetableFormat;
import org.pbls.model.Assignment;
import org.pbls.model.Instance;
import org.pbls.model.Labels;

class CsvEncodingTest {
    @TempDir
    Path temp;

    @Test
    void aFoldersFilesGetOneGuess() throws IOException {
        // Alone, the table of rooms would be Western, with a room À.
        save("windows-1251", "А", "Алгебра");
        List<String> notes = new ArrayList<>();

        Instance instance = new CsvInstances().read(temp, notes::add);

        assertThat(instance.labels().name(Labels.Kind.ROOM, 0)).isEqualTo("А");
        assertThat(notes).anyMatch(note -> note.contains("read as Windows-1251, as in \"Алгебра\""));
    }

    @Test
    void theOptionHoldsForTablesAndTimetablesButNotForOurOwn() throws IOException {
        Map<String, List<String>> options = Map.of("encoding", List.of("iso-8859-5"));
        save("ISO-8859-5", "Зал", "Алгебра");
        Instance instance = new CsvInstances().reading(options).read(temp, note -> {});
        TimetableFormat format = new CsvTimetables().reading(options);
        Assignment timetable = Assignment.of(new int[] {0}, new int[] {0});
        Path theirs = Files.writeString(
                temp.resolve("a.csv"), "event,day,start,room\nАлгебра,Mon,09:00,Зал\n", Charset.forName("ISO-8859-5"));
        Path ours = temp.resolve("b.csv");
        try (OutputStream out = Files.newOutputStream(ours)) {
            format.write(instance, timetable, out);
        }

        assertThat(instance.labels().name(Labels.Kind.ROOM, 0)).isEqualTo("Зал");
        assertThat(format.read(instance, theirs, note -> {})).isEqualTo(timetable);
        assertThat(format.read(instance, ours, note -> {})).isEqualTo(timetable);
    }

    private void save(String encoding, String room, String event) throws IOException {
        Charset charset = Charset.forName(encoding);
        Files.writeString(temp.resolve("rooms.csv"), "room,capacity\n" + room + ",30\n", charset);
        Files.writeString(temp.resolve("enrolments.csv"), "student,event\nS1," + event + "\n", charset);
    }
}
