package org.pbls.server.desk;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.pbls.api.format.Booking;
import org.pbls.explain.Changes;
import org.pbls.io.json.Figures;
import org.pbls.model.Assignment;
import org.pbls.model.Instance;
import org.pbls.server.store.Part;

/**
 * A parent's timetable in words, as a revision keeps it to be compared with.
 *
 * @param bookings one for each of its classes
 * @param groups those of each of its courses
 */
public record Earlier(List<Booking> bookings, Map<String, List<String>> groups) {
    static Earlier of(Instance instance, Assignment timetable) {
        return new Earlier(Booking.of(instance, timetable), Changes.groupsByCourse(instance));
    }

    /** Returns what has changed in a job since it was made from its parent, and for whom; nothing if it has no parent. */
    public static Optional<Figures> changesIn(Sitting sitting) {
        List<Booking> now = Booking.of(sitting.instance(), sitting.timetable());
        return sitting.job().document(Part.EARLIER).map(Earlier::read).map(earlier -> {
            Changes changes = new Changes(earlier.bookings, earlier.groups, now, Optional.of(sitting.instance()));
            return changes.figures()
                    .put(
                            "classes",
                            IntStream.range(0, now.size())
                                    .filter(event -> changes.brought(now.get(event)))
                                    .boxed()
                                    .toList());
        });
    }

    Earlier withDays(UnaryOperator<String> names) {
        return new Earlier(
                bookings.stream()
                        .map(old -> new Booking(
                                old.event(),
                                "",
                                names.apply(old.day()),
                                old.start(),
                                "",
                                old.room(),
                                old.students(),
                                old.teachers()))
                        .toList(),
                groups);
    }

    Figures figures() {
        return new Figures()
                .put(
                        "bookings",
                        bookings.stream()
                                .map(booking -> new Figures()
                                        .put("event", booking.event())
                                        .put("day", booking.day())
                                        .put("start", booking.start())
                                        .put("room", booking.room())
                                        .put("students", booking.students())
                                        .put("teachers", booking.teachers()))
                                .toList())
                .put("groups", groups);
    }

    private static Earlier read(Figures stored) {
        Figures groups = stored.object("groups");
        return new Earlier(
                stored.objects("bookings").stream()
                        .map(row -> new Booking(
                                row.text("event"),
                                "",
                                row.text("day"),
                                row.text("start"),
                                "",
                                row.text("room"),
                                row.number("students").intValue(),
                                row.text("teachers")))
                        .toList(),
                groups.asMap().keySet().stream().collect(Collectors.toMap(course -> course, groups::texts)));
    }
}
