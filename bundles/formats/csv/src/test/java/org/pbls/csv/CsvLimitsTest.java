package org.pbls.csv;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.pbls.api.InputException;
import org.pbls.io.memory.Allowance;
import org.pbls.io.memory.TooLarge;
import org.pbls.model.Assignment;
import org.pbls.model.Instance;

class CsvLimitsTest {
    private static final String MEMORY = "more than 2 MB of memory";
    private static final String ENROLMENTS = "student,event\n";

    @TempDir
    Path temp;

    private long usualLimit;

    @BeforeEach
    void allowLittle() {
        usualLimit = Allowance.limitTo(2 << 20);
    }

    @AfterEach
    void allowTheUsual() {
        Allowance.limitTo(usualLimit);
    }

    static Stream<Arguments> tooMuch() {
        String events = "event,meetings,title,teachers,after\nB,,,,\n";
        return Stream.of(
                Arguments.of("rows", "enrolments", ENROLMENTS + "1,A\n".repeat(100_000)),
                Arguments.of("names", "enrolments", ENROLMENTS + each(3_000, i -> "x".repeat(900) + i + ",A\n")),
                Arguments.of("one row", "enrolments", ENROLMENTS + "1,A" + ",".repeat(200_000)),
                Arguments.of("meetings", "events", events + "A,,,,\n" + each(50, i -> i + ",112,,,\n")),
                Arguments.of("titles", "events", events + "A,112," + "t".repeat(30_000) + ",,\n"),
                Arguments.of("teachers", "events", events + "A,112,," + each(1_000, i -> "t" + i + ";") + ",\n"),
                Arguments.of("orders", "events", events + "A,112,,,\n" + each(8, i -> i + ",112,,,A\n")),
                Arguments.of(
                        "features",
                        "rooms",
                        "room,capacity,features\n0001,1,\n" + each(2_000, i -> "R" + i + ",1,f" + i + "\n")));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("tooMuch")
    void whatWouldNotFitInMemoryIsRefused(String what, String table, String text) throws IOException {
        assertTooLarge(new Folder(temp).with(table, text)::read, MEMORY, "JAVA_OPTS=-Xmx");
    }

    @Test
    void aTableThatIsLongForTheHeapIsRefusedBeforeItIsParsed() throws IOException {
        String unparsable = "\"1\"x,A\n";
        assertTooLarge(
                new Folder(temp).with("enrolments", ENROLMENTS + unparsable + "x".repeat(1_100_000))::read, MEMORY);
    }

    @Test
    void aNameThatIsRepeatedIsHeldOnce() throws IOException {
        Folder folder = new Folder(temp).with("enrolments", ENROLMENTS + ("x".repeat(50) + ",A\n").repeat(18_000));

        assertThat(folder.read().students()).isEqualTo(1);
    }

    @Test
    void tooManyRowsAreRefusedBeforeAnyIsParsed() throws IOException {
        Allowance.limitTo(usualLimit);
        String unparsable = "\"1\"x,5\" disk\r\n";

        assertTooLarge(
                new Folder(temp).with("enrolments", ENROLMENTS + unparsable + "1,A\r".repeat(1 << 20))::read,
                "enrolments.csv: a table can have at most 1,048,576 rows");
    }

    @Test
    void lineBreaksWithinCellsAreNoRows() throws IOException {
        Allowance.limitTo(usualLimit);
        String row = "\"1\"\"" + "\n".repeat(1_000) + "\",A\n";

        assertThat(new Folder(temp)
                        .with("enrolments", ENROLMENTS + row.repeat(1_100))
                        .read()
                        .students())
                .isEqualTo(1);
    }

    @Test
    void aZipCountsAsWhatItUnpacksTo() throws IOException {
        Path file = temp.resolve("a.zip");
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file))) {
            zip.putNextEntry(new ZipEntry("enrolments.csv"));
            zip.write((ENROLMENTS + "1,A\n".repeat(100_000)).getBytes(UTF_8));
        }

        assertThat(Files.size(file)).isLessThan(2_000);
        assertTooLarge(() -> new CsvInstances().read(file, note -> {}), "a.zip", MEMORY);
    }

    @Test
    void timetablesAreHeldToItBothWays() throws IOException {
        Path file = Files.writeString(temp.resolve("a.csv"), "event,day,start,room\n" + "A,Mon,9,R\n".repeat(50_000));
        Instance small = new Folder(temp).read();
        Instance large = Instance.builder(3_000, 1, 0, 0).build();

        assertTooLarge(() -> new CsvTimetables().readEarlier(small, file, note -> {}), "a.csv", MEMORY);
        assertTooLarge(
                () -> new CsvTimetables().write(large, Assignment.empty(3_000), OutputStream.nullOutputStream()),
                MEMORY);
    }

    private static void assertTooLarge(ThrowingCallable work, String... words) {
        assertThatExceptionOfType(InputException.class)
                .isThrownBy(work)
                .withMessageContainingAll(words)
                .matches(TooLarge::caused);
    }

    private static String each(int count, IntFunction<String> text) {
        return IntStream.range(0, count).mapToObj(text).collect(Collectors.joining());
    }
}
