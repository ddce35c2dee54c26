package org.pbls.csv;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pbls.api.InputException;
import org.pbls.model.Instance;
import org.pbls.model.InstanceBuilder;
import org.pbls.model.Labels;
import org.pbls.model.Week;

class LargerModelTest {
    private final List<String> notes = new ArrayList<>();

    @TempDir
    Path temp;

    @Test
    void whatTheTablesCannotHoldIsNamed() throws IOException {
        InstanceBuilder builder =
                Instance.builder(2, 1, 0, 0).omit(4).length(0, 2).forbid(1, 0);
        builder.name(Labels.Kind.EVENT, 0, "A").name(Labels.Kind.EVENT, 1, "A").addGroup(0);

        write(builder.build());

        assertThat(notes)
                .map(note -> note.replaceAll("^the tables cannot hold |;.*", ""))
                .containsExactly("breaks", "meetings of one event that differ", "lengths", "groups");
    }

    @Test
    void theLargestWeeksReadBack() throws IOException {
        for (Week week : List.of(new Week(14, 18), new Week(8, 32), new Week(10, 5))) {
            int last = week.slots() - 1;
            Path zip = write(Instance.builder(week, 1, 1, 0, 1)
                    .enrol(0, 0)
                    .forbid(0, last)
                    .build());

            Instance read = new CsvInstances().read(zip, notes::add);

            assertThat(read.week()).isEqualTo(week);
            assertThat(IntStream.range(0, week.slots()).filter(slot -> read.forbids(0, slot)))
                    .containsExactly(last);
        }
    }

    @Test
    void aWeekOfTooManySlotsIsRefused() {
        String rows = IntStream.range(0, 14 * 19)
                .mapToObj(slot -> "D" + slot / 19 + "," + Labels.clock(60 * (slot % 19)) + ","
                        + Labels.clock(60 * (slot % 19) + 50))
                .collect(Collectors.joining("\n"));

        assertThatThrownBy(() ->
                        new Folder(temp).with("week", "day,start,end\n" + rows).read())
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("at most 256", "14 days of up to 19");
    }

    private Path write(Instance instance) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        new CsvInstances().write(instance, out, notes::add);
        return Files.write(temp.resolve("a.zip"), out.toByteArray());
    }
}
