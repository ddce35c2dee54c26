package org.pbls.api.format;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.osgi.annotation.versioning.ConsumerType;
import org.pbls.api.InputException;
import org.pbls.model.Instance;

/** The extension point for a file format of instances. Shared by all threads, so it must be thread-safe. */
@ConsumerType
public interface InstanceFormat {
    /** Returns the file name extension, in lower case and without the dot. */
    String extension();

    /** Returns the extensions of further files that it reads but does not write. A format whose own extension that is wins. */
    default Set<String> alsoReads() {
        return Set.of();
    }

    /** Tells whether this format is a zip archive that {@link #read} also takes unpacked, as a folder. */
    default boolean readsFolders() {
        return false;
    }

    /**
     * Returns this format as it reads under the user's options, such as {@code encoding} or {@code ignore}. Each has the texts
     * that were typed for it. One that means nothing to the format is passed over.
     *
     * @throws InputException if an option is wrong
     */
    default InstanceFormat reading(Map<String, List<String>> options) {
        return this;
    }

    /**
     * Reads an instance.
     *
     * @param notes takes what the user should know of the file, though it can be read
     * @throws InputException if the content is wrong; the message names the file and the place
     */
    Instance read(Path file, Consumer<String> notes) throws IOException;

    /**
     * Writes an instance, and leaves the stream open.
     *
     * @param notes takes what the format cannot hold, and so leaves out
     * @throws InputException if the format cannot hold the instance at all
     */
    void write(Instance instance, OutputStream out, Consumer<String> notes) throws IOException;
}
