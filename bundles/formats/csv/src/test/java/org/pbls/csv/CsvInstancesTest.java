package org.pbls.csv;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Locale;
import java.util.function.IntPredicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.pbls.model.Instance;
import org.pbls.model.Labels;
import org.pbls.model.Pin;

class CsvInstancesTest {
    @TempDir
    Path temp;

    @Test
    void everyColumnMeansWhatTheManualSays() throws IOException {
        Folder folder = new Folder(temp);
        Instance instance = folder.read();
        Labels labels = instance.labels();

        assertThat(IntStream.range(0, 3).mapToObj(labels::event)).containsExactly("A #1", "A #2", "B");
        assertThat(labels.name(Labels.Kind.STUDENT, 0)).isEqualTo("001");
        assertThat(instance.roomsFor(0)).containsExactly(0);
        assertThat(instance.roomsFor(2)).as("pinned").containsExactly(1);
        assertThat(instance.predecessorsOf(2)).containsExactly(0, 1);
        assertThat(slots(instance, slot -> instance.available(2, slot))).containsExactly("Wed 10:00");
        assertThat(slots(instance, slot -> !instance.available(0, slot))).containsExactly("Thu 09:00");
        assertThat(slots(instance, slot -> !instance.roomOpen(1, slot))).containsExactly("Mon 09:00", "Mon 10:00");
        assertThat(instance.pin(2).period()).as("the last slot of a short day").isEqualTo(2);
        assertThat(folder.notes).isEmpty();
    }

    static Stream<Named<UnaryOperator<String>>> savings() {
        return Stream.of(
                Named.of("semicolons", text -> separated(text.replace("; ", "|"), ";")),
                Named.of("tabs", text -> separated(text, "\t")),
                Named.of("a sep line", text -> "sep=;\n" + separated(text.replace("; ", "|"), ";")),
                Named.of("a byte-order mark", text -> "\uFEFF" + text),
                Named.of("CRLF", text -> text.replace("\n", "\r\n")),
                Named.of("CR", text -> text.replace("\n", "\r")),
                Named.of("stray spaces", text -> separated(text, " , ").replace("\n", "\u00A0\n ")),
                Named.of(
                        "capitals in the header",
                        text -> text.substring(0, text.indexOf('\n')).toUpperCase(Locale.ROOT)
                                + text.substring(text.indexOf('\n'))),
                Named.of("a title", text -> "Teachers\n\n" + text),
                Named.of("empty rows", text -> text.replace("\n", "\n,,,\n\n")),
                Named.of(
                        "a line break",
                        text -> text.replace("Big data", "\"Big\r\ndata\"").replace("lab, beamer", "lab\nbeamer")),
                Named.of("decimals", text -> text.replace(",30,", ",30.0,").replace(",2,", ",2.00,")),
                Named.of("a unit", text -> text.replace(",30,", ",30 seats,")),
                Named.of("a date with a time", text -> text.replace(",09:00,", ",2027-01-11 09:00,")),
                Named.of("an exponent", text -> text.replace(",30,", ",3.00E+01,")),
                Named.of("short times", text -> text.replace("09:00", "9:00")),
                Named.of("seconds", text -> text.replace(":00", ":00:00")),
                Named.of(
                        "am and pm",
                        text -> text.replace("09:00", "9am")
                                .replace("14:00", "2:00 PM")
                                .replace("12:00", "12pm")),
                Named.of("shares of a day", text -> text.replace(",09:00", ",0.375")),
                Named.of("long days", text -> text.replace("Mon", "MONDAY").replace("Thu", "thurs")),
                Named.of(
                        "synonyms",
                        text -> text.replace("student,event", "Student ID,Module")
                                .replace("capacity", "Seats")),
                Named.of("a period's number", text -> text.replace("Wed,10:00,0001", "Wed,2,0001")),
                Named.of("decomposed accents", text -> text.replace("Zoë;", "Zoe\u0308;")),
                Named.of("a repeated enrolment", text -> text.replace("001,B\n", "001,B\n001,B\n")),
                Named.of(
                        "other column order",
                        text -> text.startsWith("student") ? text.replaceAll("(?m)^(.*),(.*)$", "$2,x,$1") : text));
    }

