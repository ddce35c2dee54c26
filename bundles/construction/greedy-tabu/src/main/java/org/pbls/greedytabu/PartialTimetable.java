package org.pbls.greedytabu;

import static org.pbls.model.TimetableView.NONE;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.pbls.api.Workspace;
import org.pbls.api.kit.Obstacles;
import org.pbls.api.kit.Places;
import org.pbls.model.Assignment;
import org.pbls.model.Instance;
import org.pbls.model.Move;
import org.pbls.model.Timetable;

/**
 * A timetable in which only the unplaced events count, each with a weight. It knows what bringing an event into a slot
 * would push out. It works on a scratch timetable without penalties, and hands its best to the workspace now and then.
 */
final class PartialTimetable {
    /** The weight of an event of average size. */
    static final int UNIT = 1_000;

    /** The price of a slot that an event cannot enter. */
    static final int CLOSED = Integer.MAX_VALUE / 2;

    /** Changes between two hand-overs of the best, each of which may cost as much as a thousand of them. */
    private static final int PUBLISH_EVERY = 20_000;

    private static final int PINNED = 100 * UNIT;

    final Timetable view;

    private final Workspace workspace;
    private final int events;
    private final int[][] clashing;
    private final int[][] roomsFor;
    private final int[] lengths;
    private final boolean anyLong;
    private final Obstacles obstacles;
    private final boolean[] placeable;
    private final int fewestUnplaced;
    private final int[] baseWeights;
    private final int[] weights;

    /** The weight of the events in a slot that clash with an event, at {@code slot * events + event}. */
    private final int[] blocked;

    private final int[] bestSlots;
    private final int[] bestRooms;
    private long bestCost;
    private int changes;

    PartialTimetable(Workspace workspace) {
        Instance instance = workspace.timetable().instance();
        this.workspace = workspace;
        events = instance.events();
        view = Timetable.withoutPenalty(instance);
        view.load(workspace.timetable().snapshot());
        clashing = Places.byEvent(instance, instance::clashingWith);
        placeable = new boolean[events];
        int hopeless = 0;
        for (int event = 0; event < events; event++) {
            placeable[event] = Places.slotsOpenTo(instance, event) > 0;
            hopeless += placeable[event] ? 0 : 1;
        }
        long needRooms = IntStream.range(0, events).filter(instance::needsRoom).count();
        fewestUnplaced = (int) Math.max(hopeless, needRooms - (long) instance.slots() * instance.rooms());
        lengths = IntStream.range(0, events).map(instance::length).toArray();
        anyLong = Places.anyLong(instance);
        roomsFor = Places.byEvent(instance, instance::roomsFor);
        obstacles = new Obstacles(view);
        // Both the number of unplaced events and their students count, in equal parts.
        double meanSize =
                IntStream.range(0, events).map(instance::size).average().orElse(0) + 1;
        baseWeights = IntStream.range(0, events)
                .map(event ->
                        (int) (UNIT * Math.sqrt(lengths[event]) * (1 + (instance.size(event) + 1) / meanSize) / 2))
                .toArray();
        for (int event = 0; event < events; event++) {
            // A pinned event cannot be pushed out, so it must never look the lightest.
            baseWeights[event] += instance.pin(event).fixesSlot() ? PINNED : 0;
        }
        weights = baseWeights.clone();
        blocked = new int[instance.slots() * events];
        bestSlots = new int[events];
        bestRooms = new int[events];
        bestCost = view.cost();
        view.saveTo(bestSlots, bestRooms);
        fadeWeights(0);
    }

    /** Tells whether more events could be placed, as far as counting can tell. */
    boolean improvable() {
        return view.unplaced() > fewestUnplaced;
    }

    int unplacedInBest() {
        return (int) Arrays.stream(bestSlots).filter(slot -> slot == NONE).count();
    }

    long bestCost() {
        return bestCost;
    }

    /** Makes an event that is out weigh more. */
    void addWeight(int unplaced, int weight) {
        weights[unplaced] += weight;
    }

    /** Keeps a share of the weight that was added. */
    void fadeWeights(double kept) {
        Arrays.fill(blocked, 0);
        for (int event = 0; event < events; event++) {
            weights[event] = baseWeights[event] + (int) (kept * (weights[event] - baseWeights[event]));
            block(event, 1);
        }
    }

    /** Returns a lower bound of {@link #describe}'s price, in one look-up. */
    int priceOfClashes(int unplaced, int slot) {
        return blocked[slot * events + unplaced] - weights[unplaced];
    }

    /** Describes bringing an event into a slot, and returns by how much that would raise the unplaced weight. */
    int describe(int unplaced, int slot, Move move) {
        if (!placeable[unplaced] || !view.available(unplaced, slot)) {
            return CLOSED;
        }
        obstacles.start(unplaced, slot);
        if (!obstacles.freesARoom()) {
            makeRoom(unplaced, slot);
        }
        obstacles.addOutOfOrder();
        obstacles.evict(move.clear());
        int price = -weights[unplaced];
        for (int step = 1; step < move.size(); step++) {
            if (view.instance().pin(move.event(step)).fixesSlot()) {
                return CLOSED;
            }
            price += weights[move.event(step)];
        }
        return price;
    }

    /** Makes a move, unless it would break a hard constraint. */
    void apply(Move move) {
        if (Double.isInfinite(view.price(move))) {
            return;
        }
        for (int step = 0; step < move.size(); step++) {
            block(move.event(step), -1);
        }
        view.apply(move);
        for (int step = 0; step < move.size(); step++) {
            block(move.event(step), 1);
        }
        if (view.cost() < bestCost) {
            bestCost = view.cost();
            view.saveTo(bestSlots, bestRooms);
        }
        if (++changes % PUBLISH_EVERY == 0) {
            publish();
        }
    }

    void publish() {
        workspace.load(Assignment.of(bestSlots, bestRooms));
    }

    private void makeRoom(int event, int slot) {
        if (!anyLong) {
            obstacles.add(lightestInTheWay(event, slot));
            return;
        }
        // Among long events, several may have to leave before a room is free for long enough.
        int room = lightestRoom(event, slot);
        if (room != NONE) {
            obstacles.addHolders(room);
        }
    }

    private int lightestRoom(int event, int slot) {
        int lightest = NONE;
        int least = CLOSED;
        for (int room : roomsFor[event]) {
            int weight = 0;
            for (int held = slot, last = NONE; held < slot + lengths[event] && weight < CLOSED; held++) {
                int holder = view.occupant(held, room);
                weight += holder == NONE || holder == last || view.clash(event, holder) ? 0 : weights[holder];
                weight = view.instance().roomOpen(room, held) ? weight : CLOSED;
                last = holder;
            }
            if (weight < least) {
                least = weight;
                lightest = room;
            }
        }
        return lightest;
    }

    private int lightestInTheWay(int event, int slot) {
        int lightest = NONE;
        for (int i = 0; i < view.countIn(slot); i++) {
            int other = view.eventIn(slot, i);
            if ((lightest == NONE || weights[other] < weights[lightest]) && view.hasRoom(event, slot, other)) {
                lightest = other;
            }
        }
        return lightest;
    }

    private void block(int event, int sign) {
        int slot = view.slotOf(event);
        if (slot == NONE) {
            return;
        }
        int change = sign * weights[event];
        if (!anyLong) {
            for (int other : clashing[event]) {
                blocked[slot * events + other] += change;
            }
            return;
        }
        for (int other : clashing[event]) {
            for (int start = Math.max(0, slot - lengths[other] + 1); start < slot + lengths[event]; start++) {
                blocked[start * events + other] += change;
            }
        }
    }
}
