package org.pbls.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * One use of a rule in an instance: whom it is for, its value, when it holds, and its weight. Immutable.
 *
 * <p>A rule need not check for what it does not take. A use that gives it events, people, rooms, a value or times that it
 * never asks for is refused.
 */
public final class Use {
    /** The highest weight. */
    public static final int MAX_WEIGHT = 100_000;

    /** What a use can be for. */
    public static final List<Labels.Kind> KINDS =
            List.of(Labels.Kind.EVENT, Labels.Kind.ROOM, Labels.Kind.STUDENT, Labels.Kind.GROUP, Labels.Kind.TEACHER);

    static final List<Labels.Kind> PEOPLE = List.of(Labels.Kind.STUDENT, Labels.Kind.GROUP, Labels.Kind.TEACHER);

    /** A use makes no sense to its rule. The message says where it was stated, and why. */
    public static final class Refusal extends IllegalArgumentException {
        private static final long serialVersionUID = 1L;

        private Refusal(String message) {
            super(message);
        }
    }

    private final Builder stated;
    private final @Nullable Integer number;

    // What the rule has asked for. Each binding has a copy of its own, and reads these on the thread that declared.
    private final Set<Labels.Kind> askedFor = EnumSet.noneOf(Labels.Kind.class);
    private final Set<String> offered = new LinkedHashSet<>();

    /** The words after the value's number that it has not asked about. */
    private final List<String> words;

    private boolean foundNobody;
    private boolean askedForValue;
    private boolean askedForWhen;

    private Use(Builder stated) {
        this.stated = stated;
        words = new ArrayList<>(stated.value.isEmpty() ? List.of() : List.of(stated.value.split("\\s+", -1)));
        number = !words.isEmpty() && words.get(0).matches("\\d{1,9}") ? Integer.valueOf(words.remove(0)) : null;
    }

    /** Starts a use that is for nobody in particular, and has the weight 1. */
    public static Builder builder(Instance instance, String rule) {
        return new Builder(instance, rule);
    }

    /**
     * Returns the same use for another copy of its instance.
     *
     * @throws IllegalArgumentException if that lacks something that this names
     */
    public Use on(Instance other) {
        return new Use(stated.copyFor(other));
    }

    /** Returns a builder that starts as this use. */
    public Builder toBuilder() {
        return stated.copyFor(stated.instance);
    }

    /** Returns the instance's facts. Its rules and objective may be other than those in force. */
    public Instance instance() {
        return stated.instance;
    }

    /** Returns the rule's name. */
    public String rule() {
        return stated.rule;
    }

    /** Returns where it was stated, such as a file and row; or an empty text. */
    public String source() {
        return stated.source;
    }

    /** Returns the points for each time that the rule is broken, or 0 if it is required. */
    public int weight() {
        return stated.required ? 0 : stated.weight;
    }

    /** Tells whether a timetable that breaks the rule is invalid. */
    public boolean required() {
        return stated.required;
    }

    /** Tells whether it says whom it is for. If not, it is for all events, and for all students and groups. */
    public boolean saysWhom() {
        return !stated.listed.isEmpty() || !stated.all.isEmpty();
    }

    /** Tells whether it was stated to be for all things of a kind. */
    public boolean forAll(Labels.Kind kind) {
        askedFor.add(kind);
        return stated.all.contains(kind);
    }

    /** Returns the things of a kind that were listed one by one, in their order. */
    public int[] listed(Labels.Kind kind) {
        askedFor.add(kind);
        return stated.listed.getOrDefault(kind, Set.of()).stream()
                .mapToInt(Integer::intValue)
                .toArray();
    }

    /** Returns the people that it is for. A group with parts stands for its smallest parts. */
    public List<Person> people() {
        List<Person> people = new ArrayList<>();
        for (Labels.Kind kind : PEOPLE) {
            IntStream chosen = Arrays.stream(chosen(kind, kind != Labels.Kind.TEACHER));
            if (kind == Labels.Kind.GROUP) {
                chosen = chosen.flatMap(
                                group -> Arrays.stream(instance().groups().smallestPartsOf(group)))
                        .distinct();
            }
            chosen.forEach(index -> people.add(new Person(instance(), kind, index)));
        }
        foundNobody = people.isEmpty();
        return people;
    }

    /** Returns the events that it is for, in the order that they were listed. */
    public int[] events() {
        return chosen(Labels.Kind.EVENT, true);
    }

    /** Returns the events that belong together: those listed as one set or, if it is for all events, each course's meetings. */
    public List<int[]> eventSets() {
        int[] events = events();
        if (saysWhom() && !forAll(Labels.Kind.EVENT)) {
            return events.length == 0 ? List.of() : List.of(events);
        }
        Labels labels = instance().labels();
        return Arrays.stream(events)
                .filter(event -> labels.meetingsOf[event][0] == event)
                .mapToObj(labels::meetingsOf)
                .toList();
    }

    /** Returns the rooms that it is for. */
    public int[] rooms() {
        return chosen(Labels.Kind.ROOM, false);
    }

    /** Returns the value as it was given, or an empty text. */
    public String text() {
        askedForValue = true;
        return stated.value;
    }

    /** Returns the value as a whole number, or 0 if there is none. Any other value is refused. */
    public int value() {
        return value(0);
    }

