package org.pbls.rules.days;

import static org.pbls.model.Assignment.UNPLACED;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;
import org.osgi.service.component.annotations.Component;
import org.pbls.api.Plugin;
import org.pbls.api.Rule;
import org.pbls.model.Day;
import org.pbls.model.Instance;
import org.pbls.model.Person;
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
        boolean starts = use.has("starts");
        boolean inRooms = use.has("in-rooms");
        IntBinaryOperator cost =
                (event, slot) -> overlap(instance.week(), slot, starts ? 1 : instance.length(event), when);
        BitSet rooms = new BitSet();
        Arrays.stream(use.rooms()).forEach(rooms::set);
        List<Person> people = use.saysWhom() ? use.people() : List.of();
        if (inRooms && rooms.isEmpty()) {
            throw use.refusal("needs rooms in its for, beside the people or events that are to keep out of them");
        }
        IntStream theirs = IntStream.concat(
                Arrays.stream(use.events()), people.stream().flatMapToInt(person -> Arrays.stream(person.events())));
        IntStream roomed = inRooms ? theirs.distinct() : IntStream.range(0, instance.events());
        roomed.filter(event -> mayUse(instance, event, rooms))
                .forEach(event -> terms.scope(new int[] {event}, now -> {
                    int room = now.roomOf(event);
                    return room != UNPLACED && rooms.get(room) ? cost.applyAsInt(event, now.slotOf(event)) : 0;
                }));
        if (inRooms) {
            return;
        }
        if (starts && !people.isEmpty()) {
            throw use.refusal("takes starts only for events and rooms");
        }
        Arrays.stream(use.events()).forEach(event -> terms.slot(event, slot -> cost.applyAsInt(event, slot)));
        Windows taken = new Windows(terms, (busy, window) -> Integer.bitCount(busy & window));
        people.forEach(person -> taken.charge(person, when));
    }

    /** Seats are not asked about, as another rule may waive them. */
    private static boolean mayUse(Instance instance, int event, BitSet rooms) {
        int[] allowed = instance.allowedRooms(event);
        return instance.needsRoom(event)
                && (allowed.length == 0
                        ? !rooms.isEmpty()
                        : Arrays.stream(allowed).anyMatch(rooms::get));
    }

    private static int overlap(Week week, int slot, int length, int[] when) {
        return Integer.bitCount(Day.span(week.periodOf(slot), length) & when[week.dayOf(slot)]);
    }
}
