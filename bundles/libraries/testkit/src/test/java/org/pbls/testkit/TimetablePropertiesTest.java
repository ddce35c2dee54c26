package org.pbls.testkit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.pbls.model.TimetableView.NONE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.pbls.model.Assignment;
import org.pbls.model.Instance;
import org.pbls.model.Move;
import org.pbls.model.Score;
import org.pbls.model.Timetable;

/** The model against brute force on random instances. It lives here because it needs {@link RandomInstances}. */
class TimetablePropertiesTest {
    @Property(tries = 150, seed = "1")
    void aMoveIsTakenExactlyIfSomeChoiceOfRoomsIsValidAndCostsWhatItWasPriced(@ForAll long seed) {
        Instance instance = RandomInstances.of(seed);
        RandomGenerator random = new SplittableRandom(seed);
        Timetable timetable = RandomInstances.timetable(instance, random);
        timetable.setAsserting(true);
        for (int draw = 0; draw < 200; draw++) {
            Move move = randomMove(timetable, random);
            Assignment before = timetable.snapshot();
            int[] slots = slotsAfter(timetable, move);
            long costBefore = timetable.cost();
            double price = timetable.price(move);
            assertThat(timetable.snapshot()).isEqualTo(before);

            boolean taken = timetable.apply(move);

            assertThat(taken).as("%s", move).isEqualTo(feasible(instance, slots));
            assertThat(price).isEqualTo(taken ? timetable.cost() - costBefore : Double.POSITIVE_INFINITY);
            assertThat(slotsAfter(timetable, new Move())).isEqualTo(taken ? slots : slotsOf(before));
        }
    }

    @Property(tries = 40, seed = "2")
    void theViewAgreesWithBruteForce(@ForAll long seed) {
        Instance instance = RandomInstances.of(seed);
        RandomGenerator random = new SplittableRandom(seed);
        Timetable timetable = RandomInstances.timetable(instance, random);
        for (int draw = 0; draw < 300; draw++) {
            timetable.apply(randomMove(timetable, random));
            checkView(timetable, random.nextInt(instance.events()), random.nextInt(instance.slots()));
        }
    }

    @Property(tries = 60, seed = "3")
    void loadingKeepsAValidTimetableWholeAndMendsABrokenOne(@ForAll long seed) {
        Instance instance = RandomInstances.of(seed);
        RandomGenerator random = new SplittableRandom(seed);
        Timetable timetable = RandomInstances.timetable(instance, random);
        timetable.setAsserting(true);
        Assignment valid = RandomInstances.timetable(instance, random).snapshot();
        Assignment broken = Assignment.of(
                random.ints(instance.events(), 0, instance.slots()).toArray(),
                random.ints(instance.events(), 0, instance.rooms()).toArray());

        timetable.load(broken);
        assertThat(Score.of(instance, timetable.snapshot()).hardViolations()).isZero();
        for (int event = 0; event < instance.events(); event++) {
            assertThat(timetable.slotOf(event)).isIn(NONE, broken.slotOf(event));
        }
        timetable.load(valid);
        assertThat(timetable.snapshot()).isEqualTo(valid);
    }

    private static void checkView(Timetable timetable, int event, int slot) {
        Instance instance = timetable.instance();
        List<Integer> there = Proposals.eventsIn(timetable, slot);
        List<Integer> clashing = there.stream()
                .filter(other -> clashByTheRules(instance, event, other))
                .toList();
        assertThat(Arrays.stream(instance.clashingWith(event)).filter(there::contains))
                .containsExactlyElementsOf(clashing);
        assertThat(IntStream.range(0, timetable.countIn(slot)).map(i -> timetable.eventIn(slot, i)))
                .containsExactlyInAnyOrderElementsOf(there);
        assertThat(IntStream.range(0, timetable.unplaced()).map(timetable::unplacedEvent))
                .containsExactlyInAnyOrderElementsOf(Proposals.eventsIn(timetable, NONE));
        assertThat(timetable.clashes(event, slot)).isEqualTo(clashing.size());
        assertThat(timetable.soleClash(event, slot)).isEqualTo(clashing.size() == 1 ? clashing.get(0) : NONE);
        assertThat((timetable.promisingSlots(event, slot / 64) >>> slot & 1) == 1)
                .isEqualTo(clashing.size() <= 1 && instance.usable(event, slot));

        int[] slots = slotsOf(timetable.snapshot());
        int penalty = score(instance, slots).penalty();
        slots[event] = NONE;
        assertThat(timetable.penaltyOf(event))
                .isEqualTo(penalty - score(instance, slots).penalty());
        if (clashing.isEmpty()) {
            int without = score(instance, slots).penalty();
            slots[event] = slot;
            assertThat(timetable.penaltyAfterMove(event, slot))
                    .isEqualTo(score(instance, slots).penalty() - without);
        }
        if (timetable.slotOf(event) != slot) {
            int leaving = there.isEmpty() ? NONE : there.get(0);
            List<Integer> guests = new ArrayList<>(there);
            guests.add(event);
            assertThat(timetable.hasRoom(event, slot, NONE)).isEqualTo(matchable(instance, guests));
            guests.remove(Integer.valueOf(leaving));
            assertThat(timetable.hasRoom(event, slot, leaving)).isEqualTo(matchable(instance, guests));
        }
    }

