package org.pbls.ctt;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.osgi.service.component.annotations.Component;
import org.pbls.api.format.InstanceFormat;
import org.pbls.io.memory.Allowance;
import org.pbls.model.Instance;
import org.pbls.text.encoding.Encoding;

/** The instance format of the curriculum-based track of the International Timetabling Competition of 2007. */
@Component
public final class CttFormat implements InstanceFormat {
    private final Optional<Charset> encoding;

    /** Called by Declarative Services. */
    public CttFormat() {
        this(Optional.empty());
    }

    private CttFormat(Optional<Charset> encoding) {
        this.encoding = encoding;
    }

    @Override
    public InstanceFormat reading(Map<String, List<String>> options) {
        return new CttFormat(Encoding.given(options));
    }

    @Override
    public String extension() {
        return "ctt";
    }

    @Override
    public Instance read(Path file, Consumer<String> notes) throws IOException {
        Allowance memory = new Allowance(file.toString());
        try (Lines in = new Lines(file, encoding, memory, notes)) {
            return new CttReader(in, file, memory, notes).read();
        }
    }

    @Override
    public void write(Instance instance, OutputStream out, Consumer<String> notes) throws IOException {
        CttWriter.write(instance, out);
        Misfits.losses(instance).forEach(notes);
    }
}
