package org.pbls.api.format;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import org.osgi.annotation.versioning.ConsumerType;
import org.pbls.api.InputException;
import org.pbls.model.Instance;

/** The extension point for a file format of instances. Shared by all threads, so it must be thread-safe. */
@ConsumerType
public interface InstanceFormat {
    /** Returns the file name extension, in lower case and without the dot. */
    String extension();

    /**
     * Reads an instance.
     *
     * @throws InputException if the content is wrong; the message names the file and the place
     */
    Instance read(Path file) throws IOException;

    /**
     * Writes an instance, and leaves the stream open.
     *
     * @throws InputException if the format cannot hold it
     */
    void write(Instance instance, OutputStream out) throws IOException;
}
