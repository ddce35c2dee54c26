package org.pbls.xlsx.writing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pbls.io.week.Block;
import org.pbls.io.week.Row;
import org.pbls.io.week.Schedules;
import org.pbls.io.week.WeekLayout;
import org.pbls.model.Assignment;
import org.pbls.model.Instance;
import org.pbls.model.Labels;

/** What the cells of a week's grid say. A row's height has a limit, so they are cut short; the table has everything. */
final class Captions {
    /** A line of a cell, which may wrap. */
    record Line(String bold, String plain) {
        /** Guesses how many lines it takes in a width of so many digits. Programs do not fit a row to merged cells. */
        int wrapped(double width) {
            int lines = 1;
            double used = 0;
            for (String word : (bold + plain).split(" ", -1)) {
                double length = word.codePoints().mapToDouble(Line::widthOf).sum();
                if (used > 0 && used + length > width) {
                    lines++;
                    used = 0;
                }
                int over = (int) ((used + length) / width);
                lines += over;
                used += length - over * width + 0.6;
            }
            return lines;
        }

        private static double widthOf(int character) {
            if (character >= FIRST_WIDE) {
                return 2;
            }
            return Character.isUpperCase(character) ? 1.3 : 1;
        }
    }

    /** Where the scripts of East Asia start. */
    private static final int FIRST_WIDE = 0x2E80;

    private static final int MOST_CHARACTERS = 120;
    private static final int MOST_EVENTS = 6;

    private final Instance instance;
    private final Assignment timetable;
    private final Labels labels;
    private final WeekLayout layout;
    private final List<Row> rows;

    Captions(Instance instance, Assignment timetable, WeekLayout layout) {
        this.instance = instance;
        this.timetable = timetable;
        this.layout = layout;
        labels = instance.labels();
        rows = layout.rows();
    }

    /** Leaves out the name of the group, teacher or room whose grid it is. */
    List<Line> of(Block block, Labels.Kind kind, String owner) {
        List<Line> lines = new ArrayList<>();
        for (int event :
                block.events().subList(0, Math.min(MOST_EVENTS, block.events().size()))) {
            if (block.rows() > 1
                    || !layout.time(event).equals(rows.get(block.row()).time())) {
                lines.add(new Line("", layout.time(event)));
            }
            String title = labels.name(Labels.Kind.TITLE, event);
            lines.add(new Line(cut(labels.name(Labels.Kind.EVENT, event)), title.isEmpty() ? "" : " " + cut(title)));
            String details = Stream.of(Labels.Kind.ROOM, Labels.Kind.TEACHER, Labels.Kind.GROUP)
                    .map(detail -> {
                        String names = namesOf(detail, event);
                        return detail == kind && names.equals(owner) ? "" : cut(names);
                    })
                    .filter(names -> !names.isEmpty())
                    .collect(Collectors.joining(" · "));
            if (!details.isEmpty()) {
                lines.add(new Line("", details));
            }
        }
        if (block.events().size() > MOST_EVENTS) {
            lines.add(new Line("and " + (block.events().size() - MOST_EVENTS) + " more", ""));
        }
        return lines;
    }

    /** Returns the line below a grid, which is empty if all its events are placed. */
    String unplacedAmong(int[] events) {
        List<String> names = Arrays.stream(events)
                .filter(event -> !layout.placed(event))
                .mapToObj(labels::event)
                .toList();
        return names.isEmpty() ? "" : cut(names.size() + " not placed: " + String.join(", ", names));
    }

    static String cut(String text) {
        return text.codePointCount(0, text.length()) <= MOST_CHARACTERS
                ? text
                : text.substring(0, text.offsetByCodePoints(0, MOST_CHARACTERS - 1)) + "…";
    }

    private String namesOf(Labels.Kind kind, int event) {
        return switch (kind) {
            case ROOM ->
                timetable.roomOf(event) == Assignment.UNPLACED ? "" : labels.name(kind, timetable.roomOf(event));
            case TEACHER ->
                Arrays.stream(instance.teachers().of(event))
                        .mapToObj(teacher -> labels.name(kind, teacher))
                        .collect(Collectors.joining(", "));
            default -> Schedules.namesItsGroups(instance, event) ? "" : Schedules.groupsOf(instance, event);
        };
    }
}
