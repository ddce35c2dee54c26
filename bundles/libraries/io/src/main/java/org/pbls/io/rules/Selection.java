package org.pbls.io.rules;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.pbls.model.Groups;
import org.pbls.model.Labels;
import org.pbls.model.Use;

/** Whom a list of names is for. */
final class Selection {
    private final Set<Labels.Kind> all = EnumSet.noneOf(Labels.Kind.class);
    private final Map<Labels.Kind, List<Integer>> listed = new EnumMap<>(Labels.Kind.class);

    /** The events that were named by a code which several groups have a class of. */
    private final Set<Integer> byCode = new LinkedHashSet<>();

    void addAll(Labels.Kind kind) {
        all.add(kind);
    }

    void add(Labels.Kind kind, List<Integer> indices) {
        listed.computeIfAbsent(kind, key -> new ArrayList<>()).addAll(indices);
    }

    void addByCode(List<Integer> events) {
        add(Labels.Kind.EVENT, events);
        byCode.addAll(events);
    }

    /** Returns one for each group, in which a code means only the classes that this group has of it. */
    List<Selection> byGroup(Groups groups) {
        Map<Integer, Set<Integer>> classes = new LinkedHashMap<>();
        for (int event : byCode) {
            IntStream parts =
                    Arrays.stream(groups.of(event)).flatMap(group -> Arrays.stream(groups.smallestPartsOf(group)));
            (groups.of(event).length == 0 ? IntStream.of(-1) : parts)
                    .forEach(part -> classes.computeIfAbsent(part, key -> new HashSet<>())
                            .add(event));
        }
        return classes.isEmpty()
                ? List.of(this)
                : classes.values().stream().distinct().map(this::keeping).toList();
    }

    void applyTo(Use.Builder use) {
        all.forEach(use::forAll);
        listed.forEach((kind, indices) -> indices.forEach(index -> use.forThese(kind, index)));
    }

    private Selection keeping(Set<Integer> events) {
        Selection some = new Selection();
        some.all.addAll(all);
        listed.forEach((kind, indices) -> some.add(
                kind,
                indices.stream()
                        .filter(index -> kind != Labels.Kind.EVENT || !byCode.contains(index) || events.contains(index))
                        .toList()));
        return some;
    }
}
