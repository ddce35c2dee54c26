package org.pbls.fet;

import java.text.Normalizer;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.pbls.io.text.Clock;
import org.pbls.model.InstanceBuilder;
import org.pbls.model.Labels;

/** Gives an instance the names and times that a FET file has for it. */
final class Naming {
    private static final Pattern TIME = Pattern.compile("(?<!\\d)(\\d{1,2}) ?[:.hH] ?([0-5]\\d)(?!\\d)");
    private static final int HOUR = 60;

    private Naming() {}

    static void name(InstanceBuilder builder, School school, List<String> rooms) {
        name(
                builder,
                Labels.Kind.DAY,
                school.days.names().stream().map(Naming::unlisted).toList());
        name(builder, Labels.Kind.TEACHER, school.teachers.names());
        name(builder, Labels.Kind.GROUP, school.sets.names());
        name(builder, Labels.Kind.BUILDING, school.buildings.names());
        name(builder, Labels.Kind.ROOM, rooms);
        nameEvents(builder, school);
        int[][] times = timesOf(school.hours.names());
        for (int slot = 0; times.length > 0 && slot < school.week.slots(); slot++) {
            int[] span = times[school.week.periodOf(slot)];
            builder.time(slot, span[0], span[1]);
        }
    }

    /** Tables take a name without stray spaces, so it loses them here too. One that is then another's gets a number. */
    static List<String> distinct(List<String> names) {
        Set<String> taken = new LinkedHashSet<>();
        for (String given : names) {
            String tidy = tidy(given);
            String stem = tidy.isEmpty() ? "?" : tidy;
            String name = stem;
            for (int count = 2; !taken.add(name); count++) {
                name = stem + " (" + count + ")";
            }
        }
        return List.copyOf(taken);
    }

    private static void name(InstanceBuilder builder, Labels.Kind kind, List<String> given) {
        List<String> names = distinct(given);
        IntStream.range(0, names.size()).forEach(i -> builder.name(kind, i, names.get(i)));
    }

    /** The parts of a split activity are the meetings of one event, named by its subject and first id, if the same people have them. */
    private static void nameEvents(InstanceBuilder builder, School school) {
        List<String> subjects = school.subjects.names();
        List<String> tags = school.tags.names();
        Map<List<Object>, Integer> firstIds = new HashMap<>();
        for (Activity activity : school.activities) {
            boolean attended =
                    !activity.teachers().isEmpty() || !activity.sets().isEmpty();
            List<Object> course = List.of(
                    attended ? activity.course() : activity.id(),
                    activity.subject(),
                    activity.teachers(),
                    activity.sets());
            builder.name(
                            Labels.Kind.EVENT,
                            activity.event(),
                            tidy(subjects.get(activity.subject()) + " ("
                                    + firstIds.computeIfAbsent(course, key -> activity.id()) + ")"))
                    .name(
                            Labels.Kind.TITLE,
                            activity.event(),
                            tidy(activity.tags().stream().map(tags::get).collect(Collectors.joining(", "))));
        }
    }

    /** Times are written as lists of days, so a day's name can have no separator in it. */
    private static String unlisted(String day) {
        return day.replaceAll("[;|,]", " ");
    }

    private static String tidy(String name) {
        return Normalizer.normalize(name, Normalizer.Form.NFC)
                .replaceAll("[\\h\\v]+", " ")
                .strip();
    }

    /** Returns each hour's start and end if all their names are times such as 08:00 or 8:00-8:50, and otherwise none. */
    private static int[][] timesOf(List<String> hours) {
        int[][] times = new int[hours.size()][];
        int earliest = 0;
        for (int i = 0; i < times.length; i++) {
            int[] named = TIME.matcher(hours.get(i))
                    .results()
                    .mapToInt(time -> HOUR * Integer.parseInt(time.group(1)) + Integer.parseInt(time.group(2)))
                    .toArray();
            if (named.length == 0) {
                return new int[0][];
            }
            int start = notBefore(named[0], earliest);
            times[i] = new int[] {start, named.length > 1 ? notBefore(named[1], start + 1) : 0};
            earliest = start + 1;
        }
        for (int i = 0; i < times.length; i++) {
            int usual = i == 0 ? HOUR : times[i - 1][1] - times[i - 1][0];
            int next = i + 1 < times.length ? times[i + 1][0] : Clock.DAY_MINUTES;
            times[i][1] =
                    Math.min(next, times[i][1] > 0 ? times[i][1] : i + 1 < times.length ? next : times[i][0] + usual);
            if (times[i][1] <= times[i][0]) {
                return new int[0][];
            }
        }
        return times[times.length - 1][0] - times[0][0] < 18 * HOUR ? times : new int[0][];
    }

    /** On a clock of twelve hours, 1:00 follows 12:00. */
    private static int notBefore(int time, int earliest) {
        return time < earliest && time < 12 * HOUR ? time + 12 * HOUR : time;
    }
}
