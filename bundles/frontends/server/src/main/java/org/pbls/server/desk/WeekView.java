package org.pbls.server.desk;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.pbls.io.json.Figures;
import org.pbls.io.text.WeekTimes;
import org.pbls.io.week.Block;
import org.pbls.io.week.Row;
import org.pbls.io.week.WeekLayout;
import org.pbls.model.Assignment;
import org.pbls.model.Instance;
import org.pbls.model.Labels;
import org.pbls.model.Week;

/** One owner's week as a grid. */
final class WeekView {
    private final Instance instance;
    private final Owner owner;
    private final WeekLayout layout;

    private WeekView(Instance instance, Assignment timetable, Owner owner) {
        this.instance = instance;
        this.owner = owner;
        layout = new WeekLayout(instance, timetable);
    }

    static Figures of(Instance instance, Assignment timetable, Owner owner) {
        WeekView view = new WeekView(instance, timetable, owner);
        Cards cards = new Cards(instance, timetable);
        int[] events = owner.events(instance, timetable);
        return new Figures()
                .put("kind", owner.kindName())
                .put("index", owner.index())
                .put("name", owner.name(instance))
                .put("markable", owner.markable(instance).length > 0)
                .put("days", WeekTimes.of(instance).days())
                .put("rows", view.layout.rows().stream().map(WeekView::row).toList())
                .put(
                        "slots",
                        IntStream.range(0, instance.slots())
                                .filter(instance::hasSlot)
                                .mapToObj(view::slot)
                                .toList())
                .put(
                        "blocks",
                        view.layout.blocks(events).stream()
                                .map(block -> block(block, cards))
                                .toList())
                .put(
                        "leftOut",
                        Arrays.stream(events)
                                .filter(event -> !view.layout.placed(event))
                                .mapToObj(event -> Cards.link(instance, event))
                                .toList());
    }

    private static Figures row(Row row) {
        return new Figures()
                .put("start", Labels.clock(row.start()))
                .put("end", Labels.clock(row.end()))
                .put("break", row.isBreak());
    }

    private static Figures block(Block block, Cards cards) {
        return new Figures()
                .put("day", block.day())
                .put("row", block.row())
                .put("rows", block.rows())
                .put("lane", block.lane())
                .put("lanes", block.lanes())
                .put("classes", block.events().stream().map(cards::of).toList());
    }

    private Figures slot(int slot) {
        Week week = instance.week();
        boolean marked = Arrays.stream(owner.markable(instance))
                .anyMatch(index -> instance.unavailable(owner.kind(), index, slot));
        boolean inGroup = owner.kind() == Labels.Kind.GROUP || owner.kind() == Labels.Kind.STUDENT;
        boolean away = inGroup
                && (instance.person(owner.kind(), owner.index()).open(week.dayOf(slot)) >>> week.periodOf(slot) & 1)
                        == 0;
        return new Figures()
                .put("slot", slot)
                .put("name", instance.labels().slot(slot))
                .put("day", week.dayOf(slot))
                .put("row", layout.topOf(slot))
                .put("rows", layout.bottomOf(slot) - layout.topOf(slot))
                .put("marked", marked)
                .put("unavailable", marked || away);
    }
}
