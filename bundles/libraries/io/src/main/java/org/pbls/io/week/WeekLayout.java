package org.pbls.io.week;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.pbls.model.Assignment;
import org.pbls.model.Instance;
import org.pbls.model.Labels;
import org.pbls.model.Week;

/**
 * Lays a timetable out as grids with a column for each day. Their rows go by the clock and not by period, as days may start,
 * pause and end at different times.
 */
public final class WeekLayout {
    /** A shorter time between slots is for changing rooms, and gets no row unless the week states a break there. */
    private static final int BREAK_MINUTES = 30;

    private final Instance instance;
    private final Assignment timetable;
    private final Week week;
    private final Labels labels;

    /** Those of the week, and any other in which a faulty timetable starts a class. */
    private final BitSet shown = new BitSet();

    private final List<Row> rows = new ArrayList<>();

    /** By slot: its first row, and the one after its last. */
    private final int[] tops;

    private final int[] bottoms;

    public WeekLayout(Instance instance, Assignment timetable) {
        this.instance = instance;
        this.timetable = timetable;
        week = instance.week();
        labels = instance.labels();
        IntStream.range(0, week.slots()).filter(instance::hasSlot).forEach(shown::set);
        IntStream.range(0, instance.events()).filter(this::placed).forEach(event -> shown.set(timetable.slotOf(event)));
        int[] times = shown.stream()
                .flatMap(slot -> IntStream.of(labels.start(slot), labels.end(slot)))
                .distinct()
                .sorted()
                .toArray();
        for (int i = 1; i < times.length; i++) {
            Row row = rowBetween(times[i - 1], times[i]);
            if (!row.isBreak() || row.end() - row.start() >= BREAK_MINUTES || statedBreak(row)) {
                rows.add(row);
            }
        }
        tops = IntStream.range(0, week.slots())
                .map(slot -> rowsBefore(labels.start(slot)))
                .toArray();
        bottoms = IntStream.range(0, week.slots())
                .map(slot -> rowsBefore(labels.end(slot)))
                .toArray();
    }

    /** Returns the rows, which all grids of the timetable have in common. */
    public List<Row> rows() {
        return List.copyOf(rows);
    }

    /** Returns a slot's first row. */
    public int topOf(int slot) {
        return tops[slot];
    }

    /** Returns the row after a slot's last. */
    public int bottomOf(int slot) {
        return bottoms[slot];
    }

    public boolean placed(int event) {
        return timetable.slotOf(event) != Assignment.UNPLACED;
    }

    /** Returns when a placed event starts and ends, as in {@code 14:00–17:00}. */
    public String time(int event) {
        return Row.time(
                rows.get(top(event)).start(), rows.get(bottom(event) - 1).end());
    }

    /** Returns the blocks of a grid that shows some events, by day and row. Those that are not placed are in none. */
    public List<Block> blocks(int[] events) {
        List<Integer> sorted = Arrays.stream(events)
                .filter(this::placed)
                .boxed()
                .sorted(Comparator.comparingInt(this::day).thenComparingInt(this::top))
                .toList();
        List<Block> blocks = new ArrayList<>();
        int from = 0;
        while (from < sorted.size()) {
            int day = day(sorted.get(from));
            int bottom = bottom(sorted.get(from));
            int to = from + 1;
            while (to < sorted.size() && day(sorted.get(to)) == day && top(sorted.get(to)) < bottom) {
                bottom = Math.max(bottom, bottom(sorted.get(to++)));
            }
            blocks.addAll(sideBySide(sorted.subList(from, to), day, bottom));
            from = to;
        }
        return blocks;
    }

    /** Gives each of a run of overlapping events the first lane that is free. */
    private List<Block> sideBySide(List<Integer> run, int day, int bottom) {
        int[] freeFrom = new int[Block.MOST_LANES];
        int[] laneOf = new int[run.size()];
        for (int i = 0; i < laneOf.length; i++) {
            while (freeFrom[laneOf[i]] > top(run.get(i))) {
                if (++laneOf[i] == Block.MOST_LANES) {
                    return stacked(run, day, bottom);
                }
            }
            freeFrom[laneOf[i]] = bottom(run.get(i));
        }
        int lanes = Arrays.stream(laneOf).max().orElse(0) + 1;
        return IntStream.range(0, run.size())
                .mapToObj(i -> {
                    int event = run.get(i);
                    return new Block(day, top(event), bottom(event) - top(event), laneOf[i], lanes, List.of(event));
                })
                .toList();
    }

    /** Lists the events that start together in one block, which lasts until others start, so that no busy row looks free. */
    private List<Block> stacked(List<Integer> run, int day, int bottom) {
        NavigableMap<Integer, List<Integer>> byTop = new TreeMap<>();
        run.forEach(event ->
                byTop.computeIfAbsent(top(event), row -> new ArrayList<>()).add(event));
        List<Block> blocks = new ArrayList<>();
        byTop.forEach((top, events) -> {
            Integer next = byTop.higherKey(top);
            blocks.add(new Block(day, top, (next == null ? bottom : next) - top, 0, 1, events));
        });
        return blocks;
    }

    private int day(int event) {
        return week.dayOf(timetable.slotOf(event));
    }

    private int top(int event) {
        return tops[timetable.slotOf(event)];
    }

    /** An event that runs past its day's end is cut off there. */
    private int bottom(int event) {
        int first = timetable.slotOf(event);
        int periods = Math.min(instance.length(event), week.periods() - week.periodOf(first));
        int bottom = bottoms[first];
        for (int slot = first + 1; slot < first + periods; slot++) {
            bottom = Math.max(bottom, shown.get(slot) ? bottoms[slot] : 0);
        }
        return bottom;
    }

    private Row rowBetween(int start, int end) {
        List<Row.State> days = new ArrayList<>();
        for (int day = 0; day < week.days(); day++) {
            if (slotsOf(day).anyMatch(slot -> labels.start(slot) <= start && end <= labels.end(slot))) {
                days.add(Row.State.OPEN);
            } else if (slotsOf(day).anyMatch(slot -> labels.end(slot) <= start)
                    && slotsOf(day).anyMatch(slot -> end <= labels.start(slot))) {
                days.add(Row.State.BREAK);
            } else {
                days.add(Row.State.CLOSED);
            }
        }
        return new Row(start, end, List.copyOf(days));
    }

    /** An omitted slot may have no time of its own, so its time is that between its neighbours. */
    private boolean statedBreak(Row row) {
        return shown.stream().anyMatch(slot -> {
            int next = shown.nextSetBit(slot + 1);
            return next > slot + 1
                    && week.dayOf(next) == week.dayOf(slot)
                    && labels.end(slot) <= row.start()
                    && row.end() <= labels.start(next);
        });
    }

    private IntStream slotsOf(int day) {
        return IntStream.range(day * week.periods(), (day + 1) * week.periods()).filter(shown::get);
    }

    private int rowsBefore(int time) {
        return (int) rows.stream().filter(row -> row.end() <= time).count();
    }
}
