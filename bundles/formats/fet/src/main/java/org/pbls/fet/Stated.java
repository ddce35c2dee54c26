package org.pbls.fet;

import java.util.BitSet;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.pbls.io.memory.Allowance;
import org.pbls.io.memory.InstanceBytes;
import org.pbls.model.Instance;
import org.pbls.model.Labels;
import org.pbls.model.Use;

/** A use of a rule, until there is an instance to make it for. */
final class Stated {
    static final int REQUIRED = -1;

    /** What a use takes for each thing that it lists, here and in the model. */
    private static final long LISTED_BYTES = 140;

    int weight;

    private final String rule;
    private final String value;
    private final String source;
    private final Allowance memory;
    private final Map<Labels.Kind, int[]> listed = new EnumMap<>(Labels.Kind.class);
    private final Set<Labels.Kind> all = EnumSet.noneOf(Labels.Kind.class);
    private @Nullable BitSet when;
    private boolean forNobody;
    private boolean inRealRooms;

    Stated(String rule, String value, String source, Allowance memory) {
        this.rule = rule;
        this.value = value;
        this.source = source;
        this.memory = memory;
    }

    Stated of(List<Activity> activities) {
        return forThese(
                Labels.Kind.EVENT, activities.stream().mapToInt(Activity::event).toArray());
    }

    /** For a rule that says nothing of fewer than two. */
    Stated among(List<Activity> activities) {
        forNobody |= activities.size() < 2;
        return of(activities);
    }

    Stated forThese(Labels.Kind kind, int... indices) {
        memory.take(LISTED_BYTES * indices.length);
        forNobody |= indices.length == 0;
        listed.put(kind, indices);
        return this;
    }

    Stated forAll(Labels.Kind kind) {
        all.add(kind);
        return this;
    }

    /** For a rule that counts rooms, among which a stand-in for no room is not one. */
    Stated inRealRooms() {
        inRealRooms = true;
        return this;
    }

    Stated when(BitSet slots) {
        when = slots;
        return this;
    }

    /** Returns nothing if it has no weight, or is for nobody or for no time: a use would take that for everyone, or all week. */
    Optional<Use> on(Instance instance, int realRooms) {
        if (inRealRooms && realRooms < instance.rooms()) {
            forThese(Labels.Kind.ROOM, IntStream.range(0, realRooms).toArray());
        }
        if (weight == 0
                || forNobody
                || (when != null && when.isEmpty())
                || all.stream().anyMatch(kind -> instance.count(kind) == 0)) {
            return Optional.empty();
        }
        memory.take(InstanceBytes.USE);
        Use.Builder use = Use.builder(instance, rule).source(source).value(value);
        listed.forEach(use::forThese);
        all.forEach(use::forAll);
        if (when != null) {
            when.stream().forEach(use::when);
        }
        return Optional.of((weight == REQUIRED ? use.required() : use.weight(weight)).build());
    }
}
