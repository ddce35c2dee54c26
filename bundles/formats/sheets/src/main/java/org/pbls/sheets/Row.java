package org.pbls.sheets;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import org.pbls.io.text.Items;

/** A row whose cells are read by column. What is wrong with one is added to the problems, with its place. */
record Row(Header header, Grid.Line line) {
    int number() {
        return line.number();
    }

    /** Returns a cell on one line; an empty text if the table lacks the column. */
    String text(Column column) {
        return Cells.oneLine(raw(column));
    }

    /** Like {@link #text}, but an empty cell is a problem. */
    Optional<String> required(Column column) {
        String text = text(column);
        if (text.isEmpty()) {
            problem(column, "it is empty");
        }
        return text.isEmpty() ? Optional.empty() : Optional.of(text);
    }

    /** Returns the items of a list that are not empty. */
    List<String> list(Column column, Set<String> known) {
        return Items.split(raw(column), known).stream()
                .filter(item -> !item.isEmpty())
                .toList();
    }

    /** Returns the items of a list by position, so with the empty ones. */
    List<String> positional(Column column, Set<String> known) {
        return Items.split(raw(column), known);
    }

    OptionalInt whole(Column column, int least, int most) {
        Optional<String> text = required(column);
        OptionalInt value = text.map(Cells::whole).orElse(OptionalInt.empty());
        if (text.isPresent() && (value.isEmpty() || value.getAsInt() < least || value.getAsInt() > most)) {
            boolean grouped = text.get().matches("\\d{1,3}[.,]\\d{3}");
            problem(
                    column,
                    Problems.quote(text.get())
                            + (grouped
                                    ? " could be in thousands or a fraction; write it with digits only"
                                    : " is not a whole number"
                                            + (most == Integer.MAX_VALUE
                                                    ? ", " + least + " or more"
                                                    : " from " + least + " to " + most)));
            return OptionalInt.empty();
        }
        return value;
    }

    void problem(Column column, String why) {
        header.problems.add(header.source, number(), header.nameOf(column), why);
    }

    void note(Column column, String text) {
        header.problems.note(header.source + ", row " + number() + ", column " + header.nameOf(column) + ": " + text);
    }

    String unknown(String kind, String name, Collection<String> known) {
        return header.problems.unknown(kind, name, known);
    }

    String raw(Column column) {
        return line.cell(header.positionOf(column));
    }
}
