package org.pbls.experiments;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.pbls.api.solver.Budget;
import org.pbls.api.solver.Request;
import org.pbls.io.options.Options;

class ExperimentFileTest {
    private static final String CLEAN = """
            # a comment
            instances = a?.tim "my own.tim"
            seeds = 20
            time = 3s
            moves = 1M

            [=first [x]]
            set = a.b=1
            set = a.c=2
            [other]
            program = './my solver' -i={instance} {output} C:\\x
            """;

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16"})
    void readsOptionsLineUpsAndPatternsHoweverItWasSaved(String encoding) throws IOException {
        for (String name : List.of("a2.tim", "a1.tim", "b1.tim")) {
            Files.createFile(folder.resolve(name));
        }
        String saved = CLEAN.replace("seeds =", "  Seeds\t=").replace("\n", " \r\n");

        ExperimentFile file = ExperimentFile.read(Files.write(folder.resolve("e.ini"), saved.getBytes(encoding)));

        assertThat(file.instances())
                .containsExactly(folder.resolve("a1.tim"), folder.resolve("a2.tim"), folder.resolve("my own.tim"));
        assertThat(file.seeds()).contains(20);
        assertThat(file.common().request().build().budget())
                .contains(new Budget(Duration.ofSeconds(3), 1_000_000L, null));
        assertThat(file.lineUps().get(0).name()).isEqualTo("=first [x]");
        assertThat(file.lineUps().get(0).options().get(Options.SET)).contains(Map.of("a.b", "1", "a.c", "2"));
        assertThat(file.lineUps().get(1).command())
                .containsExactly("./my solver", "-i={instance}", "{output}", "C:\\x");
    }

    @Test
    void aLaterLineReplacesAnEarlierOneOfItsOption() throws IOException {
        String text = "endless = true\n--time = 1s\ntime = 2s\nshakes = a\nshakes = b, c\nendless = FALSE";

        Request request = ExperimentFile.read(Files.writeString(folder.resolve("e.ini"), text))
                .common()
                .request()
                .build();

        assertThat(request.budget()).contains(Budget.ofTime(Duration.ofSeconds(2)));
        assertThat(request.shakes()).contains(List.of("b", "c"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "tiem = 3s|nearest: --time",
                "time = soon|is not a time",
                "weights = 1,1,1|unknown option",
                "time 3s|expected option = value",
                "version = 2|reads version 1",
                "instances = *.tim|no file matches",
                "instances = \"a.tim|not closed",
                "[]|needs a name"
            })
    void aMistakeIsNamedWithItsLine(String line, String complaint) throws IOException {
        Path file = Files.writeString(folder.resolve("e.ini"), "\n" + line);

        assertThatThrownBy(() -> ExperimentFile.read(file)).hasMessageContainingAll("e.ini, line 2: ", complaint);
    }
}
