package org.pbls.shell.background;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.OutputStream;
import java.lang.reflect.Proxy;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pbls.api.InputException;
import org.pbls.api.format.TimetableFormat;
import org.pbls.api.solver.Solver;
import org.pbls.io.files.Formats;
import org.pbls.io.rules.Scoring;
import org.pbls.model.Assignment;
import org.pbls.model.Instance;
import org.pbls.model.Use;

class TimetableSaverTest {
    private record Format(String extension, boolean showsScore) implements TimetableFormat {
        @Override
        public void write(Instance instance, Assignment timetable, OutputStream out) throws IOException {
            if (extension.equals("sol")) {
                throw new InputException("cannot hold the name");
            }
            out.write('x');
        }
    }

    private final Instance plain = Instance.builder(1, 1, 0, 0).build();
    private final Instance ruled =
            plain.withRules(List.of(Use.builder(plain, "gaps").build()));
    private final Assignment timetable = Assignment.of(new int[] {0}, new int[] {0});
    private final List<String> complaints = new ArrayList<>();

    @TempDir
    Path temp;

    @Test
    void aRuleThatHangsOrIsMissingStopsOnlyAFormatThatScores() throws IOException {
        for (Instance instance : List.of(ruled.bind((terms, use) -> {}), ruled)) {
            assertThat(saver("a.csv").save(instance, timetable, false)).isEqualTo(temp.resolve("a.csv"));
            Path rescued = requireNonNull(saver("a.html").save(instance, timetable, false));
            assertThat(rescued).hasExtension("sln").hasContent("x");
            Files.delete(rescued);
        }
        assertThat(complaints).hasSize(2);
        assertThat(complaints.get(0)).endsWith("a.html cannot be written, as the rule gaps hung");
        assertThat(complaints.get(1)).contains("the rule gaps is missing");
    }

    @Test
    void aSolIsTriedBeforeTheSearch() {
        assertThatThrownBy(() -> saver("a.sol").requireFormatFits(plain)).hasMessage("cannot hold the name");
    }

    private TimetableSaver saver(String file) {
        List<TimetableFormat> formats = List.of(
                new Format("html", true), new Format("csv", false), new Format("sln", false), new Format("sol", false));
        Solver solver = (Solver) Proxy.newProxyInstance(
                Solver.class.getClassLoader(), new Class<?>[] {Solver.class}, (self, method, arguments) -> {
                    if (method.getName().equals("score")) {
                        throw new InputException("the rule gaps hung");
                    }
                    return List.of();
                });
        return new TimetableSaver(
                complaints::add,
                new Formats(List.of(), formats, note -> {}),
                new Scoring(() -> solver),
                temp.resolve(file),
                Map.of());
    }
}
