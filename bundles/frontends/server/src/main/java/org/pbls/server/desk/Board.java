package org.pbls.server.desk;

import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.pbls.io.json.Figures;
import org.pbls.io.rules.Statement;
import org.pbls.io.rules.UseWriter;
import org.pbls.io.text.Text;
import org.pbls.model.Assignment;
import org.pbls.model.Instance;
import org.pbls.model.Labels;
import org.pbls.model.Original;

/** All that the page shows of a job's timetable. */
public final class Board {
    private static final int MOST_EDITS_SHOWN = 200;

    private Board() {}

    /**
     * Returns the verdict, the rules, the edits and one week.
     *
     * @param asked whose week; otherwise someone's of some kinds
     * @param event a class that the week must have; if that one's does not, it is another's
     */
    public static Figures of(
            Sitting sitting, Optional<Owner> asked, Collection<Labels.Kind> kinds, Optional<Integer> event) {
        Instance instance = sitting.instance();
        Assignment timetable = sitting.timetable();
        Optional<Owner> owner = asked.filter(given ->
                        event.isEmpty() || Arrays.binarySearch(given.events(instance, timetable), event.get()) >= 0)
                .or(() -> event.map(wanted -> Owner.showing(instance, timetable, wanted)))
                .or(() -> Owner.first(instance, timetable, kinds));
        Journal journal = Journal.of(sitting.job());
        return new Figures()
                .put("edition", sitting.job().edition())
                .put("verdict", sitting.desk().verdict(timetable).figures())
                .put(
                        "kinds",
                        Owner.KINDS.entrySet().stream()
                                .filter(kind -> instance.count(kind.getValue()) > 0)
                                .map(Map.Entry::getKey)
                                .toList())
                .put(
                        "week",
                        owner.map(found -> WeekView.of(instance, timetable, found))
                                .orElse(null))
                .put(
                        "edits",
                        journal.standing().stream()
                                .skip(Math.max(0, journal.done() - MOST_EDITS_SHOWN))
                                .map(Edit::text)
                                .toList())
                .put(
                        "dataEdited",
                        journal.standing().stream()
                                .flatMap(edit -> edit.changes().stream())
                                .anyMatch(Change::ofData))
                .put("undone", journal.undone().map(Edit::text).orElse(null))
                .put(
                        "original",
                        instance.labels().original().map(Original::format).orElse(null));
    }

    /** Returns the names of a kind, each with the number that asks for its week. */
    public static Figures names(Instance instance, Labels.Kind kind) {
        List<Owner> owners = Owner.all(instance, kind).toList();
        return new Figures()
                .put("names", owners.stream().map(owner -> owner.name(instance)).toList())
                .put("indices", owners.stream().map(Owner::index).toList());
    }

    /** Returns the rules, as rows whose weight can be changed. */
    public static Figures rules(Sitting sitting) {
        Instance instance = sitting.instance();
        UseWriter writer = new UseWriter(instance);
        return new Figures()
                .put("edition", sitting.job().edition())
                .put(
                        "rules",
                        Weights.rows(instance).stream()
                                .map(row -> rule(instance, writer, row))
                                .toList());
    }

    private static Figures rule(Instance instance, UseWriter writer, List<Integer> row) {
        int number = row.get(0);
        int weight = Weights.of(instance, number);
        Figures rule = new Figures()
                .put("number", number)
                .put("rule", Weights.ruleOf(instance, number))
                .put("uses", row.size())
                .put("required", weight == Weights.REQUIRED)
                .put("weight", weight == Weights.REQUIRED ? null : weight)
                .put("canBeRequired", Weights.useOf(instance, number).isPresent());
        if (row.size() == 1) {
            Statement statement = Weights.statementOf(instance, writer, number);
            Stream.of(Statement.Part.FOR, Statement.Part.VALUE, Statement.Part.WHEN)
                    .filter(part -> !statement.text(part).isEmpty())
                    .forEach(part -> rule.put(Text.lowerCase(part), statement.text(part)));
        }
        return rule;
    }
}
