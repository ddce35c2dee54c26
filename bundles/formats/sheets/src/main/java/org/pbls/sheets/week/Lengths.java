package org.pbls.sheets.week;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pbls.io.text.Clock;
import org.pbls.io.text.Text;
import org.pbls.model.Week;
import org.pbls.sheets.grid.Cells;
import org.pbls.sheets.grid.Limits;
import org.pbls.sheets.grid.Problems;
import org.pbls.sheets.grid.Words;
import org.pbls.sheets.header.Column;
import org.pbls.sheets.header.Header;
import org.pbls.sheets.header.Hints;
import org.pbls.sheets.header.Row;

/** Reads how often and for how long an event meets: from any of a number of meetings, their durations, and a total for the week. */
public final class Lengths {
    private static final Pattern BETWEEN = Pattern.compile(" ?[;|+\\n] ?|, ");
    private static final String NUMBER = "(\\d{1,4}(?:[.,]\\d{1,2})?)";
    private static final Pattern PERIODS = Pattern.compile("(\\d{1,3}) ?(?:periods?|slots?|p)");
    private static final Pattern TIME =
            Pattern.compile("(?:" + NUMBER + " ?(?:h|hrs?|hours?)\\.?)? ?(?:(\\d{1,4}) ?(m|mins?|minutes?|')?\\.?)?");
    private static final Pattern CLOCK = Pattern.compile("(\\d{1,2}):([0-5]\\d)(?::00)?");
    private static final int HOUR = 60;

    private final Slots slots;
    private final int length;
    private final int pitch;
    private final boolean even;

    public Lengths(Slots slots) {
        this.slots = slots;
        length = slots.usualLength();
        pitch = slots.usualPitch();
        even = slots.even();
    }

    /** Tells whether a table may have events of more than one period. */
    public static boolean mayBeLong(Header header) {
        return Stream.of(Column.DURATION, Column.MINUTES, Column.LAB_HOURS)
                        .flatMap(header::valuesOf)
                        .anyMatch(cell -> Cells.whole(cell).orElse(2) > 1)
                || header.valuesOf(Column.DOUBLE_PERIOD)
                        .anyMatch(cell -> Words.flag(cell).orElse(false))
                || (header.has(Column.MEETINGS) && (header.has(Column.HOURS) || header.has(Column.PERIODS)));
    }

    /** Returns the periods of each meeting. There are none for a course that is not held. */
    public List<Integer> read(Row whole) {
        Row row = whole.holderOf(Column.COUNTS);
        OptionalInt meetings = row.whole(Column.MEETINGS, 0, Limits.MEETINGS);
        List<Integer> timed = byTheClock(whole);
        if (!timed.isEmpty() && timed.size() == meetings.orElse(timed.size())) {
            return timed.stream()
                    .map(minutes -> periodsOf(whole, durationIn(whole), minutes))
                    .toList();
        }
        return byPeriods(row, meetings, durations(whole));
    }

    private List<Integer> byPeriods(Row row, OptionalInt meetings, List<Integer> durations) {
        Column totalled = row.text(Column.PERIODS).isEmpty() ? Column.HOURS : Column.PERIODS;
        OptionalInt total =
                totalled == Column.HOURS ? hours(row, Column.HOURS) : row.whole(Column.PERIODS, 0, Week.MAX_SLOTS);
        if (meetings.orElse(1) == 0
                || total.orElse(1) == 0
                || (meetings.isEmpty()
                        && total.isEmpty()
                        && !row.text(Column.LAB_HOURS).isEmpty())) {
            return List.of();
        }
        if (total.isEmpty()
                && meetings.isEmpty()
                && (row.header().has(Column.HOURS) || row.header().has(Column.PERIODS))) {
            row.noteOnce(
                    row.header().has(Column.HOURS) ? Column.HOURS : Column.PERIODS,
                    "no hours",
                    "it is empty, so the event meets once");
        }
        List<Integer> lengths = durations.size() > 1
                ? durations
                : meetings.isPresent() || total.isEmpty()
                        ? counted(row, meetings.orElse(1), durations, total)
                        : cut(total.getAsInt(), durations.isEmpty() ? 1 : durations.get(0));
        int sum = lengths.stream().mapToInt(Integer::intValue).sum();
        if (lengths.size() != meetings.orElse(lengths.size())) {
            row.problem(Column.MEETINGS, "it differs from the number of durations, which is " + lengths.size());
        } else if (sum != total.orElse(sum)) {
            row.problem(
                    totalled,
                    "it makes " + Text.plural(total.getAsInt(), "period") + " a week, but the meetings take " + sum
                            + "; pass over one column with --ignore");
        } else if (lengths.size() > Limits.MEETINGS) {
            row.problem(totalled, "an event can have at most " + Limits.MEETINGS + " meetings");
        }
        return lengths;
    }

