package org.pbls.xlsx;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pbls.api.InputException;
import org.pbls.io.memory.Allowance;
import org.pbls.model.Assignment;
import org.pbls.model.Instance;
import org.pbls.model.InstanceBuilder;
import org.pbls.model.Labels;

class XlsxTest {
    @TempDir
    Path temp;

    @Test
    void cellsAreReadAsTheyAreShown() throws IOException {
        Path file = temp.resolve("a.xlsx");
        try (OutputStream out = Files.newOutputStream(file);
                Workbook workbook = new Workbook(out, "test", null)) {
            Worksheet rooms = sheet(workbook, " ROOMS ", 2, "Room", "Seats");
            rooms.value(0, 0, "Our rooms");
            rooms.value(3, 0, 101);
            rooms.value(3, 1, 30.0);
            rooms.value(4, 0, 1.1);
            rooms.style(4, 0).format("0.00").set();
            rooms.value(4, 1, 5);
            rooms.range(0, 0, 1, 1).merge();
            Worksheet enrolments = sheet(workbook, "Enrollments", 0, "student", "course");
            enrolments.value(1, 0, 7);
            enrolments.style(1, 0).format("0000").set();
            enrolments.value(1, 1, "A");
            Worksheet week = sheet(workbook, "week", 0, "day", "start", "end");
            week.value(1, 0, "Monday");
            week.value(1, 1, 0.375);
            week.value(1, 2, 10.5 / 24);
            week.range(1, 1, 1, 2).style().format("h:mm AM/PM").set();
        }

        List<String> notes = new ArrayList<>();
        Instance instance = new XlsxInstances().read(file, notes::add);

        assertThat(notes).noneMatch(note -> note.contains("merged"));
        assertThat(instance.labels().name(Labels.Kind.ROOM, 1)).isEqualTo("1.10");
        assertThat(instance.labels().name(Labels.Kind.ROOM, 0)).isEqualTo("101");
        assertThat(instance.capacity(0)).isEqualTo(30);
        assertThat(instance.labels().name(Labels.Kind.STUDENT, 0)).isEqualTo("0007");
        assertThat(instance.labels().slot(0)).isEqualTo("Mon 09:00");
        assertThat(instance.labels().end(0)).isEqualTo(630);
    }

    @Test
    void namesStayTextAndComeBack() throws IOException {
        List<String> names = List.of("=1+1", "0001", "<a>&\"b\"", "_x0041_", "\u001b[2J", "日本語 😀");
        InstanceBuilder builder = Instance.builder(names.size(), 1, 0, 0);
        IntStream.range(0, names.size()).forEach(event -> builder.name(Labels.Kind.EVENT, event, names.get(event)));
        Instance instance = builder.build();
        Assignment timetable = Assignment.of(new int[] {0, 9, 20, 44, -1, 3}, new int[] {0, 0, 0, 0, -1, 0});
        Path tables = temp.resolve("a.xlsx");
        Path week = temp.resolve("b.xlsx");
        try (OutputStream first = Files.newOutputStream(tables);
                OutputStream second = Files.newOutputStream(week)) {
            new XlsxInstances().write(instance, first, note -> {});
            new XlsxTimetables().write(instance, timetable, second);
        }

        Instance read = new XlsxInstances().read(tables, note -> {});

        assertThat(IntStream.range(0, read.events()).mapToObj(read.labels()::event))
                .isEqualTo(names);
        assertThat(new XlsxTimetables().read(read, week, note -> {})).isEqualTo(timetable);
        try (ZipFile zip = new ZipFile(week.toFile())) {
            assertThat(zip.getInputStream(zip.getEntry("xl/worksheets/sheet1.xml")))
                    .asString(UTF_8)
                    .doesNotContain("<f>");
        }
    }

    @Test
    void whatIsNoWorkbookIsRefusedPlainly() throws IOException {
        Path text = Files.writeString(temp.resolve("a.xlsx"), "room,capacity");
        Path zip = temp.resolve("b.xlsx");
        try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(zip))) {
            out.putNextEntry(new ZipEntry("a"));
        }

        for (Path file : List.of(text, zip)) {
            assertThatThrownBy(() -> new XlsxInstances().read(file, note -> {}))
                    .isInstanceOf(InputException.class)
                    .hasMessageContaining("not an .xlsx workbook");
        }
    }

    @ParameterizedTest
    @CsvSource({
        "sharedStrings.xml, </sst>, <si><t>a</t></si>, 50000, MB of memory",
        "sharedStrings.xml, </t>, x, 1000000, MB of memory",
        "sheet1.xml, </row>, <c><v>1</v></c>, 20000, past a sheet's last column",
        "sheet1.xml, </row>, <c r=\"ZZZZZZ1\"/>, 1, past a sheet's last column"
    })
    void whatWouldNotFitIsRefused(String part, String before, String text, int times, String complaint)
            throws IOException {
        ByteArrayOutputStream plain = new ByteArrayOutputStream();
        new XlsxInstances().write(Instance.builder(1, 1, 0, 0).build(), plain, note -> {});
        Path small = Files.write(temp.resolve("a.xlsx"), plain.toByteArray());
        Path swollen = temp.resolve("b.xlsx");
        try (ZipFile in = new ZipFile(small.toFile());
                ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(swollen))) {
            for (ZipEntry entry : in.stream().toList()) {
                String xml = new String(in.getInputStream(entry).readAllBytes(), UTF_8);
                out.putNextEntry(new ZipEntry(entry.getName()));
                out.write((entry.getName().endsWith(part) ? xml.replaceFirst(before, text.repeat(times) + before) : xml)
                        .getBytes(UTF_8));
            }
        }

        long usual = Allowance.limitTo(2 << 20);
        try {
            assertThat(new XlsxInstances().read(small, note -> {}).events()).isEqualTo(1);
            assertThatThrownBy(() -> new XlsxInstances().read(swollen, note -> {}))
                    .hasMessageContaining(complaint);
        } finally {
            Allowance.limitTo(usual);
        }
    }

    @Test
    void sheetsBesideATimetableAreNoted() throws IOException {
        Path file = temp.resolve("a.xlsx");
        try (OutputStream out = Files.newOutputStream(file);
                Workbook workbook = new Workbook(out, "test", null)) {
            sheet(workbook, "Autumn", 0, "event", "day", "start", "room");
            sheet(workbook, "Spring", 0, "event", "day", "start", "room");
        }
        List<String> notes = new ArrayList<>();

        new XlsxTimetables().bookings(file, notes::add);

        assertThat(notes).singleElement().asString().endsWith("the sheet Autumn, and these are ignored: Spring");
    }

    private static Worksheet sheet(Workbook workbook, String name, int row, String... headings) {
        Worksheet sheet = workbook.newWorksheet(name);
        IntStream.range(0, headings.length).forEach(column -> sheet.value(row, column, headings[column]));
        return sheet;
    }
}