    private static boolean clashByTheRules(Instance instance, int a, int b) {
        boolean oneRoom = instance.roomsFor(a).length == 1 && Arrays.equals(instance.roomsFor(a), instance.roomsFor(b));
        return a != b
                && (oneRoom
                        || Arrays.binarySearch(instance.successorsOf(a), b) >= 0
                        || Arrays.binarySearch(instance.predecessorsOf(a), b) >= 0
                        || Arrays.stream(instance.studentsOf(a))
                                .anyMatch(student -> Arrays.binarySearch(instance.eventsOf(student), b) >= 0));
    }

    /** One to four steps among few slots, so that swaps, same-day moves and full slots all occur. */
    private static Move randomMove(Timetable timetable, RandomGenerator random) {
        Instance instance = timetable.instance();
        int[] events = random.ints(1 + random.nextInt(4), 0, instance.events())
                .distinct()
                .toArray();
        Move move = new Move();
        for (int event : events) {
            int partners = timetable.slotOf(events[random.nextInt(events.length)]);
            int slot = partners == NONE || random.nextInt(3) == 0 ? random.nextInt(instance.slots()) : partners;
            switch (random.nextInt(12)) {
                case 0 -> move.out(event);
                case 1, 2, 3 -> move.toSlot(event, slot, random.nextInt(instance.rooms()));
                default -> move.toSlot(event, slot);
            }
        }
        return move;
    }

    private static int[] slotsOf(Assignment assignment) {
        return IntStream.range(0, assignment.events()).map(assignment::slotOf).toArray();
    }

    private static int[] slotsAfter(Timetable timetable, Move move) {
        int[] slots = slotsOf(timetable.snapshot());
        Proposals.targets(move).forEach((event, slot) -> slots[event] = slot);
        return slots;
    }

    /** Scores the slots alone, with every placed event in room 0. */
    private static Score score(Instance instance, int[] slots) {
        return Score.of(
                instance,
                Assignment.of(
                        slots, Arrays.stream(slots).map(s -> Math.min(s, 0)).toArray()));
    }

    private static boolean feasible(Instance instance, int[] slots) {
        int[] rooms = new int[slots.length];
        Arrays.fill(rooms, NONE);
        Map<Integer, int[]> holders = new HashMap<>();
        for (int event = 0; event < slots.length; event++) {
            if (slots[event] != NONE) {
                int[] holder = holders.computeIfAbsent(slots[event], slot -> noHolders(instance));
                if (!seat(instance, event, holder, new BitSet())) {
                    return false;
                }
            }
        }
        holders.values()
                .forEach(holder -> IntStream.range(0, holder.length)
                        .filter(room -> holder[room] != NONE)
                        .forEach(room -> rooms[holder[room]] = room));
        return Score.of(instance, Assignment.of(slots, rooms)).hardViolations() == 0;
    }

    private static boolean matchable(Instance instance, List<Integer> events) {
        int[] holder = noHolders(instance);
        return events.stream().allMatch(event -> seat(instance, event, holder, new BitSet()));
    }

    private static int[] noHolders(Instance instance) {
        return IntStream.range(0, instance.rooms()).map(room -> NONE).toArray();
    }

    /** The textbook augmenting path. */
    private static boolean seat(Instance instance, int event, int[] holder, BitSet seen) {
        for (int room = 0; room < holder.length; room++) {
            if (instance.suits(event, room) && !seen.get(room)) {
                seen.set(room);
                if (holder[room] == NONE || seat(instance, holder[room], holder, seen)) {
                    holder[room] = event;
                    return true;
                }
            }
        }
        return false;
    }
}
