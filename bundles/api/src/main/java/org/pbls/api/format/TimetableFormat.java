package org.pbls.api.format;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import org.osgi.annotation.versioning.ConsumerType;
import org.pbls.api.InputException;
import org.pbls.model.Assignment;
import org.pbls.model.Instance;

/** The extension point for a file format of timetables. Shared by all threads, so it must be thread-safe. */
@ConsumerType
public interface TimetableFormat {
    /** Returns the file name extension, in lower case and without the dot. */
    String extension();

    /**
     * Reads a timetable for an instance. It may break hard constraints.
     *
     * @throws InputException if the content is wrong or is for another instance; the message names the file and place
     */
    Assignment read(Instance instance, Path file) throws IOException;

    /** Writes a timetable, and leaves the stream open. */
    void write(Instance instance, Assignment timetable, OutputStream out) throws IOException;
}
