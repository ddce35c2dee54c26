package org.pbls.fet;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;

/** The kinds of constraint that are known, each with what it makes of one. */
final class Kinds {
    private static final Map<String, Consumer<Constraint>> ALL = new Kinds().all();

    private final Map<String, Consumer<Constraint>> kinds = new HashMap<>();

    private Kinds() {}

    static Optional<Consumer<Constraint>> find(String kind) {
        return Optional.ofNullable(ALL.get(kind));
    }

    /** Takes one or more names, between spaces. */
    void add(String names, Consumer<Constraint> reader) {
        Arrays.stream(names.split(" ", -1)).forEach(name -> kinds.put(name, reader));
    }

    private Map<String, Consumer<Constraint>> all() {
        // No timetable of the model breaks these.
        add("BasicCompulsoryTime BasicCompulsorySpace", constraint -> {});
        PeopleKinds.addTo(this);
        TimeKinds.addTo(this);
        RelationKinds.addTo(this);
        RoomKinds.addTo(this);
        return Map.copyOf(kinds);
    }
}
