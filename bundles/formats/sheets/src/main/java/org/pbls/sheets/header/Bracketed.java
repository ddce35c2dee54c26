package org.pbls.sheets.header;

import java.util.Arrays;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pbls.sheets.grid.Cells;
import org.pbls.sheets.grid.Words;

/**
 * A heading with a remark in brackets. That is a part of it, as in "hours (lab)", or harmless, as in "room (optional)", or else it
 * may change what the column means, as in "size (m2)".
 *
 * @param head the key of what is outside the brackets
 * @param remark what is within them, or an empty text
 */
record Bracketed(String head, String remark) {
    private static final Pattern BRACKETS = Pattern.compile("(?<=.)[(\\[]([^)\\]]*+)[)\\]]?");
    private static final Pattern EXAMPLE = Pattern.compile("(?is)\\b(e\\.? ?g|ex|(for )?example|such as|like)\\b.*");
    private static final Pattern HARMLESS = words(
            "optional|required|mandatory|if any|(yes|y|true|1|0) (or )?(no|n|false|0|1)|hh mm|24 ?h|(comma|semicolon) separated|list|text|number|count|people|persons|pax");
    private static final Pattern WEEKLY = words("((per|a|each) )?(week|wk)|weekly|pw");
    private static final Pattern UNITS = words("(in )?(h|hrs?|hours?|mins?|minutes|periods?|slots?)");
    private static final Pattern NAME = Pattern.compile(".*(name|title|id|code)");

    static Bracketed of(String heading) {
        String text = Cells.oneLine(heading);
        return text.indexOf('(') < 0 && text.indexOf('[') < 0
                ? new Bracketed(Cells.key(text), "")
                : new Bracketed(
                        Cells.key(BRACKETS.matcher(text).replaceAll("")),
                        BRACKETS.matcher(text)
                                .results()
                                .map(found -> found.group(1))
                                .collect(Collectors.joining(" ")));
    }

    /** Returns the key by which a table knows the heading; one that fits no column if the remark is in doubt. */
    String keyIn(Schema schema) {
        if (remark.isEmpty() || schema == Schema.TIMETABLE) {
            return head;
        }
        String whole = Cells.key(remark);
        String rest = meaningful();
        return Stream.of(head + whole, whole + head, head + rest, rest + head)
                .filter(key -> schema.columnFor(key).isPresent())
                .findFirst()
                .orElse(
                        isMereName(schema) || saysTheSame(rest)
                                ? head
                                : head + rest + (rest.matches("\\d{0,2}") ? "" : "?"));
    }

    /** Returns the key of the remark, without what makes no difference to this heading. */
    private String meaningful() {
        if (fits(Column.TYPE) && remark.contains("/")) {
            return "";
        }
        String words = String.join(" ", Words.of(EXAMPLE.matcher(remark).replaceFirst("")));
        words = HARMLESS.matcher(words).replaceAll("");
        if (Column.COUNTS.stream().anyMatch(this::fits)) {
            words = WEEKLY.matcher(words).replaceAll("");
        }
        if (fits(Column.DURATION)) {
            words = UNITS.matcher(words).replaceAll("");
        }
        return fits(Column.HOURS) || fits(Column.LAB_HOURS)
                ? Cells.key(words).replaceFirst("^(h|hrs|hours)$", "")
                : Cells.key(words);
    }

    /** As in "capacity (seats)". */
    private boolean saysTheSame(String key) {
        return Arrays.stream(Column.values()).anyMatch(column -> fits(column) && column.rankOf(key) != Column.NO_RANK);
    }

    /** "Lessons" and "students" may as well head a number. */
    private boolean isMereName(Schema schema) {
        return NAME.matcher(head).matches()
                || (!fits(Column.MEETINGS)
                        && !fits(Column.SIZE)
                        && Stream.concat(schema.subject().stream(), Stream.of(Column.EVENT, Column.STUDENT))
                                .anyMatch(this::fits));
    }

    private boolean fits(Column column) {
        return column.rankOf(head) != Column.NO_RANK;
    }

    private static Pattern words(String alternatives) {
        return Pattern.compile("\\b(" + alternatives + ")\\b");
    }
}
