package org.pbls.fet;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.osgi.service.component.annotations.Component;
import org.pbls.api.InputException;
import org.pbls.api.format.TimetableFormat;
import org.pbls.io.memory.Allowance;
import org.pbls.model.Assignment;
import org.pbls.model.Instance;
import org.pbls.text.encoding.Encoding;

/** A timetable as the user's own FET file with every activity locked. It also reads the activities file that FET writes. */
@Component
public final class FetTimetables implements TimetableFormat {
    private final Map<String, List<String>> options;

    /** Called by Declarative Services. */
    public FetTimetables() {
        this(Map.of());
    }

    private FetTimetables(Map<String, List<String>> options) {
        this.options = options;
    }

    @Override
    public TimetableFormat reading(Map<String, List<String>> given) {
        return new FetTimetables(given);
    }

    @Override
    public String extension() {
        return FetInstances.EXTENSION;
    }

    @Override
    public Set<String> alsoReads() {
        return Set.of("xml");
    }

    @Override
    public boolean showsScore() {
        return false;
    }

    @Override
    public void write(Instance instance, Assignment timetable, OutputStream out) throws IOException {
        String original = originalOf(instance);
        School school = schoolOf(original, Allowance.beside(instance, "the timetable"));
        out.write(new LockWriter(school).locked(original, timetable).getBytes(StandardCharsets.UTF_8));
    }

    @Override
    public Assignment read(Instance instance, Path file, Consumer<String> notes) throws IOException {
        return read(instance, file, false, notes);
    }

    @Override
    public Assignment readEarlier(Instance instance, Path file, Consumer<String> notes) throws IOException {
        return read(instance, file, true, notes);
    }

    private Assignment read(Instance instance, Path file, boolean earlier, Consumer<String> notes) throws IOException {
        Allowance memory = Allowance.beside(instance, file.toString());
        School school = schoolOf(originalOf(instance), memory);
        Element root = Xml.parse(Xml.textOf(file, Encoding.given(options), memory, notes), file.toString(), memory);
        return new LockReader(school, instance, earlier, notes).read(root);
    }

    private static School schoolOf(String original, Allowance memory) {
        return new School(Xml.parse(original, "the instance", memory));
    }

    private static String originalOf(Instance instance) {
        return instance.labels()
                .original()
                .filter(file -> file.format().equals(FetInstances.EXTENSION))
                .orElseThrow(() -> new InputException("a timetable can be a .fet file only if its instance is one"))
                .text();
    }
}