    @ParameterizedTest
    @MethodSource("savings")
    void aFileAsPeopleSaveItReadsLikeACleanOne(UnaryOperator<String> saving) throws IOException {
        Folder folder = new Folder(temp);
        Object clean = Folder.factsOf(folder.read());
        for (String table : Folder.CLEAN.keySet()) {
            folder.with(table, saving.apply(Folder.CLEAN.get(table)));
        }

        assertThat(Folder.factsOf(folder.read())).isEqualTo(clean);
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-16", "UTF-16LE", "x-UTF-16LE-BOM", "windows-1252"})
    void soDoesOneInAnotherEncodingUnderAnotherName(String encoding) throws IOException {
        Folder folder = new Folder(temp);
        Object clean = Folder.factsOf(folder.read());
        Files.write(
                folder.without("rooms").path.resolve(" ROOMS .CSV"),
                Folder.CLEAN.get("rooms").getBytes(encoding));

        assertThat(Folder.factsOf(folder.read())).isEqualTo(clean);
    }

    @Test
    void oneBadByteDoesNotMakeUtf8AnotherEncoding() throws IOException {
        Folder folder = new Folder(temp);
        Files.writeString(
                folder.path.resolve("events.csv"),
                "C,caf\u00E9\n",
                StandardCharsets.ISO_8859_1,
                StandardOpenOption.APPEND);

        assertThat(folder.read().labels().name(Labels.Kind.TEACHER, 0)).isEqualTo("Zoë");
        assertThat(folder.notes).containsExactly("events.csv: some of its characters are damaged");
    }

    @Test
    void allProblemsComeAtOnceEachWithItsPlace() throws IOException {
        Folder folder = new Folder(temp)
                .with("rooms", "room,Seats,unavailable\nR1,forty,\nR1,1.200,Mnday\n,5,Mon 9-10; 14:00\nR2,5,Fri,Mon\n")
                .with("events", "event,after,day,period,room\nALG,ALGG,Sun,,R3\nB,B,Mon,0,\n")
                .with("enrolments", "student,event\n1,ALG\n2,AGL\n\n3,AGL\n,B\n");
        String days = "; there are \"Mon\", \"Tue\", \"Wed\", \"Thu\", \"Fri\"";

        assertThat(folder.problems())
                .containsExactly(
                        "rooms.csv, row 2, column Seats: \"forty\" is not a whole number, 0 or more",
                        "rooms.csv, row 3, column Seats: \"1.200\" could be in thousands or a fraction; write it with digits only",
                        "rooms.csv, row 3, column unavailable: unknown day \"Mnday\"" + days,
                        "rooms.csv, row 3, column room: \"R1\" is in row 2 already",
                        "rooms.csv, row 4, column unavailable: \"14:00\" could be on the day before it or on every day; put a day or \"daily\" in front",
                        "rooms.csv, row 4, column room: it is empty",
                        "rooms.csv, row 5, column 4: \"Mon\" is under no heading; in CSV, a cell that holds the separator needs quotes",
                        "events.csv, row 2, column day: unknown day \"Sun\"" + days,
                        "events.csv, row 2, column room: unknown room \"R3\"; there are \"R1\", \"R2\"",
                        "events.csv, row 2, column after: unknown event \"ALGG\"; did you mean \"ALG\"?",
                        "events.csv, row 3, column period: \"0\" is neither a number from 1 to 3 nor one of the starts 09:00, 10:00, 14:00",
                        "events.csv, row 3, column after: an event cannot come after itself",
                        "enrolments.csv, row 3, column event: unknown event \"AGL\"; did you mean \"ALG\"? (also in row 5)",
                        "enrolments.csv, row 6, column student: it is empty");
    }

    @Test
    void aTableThatCannotBeReadIsOneProblemAndNotOneForEachRowThatRefersToIt() throws IOException {
        Folder folder = new Folder(temp).with("rooms", "rom,capacity\nR,1\n").with("teachers", "teacher\nA\n\"B\nC\n");

        assertThat(folder.problems())
                .hasSize(2)
                .anyMatch(line -> line.contains("row 1, column room") && line.endsWith("--column rom=room"))
                .anyMatch(line -> line.startsWith("teachers.csv, row 3: a quote is not closed"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "teachers|teacher,unavailable~Zoë,\"Monday, 09:00-12:00\"|could be on the day before it",
                "teachers|teacher,unavailable~Zoë,Mon 2:00-5:00|afternoons are written as",
                "week|day,start,end~Wed,10:00,11:00~Wed,1:00,1:50|could be at night",
                "events|event,meetings~A,2~B,1~Total,3|a row of totals",
                "events|event,teachers~A,#N/A~B,|its formula has failed",
                "events|event,teachers~A,\"Okafor, A\"~B,|could be initials"
            })
    void whatCouldBeMisreadIsRefused(String table, String rows, String complaint) throws IOException {
        assertThat(new Folder(temp).with(table, rows.replace('~', '\n')).problems())
                .anyMatch(line -> line.contains(complaint));
    }

    @Test
    void aWorkbookAmongTheTablesIsRefused() throws IOException {
        Folder folder = new Folder(temp).without("teachers");
        Files.createFile(folder.path.resolve("Teachers.xlsx"));

        assertThat(folder.problems()).singleElement().asString().startsWith("Teachers.xlsx");
    }

    @Test
    void daysMayBeInAnotherLanguageAndAMeetingWithNoDayStaysFree() throws IOException {
        Instance instance = new Folder(temp)
                .with("week", "day,start,end\nMo,9,10\nDi,9,10\nMi,9,10\nDo,9,10\nFr,9,10\n")
                .with("rooms", "room,capacity,unavailable\nR,1,Mo-Mi\n")
                .with("teachers", "teacher,unavailable\nT,Mo-Fr\n")
                .with("events", "event,meetings,day,period\nA,3,Do;Fr,09:00\nB,,,\n")
                .read();

        assertThat(slots(instance, slot -> !instance.roomOpen(0, slot)))
                .containsExactly("Mo 09:00", "Di 09:00", "Mi 09:00");
        assertThat(slots(instance, slot -> instance.teachers().available(0, slot)))
                .isEmpty();
        assertThat(IntStream.range(0, 3).mapToObj(instance::pin))
                .containsExactly(new Pin(3, 0, -1), new Pin(4, 0, -1), Pin.FREE);
    }

    @Test
    void whatIsIgnoredOrLooksLikeASlipIsNoted() throws IOException {
        Folder folder = new Folder(temp)
                .with("enrolments", "Export of 2026\nstudent,name,event,year\n1,x,A,2\n")
                .with("teachers", "teacher,unavailable\nZoe,Sat\n")
                .with("evnts", "");
        folder.read();

        assertThat(String.join("\n", folder.notes))
                .contains(
                        "evnts.csv",
                        "the header is row 2",
                        "ignored columns: \"name\", \"year\"",
                        "\"Sat\" covers no slot",
                        "did you mean \"Zoë\"?");
    }

    @Test
    void whateverLiesBesideTheTablesIsNoted() throws IOException {
        Folder folder = new Folder(temp);
        List<String> beside = List.of("all.xlsx", "old.tim", "rooms.xlsx", "tables.zip");
        Path archive = temp.resolve("a.zip");
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(archive))) {
            for (String table : Folder.CLEAN.keySet()) {
                zip.putNextEntry(new ZipEntry(table + ".csv"));
                Files.copy(folder.path.resolve(table + ".csv"), zip);
            }
            for (String name : beside) {
                zip.putNextEntry(new ZipEntry(name));
                Files.createFile(folder.path.resolve(name));
            }
        }
        Files.createFile(folder.path.resolve(".hidden"));

        folder.read();
        new CsvInstances().read(archive, folder.notes::add);

        assertThat(folder.notes).hasSize(2).allMatch(note -> note.endsWith("together: " + String.join(", ", beside)));
        assertThat(folder.without("enrolments").without("events").problems())
                .singleElement()
                .asString()
                .endsWith("such as all.xlsx must be given alone");
    }

