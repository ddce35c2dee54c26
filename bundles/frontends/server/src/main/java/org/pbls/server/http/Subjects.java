package org.pbls.server.http;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.pbls.api.InputException;
import org.pbls.api.Names;
import org.pbls.io.options.ValueType;
import org.pbls.model.Assignment;
import org.pbls.model.Instance;
import org.pbls.model.Labels;
import org.pbls.server.desk.Owner;

/** The things of an instance that a request names by their numbers, each checked. */
record Subjects(Fields fields, Instance instance) {
    boolean has(String name) {
        return fields.text(name).isPresent();
    }

    boolean flag(String name) {
        return fields.value(name, text -> ValueType.FLAG.parser().apply(List.of(text)))
                .orElse(false);
    }

    int event() {
        return below("event", fields.required("event"), instance.events());
    }

    int number() {
        return below("number", fields.required("number"), Integer.MAX_VALUE);
    }

    /** Returns {@link Assignment#UNPLACED} if none is named. */
    int room() {
        return fields.text("room")
                .map(text -> below("room", text, instance.rooms()))
                .orElse(Assignment.UNPLACED);
    }

    int slot() {
        return slotOf(fields.required("slot"));
    }

    Set<Integer> slots() {
        if (fields.all("slot").isEmpty()) {
            throw Fields.missing("slot");
        }
        return fields.all("slot").stream().map(this::slotOf).collect(Collectors.toCollection(TreeSet::new));
    }

    Labels.Kind kind() {
        String name = fields.required("kind");
        return Optional.ofNullable(Owner.KINDS.get(name))
                .orElseThrow(() -> Names.unknown("kind", name, Owner.KINDS.keySet()));
    }

    Owner owner() {
        return Owner.of(instance, kind(), below("index", fields.required("index"), instance.count(kind())));
    }

    private int slotOf(String text) {
        int slot = below("slot", text, instance.slots());
        if (!instance.hasSlot(slot)) {
            throw new InputException("the week has no slot " + slot);
        }
        return slot;
    }

    private static int below(String name, String text, int count) {
        if (!text.matches("\\d{1,9}") || Integer.parseInt(text) >= count) {
            throw new InputException("this job has no " + name + " \"" + text
                    + "\"; they go by numbers from 0, as the board gives them");
        }
        return Integer.parseInt(text);
    }
}
