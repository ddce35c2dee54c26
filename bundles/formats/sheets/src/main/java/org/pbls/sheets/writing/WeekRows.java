package org.pbls.sheets.writing;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pbls.io.memory.Allowance;
import org.pbls.io.text.Clock;
import org.pbls.model.Instance;
import org.pbls.model.Labels;
import org.pbls.sheets.header.Column;
import org.pbls.sheets.header.Schema;
import org.pbls.sheets.week.Slots;

/** Writes the table {@code week}. */
final class WeekRows {
    private record Entry(String day, Slots.Span span) {}

    private static final List<String> DAYS = List.of("Mon", "Tue", "Wed", "Thu", "Fri", "Sat", "Sun");

    private final Instance instance;
    private final Labels labels;
    private final Consumer<String> losses;

    WeekRows(Instance instance, Consumer<String> losses) {
        this.instance = instance;
        this.losses = losses;
        labels = instance.labels();
    }

    /** Tables with rules always say which rows are breaks, so that no long pause is taken for one. */
    List<List<Object>> rows(boolean ruled, Allowance memory) {
        TableDraft<Entry> table = new TableDraft<Entry>(Schema.WEEK)
                .column(Column.DAY, Entry::day)
                .column(Column.START, entry -> Labels.clock(entry.span.start()))
                .column(Column.END, entry -> Labels.clock(entry.span.end()));
        Function<Entry, Object> isBreak = entry -> entry.span.isBreak() ? "yes" : "";
        return (ruled ? table.column(Column.BREAK, isBreak) : table.ifUsed(Column.BREAK, isBreak))
                .rows(entries(), memory);
    }

    /** Days from Monday on that are all alike share their rows, so that a period is changed in one place. */
    private Stream<Entry> entries() {
        List<List<Entry>> days = IntStream.range(0, instance.week().days())
                .mapToObj(this::entriesOf)
                .toList();
        List<Slots.Span> first = spansOf(days.get(0));
        boolean alike = days.size() > 1
                && days.size() <= DAYS.size()
                && IntStream.range(0, days.size())
                        .allMatch(day -> labels.name(Labels.Kind.DAY, day).equals(DAYS.get(day))
                                && spansOf(days.get(day)).equals(first));
        return alike
                ? first.stream().map(span -> new Entry(DAYS.get(0) + "-" + DAYS.get(days.size() - 1), span))
                : days.stream().flatMap(List::stream);
    }

    private static List<Slots.Span> spansOf(List<Entry> day) {
        return day.stream().map(Entry::span).toList();
    }

    /** A break that has no times of its own fills the pause between its neighbours. */
    private List<Entry> entriesOf(int day) {
        List<Entry> entries = new ArrayList<>();
        int after = (day + 1) * instance.week().periods();
        int last = 0;
        for (int slot = day * instance.week().periods(); slot < after; slot++) {
            int next = IntStream.range(slot + 1, after)
                    .filter(instance::hasSlot)
                    .map(labels::start)
                    .findFirst()
                    .orElse(Clock.DAY_MINUTES);
            boolean timed = instance.hasSlot(slot) || (labels.start(slot) >= last && labels.end(slot) <= next);
            Slots.Span span = new Slots.Span(
                    timed ? labels.start(slot) : last, timed ? labels.end(slot) : next, !instance.hasSlot(slot));
            if (span.start() < span.end() && !(span.isBreak() && entries.isEmpty())) {
                entries.add(new Entry(labels.name(Labels.Kind.DAY, day), span));
                last = span.end();
            } else if (!entries.isEmpty() && instance.hasSlot(slot - 1)) {
                losses.accept("the tables cannot hold a break that takes no time, as after " + labels.slot(slot - 1));
            }
        }
        return entries;
    }
}
