package org.pbls.shell.timetables;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.pbls.catalogue.Published;
import org.pbls.io.json.Figures;
import org.pbls.io.options.Occasion;
import org.pbls.io.rules.InForce;
import org.pbls.io.text.Table;
import org.pbls.io.text.Text;
import org.pbls.model.Groups;
import org.pbls.model.Instance;
import org.pbls.shell.command.Command;
import org.pbls.shell.command.ExitCode;
import org.pbls.shell.command.InstanceArgument;
import org.pbls.shell.command.Invocation;
import org.pbls.shell.command.Report;
import org.pbls.shell.command.Services;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;

@CommandLine.Command(
        header = "Show an instance's statistics.",
        description = "For a public instance, under any file name, it adds the published results.",
        footer = "describe instances/pbls-large.tim")
public final class DescribeCommand implements Command {
    @Mixin
    InstanceArgument argument = new InstanceArgument(Occasion.SCORING);

    private final Table table = new Table("ll");
    private final Figures figures = new Figures();

    @Override
    public Report run(Invocation invocation, Services services) {
        Instance instance = argument.read(argument.formats(invocation, services), services);
        fact("instance", "Instance", argument.file.toString());
        addShape(instance);
        addTightness(instance);
        addRules(instance);
        services.catalogue()
                .ifPresent(catalogue -> fact("fingerprint", "Fingerprint", catalogue.fingerprint(instance)));
        Optional<Published> published = services.published(instance);
        published.ifPresent(results -> table.row(
                "Public instance", results.name() + ", from " + results.entry().home()));
        List<String> lines = new ArrayList<>(table.lines());
        published.ifPresent(results -> {
            figures.put("published", results.figures());
            lines.add("");
            lines.addAll(results.lines(Optional.empty()));
        });
        return new Report(lines, figures, ExitCode.DONE);
    }

    private void addShape(Instance instance) {
        fact("kind", "Kind", kindOf(instance));
        fact("events", "Events", instance.events());
        fact("rooms", "Rooms", instance.rooms());
        fact("features", "Features", instance.features());
        fact("students", instance.groups().count() == 0 ? "Students" : "Named students", instance.students());
        fact("groups", "Groups", instance.groups().count());
        fact("teachers", "Teachers", instance.teachers().count());
        fact("buildings", "Buildings", instance.buildings());
        fact("days", "Days", instance.week().days());
        fact("periods", "Periods a day", instance.week().periods());
        fact("enrolments", "Enrolments", over(instance.events(), instance::size).getSum());
        spread("periodsPerEvent", "Periods per event", over(instance.events(), instance::length));
        spread("studentsPerEvent", "Students per event", over(instance.events(), instance::size));
        spread("eventsPerStudent", "Events per student", over(instance.students(), s -> instance.eventsOf(s).length));
        spread("seatsPerRoom", "Seats per room", over(instance.rooms(), instance::capacity));
    }

    private void addTightness(Instance instance) {
        int events = instance.events();
        int[] inRooms = IntStream.range(0, events).filter(instance::needsRoom).toArray();
        spread(
                "roomsPerEvent",
                "Suitable rooms per event",
                over(inRooms.length, i -> instance.roomsFor(inRooms[i]).length));
        spread("slotsPerEvent", "Available slots per event", over(events, e -> availableSlots(instance, e)));
        IntSummaryStatistics conflicts = over(events, e -> conflicts(instance, e));
        spread("conflictsPerEvent", "Conflicts per event", conflicts);
        share("conflictDensity", "Conflict density", conflicts.getSum(), (long) events * (events - 1));
        share(
                "occupancy",
                "Occupancy of rooms",
                over(inRooms.length, i -> instance.length(inRooms[i])).getSum(),
                instance.rooms()
                        * IntStream.range(0, instance.slots())
                                .filter(instance::hasSlot)
                                .count());
        fact(
                "orderedPairs",
                "Ordered pairs",
                over(events, e -> instance.successorsOf(e).length).getSum());
        fact(
                "eventsWithoutStudents",
                "Events without students",
                over(events, e -> instance.size(e) == 0 ? 1 : 0).getSum());
        fact(
                "eventsWithoutRoom",
                "Events that no room suits",
                over(inRooms.length, i -> instance.roomsFor(inRooms[i]).length == 0 ? 1 : 0)
                        .getSum());
        fact("eventsNeedingNoRoom", "Events that need no room", events - inRooms.length);
    }

    private void addRules(Instance instance) {
        List<InForce> rules = InForce.in(instance);
        figures.put("rulesInForce", rules.stream().map(InForce::figures).toList());
        table.row("Rules in force", rules.isEmpty() ? "none" : rules.get(0).text());
        rules.stream().skip(1).forEach(rule -> table.row("", rule.text()));
    }

    private static String kindOf(Instance instance) {
        boolean general = instance.groups().count() > 0
                || IntStream.range(0, instance.events())
                        .anyMatch(e -> instance.length(e) > 1 || !instance.needsRoom(e));
        if (general) {
            return "general";
        }
        return instance.hasSlotRules() ? "itc2007" : "socha";
    }

    private void fact(String key, String label, Object value) {
        figures.put(key, value);
        table.row(label, value);
    }

    private void spread(String key, String label, IntSummaryStatistics values) {
        int min = values.getCount() == 0 ? 0 : values.getMin();
        int max = values.getCount() == 0 ? 0 : values.getMax();
        figures.put(
                key,
                new Figures().put("min", min).put("mean", values.getAverage()).put("max", max));
        String range = Text.decimal(values.getAverage(), 1) + " (" + min + " to " + max + ")";
        table.row(label, values.getCount() == 0 ? "-" : range);
    }

    private void share(String key, String label, long part, long whole) {
        double share = whole == 0 ? 0 : (double) part / whole;
        figures.put(key, share);
        table.row(label, Text.decimal(100 * share, 1) + "%");
    }

    private static IntSummaryStatistics over(int count, IntUnaryOperator value) {
        return IntStream.range(0, count).map(value).summaryStatistics();
    }

    /** The other events that share a student or a group with this one, which is what the literature counts. */
    private static int conflicts(Instance instance, int event) {
        BitSet others = new BitSet(instance.events());
        for (int student : instance.studentsOf(event)) {
            for (int other : instance.eventsOf(student)) {
                others.set(other);
            }
        }
        Groups groups = instance.groups();
        Arrays.stream(groups.of(event))
                .flatMap(group -> Arrays.stream(groups.smallestPartsOf(group)))
                .flatMap(part -> Arrays.stream(groups.eventsOf(part)))
                .forEach(others::set);
        others.clear(event);
        return others.cardinality();
    }

    private static int availableSlots(Instance instance, int event) {
        return (int) IntStream.range(0, instance.slots())
                .filter(slot -> instance.available(event, slot))
                .count();
    }
}
