package org.pbls.io.options;

import java.util.List;

/** How a front end names options, which its messages and its help follow. */
public enum Naming {
    /** As in {@code --time}. */
    FLAGS("--"),

    /** As in {@code time}. */
    FIELDS("");

    private final String prefix;

    Naming(String prefix) {
        this.prefix = prefix;
    }

    public String of(Option<?> option) {
        return prefix + option.name();
    }

    /** Renames the options in a text that names them as flags, as descriptions and the formats' errors do. */
    public String reword(String text) {
        String reworded = text;
        for (Option<?> option : Options.of(Occasion.values())) {
            // What stands in quotes is the user's own text.
            reworded = reworded.replaceAll(
                    "(?<= )" + FLAGS.of(option) + "\\b(?=([^\"]*+\"[^\"]*+\")*+[^\"]*+$)", of(option));
        }
        return reworded;
    }

    /** As in {@code time, moves or iterations}. */
    String anyOf(List<Option<?>> options) {
        return String.join(", ", options.stream().map(this::of).toList()).replaceFirst(", ([^,]*)$", " or $1");
    }
}
