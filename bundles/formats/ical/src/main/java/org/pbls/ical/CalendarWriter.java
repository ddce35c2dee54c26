package org.pbls.ical;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.time.DayOfWeek;
import java.time.Instant;
import java.time.LocalDate;
import java.time.temporal.TemporalAdjusters;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import net.fortuna.ical4j.data.CalendarOutputter;
import net.fortuna.ical4j.model.Calendar;
import net.fortuna.ical4j.model.component.VEvent;
import net.fortuna.ical4j.model.property.Description;
import net.fortuna.ical4j.model.property.Location;
import net.fortuna.ical4j.model.property.ProdId;
import net.fortuna.ical4j.model.property.Uid;
import net.fortuna.ical4j.model.property.XProperty;
import net.fortuna.ical4j.model.property.immutable.ImmutableVersion;
import org.pbls.api.InputException;
import org.pbls.api.format.Booking;
import org.pbls.io.memory.Allowance;
import org.pbls.io.memory.InstanceBytes;
import org.pbls.model.Assignment;
import org.pbls.model.Instance;
import org.pbls.model.Labels;

/**
 * Writes each class as an event of its own, in UTC. Every calendar program then agrees on its time on either side of a
 * change of the clocks, which with a recurrence rule depends on how each reads time zones.
 */
final class CalendarWriter {
    private static final List<String> WEEKDAYS = List.of("Mon", "Tue", "Wed", "Thu", "Fri", "Sat", "Sun");

    /** An entry's objects and lines, apart from its text. */
    private static final long ENTRY_BYTES = 3_000;

    /** Text is in the entry, in a buffer that doubles, and in the caller's. */
    private static final long COPIES = 8;

    private final Instance instance;
    private final Term term;
    private final Owner owner;

    CalendarWriter(Instance instance, Term term, Owner owner) {
        this.instance = instance;
        this.term = term;
        this.owner = owner;
    }

    void write(Assignment timetable, OutputStream out) throws IOException {
        Calendar calendar = new Calendar();
        calendar.add(new ProdId("-//pbls//timetable//EN"));
        calendar.add(ImmutableVersion.VERSION_2_0);
        calendar.add(new XProperty("X-WR-CALNAME", plain(owner.name())));
        List<DayOfWeek> weekdays = weekdays();
        Allowance memory = Allowance.beside(instance, "the calendar");
        memory.take(InstanceBytes.ofBookings(instance));
        List<Booking> bookings = Booking.of(instance, timetable);
        for (LocalDate date : term.dates()) {
            for (int event : owner.events()) {
                int slot = timetable.slotOf(event);
                if (slot != Assignment.UNPLACED && weekdays.get(instance.week().dayOf(slot)) == date.getDayOfWeek()) {
                    Booking booking = bookings.get(event);
                    memory.take(ENTRY_BYTES
                            + COPIES
                                    * Allowance.bytesOf(
                                            booking.event() + booking.title() + booking.room() + booking.teachers()));
                    calendar.add(classOn(date, event, slot, booking));
                }
            }
        }
        ByteArrayOutputStream text = new ByteArrayOutputStream();
        new CalendarOutputter(false).output(calendar, text);
        text.writeTo(out);
    }

    private VEvent classOn(LocalDate date, int event, int slot, Booking booking) {
        Labels labels = instance.labels();
        int periods = Math.min(
                instance.length(event),
                instance.week().periods() - instance.week().periodOf(slot));
        VEvent entry = new VEvent(
                at(date, labels.start(slot)),
                at(date, labels.end(slot + periods - 1)),
                plain((booking.event() + " " + booking.title()).strip()));
        // The same after a re-solve, so that importing the new calendar moves the class and does not add another.
        String identity = owner.name() + "\n" + labels.event(event) + "\n"
                + date.with(TemporalAdjusters.previousOrSame(DayOfWeek.MONDAY));
        entry.add(new Uid(UUID.nameUUIDFromBytes(identity.getBytes(UTF_8)).toString()));
        if (!booking.room().isEmpty()) {
            entry.add(new Location(plain(booking.room())));
        }
        if (!booking.teachers().isEmpty()) {
            entry.add(new Description(plain(booking.teachers())));
        }
        return entry;
    }

    private Instant at(LocalDate date, int minutes) {
        return date.atStartOfDay().plusMinutes(minutes).atZone(term.zone()).toInstant();
    }

    private List<DayOfWeek> weekdays() {
        List<DayOfWeek> weekdays = new ArrayList<>();
        for (int day = 0; day < instance.week().days(); day++) {
            String name = instance.labels().name(Labels.Kind.DAY, day);
            if (!WEEKDAYS.contains(name)) {
                throw new InputException(
                        "a calendar needs days with English names, such as Mon, and not \"" + name + "\"");
            }
            weekdays.add(DayOfWeek.of(WEEKDAYS.indexOf(name) + 1));
        }
        return weekdays;
    }

    /** The library escapes the marks of the format, but lets through the control characters that it forbids. */
    private static String plain(String text) {
        return text.replaceAll("\\p{Cc}", " ");
    }
}
