package org.pbls.sheets.instance;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.pbls.model.Instance;
import org.pbls.model.Labels;
import org.pbls.model.Use;
import org.pbls.sheets.week.Slots;

/** The rules of tables that have none of their own. docs/spreadsheets.md states them. */
final class OfficeRules {
    private static final int LONGEST_DAY_MINUTES = 6 * 60;

    /** The names of so many events fit in a cell, should the rules be written out. */
    private static final int EVENTS_IN_A_USE = 100;

    private final Instance instance;
    private final List<Use> uses = new ArrayList<>();

    /** Rules for people count each named student, so those for events weigh as a class of them does. */
    private final int scale;

    OfficeRules(Instance instance) {
        this.instance = instance;
        long named = IntStream.range(0, instance.events())
                .mapToLong(event -> instance.studentsOf(event).length)
                .sum();
        scale = (int) Math.min(1_000, 1 + named / Math.max(1, instance.events()));
    }

    /** Adds those for meetings on different days, one room for a course, few gaps and no very long days. */
    OfficeRules forDays(Slots slots) {
        if (IntStream.range(0, instance.events())
                .anyMatch(event -> instance.labels().meetingsOf(event).length > 1)) {
            uses.add(use("different-days", 20 * scale).forAll(Labels.Kind.EVENT).build());
            uses.add(use("same-room", scale).forAll(Labels.Kind.EVENT).build());
        }
        int longest = Math.max(1, Math.round((float) LONGEST_DAY_MINUTES / slots.usualPitch()));
        for (Labels.Kind kind : List.of(Labels.Kind.GROUP, Labels.Kind.STUDENT, Labels.Kind.TEACHER)) {
            int share = kind == Labels.Kind.STUDENT ? 1 : scale;
            if (instance.count(kind) > 0) {
                uses.add(use("max-gaps", (kind == Labels.Kind.TEACHER ? 1 : 3) * share)
                        .forAll(kind)
                        .build());
            }
            if (instance.count(kind) > 0 && longest < instance.week().periods()) {
                uses.add(use("max-per-day", 5 * share)
                        .forAll(kind)
                        .value(String.valueOf(longest))
                        .build());
            }
        }
        return this;
    }

    /** Adds that events with no type keep out of special rooms, where an ordinary one suits them. */
    OfficeRules forRooms(int[] ordinary) {
        BitSet preferred = new BitSet();
        Arrays.stream(ordinary).forEach(preferred::set);
        int[] torn = IntStream.range(0, instance.events())
                .filter(event -> Arrays.stream(instance.roomsFor(event))
                                .mapToObj(preferred::get)
                                .distinct()
                                .count()
                        == 2)
                .toArray();
        String rooms = preferred.stream()
                .mapToObj(room -> instance.labels().name(Labels.Kind.ROOM, room))
                .collect(Collectors.joining("; "));
        for (int from = 0; from < torn.length; from += EVENTS_IN_A_USE) {
            uses.add(use("prefer-room", 2 * scale)
                    .forThese(
                            Labels.Kind.EVENT,
                            Arrays.copyOfRange(torn, from, Math.min(torn.length, from + EVENTS_IN_A_USE)))
                    .value(rooms)
                    .build());
        }
        return this;
    }

    List<Use> uses() {
        return uses;
    }

    private Use.Builder use(String rule, int weight) {
        return Use.builder(instance, rule).source("the default rules").weight(weight);
    }
}
