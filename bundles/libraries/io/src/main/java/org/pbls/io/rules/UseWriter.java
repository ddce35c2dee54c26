package org.pbls.io.rules;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pbls.io.text.WeekTimes;
import org.pbls.model.Instance;
import org.pbls.model.Labels;
import org.pbls.model.Use;

/** Turns an instance's rules back into statements. */
public final class UseWriter {
    private final Instance instance;
    private final Directory directory;
    private final WeekTimes times;

    public UseWriter(Instance instance) {
        this.instance = instance;
        times = WeekTimes.of(instance);
        directory = new Directory(instance);
    }

    /** Returns the paper's three where they have a weight, and then the uses. */
    public static List<Statement> statementsOf(Instance instance) {
        Stream<Statement> paper = InForce.ofObjective(instance.objective())
                .filter(rule -> instance.students() + instance.groups().count() > 0)
                .map(rule -> new Statement(
                        rule.rule(),
                        Map.of(
                                Statement.Part.WEIGHT,
                                String.valueOf(rule.weights().getMax()))));
        return Stream.concat(
                        paper,
                        instance.rules().stream()
                                .map(new UseWriter(instance)::statementOf)
                                .flatMap(Optional::stream))
                .toList();
    }

    /** A use for nobody, or for no time, has no statement: an empty part would mean everyone, or all week. */
    public Optional<Statement> statementOf(Use use) {
        List<String> whom = new ArrayList<>();
        for (Labels.Kind kind : Use.KINDS) {
            if (use.forAll(kind) && instance.count(kind) > 0) {
                whom.add(Directory.all(kind));
            }
            namesOf(kind, use.listed(kind)).forEach(name -> whom.add(directory.unambiguous(kind, name)));
        }
        int periods = instance.week().periods();
        BitSet when = new BitSet();
        IntStream.range(0, use.saysWhen() ? instance.slots() : 0)
                .filter(slot -> (use.when(slot / periods) >>> slot % periods & 1) != 0)
                .forEach(when::set);
        if ((use.saysWhom() && whom.isEmpty())
                || (use.saysWhen() && times.write(when::get).isEmpty())) {
            return Optional.empty();
        }
        return Optional.of(new Statement(
                use.rule(),
                Map.of(
                        Statement.Part.FOR, String.join("; ", whom),
                        Statement.Part.VALUE, use.text(),
                        Statement.Part.WHEN, times.write(when::get),
                        Statement.Part.WEIGHT, use.required() ? Statement.REQUIRED : String.valueOf(use.weight()))));
    }

    /** All the meetings of a course, in their order, go by its name. */
    private List<String> namesOf(Labels.Kind kind, int[] listed) {
        Labels labels = instance.labels();
        List<String> names = new ArrayList<>();
        for (int i = 0; i < listed.length; ) {
            int[] meetings = kind == Labels.Kind.EVENT ? labels.meetingsOf(listed[i]) : new int[] {listed[i]};
            boolean whole = Arrays.equals(
                    meetings, Arrays.copyOfRange(listed, i, Math.min(listed.length, i + meetings.length)));
            names.add(whole ? labels.name(kind, listed[i]) : labels.event(listed[i]));
            i += whole ? meetings.length : 1;
        }
        return names;
    }
}
