package org.pbls.tim;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.osgi.service.component.annotations.Component;
import org.pbls.api.format.InstanceFormat;
import org.pbls.io.memory.Allowance;
import org.pbls.model.Instance;
import org.pbls.text.IntReader;

/** The instance format of the Socha benchmark and the International Timetabling Competitions of 2002 and 2007. */
@Component
public final class TimFormat implements InstanceFormat {
    @Override
    public String extension() {
        return "tim";
    }

    @Override
    public Instance read(Path file, Consumer<String> notes) throws IOException {
        // A pipe has no size to hold the header against.
        long bytes = Files.isRegularFile(file) ? Files.size(file) : Long.MAX_VALUE;
        try (IntReader in = new IntReader(file)) {
            return new TimReader(in, bytes, new Allowance(file.toString())).read();
        }
    }

    @Override
    public void write(Instance instance, OutputStream out, Consumer<String> notes) throws IOException {
        new TimWriter(out).write(instance);
        Losses.of(instance).forEach(notes);
    }
}
