package org.pbls.ctt;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pbls.api.format.TimetableFormat;
import org.pbls.model.Assignment;
import org.pbls.model.Instance;
import org.pbls.model.Labels;

class CttEncodingTest {
    @Test
    void theOptionHoldsForBothFilesButNotForOurOwn(@TempDir Path temp) throws IOException {
        Charset charset = Charset.forName("ISO-8859-5");
        Map<String, List<String>> options = Map.of("encoding", List.of(charset.name()));
        Path file = Files.writeString(temp.resolve("a.ctt"), """
                Name: Toy
                Courses: 1
                Rooms: 1
                Days: 1
                Periods_per_day: 2
                Curricula: 0
                Constraints: 0
                COURSES:
                Алгебра T 1 1 5
                ROOMS:
                Зал 9
                CURRICULA:
                UNAVAILABILITY_CONSTRAINTS:
                END.
                """, charset);
        Instance instance = new CttFormat().reading(options).read(file, note -> {});
        TimetableFormat format = new SolFormat().reading(options);
        Assignment timetable = Assignment.of(new int[] {1}, new int[] {0});
        Path theirs = Files.writeString(temp.resolve("a.sol"), "Алгебра Зал 0 1\n", charset);
        Path ours = temp.resolve("b.sol");
        try (OutputStream out = Files.newOutputStream(ours)) {
            format.write(instance, timetable, out);
        }

        assertThat(instance.labels().name(Labels.Kind.ROOM, 0)).isEqualTo("Зал");
        assertThat(format.read(instance, theirs, note -> {})).isEqualTo(timetable);
        assertThat(format.read(instance, ours, note -> {})).isEqualTo(timetable);
    }
}
