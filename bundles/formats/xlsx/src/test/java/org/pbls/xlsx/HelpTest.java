package org.pbls.xlsx;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pbls.io.memory.Allowance;
import org.pbls.model.Instance;
import org.pbls.sheets.header.Help;
import org.pbls.sheets.writing.Tables;
import org.pbls.xlsx.reading.Sheet;
import org.pbls.xlsx.reading.WorkbookReader;

class HelpTest {
    private final Instance faculty = Examples.read("faculty");

    @TempDir
    Path temp;

    @Test
    void everyColumnHasHelpWithAnExample() {
        assertThat(Help.TABLES)
                .allSatisfy(table -> assertThat(Help.columnsOf(table).values())
                        .isNotEmpty()
                        .allSatisfy(
                                help -> assertThat(help).contains("such as ").endsWith(".")));
    }

    @Test
    void theWorkbookOpensOnTheEventsAndEndsWithTheHelp() throws IOException {
        Path file = template();
        Allowance memory = new Allowance("test");

        WorkbookReader.open(file, memory, sheets -> {
            assertThat(sheets)
                    .extracting(Sheet::name)
                    .containsExactly("events", "rooms", "teachers", "groups", "week", "rules", "help");
            assertThat(sheets.get(4).read("week", memory, note -> {}).rows()).hasSize(9);
            assertThat(sheets.get(6).read("help", memory, note -> {}).rows().toString())
                    .containsSubsequence(
                            "events, meetings, How many",
                            "More that you can add",
                            "events, hours, ",
                            "enrolments, (a new sheet)",
                            "rules, mine, No Mondays");
            return sheets;
        });
        try (ZipFile zip = new ZipFile(file.toFile())) {
            assertThat(zip.getInputStream(zip.getEntry("xl/comments2.xml")))
                    .asString(UTF_8)
                    .containsPattern("ref=\"B1\"[^/]*Its seats");
            assertThat(zip.getInputStream(zip.getEntry("xl/drawings/vmlDrawing2.vml")))
                    .asString(UTF_8)
                    .contains("<x:Anchor>1,15,1,5,5,15,9,5</x:Anchor>");
        }
    }

    @Tag("long")
    @ParameterizedTest
    @ValueSource(strings = {"xlsx", "ods"})
    void whatLibreOfficeSavesIsReadWithNoNote(String extension) throws IOException, InterruptedException {
        assumeTrue(Arrays.stream(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator, -1))
                .anyMatch(folder -> Files.isExecutable(Path.of(folder, "soffice"))));
        Path saved = temp.resolve("saved");
        Process office = new ProcessBuilder(
                        "soffice",
                        "-env:UserInstallation=" + temp.resolve("profile").toUri(),
                        "--headless",
                        "--convert-to",
                        extension,
                        "--outdir",
                        saved.toString(),
                        template().toString())
                .redirectErrorStream(true)
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .start();
        try {
            assertThat(office.waitFor(2, TimeUnit.MINUTES)).isTrue();
        } finally {
            office.descendants().forEach(ProcessHandle::destroy);
            office.destroy();
        }
        List<String> notes = new ArrayList<>();

        Instance read = new XlsxInstances().read(saved.resolve("a." + extension), notes::add);

        assertThat(Tables.of(read, notes::add)).isEqualTo(Tables.of(faculty, notes::add));
        assertThat(notes).isEmpty();
    }

    private Path template() throws IOException {
        XlsxInstances format = new XlsxInstances();
        format.rules = List.of(Map.of("pbls.name", "mine", "pbls.description", "No Mondays"));
        Path file = temp.resolve("a.xlsx");
        try (OutputStream out = Files.newOutputStream(file)) {
            format.write(faculty, out, note -> {});
        }
        return file;
    }
}