    /** Returns the periods of a course's hours in the lab, which are one class. */
    public int labBlock(Row whole) {
        return hours(whole.holderOf(Column.COUNTS), Column.LAB_HOURS).orElse(0);
    }

    /**
     * Returns the minutes of each meeting, if the week's hours and the duration are both times. A duration such as 50min, which
     * neither divides the hours nor is whole hours itself, shows that an hour stands for a period.
     */
    private List<Integer> byTheClock(Row whole) {
        Row row = whole.holderOf(Column.COUNTS);
        Column column = durationIn(whole);
        int each = minutes(whole.text(column).toLowerCase(Locale.ROOT), unitOf(whole, column))
                .orElse(0);
        long total = row.cells(Column.HOURS).stream()
                .filter(cell -> !cell.equals("-"))
                .mapToLong(cell -> minutes(cell.toLowerCase(Locale.ROOT), HOUR).orElse(Integer.MAX_VALUE))
                .sum();
        boolean fits = each > 0
                && each <= Math.min(total, Clock.DAY_MINUTES)
                && total <= (long) each * Limits.MEETINGS
                && (total % each == 0 || (each % HOUR == 0 && total % HOUR == 0));
        return fits && even && row.text(Column.PERIODS).isEmpty() && !whole.flag(Column.DOUBLE_PERIOD)
                ? cut((int) total, each)
                : List.of();
    }

    private static List<Integer> counted(Row row, int meetings, List<Integer> durations, OptionalInt total) {
        if (!durations.isEmpty() || total.orElse(0) <= meetings) {
            return Collections.nCopies(meetings, durations.isEmpty() ? 1 : durations.get(0));
        }
        row.noteOnce(
                Column.MEETINGS,
                "shared",
                "the week's " + total.getAsInt() + " periods are shared among " + Text.plural(meetings, "meeting"));
        return IntStream.range(0, meetings)
                .mapToObj(i -> (total.getAsInt() + meetings - 1 - i) / meetings)
                .toList();
    }

    /** What is left over is a shorter meeting. */
    private static List<Integer> cut(int total, int each) {
        List<Integer> lengths = new ArrayList<>(Collections.nCopies(Math.max(1, total / each), each));
        if (total > each && total % each > 0) {
            lengths.add(total % each);
        }
        return lengths;
    }

    /** An hour a week is a period where those last about that long, as people count them. */
    private OptionalInt hours(Row row, Column column) {
        List<String> cells =
                row.cells(column).stream().filter(cell -> !cell.equals("-")).toList();
        double hours = 0;
        for (String cell : cells) {
            OptionalInt minutes = minutes(cell.toLowerCase(Locale.ROOT), HOUR);
            if (minutes.isEmpty() || minutes.getAsInt() > Week.MAX_SLOTS * HOUR) {
                row.problem(column, Problems.quote(cell) + " is not a number of hours a week");
                return OptionalInt.empty();
            }
            hours += (double) minutes.getAsInt() / HOUR;
        }
        double periods = length >= 40 && length <= HOUR ? hours : hours * HOUR / length;
        double byPitch = hours * HOUR / pitch;
        if (periods != Math.rint(periods) && byPitch != Math.rint(byPitch)) {
            row.problem(
                    column,
                    Text.decimal(hours, 2) + " hours are no whole number of periods of " + length
                            + " minutes; if it counts periods, give "
                            + Hints.option("column", row.heading(column) + "=periods"));
            return OptionalInt.empty();
        }
        int count = (int) (periods == Math.rint(periods) ? periods : byPitch);
        if (count != hours) {
            row.noteOnce(
                    column,
                    "hours",
                    Text.decimal(hours, 2) + " hours are taken for " + Text.plural(count, "period") + " of " + length
                            + " minutes");
        }
        return row.cells(column).isEmpty() ? OptionalInt.empty() : OptionalInt.of(count);
    }

