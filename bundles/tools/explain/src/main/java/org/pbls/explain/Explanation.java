package org.pbls.explain;

import static org.pbls.model.TimetableView.NONE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.pbls.api.Names;
import org.pbls.io.json.Figures;
import org.pbls.io.text.Table;
import org.pbls.io.text.Text;
import org.pbls.model.Assignment;
import org.pbls.model.Instance;
import org.pbls.model.Labels;
import org.pbls.model.Leeway;
import org.pbls.model.Objective;
import org.pbls.model.Score;
import org.pbls.model.Timetable;

/** Why an instance cannot be completed, and why a timetable is as it is: lines for people, and figures for programs. */
public final class Explanation {
    private static final int MOST_REQUIRED = 200;

    private final List<String> lines = new ArrayList<>();
    private final Figures figures = new Figures();
    private final Instance instance;
    private final int top;
    private final boolean possible;

    /** Starts with the findings in the data. Lists in the lines are cut to their first so many rows. */
    public Explanation(Instance instance, Function<Instance, Leeway> leeway, int top) {
        this.instance = instance;
        this.top = top;
        List<Finding> findings = Finding.in(instance, leeway);
        possible = findings.isEmpty();
        figures.put("findings", findings.stream().map(Finding::figures).toList());
        if (possible) {
            lines.add("Nothing that can be counted rules out a complete timetable.");
        } else {
            lines.add("No timetable can be complete:");
            addCut(findings.stream().map(Finding::text).toList(), Math.max(top, 50));
        }
    }

    public boolean possible() {
        return possible;
    }

    public List<String> lines() {
        return lines;
    }

    public Figures figures() {
        return figures;
    }

    /** Adds a timetable's faults, the rules that it breaks, its penalty by constraint, event and person, and what blocks its unplaced events. */
    public Explanation of(Assignment timetable) {
        Score score = Score.of(instance, timetable);
        List<String> violations = Violations.in(instance, timetable);
        figures.put(score).put("violations", violations);
        if (!violations.isEmpty()) {
            heading("It breaks hard constraints:");
            addCut(violations, Math.max(top, 50));
        }
        BrokenRules rules = new BrokenRules(instance, timetable);
        figures.put("breaches", rules.figures());
        if (!rules.required.isEmpty()) {
            heading("It breaks required rules:");
            addCut(rules.required.stream().map(rules::text).toList(), Math.max(top, MOST_REQUIRED));
        }
        addPenalty(score, rules);
        Blame blame = new Blame(instance, timetable);
        addShares("event", "byEvent", blame.events);
        addShares("student", "byStudent", blame.students);
        addShares("group", "byGroup", blame.groups);
        addUnplaced(timetable);
        return this;
    }

    private void addPenalty(Score score, BrokenRules rules) {
        Objective weights = instance.objective();
        Table table = new Table("lrrr").row("", "count", "weight", "penalty");
        addConstraint(table, "class in a day's last slot", score.lastSlot(), weights.lastSlot());
        addConstraint(table, "third or later class in a row", score.consecutive(), weights.consecutive());
        addConstraint(table, "single class on a day", score.singleClass(), weights.singleClass());
        rules.addTotals(table);
        heading("Penalty " + score.penalty() + ", by constraint:");
        addCut(table.lines(), Integer.MAX_VALUE);
        if (!rules.weighted.isEmpty()) {
            heading("Weighted rules, the worst " + Math.min(top, rules.weighted.size()) + " of " + rules.weighted.size()
                    + " breaches:");
            addCut(rules.weighted.stream().limit(top).map(rules::text).toList(), top);
        }
    }

    /** Where rules have taken its place, a constraint that is turned off is no news. */
    private void addConstraint(Table table, String name, int count, int weight) {
        if (weight > 0 || instance.rules().isEmpty()) {
            table.row(name, count, weight, count * weight);
        }
    }

