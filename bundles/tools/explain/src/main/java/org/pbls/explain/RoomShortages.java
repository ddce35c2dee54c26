package org.pbls.explain;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.pbls.io.text.Text;
import org.pbls.model.Instance;
import org.pbls.model.Labels;

/** Finds more periods of events than places: overall, and in groups of rooms. */
final class RoomShortages {
    private static final int MOST_GROUPS = 5;

    /** Each distinct set of suitable rooms is held against all others, so only the smallest sets are tried. */
    private static final int MOST_TRIED = 500;

    private RoomShortages() {}

    static List<Finding> in(Instance instance, Options options) {
        int[] capacity = options.places;
        int places = Arrays.stream(capacity).sum();
        List<Finding> findings = new ArrayList<>();
        int[] housed = IntStream.range(0, instance.events())
                .filter(instance::needsRoom)
                .toArray();
        int needed = Periods.total(instance, Arrays.stream(housed));
        if (needed > places) {
            findings.add(new Finding(
                    "too-few-places",
                    "there are " + Wording.load(housed.length, needed)
                            + (housed.length < instance.events() ? " in need of a room" : "") + " but only " + places
                            + " places ("
                            + Text.plural(instance.rooms(), "room") + ", "
                            + Text.plural(Wording.slots(instance).count(), "slot") + ")"
                            + options.proviso(Arrays.stream(housed), IntStream.range(0, instance.rooms()))
                            + ", so at least "
                            + Periods.fewestTaking(instance, Arrays.stream(housed), needed - places) + " must stay out",
                    List.of()));
        }
        int[] events = Arrays.stream(housed).filter(options::placeable).toArray();
        Shortage.find(events, instance::length, options.rooms, capacity)
                .ifPresent(whole -> groupsWithin(instance, whole, options, capacity).stream()
                        .filter(group -> group.holders().cardinality() < instance.rooms() || findings.isEmpty())
                        .limit(MOST_GROUPS)
                        .toList()
                        .forEach(group -> findings.add(tooFewRooms(instance, options, group))));
        return findings;
    }

    private static Finding tooFewRooms(Instance instance, Options options, Shortage group) {
        return Finding.of(
                "too-few-rooms",
                Wording.load(group.events().size(), group.needed()) + " can only use "
                        + Wording.names(instance, Labels.Kind.ROOM, group.holders().stream())
                        + ", with " + Text.plural(group.places(), "place") + " in the week"
                        + options.proviso(group.members(), group.holders().stream()) + ", so at least "
                        + Periods.fewestTaking(instance, group.members(), group.excess()) + " must stay out: "
                        + Wording.events(instance, group.members()),
                instance,
                group.members());
    }

    /** Smaller groups say more. A group counts only if it is short by more than those within it. */
    private static List<Shortage> groupsWithin(Instance instance, Shortage whole, Options options, int[] capacity) {
        Map<BitSet, List<Integer>> byRooms = new LinkedHashMap<>();
        for (int event : whole.events()) {
            BitSet rooms = new BitSet();
            Arrays.stream(options.rooms[event]).forEach(rooms::set);
            byRooms.computeIfAbsent(rooms, key -> new ArrayList<>()).add(event);
        }
        List<Shortage> candidates = new ArrayList<>();
        byRooms.keySet().stream()
                .sorted(Comparator.comparingInt(BitSet::cardinality))
                .limit(MOST_TRIED)
                .forEach(rooms -> {
                    List<Integer> confined = byRooms.entrySet().stream()
                            .filter(other -> within(other.getKey(), rooms))
                            .flatMap(other -> other.getValue().stream())
                            .toList();
                    candidates.add(new Shortage(
                            confined,
                            rooms,
                            confined.stream().mapToInt(instance::length).sum(),
                            rooms.stream().map(room -> capacity[room]).sum()));
                });
        candidates.add(whole);
        List<Shortage> groups = new ArrayList<>();
        for (Shortage candidate : candidates) {
            int known = groups.stream()
                    .filter(group -> within(group.holders(), candidate.holders()))
                    .mapToInt(Shortage::excess)
                    .sum();
            if (candidate.excess() > known) {
                groups.add(candidate);
            }
        }
        return groups;
    }

    private static boolean within(BitSet part, BitSet whole) {
        BitSet rest = (BitSet) part.clone();
        rest.andNot(whole);
        return rest.isEmpty();
    }
}
