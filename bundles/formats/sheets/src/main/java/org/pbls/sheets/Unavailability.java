package org.pbls.sheets;

import java.time.DayOfWeek;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.pbls.model.Labels;

/** Reads and writes the column {@code unavailable}: days, times and ranges, as in {@code Fri; Mon 09:00-12:00}. */
final class Unavailability {
    private static final Pattern DASH = Pattern.compile("(?i) ?[-\\x{2010}-\\x{2015}\\x{2212}] ?| (?:to|until) ");
    private static final String EVERY_DAY = "daily";

    private final Slots slots;

    Unavailability(Slots slots) {
        this.slots = slots;
    }

    BitSet read(Row row) {
        BitSet all = new BitSet();
        boolean afterDayAndTime = false;
        String bareDay = "";
        for (String item : row.list(Column.UNAVAILABLE, Set.of())) {
            int split = endOfDays(item);
            String times = item.substring(split).strip();
            Optional<List<Integer>> days = days(item.substring(0, split));
            Optional<Slots.Span> span = span(times);
            // A semicolon plainly ends an item, but people also put a comma or a line break within one.
            boolean joinedToDay = !bareDay.isEmpty()
                    && Pattern.compile(Pattern.quote(bareDay) + "[, ]+" + Pattern.quote(item))
                            .matcher(row.text(Column.UNAVAILABLE))
                            .find();
            if (days.isEmpty() || span.isEmpty()) {
                boolean word = split == 0 && Character.isLetter(item.charAt(0));
                row.problem(
                        Column.UNAVAILABLE,
                        word
                                ? row.unknown("day", item.split(" ", 2)[0], slots.days)
                                : Problems.quote(item) + " is not a day, a time or a range such as Mon 09:00-12:00");
            } else if (split == 0 && (afterDayAndTime || joinedToDay)) {
                row.problem(
                        Column.UNAVAILABLE,
                        Problems.quote(item)
                                + " could be on the day before it or on every day; put a day or \"daily\" in front");
            } else {
                BitSet covered = covered(days.get(), span.get());
                if (joinedToDay && !times.isEmpty()) {
                    row.note(
                            Column.UNAVAILABLE,
                            Problems.quote(bareDay) + " is taken as the whole day, as it has no time of its own");
                }
                if (covered.isEmpty() && Clock.mayBeAfternoon(times)) {
                    row.problem(
                            Column.UNAVAILABLE,
                            Problems.quote(item) + " covers no slot; afternoons are written as 14:00 or 2pm");
                } else if (covered.isEmpty()) {
                    row.note(Column.UNAVAILABLE, Problems.quote(item) + " covers no slot of the week");
                }
                all.or(covered);
            }
            bareDay = split > 0 && times.isEmpty() ? item : "";
            afterDayAndTime = split > 0 && !times.isEmpty();
        }
        return all;
    }

    String write(IntPredicate unavailable) {
        StringJoiner items = new StringJoiner("; ");
        for (int day = 0; day < slots.days.size(); day++) {
            for (int first = 0; first < slots.count(day); ) {
                int after = first;
                while (after < slots.count(day) && unavailable.test(slots.slot(day, after))) {
                    after++;
                }
                if (after - first == slots.count(day)) {
                    items.add(slots.days.get(day));
                } else if (after > first) {
                    items.add(slots.days.get(day) + " "
                            + Labels.clock(slots.span(day, first).start()) + "-"
                            + Labels.clock(slots.span(day, after - 1).end()));
                }
                first = after + 1;
            }
        }
        return items.toString();
    }

    /** Returns the length of the longest start of an item that names days. A day's own name may hold spaces. */
    private int endOfDays(String item) {
        int end = item.length() < 100 ? item.length() : 0;
        while (end > 0 && days(item.substring(0, end)).isEmpty()) {
            end = item.lastIndexOf(' ', end - 1);
        }
        return Math.max(0, end);
    }

    private Optional<List<Integer>> days(String text) {
        if (text.isEmpty() || text.equalsIgnoreCase(EVERY_DAY)) {
            return Optional.of(IntStream.range(0, slots.days.size()).boxed().toList());
        }
        if (slots.day(text).isPresent()) {
            return Optional.of(List.of(slots.day(text).getAsInt()));
        }
        String[] ends = DASH.split(text, -1);
        Optional<DayOfWeek> from = Clock.weekday(ends[0]);
        Optional<DayOfWeek> to = Clock.weekday(ends[ends.length - 1]);
        if (ends.length <= 2 && slots.inEnglish() && from.isPresent() && to.isPresent()) {
            // These need not be days of this week.
            int length = Math.floorMod(to.get().getValue() - from.get().getValue(), 7);
            return Optional.of(IntStream.rangeClosed(0, length)
                    .flatMap(i -> slots.day(from.get().plus(i).name()).stream())
                    .boxed()
                    .toList());
        }
        OptionalInt first = slots.day(ends[0]);
        OptionalInt last = ends.length == 2 ? slots.day(ends[1]) : OptionalInt.empty();
        return first.isPresent() && last.isPresent()
                ? Optional.of(IntStream.rangeClosed(first.getAsInt(), last.getAsInt())
                        .boxed()
                        .toList())
                : Optional.empty();
    }

    /** No time is the whole day, and a single time is that minute. */
    private static Optional<Slots.Span> span(String text) {
        if (text.isEmpty()) {
            return Optional.of(new Slots.Span(0, Clock.DAY_MINUTES));
        }
        String[] ends = DASH.split(text, -1);
        OptionalInt start = Clock.time(ends[0]);
        OptionalInt end = Clock.time(ends[ends.length - 1]);
        if (ends.length > 2 || start.isEmpty() || end.isEmpty()) {
            return Optional.empty();
        }
        int from = start.getAsInt();
        int to = ends.length == 1 ? from + 1 : end.getAsInt() == 0 ? Clock.DAY_MINUTES : end.getAsInt();
        // In "2-4pm", the pm is for both.
        boolean sharedPm = !ends[0].matches("(?i).*m\\.?")
                && ends[ends.length - 1].matches("(?i).*p\\.?m\\.?")
                && from + 12 * 60 < to;
        return to > from ? Optional.of(new Slots.Span(sharedPm ? from + 12 * 60 : from, to)) : Optional.empty();
    }

    private BitSet covered(List<Integer> days, Slots.Span span) {
        BitSet covered = new BitSet();
        for (int day : days) {
            for (int i = 0; i < slots.count(day); i++) {
                covered.set(
                        slots.slot(day, i),
                        slots.span(day, i).start() < span.end()
                                && span.start() < slots.span(day, i).end());
            }
        }
        return covered;
    }
}
