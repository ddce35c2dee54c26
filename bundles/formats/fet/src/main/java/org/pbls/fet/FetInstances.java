package org.pbls.fet;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.osgi.service.component.annotations.Component;
import org.pbls.api.InputException;
import org.pbls.api.format.InstanceFormat;
import org.pbls.io.memory.Allowance;
import org.pbls.model.Instance;
import org.pbls.text.encoding.Encoding;

/** An instance as a FET file. */
@Component
public final class FetInstances implements InstanceFormat {
    static final String EXTENSION = "fet";

    private final Map<String, List<String>> options;

    /** Called by Declarative Services. */
    public FetInstances() {
        this(Map.of());
    }

    private FetInstances(Map<String, List<String>> options) {
        this.options = options;
    }

    @Override
    public InstanceFormat reading(Map<String, List<String>> given) {
        return new FetInstances(given);
    }

    @Override
    public String extension() {
        return EXTENSION;
    }

    @Override
    public Instance read(Path file, Consumer<String> notes) throws IOException {
        Allowance memory = new Allowance(file.toString());
        return new FetReader(file.toString(), options.getOrDefault("ignore", List.of()), notes)
                .read(Xml.textOf(file, Encoding.given(options), memory, notes), memory);
    }

    @Override
    public void write(Instance instance, OutputStream out, Consumer<String> notes) {
        throw new InputException(
                "an instance cannot be converted to .fet; a timetable for a .fet file can be saved as one");
    }
}
