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

    /**
     * Words for this front end a text that is written for the shell, as descriptions and the formats' errors and notes are.
     * Doing it twice changes nothing more.
     */
    public String reword(String text) {
        return this == FLAGS ? text : Flagless.of(text);
    }

    /** As in {@code time, moves or iterations}. */
    String anyOf(List<Option<?>> options) {
        return String.join(", ", options.stream().map(this::of).toList()).replaceFirst(", ([^,]*)$", " or $1");
    }
}
