package org.pbls.xlsx;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pbls.io.memory.Allowance;
import org.pbls.model.Assignment;
import org.pbls.model.Instance;
import org.pbls.model.InstanceBuilder;
import org.pbls.model.Labels;
import org.pbls.model.Week;

class WeekSheetsTest {
    private static final Assignment IN_THE_FIRST_SLOT = Assignment.of(new int[] {0}, new int[] {0});

    @TempDir
    Path temp;

    @Test
    void eachGroupHasAPageWithLongClassesMergedAndThoseOfItsPartsSideBySide() throws IOException {
        InstanceBuilder builder =
                Instance.builder(new Week(1, 3), 3, 2, 0, 0).length(0, 3).length(1, 2);
        IntStream.range(0, 3).forEach(group -> builder.addGroup(0));
        builder.nest(1, 0).nest(2, 0).attend(1, 0).attend(2, 1).attend(2, 2).name(Labels.Kind.EVENT, 0, "=<b>\u0001");
        Instance instance = builder.build();
        Assignment timetable = Assignment.of(new int[] {0, 1, -1}, new int[] {0, 1, -1});

        write(instance, timetable);

        assertThat(sheets()).containsExactly("timetable", "week by group", "week by room");
        String groups = part("worksheets/sheet2");
        assertThat(found(groups, "<mergeCell ref=\"(.*?)\"")).contains("B3:B5", "C4:C5", "B9:C11", "B16:C17");
        assertThat(found(groups, "<brk id=\"(\\d+)\"")).containsExactly("6", "12");
        assertThat(groups)
                .contains(
                        "09:00",
                        "=&lt;b&gt;_x0001_",
                        "1 not placed: E2",
                        "orientation=\"landscape\"",
                        "fitToHeight=\"0\"")
                .doesNotContain("<f>")
                .endsWith("</rowBreaks></worksheet>");
        List<String> notes = new ArrayList<>();
        assertThat(new XlsxTimetables().read(instance, file(), notes::add)).isEqualTo(timetable);
        assertThat(notes).isEmpty();
    }

    @Test
    void aSheetHasNoMoreBreaksThanExcelTakes() throws IOException {
        write(Instance.builder(new Week(1, 1), 1, 1002, 0, 0).build(), IN_THE_FIRST_SLOT);

        assertThat(sheets()).containsExactly("timetable", "week by room", "week by room 2");
        assertThat(found(part("worksheets/sheet2"), "<(brk) ")).hasSize(999);
        assertThat(found(part("worksheets/sheet3"), ">(R\\d+)<")).containsExactly("R1000", "R1001");
    }

    @Test
    void gridsForWhichThereIsNoMemoryAreLeftOutAndTheirSheetSaysSo() throws IOException {
        InstanceBuilder builder = Instance.builder(1, 900, 0, 0);
        Instance instance = builder.teach(builder.addTeacher(), 0).build();

        long usual = Allowance.limitTo(2 << 20);
        try {
            write(instance, IN_THE_FIRST_SLOT);
        } finally {
            Allowance.limitTo(usual);
        }

        assertThat(part("worksheets/sheet2")).contains(">T0<", ">E0<");
        assertThat(part("worksheets/sheet3")).contains("The weeks of 900 rooms are left out");
        assertThat(new XlsxTimetables().read(instance, file(), note -> {})).isEqualTo(IN_THE_FIRST_SLOT);
    }

    private Path file() {
        return temp.resolve("a.xlsx");
    }

    private void write(Instance instance, Assignment timetable) throws IOException {
        try (OutputStream out = Files.newOutputStream(file())) {
            new XlsxTimetables().write(instance, timetable, out);
        }
    }

    private List<String> sheets() throws IOException {
        return found(part("workbook"), "<sheet name=\"(.*?)\"");
    }

    private String part(String name) throws IOException {
        try (ZipFile zip = new ZipFile(file().toFile())) {
            return new String(
                    zip.getInputStream(zip.getEntry("xl/" + name + ".xml")).readAllBytes(), UTF_8);
        }
    }

    private static List<String> found(String xml, String pattern) {
        return Pattern.compile(pattern)
                .matcher(xml)
                .results()
                .map(match -> match.group(1))
                .toList();
    }
}
