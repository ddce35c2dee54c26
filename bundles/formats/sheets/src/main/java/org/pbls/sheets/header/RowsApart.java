package org.pbls.sheets.header;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.pbls.sheets.grid.Cells;
import org.pbls.sheets.grid.Problems;
import org.pbls.sheets.grid.Words;

/** Finds the unread columns by which some rows do not belong in the timetable: they are cancelled, or are for another term. */
final class RowsApart {
    private static final Set<String> GONE = Words.keys(
            "cancelled, canceled, inactive, disabled, withdrawn, dropped, deleted, discontinued, suspended, archived, closed, waitlisted, not offered/running/active, on leave, out of service/order, under/ maintenance");
    private static final Set<String> PRESENT =
            Words.keys("is/ active/enabled/offered/running/include/included/status, in use");
    private static final Set<String> TERMS = Words.keys("term, trimester, quarter");
    private static final Set<String> SEMESTERS = Words.keys("semester, sem");
    private static final Set<String> SEASONS = Words.keys(
            "spring, summer, autumn, fall, winter, monsoon, michaelmas, lent, hilary, easter, trinity, odd, even");

    private RowsApart() {}

    /** Returns advice if a cell says that its row is not in force. */
    static Optional<String> withdrawn(Header header, int position) {
        String heading = Schema.keyOf(header.nameAt(position));
        Optional<Boolean> off = PRESENT.contains(heading)
                ? Optional.of(false)
                : GONE.contains(heading.replaceFirst("^is", "")) && !heading.equals("disabled")
                        ? Optional.of(true)
                        : Optional.empty();
        return header.body.stream()
                .filter(line -> !line.cell(position).isEmpty())
                .filter(line -> GONE.contains(Cells.key(line.cell(position)))
                        || (off.isPresent() && Words.flag(line.cell(position)).equals(off)))
                .findFirst()
                .map(line -> "row " + line.number() + " says " + Problems.quote(line.cell(position))
                        + ", but would count like the others; delete such rows");
    }

    /** Returns advice if a column names several terms. A semester with a number may instead be how far a group has come. */
    static Optional<String> ofSeveralTerms(Header header, int position, boolean numbersToo) {
        List<String> words = Words.of(header.nameAt(position));
        boolean term = words.stream().anyMatch(TERMS::contains);
        if (!term && words.stream().noneMatch(SEMESTERS::contains)) {
            return Optional.empty();
        }
        List<String> values = header.valuesAt(position).distinct().limit(2).toList();
        boolean seasons =
                values.stream().flatMap(value -> Words.of(value).stream()).anyMatch(SEASONS::contains);
        return values.size() > 1 && (term || seasons || numbersToo)
                ? Optional.of(Problems.quote(values.get(0)) + " and " + Problems.quote(values.get(1))
                        + " would share one timetable; if they are terms, keep the rows of one")
                : Optional.empty();
    }
}
