package org.pbls.sheets;

import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * What the user has said about how to read their tables.
 *
 * @param options the texts of the options for reading, by their names
 */
public record Hints(Map<String, List<String>> options) {
    public static final Hints NONE = new Hints(Map.of());

    /** Returns the name of the encoding that overrules a guess. */
    public Optional<String> encoding() {
        return options.getOrDefault("encoding", List.of()).stream().findFirst();
    }
}
