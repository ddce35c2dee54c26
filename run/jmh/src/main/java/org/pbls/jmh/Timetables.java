package org.pbls.jmh;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import org.pbls.api.Parameters;
import org.pbls.engine.BareWorkspace;
import org.pbls.greedytabu.GreedyTabu;
import org.pbls.model.Timetable;
import org.pbls.tim.TimFormat;

/** The timetables that the benchmarks start from. */
final class Timetables {
    /** The instance unless {@code -p instance=FILE} names another, relative to the project's root. */
    static final String DEFAULT = "instances/pbls-medium.tim";

    private Timetables() {}

    /** Reads an instance and constructs a timetable for it, always the same one. */
    static Timetable constructed(String file) {
        try {
            Timetable timetable = new Timetable(new TimFormat().read(Path.of(file), note -> {}));
            new GreedyTabu().build(BareWorkspace.over(timetable), Parameters.DEFAULTS);
            return timetable;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
