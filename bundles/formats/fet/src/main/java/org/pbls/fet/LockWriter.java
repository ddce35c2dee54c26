package org.pbls.fet;

import static org.pbls.model.Assignment.UNPLACED;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.pbls.model.Assignment;

/** Adds the constraints that lock a timetable to the text of a FET file, and changes nothing else. */
final class LockWriter {
    private static final Pattern ENCODING =
            Pattern.compile("^(\uFEFF?\\s*<\\?xml[^>]*encoding\\s*=\\s*[\"'])(?!(?i)UTF-8)[^\"']*");

    private final School school;
    private final List<String> days;
    private final List<String> hours;
    private final List<String> rooms;

    /** The file's own locks, each as an id with a day and an hour, or with a room. */
    private final Set<List<String>> present = new HashSet<>();

    LockWriter(School school) {
        this.school = school;
        days = school.days.names();
        hours = school.hours.names();
        rooms = school.rooms.names();
        for (Lock lock : Lock.allIn(school.root)) {
            present.add(Stream.of(
                            Stream.of(lock.id().text.strip()),
                            lock.day().stream().map(day -> day.text),
                            Stream.of(lock.place().text))
                    .flatMap(part -> part)
                    .toList());
        }
    }

    String locked(String original, Assignment timetable) {
        StringBuilder times = new StringBuilder();
        StringBuilder places = new StringBuilder();
        for (Activity activity : school.activities) {
            int slot = timetable.slotOf(activity.event());
            int room = timetable.roomOf(activity.event());
            String id = String.valueOf(activity.id());
            if (slot != UNPLACED) {
                add(
                        times,
                        Lock.TIME,
                        List.of("Activity_Id", "Preferred_Day", "Preferred_Hour"),
                        List.of(id, days.get(school.week.dayOf(slot)), hours.get(school.week.periodOf(slot))));
            }
            if (room != UNPLACED && room < rooms.size()) {
                add(places, Lock.ROOM, List.of("Activity_Id", "Room"), List.of(id, rooms.get(room)));
            }
        }
        String lineEnd = original.contains("\r\n") ? "\r\n" : "\n";
        String text = ENCODING.matcher(original).replaceFirst("$1UTF-8");
        text = withAdded(text, "Time_Constraints_List", times.toString().replace("\n", lineEnd));
        return withAdded(text, "Space_Constraints_List", places.toString().replace("\n", lineEnd));
    }

    /** They are not locked permanently, so that FET's own command unlocks them. */
    private void add(StringBuilder xml, String kind, List<String> names, List<String> values) {
        if (present.contains(values)) {
            return;
        }
        xml.append('<').append(kind).append(">\n\t<Weight_Percentage>100</Weight_Percentage>\n");
        for (int i = 0; i < names.size(); i++) {
            xml.append("\t<" + names.get(i) + ">" + escaped(values.get(i)) + "</" + names.get(i) + ">\n");
        }
        xml.append(
                "\t<Permanently_Locked>false</Permanently_Locked>\n\t<Active>true</Active>\n\t<Comments></Comments>\n</"
                        + kind + ">\n");
    }

    private static String escaped(String text) {
        return text.replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\r", "&#13;")
                .replace("\n", "&#10;");
    }

    /** Puts elements at the end of a list, which may be empty or missing. */
    private String withAdded(String text, String list, String elements) {
        if (elements.isEmpty()) {
            return text;
        }
        String whole = "<" + list + ">" + elements + "</" + list + ">";
        return find(text, "</" + list + "\\s*>")
                .map(end -> text.substring(0, end.start()) + elements + text.substring(end.start()))
                .or(() -> find(text, "<" + list + "\\s*/>")
                        .map(empty -> text.substring(0, empty.start()) + whole + text.substring(empty.end())))
                .or(() -> find(text, "</" + school.root.name + "\\s*>")
                        .map(end -> text.substring(0, end.start()) + whole + text.substring(end.start())))
                .orElseThrow();
    }

    /** Finds a tag that is in no comment and no character data. */
    private static Optional<MatchResult> find(String text, String tag) {
        return Pattern.compile("(?s)<!--.*?-->|<!\\[CDATA\\[.*?]]>|<\\?.*?\\?>|(" + tag + ")")
                .matcher(text)
                .results()
                .filter(found -> found.group(1) != null)
                .findFirst();
    }
}
