package org.pbls.io.rules;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.BiConsumer;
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
                .map(statement -> read(statement, source, (part, why) -> {
                    throw new InputException(statement.rule() + ", " + Text.lowerCase(part) + ": " + why);
                }))
                .toList();
    }

    /**
     * Reads one statement.
     *
     * @param source where it stands, for the errors that binding finds
     * @param problems takes each part that is wrong; the use then lacks that part, and must be thrown away
     */
    public Use read(Statement statement, String source, BiConsumer<Part, String> problems) {
        Use.Builder use = Use.builder(instance, statement.rule()).source(source);
        for (Part part : Part.values()) {
            try {
                if (!statement.text(part).isEmpty()) {
                    fillIn(use, part, statement.text(part));
                }
            } catch (InputException e) {
                problems.accept(part, String.valueOf(e.getMessage()));
            }
        }
        return use.build();
    }

    private void fillIn(Use.Builder use, Part part, String text) {
        switch (part) {
            case FOR -> directory().select(text, use);
            case WHEN -> slotsIn(text).stream().forEach(use::when);
            case WEIGHT -> weigh(use, text);
            default -> use.value(text);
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

    private static void weigh(Use.Builder use, String text) {
        if (text.equalsIgnoreCase(Statement.REQUIRED)) {
            use.required();
        } else if (text.matches("\\d{1,9}") && Integer.parseInt(text) <= Use.MAX_WEIGHT) {
            use.weight(Integer.parseInt(text));
        } else {
            throw new InputException("\"" + text + "\" is not a whole number from 0 to " + Use.MAX_WEIGHT + ", or "
                    + Statement.REQUIRED);
        }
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
