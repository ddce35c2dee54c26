package org.pbls.ical;

import java.io.IOException;
import java.io.OutputStream;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import net.fortuna.ical4j.model.Calendar;
import net.fortuna.ical4j.model.component.VEvent;
import net.fortuna.ical4j.model.property.Description;
import net.fortuna.ical4j.model.property.Location;
import net.fortuna.ical4j.model.property.ProdId;
import net.fortuna.ical4j.model.property.Sequence;
import net.fortuna.ical4j.model.property.Uid;
import net.fortuna.ical4j.model.property.XProperty;
import net.fortuna.ical4j.model.property.immutable.ImmutableStatus;
import net.fortuna.ical4j.model.property.immutable.ImmutableVersion;
import org.pbls.api.format.Booking;
import org.pbls.io.memory.Allowance;
import org.pbls.io.memory.InstanceBytes;
import org.pbls.io.week.Schedules;
import org.pbls.model.Assignment;
import org.pbls.model.Instance;
import org.pbls.model.Labels;

/**
 * Writes each class as an event of its own, in UTC. Every calendar program then agrees on its time on either side of a
 * change of the clocks, which with a recurrence rule depends on how each reads time zones.
 */
final class CalendarWriter {
    /** An entry's objects and lines, apart from its text. */
    private static final long ENTRY_BYTES = 3_000;

    /** Text is in the entry, in a buffer that doubles, and in the caller's. */
    private static final long COPIES = 8;

    private final Instance instance;
    private final Term term;
    private final Owner owner;
    private final Identities identities;
    private final int sequence;

    CalendarWriter(Instance instance, Term term, Owner owner, Identities identities, int sequence) {
        this.instance = instance;
        this.term = term;
        this.owner = owner;
        this.identities = identities;
        this.sequence = sequence;
    }

    void write(Assignment timetable, OutputStream out) throws IOException {
        Calendar calendar = new Calendar();
        calendar.add(new ProdId("-//pbls//timetable//EN"));
        calendar.add(ImmutableVersion.VERSION_2_0);
        calendar.add(new XProperty("X-WR-CALNAME", plain(owner.name())));
        Cycle cycle = new Cycle(instance, term.first());
        Allowance memory = Allowance.beside(instance, "the calendar");
        memory.take(InstanceBytes.ofBookings(instance));
        List<Booking> bookings = Booking.of(instance, timetable);
        for (LocalDate date : term.dates()) {
            for (int event : owner.events()) {
                int slot = timetable.slotOf(event);
                if (slot != Assignment.UNPLACED && cycle.falls(instance.week().dayOf(slot), date)) {
                    Booking booking = bookings.get(event);
                    calendar.add(classOn(date, event, slot, booking, memory)
                            .<VEvent>add(new Uid(identities.of(event, date, cycle))));
                    if (identities.replacing()) {
                        calendar.add(classOn(date, event, slot, booking, memory)
                                .<VEvent>add(new Uid(identities.withoutDepartment(event, date, cycle)))
                                .<VEvent>add(ImmutableStatus.VEVENT_CANCELLED));
                    }
                }
            }
        }
        out.write(Folding.fold(calendar.toString()));
    }

    private VEvent classOn(LocalDate date, int event, int slot, Booking booking, Allowance memory) {
        Labels labels = instance.labels();
        String groups = Schedules.groupsOf(instance, event);
        memory.take(ENTRY_BYTES
                + COPIES
                        * Allowance.bytesOf(
                                booking.event() + booking.title() + booking.room() + booking.teachers() + groups));
        int periods = Math.min(
                instance.length(event),
                instance.week().periods() - instance.week().periodOf(slot));
        VEvent entry = new VEvent(
                at(date, labels.start(slot)),
                at(date, labels.end(slot + periods - 1)),
                plain((booking.event() + " " + booking.title()).strip()));
        entry.add(new Sequence(sequence));
        if (!booking.room().isEmpty()) {
            entry.add(new Location(plain(booking.room())));
        }
        String people = (plain(booking.teachers()) + "\n" + plain(groups)).strip();
        if (!people.isEmpty()) {
            entry.add(new Description(people));
        }
        return entry;
    }

    private Instant at(LocalDate date, int minutes) {
        return date.atStartOfDay().plusMinutes(minutes).atZone(term.zone()).toInstant();
    }

    /** The library escapes the marks of the format, but lets through the control characters that it forbids. */
    private static String plain(String text) {
        return text.replaceAll("\\p{Cc}", " ");
    }
}
