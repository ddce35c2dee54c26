package org.pbls.io.text;

import java.time.DayOfWeek;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.pbls.model.Instance;
import org.pbls.model.Labels;

/**
 * Reads days, times and ranges, as in {@code Fri; Mon 09:00-12:00}, as the slots of a week that they touch.
 *
 * @param days the days' names
 * @param slots the slots that the week has
 */
public record WeekTimes(List<String> days, List<Slot> slots) {
    private static final String EVERY_DAY = "daily";

    /** A slot by the model's number, with its start and end in minutes after midnight. */
    public record Slot(int number, int day, int start, int end) {}

    /** Takes what there is to say of an item, and knows where the text stands. */
    public interface Remarks {
        /** The item is refused. */
        void problem(String item, String why);

        /** The item is read, though perhaps not as it was meant. */
        void note(String item, String text);

        /** The item is refused, as it starts with a word that is no day. */
        void unknownDay(String word);
    }

    private record Span(int start, int end) {}

    public static WeekTimes of(Instance instance) {
        Labels labels = instance.labels();
        return new WeekTimes(
                IntStream.range(0, instance.week().days())
                        .mapToObj(day -> labels.name(Labels.Kind.DAY, day))
                        .toList(),
                IntStream.range(0, instance.slots())
                        .filter(instance::hasSlot)
                        .mapToObj(slot ->
                                new Slot(slot, instance.week().dayOf(slot), labels.start(slot), labels.end(slot)))
                        .toList());
    }

    /** Words some slots as {@link #read} takes them. */
    public String write(IntPredicate chosen) {
        StringJoiner items = new StringJoiner("; ");
        Map<Integer, List<Slot>> byDay =
                slots.stream().collect(Collectors.groupingBy(Slot::day, TreeMap::new, Collectors.toList()));
        byDay.forEach((day, own) -> {
            for (int first = 0; first < own.size(); ) {
                int after = first;
                while (after < own.size() && chosen.test(own.get(after).number)) {
                    after++;
                }
                if (after - first == own.size()) {
                    items.add(days.get(day));
                } else if (after > first) {
                    items.add(days.get(day) + " " + Labels.clock(own.get(first).start) + "-"
                            + Labels.clock(own.get(after - 1).end));
                }
                first = after + 1;
            }
        });
        return items.toString();
    }

    public BitSet read(String text, Remarks remarks) {
        BitSet all = new BitSet();
        boolean afterDayAndTime = false;
        String bareDay = "";
        for (String item : Items.split(text, Set.of())) {
            if (item.isEmpty()) {
                continue;
            }
            int split = endOfDays(item);
            String times = item.substring(split).strip();
            Optional<List<Integer>> named = daysIn(item.substring(0, split));
            Optional<Span> span = span(times);
            // A semicolon plainly ends an item, but people also put a comma or a line break within one.
            boolean joinedToDay = !bareDay.isEmpty()
                    && Pattern.compile(Pattern.quote(bareDay) + "[, ]+" + Pattern.quote(item))
                            .matcher(Items.oneLine(text))
                            .find();
            if (named.isEmpty() || span.isEmpty()) {
                refuse(item, split > 0, remarks);
            } else if (split == 0 && (afterDayAndTime || joinedToDay)) {
                remarks.problem(item, "could be on the day before it or on every day; put a day or \"daily\" in front");
            } else {
                BitSet covered = covered(named.get(), span.get());
                if (joinedToDay && !times.isEmpty()) {
                    remarks.note(bareDay, "is taken as the whole day, as it has no time of its own");
                }
                if (covered.isEmpty() && Clock.mayBeAfternoon(times.replaceFirst("^0", ""))) {
                    remarks.problem(item, "covers no slot; afternoons are written as 14:00 or 2pm");
                } else if (covered.isEmpty()) {
                    remarks.note(item, "covers no slot of the week");
                }
                all.or(covered);
            }
            bareDay = split > 0 && times.isEmpty() ? item : "";
            afterDayAndTime = split > 0 && !times.isEmpty();
        }
        return all;
    }

    private static void refuse(String item, boolean hasDay, Remarks remarks) {
        if (!hasDay && Character.isLetter(item.charAt(0))) {
            remarks.unknownDay(item.split(" ", 2)[0]);
        } else {
            remarks.problem(item, "is not a day, a time or a range such as Mon 09:00-12:00");
        }
    }

    /** Returns the length of the longest start of an item that names days. A day's own name may hold spaces. */
    private int endOfDays(String item) {
        int end = item.length() < 100 ? item.length() : 0;
        while (end > 0 && daysIn(item.substring(0, end)).isEmpty()) {
            end = item.lastIndexOf(' ', end - 1);
        }
        return Math.max(0, end);
    }

    private Optional<List<Integer>> daysIn(String text) {
        if (text.isEmpty() || text.equalsIgnoreCase(EVERY_DAY)) {
            return Optional.of(IntStream.range(0, days.size()).boxed().toList());
        }
        if (day(text).isPresent()) {
            return Optional.of(List.of(day(text).getAsInt()));
        }
        String[] ends = Clock.DASH.split(text, -1);
        Optional<List<DayOfWeek>> english = Clock.weekdays(text);
        if (english.isPresent() && inEnglish()) {
            // These need not be days of this week.
            return Optional.of(english.get().stream()
                    .flatMapToInt(each -> day(each.name()).stream())
                    .boxed()
                    .toList());
        }
        OptionalInt first = day(ends[0]);
        OptionalInt last = ends.length == 2 ? day(ends[1]) : OptionalInt.empty();
        return first.isPresent() && last.isPresent()
                ? Optional.of(IntStream.rangeClosed(first.getAsInt(), last.getAsInt())
                        .boxed()
                        .toList())
                : Optional.empty();
    }

    /** No time is the whole day, and a single time is that minute. */
    private static Optional<Span> span(String text) {
        if (text.isEmpty()) {
            return Optional.of(new Span(0, Clock.DAY_MINUTES));
        }
        String[] ends = Clock.DASH.split(text, -1);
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
        return to > from ? Optional.of(new Span(sharedPm ? from + 12 * 60 : from, to)) : Optional.empty();
    }

    private OptionalInt day(String text) {
        return Clock.dayAmong(days, text);
    }

    private boolean inEnglish() {
        return days.stream().allMatch(day -> Clock.weekday(day).isPresent());
    }

    private BitSet covered(List<Integer> named, Span span) {
        BitSet covered = new BitSet();
        slots.stream()
                .filter(slot -> named.contains(slot.day()) && slot.start() < span.end() && span.start() < slot.end())
                .forEach(slot -> covered.set(slot.number()));
        return covered;
    }
}
