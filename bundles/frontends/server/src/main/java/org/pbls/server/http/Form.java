package org.pbls.server.http;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pbls.io.options.Occasion;
import org.pbls.io.options.Option;
import org.pbls.io.options.Options;
import org.pbls.io.options.ValueType.Shape;

/**
 * What a route with {@link Options} takes.
 *
 * @param options the options, of which one that names a file is an upload
 * @param ownTexts the route's own fields
 * @param ownFiles the route's own uploads
 */
record Form(List<Option<?>> options, Set<String> ownTexts, Set<String> ownFiles) {
    static final Form JOB = new Form(
            Options.of(Occasion.READING, Occasion.SCORING, Occasion.LINE_UP, Occasion.START),
            Set.of("label", "parent"),
            Set.of("instance"));
    static final Form EXPLAIN =
            new Form(Options.of(Occasion.READING, Occasion.SCORING), Set.of("event"), Set.of("instance", "timetable"));
    static final Form SWAP = new Form(Options.of(Occasion.SWAP), Set.of(), Set.of());
    static final Form TIMETABLE = new Form(Options.of(Occasion.WRITING), Set.of("format"), Set.of());

    Set<String> texts() {
        return names(ownTexts, false);
    }

    Set<String> files() {
        return names(ownFiles, true);
    }

    private Set<String> names(Set<String> own, boolean files) {
        Stream<String> declared = options.stream()
                .filter(option -> (option.type().shape() == Shape.FILE) == files)
                .map(Option::name);
        return Stream.concat(own.stream(), declared).collect(Collectors.toSet());
    }
}
