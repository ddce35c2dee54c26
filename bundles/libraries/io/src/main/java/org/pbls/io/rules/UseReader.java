package org.pbls.io.rules;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.pbls.api.InputException;
import org.pbls.api.Names;
import org.pbls.io.rules.Statement.Part;
import org.pbls.io.text.Text;
import org.pbls.io.text.WeekTimes;
import org.pbls.model.Instance;
import org.pbls.model.Use;

/** Turns statements into uses of rules for one instance. A rule's name and value are checked when it is bound. Not thread-safe. */
public final class UseReader {
    /** The rules that would say nothing of one group's classes, as those never overlap. */
    private static final Set<String> ACROSS_GROUPS = Set.of("same-time", "not-together");

    private final Instance instance;
    private @Nullable Directory directory;

    public UseReader(Instance instance) {
        this.instance = instance;
    }

    /** Returns an instance with more rules, not yet bound. */
    public static Instance adding(Instance instance, List<Statement> statements, String source) {
        List<Use> uses = new ArrayList<>(instance.rules());
        uses.addAll(new UseReader(instance).read(statements, source));
        return instance.withRules(uses);
    }

    /** Reads some statements, and refuses the first fault by its rule and its key. */
    public List<Use> read(List<Statement> statements, String source) {
        return statements.stream()
                .flatMap(statement -> read(statement, source, (part, why) -> {
                            throw new InputException(statement.rule() + ", " + Text.lowerCase(part) + ": " + why);
                        })
                        .stream())
                .toList();
    }

    /**
     * Reads one statement. One that names a code which several groups have a class of gives a use for each group.
     *
     * @param source where it stands, for the errors that binding finds
     * @param problems takes each part that is wrong; the use then lacks that part, and must be thrown away
     */
    public List<Use> read(Statement statement, String source, BiConsumer<Part, String> problems) {
        Selection whom = part(statement, Part.FOR, text -> directory().select(text), problems)
                .orElseGet(Selection::new);
        BitSet when = part(statement, Part.WHEN, this::slotsIn, problems).orElseGet(BitSet::new);
        List<Use> uses = new ArrayList<>();
        for (Selection each :
                ACROSS_GROUPS.contains(statement.rule()) ? List.of(whom) : whom.byGroup(instance.groups())) {
            Use.Builder use =
                    Use.builder(instance, statement.rule()).source(source).value(statement.text(Part.VALUE));
            each.applyTo(use);
            when.stream().forEach(use::when);
            uses.add(part(statement, Part.WEIGHT, text -> weigh(use, text), problems)
                    .orElse(use)
                    .build());
        }
        return uses;
    }

    private static <T> Optional<T> part(
            Statement statement, Part part, Function<String, T> reader, BiConsumer<Part, String> problems) {
        try {
            return Optional.of(statement.text(part))
                    .filter(text -> !text.isEmpty())
                    .map(reader);
        } catch (InputException e) {
            problems.accept(part, String.valueOf(e.getMessage()));
            return Optional.empty();
        }
    }

    private Directory directory() {
        if (directory == null) {
            directory = new Directory(instance);
        }
        return directory;
    }

    private BitSet slotsIn(String text) {
        WeekTimes times = WeekTimes.of(instance);
        BitSet slots = times.read(text, new Strict(times.days()));
        // A use with no times would hold all week.
        if (slots.isEmpty()) {
            throw new InputException("\"" + text + "\" covers no slot of the week");
        }
        return slots;
    }

    private static Use.Builder weigh(Use.Builder use, String text) {
        if (text.equalsIgnoreCase(Statement.REQUIRED)) {
            return use.required();
        }
        if (text.matches("\\d{1,9}") && Integer.parseInt(text) <= Use.MAX_WEIGHT) {
            return use.weight(Integer.parseInt(text));
        }
        throw new InputException(
                "\"" + text + "\" is not a whole number from 0 to " + Use.MAX_WEIGHT + ", or " + Statement.REQUIRED);
    }

    /** Refuses even what would only be noted of an unavailable time, as a rule that is misread changes the score. */
    private record Strict(List<String> days) implements WeekTimes.Remarks {
        @Override
        public void problem(String item, String why) {
            throw new InputException("\"" + item + "\" " + why);
        }

        @Override
        public void note(String item, String text) {
            problem(item, text + "; write each item as in Mon 09:00-12:00, with a semicolon between them");
        }

        @Override
        public void unknownDay(String word) {
            throw Names.unknown("day", word, days);
        }
    }
}
