package org.pbls.fet;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.pbls.api.Rule;
import org.pbls.model.Assignment;
import org.pbls.model.Instance;
import org.pbls.model.Score;
import org.pbls.testkit.Shipped;

/** What pbls makes of a FET file, with the built-in rules. */
record Ours(Instance instance, List<String> notes) {
    private static final Map<String, Rule> RULES = Shipped.all(Rule.class);

    static Ours of(Path file, String... ignore) throws IOException {
        List<String> notes = new ArrayList<>();
        Instance instance =
                new FetInstances().reading(Map.of("ignore", List.of(ignore))).read(file, notes::add);
        return new Ours(
                instance.bind((terms, use) ->
                        Objects.requireNonNull(RULES.get(use.rule())).declare(terms, use)),
                notes);
    }

    Assignment read(Path timetable) throws IOException {
        return new FetTimetables().read(instance, timetable, notes::add);
    }

    Score score(Path timetable) throws IOException {
        return Score.of(instance, read(timetable));
    }

    Path write(Assignment timetable, Path folder) throws IOException {
        Path file = Files.createTempFile(folder, "result", ".fet");
        try (OutputStream out = Files.newOutputStream(file)) {
            new FetTimetables().write(instance, timetable, out);
        }
        return file;
    }
}
