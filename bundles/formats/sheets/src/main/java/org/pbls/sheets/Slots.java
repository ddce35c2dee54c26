package org.pbls.sheets;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.pbls.io.text.Clock;
import org.pbls.model.Instance;
import org.pbls.model.InstanceBuilder;
import org.pbls.model.Labels;
import org.pbls.model.Week;

/**
 * The user's week. The model's days all have the same length, so a shorter day lacks its first periods: its last slot
 * is then the last period too, as the penalty needs.
 */
final class Slots {
    /** A slot's start and end, in minutes after midnight. */
    record Span(int start, int end) {}

    final Week week;
    final List<String> days;

    /** For each day, its slots in order. */
    private final List<List<Span>> spans;

    /** For each day, the model's numbers for those. */
    private final int[][] numbers;

    Slots(List<String> days, List<List<Span>> spans) {
        this.days = days;
        this.spans = spans;
        week = new Week(days.size(), spans.stream().mapToInt(List::size).max().orElse(0));
        numbers = new int[days.size()][];
        Arrays.setAll(numbers, day -> {
            int end = (day + 1) * week.periods();
            return IntStream.range(end - spans.get(day).size(), end).toArray();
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
                        .mapToObj(slot -> new Span(labels.start(slot), labels.end(slot)))
                        .toList())
                .toList();
    }

    static Slots of(Instance instance) {
        return new Slots(instance);
    }

    static Slots standard() {
        return of(Instance.builder(0, 0, 0, 0).build());
    }

    void describeTo(InstanceBuilder builder) {
        for (int day = 0; day < days.size(); day++) {
            builder.name(Labels.Kind.DAY, day, days.get(day));
            IntStream.range(day * week.periods(), slot(day, 0)).forEach(builder::omit);
            for (int i = 0; i < count(day); i++) {
                builder.time(slot(day, i), span(day, i).start(), span(day, i).end());
            }
        }
    }

    int count(int day) {
        return spans.get(day).size();
    }

    Span span(int day, int index) {
        return spans.get(day).get(index);
    }

    /** Returns the model's number for one of a day's slots. */
    int slot(int day, int index) {
        return numbers[day][index];
    }

    OptionalInt day(String text) {
        return Clock.dayAmong(days, text);
    }

    /** Returns the slot of a day that starts at a time. */
    OptionalInt startingAt(int day, int minutes) {
        return IntStream.range(0, count(day))
                .filter(i -> span(day, i).start() == minutes)
                .map(i -> slot(day, i))
                .findFirst();
    }

    String startsOf(int day) {
        return spans.get(day).stream().map(span -> Labels.clock(span.start())).collect(Collectors.joining(", "));
    }
}
