package org.pbls.explain;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.pbls.io.json.Figures;
import org.pbls.io.text.Table;
import org.pbls.io.text.Text;
import org.pbls.model.Instance;
import org.pbls.model.Labels;
import org.pbls.model.Move;
import org.pbls.model.Timetable;

/** Every other slot for one event, the best first: a table for people, and rows for programs. */
final class Alternatives {
    final Table table = new Table("lrl").row("slot", "penalty", "room, or what is in the way");
    final List<Figures> rows = new ArrayList<>();

    private final Instance instance;

    Alternatives(Timetable timetable, int event) {
        instance = timetable.instance();
        List<Prospect> prospects = Prospect.of(timetable, event);
        prospects.stream()
                .filter(prospect -> prospect.obstacle() == Prospect.Obstacle.FREE)
                .map(prospect -> Map.entry(
                        prospect.slot(),
                        Trial.of(timetable, new Move().toSlot(event, prospect.slot()))
                                .orElseThrow()))
                .sorted(Map.Entry.comparingByValue(
                        Comparator.comparingInt(Trial::broken).thenComparingInt(Trial::change)))
                .forEach(free -> addFree(event, free.getKey(), free.getValue()));
        prospects.stream()
                .filter(prospect -> prospect.obstacle() != Prospect.Obstacle.FREE)
                .forEach(this::addBlocked);
    }

    private void addFree(int event, int slot, Trial trial) {
        String detail = trial.room(instance, event) + ofRequired(trial.broken());
        table.row(instance.labels().slot(slot), String.format(Locale.ROOT, "%+d", trial.change()), detail);
        rows.add(when(slot)
                .put("change", trial.change())
                .put("brokenChange", instance.rules().isEmpty() ? null : trial.broken())
                .put("detail", detail));
    }

    private static String ofRequired(int broken) {
        return broken == 0
                ? ""
                : (broken > 0 ? ", but breaks " : ", and mends ") + Text.plural(Math.abs(broken), "required rule");
    }

    private void addBlocked(Prospect prospect) {
        String detail = prospect.detail().get();
        table.row(instance.labels().slot(prospect.slot()), "", detail);
        rows.add(when(prospect.slot())
                .put("obstacle", Text.lowerCase(prospect.obstacle()))
                .put("detail", detail));
    }

    private Figures when(int slot) {
        Labels labels = instance.labels();
        return new Figures()
                .put("day", labels.name(Labels.Kind.DAY, instance.week().dayOf(slot)))
                .put("start", Labels.clock(labels.start(slot)));
    }
}
