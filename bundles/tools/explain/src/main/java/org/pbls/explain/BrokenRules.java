package org.pbls.explain;

import static org.pbls.model.TimetableView.NONE;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pbls.io.json.Figures;
import org.pbls.io.text.Table;
import org.pbls.io.text.Text;
import org.pbls.model.Assignment;
import org.pbls.model.Breach;
import org.pbls.model.Instance;
import org.pbls.model.Labels;
import org.pbls.model.Use;

/** Where a timetable goes against the instance's rules, in words and figures. */
final class BrokenRules {
    private record Row(String rule, boolean required, int weight) {
        Row(Use use) {
            this(use.rule(), use.required(), use.weight());
        }
    }

    /** In the order of the rules. */
    final List<Breach> required;

    /** The dearest first. */
    final List<Breach> weighted;

    private final List<Breach> all;
    private final Instance instance;
    private final Assignment timetable;
    private final boolean roomsMatter;

    BrokenRules(Instance instance, Assignment timetable) {
        this.instance = instance;
        this.timetable = timetable;
        roomsMatter = instance.chargesForRooms();
        all = Breach.in(instance, timetable);
        required = all.stream().filter(breach -> breach.use().required()).toList();
        weighted = all.stream()
                .filter(breach -> breach.points() > 0)
                .sorted(Comparator.comparingInt(breach -> -breach.points()))
                .toList();
    }

    /** Adds a row for each rule and weight, whether it is broken or not. */
    void addTotals(Table table) {
        Map<Row, Integer> counts = new LinkedHashMap<>();
        instance.rules().forEach(use -> counts.put(new Row(use), 0));
        all.forEach(breach -> counts.merge(new Row(breach.use()), breach.count(), Integer::sum));
        counts.forEach(
                (row, count) -> table.row(row.rule, count, row.required ? "required" : row.weight, count * row.weight));
    }

    List<Figures> figures() {
        return Stream.concat(required.stream(), weighted.stream())
                .map(this::figures)
                .toList();
    }

    /** As in {@code max-gaps, group 1A, Tue: ALG1, ANA2 (counts 2, 6 points)}. */
    String text(Breach breach) {
        String about = about(breach);
        String where = breach.use().rule() + (about.isEmpty() ? "" : ", " + about);
        boolean withRooms = breach.person().isEmpty() && roomsMatter;
        String events = Wording.some(
                breach.events().stream().map(event -> nameOf(event, withRooms)).toList());
        return where + ": " + (events.isEmpty() ? "no class" : events) + " (counts " + breach.count()
                + (breach.use().required() ? "" : ", " + Text.plural(breach.points(), "point")) + ")";
    }

    /** As in {@code group 1A, Tue}; may be empty. */
    String about(Breach breach) {
        return Stream.of(breach.person().map(Wording::person), dayOf(breach))
                .flatMap(Optional::stream)
                .collect(Collectors.joining(", "));
    }

    private String nameOf(int event, boolean withRoom) {
        int room = withRoom ? timetable.roomOf(event) : NONE;
        return instance.labels().event(event)
                + (room == NONE ? "" : " in " + instance.labels().name(Labels.Kind.ROOM, room));
    }

    private Figures figures(Breach breach) {
        Figures figures = new Figures()
                .put("rule", breach.use().rule())
                .put("required", breach.use().required())
                .put("count", breach.count())
                .put("penalty", breach.points());
        breach.person().ifPresent(person -> figures.put(Text.lowerCase(person.kind()), person.name()));
        return figures.put("day", dayOf(breach).orElse(null))
                .put(
                        "events",
                        breach.events().stream().map(instance.labels()::event).toList())
                .put("text", text(breach));
    }

    /** A breach that is about no day in particular still has one if all its events are on it. */
    private Optional<String> dayOf(Breach breach) {
        int[] days = breach.day() != NONE
                ? new int[] {breach.day()}
                : breach.events().stream()
                        .mapToInt(timetable::slotOf)
                        .map(slot -> slot == NONE ? NONE : instance.week().dayOf(slot))
                        .distinct()
                        .toArray();
        return days.length == 1 && days[0] != NONE
                ? Optional.of(instance.labels().name(Labels.Kind.DAY, days[0]))
                : Optional.empty();
    }
}
