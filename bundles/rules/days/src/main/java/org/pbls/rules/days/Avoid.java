package org.pbls.rules.days;

import static org.pbls.model.Assignment.UNPLACED;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.osgi.service.component.annotations.Component;
import org.pbls.api.Plugin;
import org.pbls.api.Rule;
import org.pbls.model.Day;
import org.pbls.model.Instance;
import org.pbls.model.Terms;
import org.pbls.model.Use;
import org.pbls.model.Week;

/** Counts the periods of classes within some times. */
@Component
@Plugin(name = "avoid", description = "For people, events or rooms: no class during when")
public final class Avoid implements Rule {
    @Override
    public void declare(Terms terms, Use use) {
        Instance instance = use.instance();
        int[] when = Values.requiredWhen(use);
        for (int event : use.events()) {
            terms.slot(event, slot -> overlap(instance, event, slot, when));
        }
        if (use.saysWhom()) {
            Windows taken = new Windows(terms, (busy, window) -> Integer.bitCount(busy & window));
            use.people().forEach(person -> taken.charge(person, when));
            BitSet rooms = new BitSet();
            Arrays.stream(use.rooms()).forEach(rooms::set);
            IntStream.range(0, instance.events())
                    .filter(event -> mayUse(instance, event, rooms))
                    .forEach(event -> terms.scope(new int[] {event}, now -> {
                        int room = now.roomOf(event);
                        return room != UNPLACED && rooms.get(room)
                                ? overlap(instance, event, now.slotOf(event), when)
                                : 0;
                    }));
        }
    }

    /** Seats are not asked about, as another rule may waive them. */
    private static boolean mayUse(Instance instance, int event, BitSet rooms) {
        int[] allowed = instance.allowedRooms(event);
        return instance.needsRoom(event)
                && (allowed.length == 0
                        ? !rooms.isEmpty()
                        : Arrays.stream(allowed).anyMatch(rooms::get));
    }

    private static int overlap(Instance instance, int event, int slot, int[] when) {
        Week week = instance.week();
        return Integer.bitCount(Day.span(week.periodOf(slot), instance.length(event)) & when[week.dayOf(slot)]);
    }
}