    /** Returns the value as a whole number, or a given one if there is none. Any other value is refused. */
    public int value(int otherwise) {
        if (!askedForValue) {
            askedForValue = true;
        }
        if (!words.isEmpty()) {
            throw refusal(
                    "takes a whole number" + (offered.isEmpty() ? "" : " and any of " + String.join(", ", offered))
                            + " as its value, not \"" + stated.value + "\"");
        }
        return number == null ? otherwise : number;
    }

    /**
     * Tells whether the value has a word that varies the rule, as in {@code 2 per-week}. Ask about each while declaring, and
     * before {@link #value}, which refuses any other.
     */
    public boolean has(String word) {
        offered.add(word);
        words.removeIf(word::equalsIgnoreCase);
        return Arrays.stream(stated.value.split("\\s+", -1)).anyMatch(word::equalsIgnoreCase);
    }

    /** Tells whether it says when it holds. If not, it holds all week. */
    public boolean saysWhen() {
        return !stated.when.isEmpty();
    }

    /** Returns the periods of a day in which it holds, as bits. */
    public int when(int day) {
        if (!askedForWhen) {
            askedForWhen = true;
        }
        int periods = instance().week().periods();
        int bits = 0;
        for (int period = 0; period < periods; period++) {
            bits |= !saysWhen() || stated.when.get(day * periods + period) ? 1 << period : 0;
        }
        return bits;
    }

    /** Returns an error for a rule to throw. The reason follows the rule's name, as in {@code "needs a value"}. */
    public Refusal refusal(String why) {
        return new Refusal((source().isEmpty() ? "" : source() + ": ") + "the rule " + rule() + " " + why);
    }

    @Override
    public String toString() {
        return rule();
    }

    Use unasked() {
        return new Use(stated);
    }

    /** Refuses whatever was given that the rule has not asked for, and so would be passed over. */
    void requireAllAsked(boolean statedAny) {
        for (Labels.Kind kind : KINDS) {
            if (!askedFor.contains(kind) && (stated.all.contains(kind) || stated.listed.containsKey(kind))) {
                throw refusal("is not for " + kind.name().toLowerCase(Locale.ROOT) + "s");
            }
        }
        if (!statedAny && foundNobody && !saysWhom()) {
            throw refusal("is for nobody, as there are no students or groups; say whom it is for");
        }
        if (!askedForValue && (number != null || !words.isEmpty())) {
            throw refusal("takes no value" + (offered.isEmpty() ? "" : " but " + String.join(" or ", offered)));
        }
        if (!askedForWhen && saysWhen()) {
            throw refusal("takes no times");
        }
    }

    private int[] chosen(Labels.Kind kind, boolean byDefault) {
        return forAll(kind) || (byDefault && !saysWhom())
                ? IntStream.range(0, countOf(kind, instance())).toArray()
                : listed(kind);
    }

    private static int countOf(Labels.Kind kind, Instance instance) {
        if (!KINDS.contains(kind)) {
            throw new IllegalArgumentException("a rule cannot be for a " + kind);
        }
        return instance.count(kind);
    }

    /** Collects a use. A number out of range is refused with an {@link IllegalArgumentException}. Not thread-safe. */
    public static final class Builder {
        private final Instance instance;
        private final String rule;
        private final Map<Labels.Kind, Set<Integer>> listed = new EnumMap<>(Labels.Kind.class);
        private final Set<Labels.Kind> all = EnumSet.noneOf(Labels.Kind.class);
        private final BitSet when = new BitSet(0);
        private String source = "";
        private String value = "";
        private int weight = 1;
        private boolean required;

        private Builder(Instance instance, String rule) {
            // Without its terms, so that a use keeps no rule's code alive.
            this.instance = instance.rules().isEmpty()
                    ? instance
                    : instance.rules().get(0).instance();
            this.rule = rule;
        }

        /** Makes it for some events, rooms, students, groups or teachers, besides those so far. */
        public Builder forThese(Labels.Kind kind, int... indices) {
            for (int index : indices) {
                Ranges.index(kind.name().toLowerCase(Locale.ROOT), index, countOf(kind, instance));
                listed.computeIfAbsent(kind, key -> new LinkedHashSet<>()).add(index);
            }
            return this;
        }

        /** Makes it for all events, rooms, students, groups or teachers. */
        public Builder forAll(Labels.Kind kind) {
            Ranges.require("a count", countOf(kind, instance), 0, Integer.MAX_VALUE);
            all.add(kind);
            return this;
        }

        /** Sets the value, which the rule reads. */
        public Builder value(String text) {
            value = text.strip();
            return this;
        }

        /** Adds a slot to those in which it holds. */
        public Builder when(int slot) {
            when.set(Ranges.index("slot", slot, instance.slots()));
            return this;
        }

        /** Sets the points for each time that the rule is broken. */
        public Builder weight(int points) {
            weight = Ranges.require("a weight", points, 0, MAX_WEIGHT);
            required = false;
            return this;
        }

        /** Makes the rule required instead of weighted. */
        public Builder required() {
            required = true;
            return this;
        }

        /** Says where it was stated, for errors. */
        public Builder source(String place) {
            source = place;
            return this;
        }

        /** Returns the use. Later calls on this builder do not affect it. */
        public Use build() {
            return new Use(copyFor(instance));
        }

        private Builder copyFor(Instance other) {
            Builder copy = new Builder(other, rule).source(source).value(value).weight(weight);
            copy.required = required;
            listed.forEach((kind, indices) -> indices.forEach(index -> copy.forThese(kind, index)));
            copy.all.addAll(all);
            when.stream().forEach(copy::when);
            return copy;
        }
    }
}