    private List<Integer> durations(Row row) {
        Column column = durationIn(row);
        int unit = unitOf(row, column);
        // Where only some courses are blocks, the others often have 0.
        List<Integer> durations =
                row.text(column).isEmpty() || Cells.whole(row.text(column)).orElse(1) == 0
                        ? List.of()
                        : BETWEEN.splitAsStream(row.raw(column).toLowerCase(Locale.ROOT))
                                .map(text -> periodsIn(row, column, text, unit))
                                .toList();
        boolean doubled = row.flag(Column.DOUBLE_PERIOD);
        if (doubled && !durations.isEmpty() && !durations.contains(2)) {
            row.problem(Column.DOUBLE_PERIOD, "it says yes, but the duration is not 2 periods");
        }
        return doubled && durations.isEmpty() ? List.of(2) : durations;
    }

    private static Column durationIn(Row row) {
        return row.text(Column.MINUTES).isEmpty() ? Column.DURATION : Column.MINUTES;
    }

    /** Returns the minutes of the unit in a heading, or 0. */
    private static int unitOf(Row row, Column column) {
        List<String> words = Words.of(row.heading(column));
        return column == Column.MINUTES || words.stream().anyMatch(word -> word.matches("mins?|minutes"))
                ? 1
                : words.stream().anyMatch(word -> word.matches("h|hrs?|hours?")) ? HOUR : 0;
    }

    /** A bare number is in a unit of so many minutes, or with 0 in periods. */
    private int periodsIn(Row row, Column column, String text, int unit) {
        Matcher periods = PERIODS.matcher(text);
        OptionalInt count =
                periods.matches() ? Cells.whole(periods.group(1)) : unit == 0 ? Cells.whole(text) : OptionalInt.empty();
        OptionalInt minutes = minutes(text, unit);
        if (count.orElse(0) >= 20 && count.getAsInt() > slots.week.periods() && !periods.matches()) {
            row.problem(
                    column,
                    "no day has " + text + " periods; for minutes, write " + count.getAsInt() + "min or give "
                            + Hints.option("column", row.heading(column) + "=minutes"));
        } else if (count.orElse(0) > 0 && count.getAsInt() <= Week.MAX_SLOTS) {
            return count.getAsInt();
        } else if (count.isPresent() || minutes.orElse(0) == 0 || minutes.getAsInt() > Clock.DAY_MINUTES) {
            row.problem(
                    column,
                    Problems.quote(text)
                            + " is neither a whole number of periods, 1 or more, nor a time such as 90min or 1.5h");
        } else if (!even) {
            row.problem(
                    column, "the week's periods differ in length, so give a number of periods, as in \"2 periods\"");
        } else {
            return periodsOf(row, column, minutes.getAsInt());
        }
        return 1;
    }

    /** The pauses between periods count towards a class's time. */
    private int periodsOf(Row row, Column column, int minutes) {
        int periods = (minutes + pitch - 1) / pitch;
        if (minutes < periods * length) {
            row.noteOnce(
                    column,
                    "rounded",
                    minutes + " minutes take " + Text.plural(periods, "whole period") + " of " + length);
        }
        return periods;
    }

    private static OptionalInt minutes(String text, int unit) {
        Matcher clock = CLOCK.matcher(text);
        if (clock.matches()) {
            return OptionalInt.of(HOUR * Integer.parseInt(clock.group(1)) + Integer.parseInt(clock.group(2)));
        }
        OptionalInt whole = Cells.whole(text);
        if (whole.isPresent() || text.matches(NUMBER)) {
            double number = whole.isPresent() ? whole.getAsInt() : decimal(text);
            return unit == 0
                    ? OptionalInt.empty()
                    : OptionalInt.of((int) Math.min(Integer.MAX_VALUE, Math.round(unit * number)));
        }
        Matcher time = TIME.matcher(text);
        return time.matches() && (time.group(1) != null || time.group(3) != null)
                ? OptionalInt.of((int) Math.round(HOUR * decimal(time.group(1)) + decimal(time.group(2))))
                : OptionalInt.empty();
    }

    private static double decimal(@Nullable String text) {
        return text == null ? 0 : Double.parseDouble(text.replace(',', '.'));
    }
}
