package org.pbls.explain;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pbls.api.format.Booking;
import org.pbls.io.json.Figures;
import org.pbls.io.text.Table;
import org.pbls.io.text.Text;
import org.pbls.model.Instance;
import org.pbls.model.Labels;

/** What differs between two timetables, and whom that affects. A course's meetings are alike, so exchanging two is no change. */
public final class Changes {
    /** It is about the later booking, if there is one; {@code teachers} are those of both. */
    private record Change(Booking about, String from, String to, boolean added, boolean gone, List<String> teachers) {}

    private final List<Change> changes = new ArrayList<>();
    private final Set<List<String>> arrivals = new HashSet<>();
    private final Optional<Set<String>> students;
    private final Set<String> groups = new TreeSet<>();
    private final Set<String> teachers = new TreeSet<>();
    private final Map<String, List<String>> groupsBefore;
    private final Map<String, List<String>> groupsAfter;

    /** The instance, if there is one, is for the names of students and groups. */
    public Changes(List<Booking> before, List<Booking> after, Optional<Instance> instance) {
        this(before, Map.of(), after, instance);
    }

    /** For an earlier timetable of other data, with what {@link #groupsByCourse} gave for that. */
    public Changes(
            List<Booking> before,
            Map<String, List<String>> groupsBefore,
            List<Booking> after,
            Optional<Instance> instance) {
        this.groupsBefore = groupsBefore;
        groupsAfter = instance.map(Changes::groupsByCourse).orElse(Map.of());
        Map<String, List<Booking>> old = byEvent(before);
        Map<String, List<Booking>> fresh = byEvent(after);
        Stream.concat(fresh.keySet().stream(), old.keySet().stream())
                .distinct()
                .forEach(event -> compare(old.getOrDefault(event, List.of()), fresh.getOrDefault(event, List.of())));
        for (Change change : changes) {
            teachers.addAll(change.teachers);
            groups.addAll(groupsOf(change));
            arrivals.add(List.of(change.about.event(), change.to));
        }
        students = instance.map(this::affectedStudents);
    }

    /** Returns the names of the groups of each course that has any. */
    public static Map<String, List<String>> groupsByCourse(Instance instance) {
        Labels labels = instance.labels();
        Map<String, List<String>> groups = new LinkedHashMap<>();
        for (int event = 0; event < instance.events(); event++) {
            int[] own = instance.groups().of(event);
            if (own.length > 0) {
                groups.put(
                        labels.name(Labels.Kind.EVENT, event),
                        Arrays.stream(own)
                                .mapToObj(group -> labels.name(Labels.Kind.GROUP, group))
                                .toList());
            }
        }
        return groups;
    }

    /** Tells whether a booking of the later timetable is in a place that its course did not have. */
    public boolean brought(Booking later) {
        return !later.day().isEmpty()
                && arrivals.contains(
                        List.of(later.event(), placesOf(List.of(later)).get(0)));
    }

    public List<String> lines() {
        if (changes.isEmpty()) {
            return List.of("The timetables are the same.");
        }
        Table table = new Table("lllrl").row("event", "was", "is", "students", "teachers");
        changes.forEach(change -> table.row(
                change.about.event(),
                orNowhere(change.from),
                orNowhere(change.to),
                change.about.students(),
                change.about.teachers()));
        List<String> lines = new ArrayList<>(table.lines());
        lines.add("");
        lines.add(Text.plural(moved(), "event") + " moved, " + count(change -> change.from.isEmpty())
                + " newly placed, " + count(change -> change.to.isEmpty()) + " no longer placed");
        if (!groups.isEmpty()) {
            lines.add(Text.plural(groups.size(), "group") + " affected: " + Wording.some(List.copyOf(groups)));
        }
        if (groups.isEmpty() || !students.orElse(Set.of()).isEmpty()) {
            lines.add(students.map(names ->
                            Text.plural(names.size(), "student") + " affected: " + Wording.some(List.copyOf(names)))
                    .orElse(Text.plural(enrolments(), "enrolment")
                            + " affected; name the instance first to see the students"));
        }
        if (!teachers.isEmpty()) {
            lines.add(Text.plural(teachers.size(), "teacher") + " affected: " + String.join(", ", teachers));
        }
        return lines;
    }

    public Figures figures() {
        return new Figures()
                .put("moved", moved())
                .put(
                        "changes",
                        changes.stream()
                                .map(change -> new Figures()
                                        .put("event", change.about.event())
                                        .put("from", change.from.isEmpty() ? null : change.from)
                                        .put("to", change.to.isEmpty() ? null : change.to)
                                        .put("students", change.about.students())
                                        .put("teachers", change.teachers)
                                        .put("groups", groupsOf(change))
                                        .put("added", change.added ? true : null)
                                        .put("gone", change.gone ? true : null))
                                .toList())
                .put("students", students.orElse(null))
                .put("groups", groups.isEmpty() ? null : groups)
                .put("teachers", teachers);
    }

    private void compare(List<Booking> before, List<Booking> after) {
        List<String> left = new ArrayList<>(placesOf(before));
        List<String> entered = new ArrayList<>(placesOf(after));
        left.removeIf(entered::remove);
        Booking about = (after.isEmpty() ? before : after).get(0);
        List<String> theirs = Stream.concat(after.stream(), before.stream())
                .flatMap(booking -> Arrays.stream(booking.teachers().split("; ?", -1)))
                .filter(name -> !name.isEmpty())
                .distinct()
                .toList();
        for (int i = 0; i < Math.max(left.size(), entered.size()); i++) {
            changes.add(new Change(
                    about,
                    i < left.size() ? left.get(i) : "",
                    i < entered.size() ? entered.get(i) : "",
                    before.isEmpty(),
                    after.isEmpty(),
                    theirs));
        }
    }

    private Set<String> affectedStudents(Instance instance) {
        Set<String> events =
                changes.stream().map(change -> change.about.event()).collect(Collectors.toSet());
        return IntStream.range(0, instance.events())
                .filter(event -> events.contains(instance.labels().name(Labels.Kind.EVENT, event)))
                .flatMap(event -> Arrays.stream(instance.studentsOf(event)))
                .mapToObj(student -> instance.labels().name(Labels.Kind.STUDENT, student))
                .collect(Collectors.toCollection(TreeSet::new));
    }

    private List<String> groupsOf(Change change) {
        return Stream.of(groupsAfter, groupsBefore)
                .flatMap(byCourse -> byCourse.getOrDefault(change.about.event(), List.of()).stream())
                .distinct()
                .toList();
    }

    private long moved() {
        return count(change -> !change.from.isEmpty() && !change.to.isEmpty());
    }

    private long enrolments() {
        return changes.stream().mapToLong(change -> change.about.students()).sum();
    }

    private long count(Predicate<Change> which) {
        return changes.stream().filter(which).count();
    }

    private static List<String> placesOf(List<Booking> bookings) {
        return bookings.stream()
                .map(booking -> (booking.day() + " " + booking.start() + " " + booking.room()).strip())
                .filter(place -> !place.isEmpty())
                .toList();
    }

    private static Map<String, List<Booking>> byEvent(List<Booking> bookings) {
        return bookings.stream()
                .collect(Collectors.groupingBy(Booking::event, LinkedHashMap::new, Collectors.toList()));
    }

    private static String orNowhere(String place) {
        return place.isEmpty() ? "(not placed)" : place;
    }
}