    /** Adds where else each meeting of an event could go, and at what cost. */
    public Explanation ofEvent(String name, Assignment timetable) {
        Labels labels = instance.labels();
        int[] events = IntStream.range(0, instance.events())
                .filter(event -> labels.event(event).equals(name)
                        || labels.name(Labels.Kind.EVENT, event).equals(name))
                .toArray();
        if (events.length == 0) {
            throw Names.unknown(
                    "event",
                    name,
                    IntStream.range(0, instance.events())
                            .mapToObj(event -> labels.name(Labels.Kind.EVENT, event))
                            .toList());
        }
        Timetable live = load(timetable);
        List<String> violations = Violations.in(instance, timetable);
        figures.put("violations", violations);
        if (!violations.isEmpty()) {
            IntStream lifted = IntStream.range(0, instance.events())
                    .filter(event -> live.slotOf(event) != timetable.slotOf(event));
            heading("It breaks hard constraints, so these count as unplaced below: "
                    + Wording.events(instance, lifted));
            addCut(violations, top);
        }
        figures.put(Score.of(instance, timetable))
                .put(
                        "meetings",
                        Arrays.stream(events)
                                .mapToObj(event -> addProspects(live, event))
                                .toList());
        return this;
    }

    private Figures addProspects(Timetable live, int event) {
        Labels labels = instance.labels();
        int own = live.slotOf(event);
        heading(labels.event(event) + ", with " + Text.plural(instance.size(event), "student")
                + (instance.length(event) == 1 ? "" : " for " + instance.length(event) + " periods") + ", is "
                + (own == NONE ? "unplaced" : "at " + Wording.place(instance, own, live.roomOf(event)))
                + ". Other slots:");
        Alternatives alternatives = new Alternatives(live, event);
        addCut(alternatives.table.lines(), Integer.MAX_VALUE);
        return new Figures().put("event", labels.event(event)).put("slots", alternatives.rows);
    }

    private void addShares(String kind, String key, List<Blame.Share> shares) {
        Objective weights = instance.objective();
        figures.put(
                key,
                shares.stream()
                        .map(share -> new Figures()
                                .put(kind, share.name)
                                .put("penalty", share.penalty(weights))
                                .put("lastSlot", share.lastSlot)
                                .put("consecutive", share.consecutive)
                                .put("singleClass", share.singleClass))
                        .toList());
        if (!shares.isEmpty()) {
            Table table = new Table("lrrrr").row(kind, "penalty", "last slot", "in a row", "single");
            shares.stream()
                    .limit(top)
                    .forEach(share -> table.row(
                            share.name, share.penalty(weights), share.lastSlot, share.consecutive, share.singleClass));
            heading("By " + kind + ", the worst " + Math.min(top, shares.size()) + " of " + shares.size() + ":");
            addCut(table.lines(), Integer.MAX_VALUE);
        }
    }

    private void addUnplaced(Assignment timetable) {
        int[] events = IntStream.range(0, instance.events())
                .filter(event -> timetable.slotOf(event) == NONE)
                .toArray();
        List<Figures> rows = new ArrayList<>();
        if (events.length > 0) {
            Timetable live = load(timetable);
            heading("Unplaced:");
            for (int event : events) {
                String why = LeftOut.of(live, event).text();
                lines.add("  " + instance.labels().event(event) + " " + why);
                rows.add(new Figures()
                        .put("event", instance.labels().event(event))
                        .put("students", instance.size(event))
                        .put("text", why));
            }
        }
        figures.put("unplacedEvents", rows);
    }

    /** Events whose places break a hard constraint count as unplaced. */
    private Timetable load(Assignment timetable) {
        Timetable live = new Timetable(instance);
        live.load(timetable);
        return live;
    }

    private void heading(String text) {
        lines.add("");
        lines.add(text);
    }

    private void addCut(List<String> rows, int most) {
        rows.stream().limit(most).forEach(row -> lines.add("  " + row));
        if (rows.size() > most) {
            lines.add("  and " + (rows.size() - most) + " more");
        }
    }
}
