package org.pbls.sheets.week;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pbls.io.text.Clock;
import org.pbls.model.Instance;
import org.pbls.model.InstanceBuilder;
import org.pbls.model.Labels;
import org.pbls.model.Week;

/**
 * The user's week. The model's days all have the same length, so a shorter day lacks its first periods: its last slot
 * is then the last period too, as the penalty needs. A break is a period that the week lacks.
 */
public final class Slots {
    /** A slot's or a break's start and end, in minutes after midnight. */
    public record Span(int start, int end, boolean isBreak) {}

    public final Week week;
    public final List<String> days;

    /** For each day, its slots and breaks in order. */
    private final List<List<Span>> withBreaks;

    /** For each day, its slots alone. */
    private final List<List<Span>> spans;

    /** For each day, the model's numbers for those. */
    private final int[][] numbers;

    Slots(List<String> days, List<List<Span>> withBreaks) {
        this.days = days;
        this.withBreaks = withBreaks;
        spans = withBreaks.stream()
                .map(day -> day.stream().filter(span -> !span.isBreak).toList())
                .toList();
        week = new Week(
                days.size(), withBreaks.stream().mapToInt(List::size).max().orElse(0));
        numbers = new int[days.size()][];
        Arrays.setAll(numbers, day -> {
            int first = firstOf(day);
            return IntStream.range(0, withBreaks.get(day).size())
                    .filter(i -> !withBreaks.get(day).get(i).isBreak)
                    .map(i -> first + i)
                    .toArray();
        });
    }

    /** An instance from another format may lack slots anywhere in a day. */
    private Slots(Instance instance) {
        Labels labels = instance.labels();
        week = instance.week();
        days = IntStream.range(0, week.days())
                .mapToObj(day -> labels.name(Labels.Kind.DAY, day))
                .toList();
        numbers = new int[week.days()][];
        Arrays.setAll(
                numbers,
                day -> IntStream.range(day * week.periods(), (day + 1) * week.periods())
                        .filter(instance::hasSlot)
                        .toArray());
        spans = Arrays.stream(numbers)
                .map(day -> Arrays.stream(day)
                        .mapToObj(slot -> new Span(labels.start(slot), labels.end(slot), false))
                        .toList())
                .toList();
        withBreaks = spans;
    }

    public static Slots of(Instance instance) {
        return new Slots(instance);
    }

    public static Slots standard() {
        return of(Instance.builder(0, 0, 0, 0).build());
    }

    public void describeTo(InstanceBuilder builder) {
        for (int day = 0; day < days.size(); day++) {
            builder.name(Labels.Kind.DAY, day, days.get(day));
            int slot = firstOf(day);
            IntStream.range(day * week.periods(), slot).forEach(builder::omit);
            for (Span span : withBreaks.get(day)) {
                builder.time(slot, span.start, span.end);
                if (span.isBreak) {
                    builder.omit(slot);
                }
                slot++;
            }
        }
    }

    /** Returns the minutes that most slots last. */
    int usualLength() {
        return commonest(spans.stream().flatMap(List::stream).map(span -> span.end - span.start), 1);
    }

    /** Returns the minutes from the start of most slots to that of the next. */
    public int usualPitch() {
        int length = usualLength();
        Stream<Integer> pauses = spans.stream()
                .flatMap(day -> IntStream.range(1, day.size()).mapToObj(i -> day.get(i).start - day.get(i - 1).end))
                .filter(pause -> 2 * pause < length);
        return length + commonest(pauses, 0);
    }

    /** Tells whether all slots last about as long, so that a time is a number of them. */
    boolean even() {
        int usual = usualLength();
        return spans.stream()
                .flatMap(List::stream)
                .allMatch(span -> 4 * Math.abs(span.end - span.start - usual) <= usual);
    }

    public int count(int day) {
        return spans.get(day).size();
    }

    public Span span(int day, int index) {
        return spans.get(day).get(index);
    }

    /** Returns the model's number for one of a day's slots. */
    public int slot(int day, int index) {
        return numbers[day][index];
    }

    IntStream numbersOf(int day) {
        return Arrays.stream(numbers[day]);
    }

    public OptionalInt day(String text) {
        return Clock.dayAmong(days, text);
    }

    /** Returns the slot of a day that starts at a time. */
    public OptionalInt startingAt(int day, int minutes) {
        return IntStream.range(0, count(day))
                .filter(i -> span(day, i).start() == minutes)
                .map(i -> slot(day, i))
                .findFirst();
    }

    public String startsOf(int day) {
        return spans.get(day).stream().map(span -> Labels.clock(span.start())).collect(Collectors.joining(", "));
    }

    private int firstOf(int day) {
        return (day + 1) * week.periods() - withBreaks.get(day).size();
    }

    /** Of equally common values, the least. */
    private static int commonest(Stream<Integer> values, int otherwise) {
        return values
                .collect(Collectors.groupingBy(value -> value, TreeMap::new, Collectors.counting()))
                .entrySet()
                .stream()
                .max(Map.Entry.comparingByValue())
                .map(Map.Entry::getKey)
                .orElse(otherwise);
    }
}