    @Test
    void awkwardNamesComeBackFromOurOwnArchive() throws IOException {
        String events =
                "event,teachers,after,meetings,day,period\n=1+1,\"Okafor, A; -x\",,3,Mon;;Tue,9am;;\n\"a;\"\"b\"\"\",,=1+1,,,\n''@c,,\"a;\"\"b\"\"\",,,\n";
        Instance instance = new Folder(temp)
                .with("events", events)
                .with("teachers", "teacher\n\"Okafor, A\"\n")
                .with("enrolments", "student,event\n+44,=1+1\n")
                .read();
        Path zip = temp.resolve("a.zip");
        try (OutputStream out = Files.newOutputStream(zip)) {
            new CsvInstances().write(instance, out, note -> {});
        }

        assertThat(instance.teachers().count()).isEqualTo(2);
        assertThat(instance.labels().event(4)).isEqualTo("'@c");
        assertThat(Folder.factsOf(new CsvInstances().read(zip, note -> {}))).isEqualTo(Folder.factsOf(instance));
        try (ZipFile archive = new ZipFile(zip.toFile())) {
            assertThat(archive.getInputStream(archive.getEntry("enrolments.csv")))
                    .asString(UTF_8)
                    .contains("'+44,'=1+1");
        }
    }

    @Test
    void anArchiveThatUnpacksToTooMuchIsRefused() throws IOException {
        Path zip = temp.resolve("bomb.zip");
        try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(zip))) {
            out.setLevel(1);
            out.putNextEntry(new ZipEntry("rooms.csv"));
            for (int megabyte = 0; megabyte < 257; megabyte++) {
                out.write(new byte[1 << 20]);
            }
        }

        assertThatThrownBy(() -> new CsvInstances().read(zip, note -> {}))
                .hasMessageContaining("unpacks to more than 256 MB");
        assertThat(new Folder(temp).with("rooms", "\n".repeat(1 << 21)).problems())
                .singleElement()
                .asString()
                .contains("at most 1,048,576 rows");
    }

    private static String separated(String text, String separator) {
        return text.replaceAll(",(?! beamer)", separator);
    }

    private static Stream<String> slots(Instance instance, IntPredicate which) {
        return IntStream.range(0, instance.slots())
                .filter(instance::hasSlot)
                .filter(which)
                .mapToObj(instance.labels()::slot);
    }
}
