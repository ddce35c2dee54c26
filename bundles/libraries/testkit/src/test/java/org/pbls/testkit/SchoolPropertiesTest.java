package org.pbls.testkit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.pbls.model.TimetableView.NONE;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.pbls.model.Assignment;
import org.pbls.model.Instance;
import org.pbls.model.Move;
import org.pbls.model.Score;
import org.pbls.model.Timetable;

/** The model against {@link BruteForce} and {@link Invariants}, with long classes, groups and rules of every shape. */
class SchoolPropertiesTest {
    /** Raise it with {@code -Dschools=N} after changing the model. */
    private static final int SCHOOLS = Integer.getInteger("schools", 160);

    private static final double REFUSED = Double.POSITIVE_INFINITY;
    private static final double RULE_PRICE = 1000.5;

    @Test
    void aMoveKeepsTheInvariantsAndCostsWhatItWasPriced() {
        forSchools(SCHOOLS, school -> IntStream.range(0, 80).forEach(draw -> school.checkMove()));
    }

    @Test
    void theViewAgreesWithBruteForce() {
        forSchools(SCHOOLS, school -> {
            for (int draw = 0; draw < 40; draw++) {
                school.timetable.apply(school.randomMove());
                int event = school.random.nextInt(school.instance.events());
                int slot = school.slotNear(school.random.nextInt(school.instance.events()));
                school.checkClashes(event, slot);
                school.checkRooms(event, slot);
                school.checkCosts(event, slot);
            }
        });
    }

    @Test
    void loadingKeepsAValidTimetableWholeAndMendsABrokenOne() {
        forSchools(SCHOOLS, School::checkLoading);
    }

    @Test
    void pricingAndApplyingAllocateNothing() {
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        forSchools(12, school -> {
            Move[] moves = Stream.generate(school::randomMove).limit(1000).toArray(Move[]::new);
            // Buffers grow and classes load at first, and the compiler may allocate at any time.
            long least = Long.MAX_VALUE;
            for (int round = 0; round < 5 && least > 0; round++) {
                long before = threads.getCurrentThreadAllocatedBytes();
                for (Move move : moves) {
                    school.timetable.price(move);
                    school.timetable.applyWithin(move, 0);
                    school.timetable.apply(move);
                    school.timetable.penaltyOf(move.event(0));
                }
                least = Math.min(least, threads.getCurrentThreadAllocatedBytes() - before);
            }
            assertThat(least).as("bytes allocated").isZero();
        });
    }

    private static void forSchools(int count, Consumer<School> check) {
        for (long seed = 0; seed < count; seed++) {
            try {
                check.accept(new School(seed));
            } catch (AssertionError | RuntimeException e) {
                throw new AssertionError("seed " + seed + ": " + e, e);
            }
        }
    }

    private static final class School {
        final Instance instance;
        final RandomGenerator random;
        final Timetable timetable;
        final BruteForce costs;
        final Invariants invariants;

        /** Only then are rooms sure to be found, and few enough to try every choice. */
        final boolean plainRooms;

        School(long seed) {
            instance = seed % 5 == 0 ? RandomInstances.school(seed) : RandomInstances.schoolWithRules(seed);
            random = new SplittableRandom(seed);
            timetable = RandomInstances.timetable(instance, random);
            costs = new BruteForce(instance);
            invariants = new Invariants(instance, costs::waived);
            plainRooms = instance.rooms() < 10 && events().allMatch(event -> instance.length(event) == 1);
            timetable.setRulePrice(RULE_PRICE);
            events().forEach(event -> timetable.setAbsencePrice(event, 7 + event));
        }

        void checkMove() {
            Move move = randomMove();
            Assignment before = timetable.snapshot();
            Assignment wanted = slotsAfter(move);
            long cost = timetable.cost();
            long version = timetable.version();
            double allowance = random.nextInt(-10, 30);
            double price = timetable.price(move);
            double early = timetable.priceBeforeRooms(move);
            double within = timetable.applyWithin(move, allowance);
            if (within > allowance) {
                assertThat(timetable.snapshot()).isEqualTo(before);
                assertThat(List.of(timetable.cost(), timetable.version())).containsExactly(cost, version);
            }

            boolean taken = within <= allowance || timetable.apply(move);

            Assignment after = timetable.snapshot();
            if (!taken) {
                assertThat(after).isEqualTo(before);
                assertThat(price).as("%s", move).isEqualTo(REFUSED);
                assertThat(mustBeTaken(move, before, wanted)).as("%s", move).isFalse();
                return;
            }
            assertThat(events().map(after::slotOf).toArray())
                    .isEqualTo(events().map(wanted::slotOf).toArray());
            assertThat(price)
                    .as("%s", move)
                    .isEqualTo(worth(after) - worth(before))
                    .isEqualTo(early);
            // Above the allowance any figure will do, and a displaced event's gain may be missed.
            if (within <= allowance || (price <= allowance && !displaces(move, before, after))) {
                assertThat(within).as("%s within %s", move, allowance).isEqualTo(price);
            }
            Score score = checkState();
            int order = Integer.signum(score.compareTo(Score.of(instance, before)));
            boolean veryPoor = score.unplaced() > 0 && score.brokenRules() > 500;
            assertThat(Long.signum(timetable.cost() - cost)).isIn(order, veryPoor ? 0 : order);
        }

        Score checkState() {
            Assignment places = timetable.snapshot();
            Score score = Score.of(instance, places);
            assertThat(invariants.hold(places))
                    .as("the invariants in %s", places)
                    .isTrue();
            assertThat(score.hardViolations()).isEqualTo(score.brokenRules());
            assertThat(costs.of(places))
                    .isEqualTo(new BruteForce.Costs(score.total(), score.brokenRules()))
                    .isEqualTo(new BruteForce.Costs(timetable.penalty(), timetable.brokenRules()));
            assertThat(timetable.cost()).isEqualTo(Timetable.costOf(instance, score));
            timetable.checkRules();
            return score;
        }

        void checkClashes(int event, int slot) {
            Assignment places = timetable.snapshot();
            boolean usable = invariants.usable(event, slot);
            List<Integer> clashing = invariants.clashing(places, event, slot);
            assertThat(instance.clashingWith(event))
                    .isEqualTo(events().filter(other -> invariants.clash(event, other))
                            .toArray());
            assertThat(timetable.available(event, slot)).isEqualTo(usable);
            assertThat((timetable.promisingSlots(event, slot / 64) >>> slot & 1) == 1)
                    .isEqualTo(usable && clashing.size() <= 1);
            assertThat(IntStream.range(0, timetable.countIn(slot)).map(i -> timetable.eventIn(slot, i)))
                    .containsExactlyInAnyOrderElementsOf(Proposals.eventsIn(timetable, slot));
            if (usable) {
                int[] listed = new int[instance.events()];
                assertThat(Arrays.stream(listed, 0, timetable.listClashes(event, slot, listed)))
                        .containsExactlyInAnyOrderElementsOf(clashing);
                assertThat(timetable.clashes(event, slot)).isEqualTo(clashing.size());
                assertThat(timetable.soleClash(event, slot)).isEqualTo(clashing.size() == 1 ? clashing.get(0) : NONE);
                assertThat(timetable.inOrder(event, slot)).isEqualTo(invariants.inOrder(places, event, slot));
            }
        }

        void checkRooms(int event, int slot) {
            Assignment places = timetable.snapshot();
            int room = random.nextInt(instance.rooms());
            assertThat(timetable.occupant(slot, room))
                    .isEqualTo(events().filter(other -> places.roomOf(other) == room
                                    && places.slotOf(other) <= slot
                                    && slot < places.slotOf(other) + instance.length(other))
                            .findAny()
                            .orElse(NONE));
            if (!invariants.usable(event, slot) || places.slotOf(event) == slot) {
                return;
            }
            List<Integer> free = invariants.freeRooms(places, event, slot, NONE);
            assertThat(timetable.freeRoom(event, slot)).isIn(free.isEmpty() ? List.of(NONE) : free);
            int leaving = timetable.occupant(slot, room);
            boolean hasRoom = timetable.hasRoom(event, slot, leaving);
            Move move = new Move().toSlot(event, slot);
            if (plainRooms) {
                assertThat(hasRoom)
                        .isEqualTo(invariants.seatable(slotsAfter(leaving == NONE ? move : move.out(leaving)), slot));
            } else if (!hasRoom) {
                assertThat(instance.needsRoom(event)).isTrue();
                assertThat(invariants.freeRooms(places, event, slot, leaving)).isEmpty();
            }
            assertThat(timetable.snapshot()).isEqualTo(places);
        }

        void checkCosts(int event, int slot) {
            Assignment places = timetable.snapshot();
            int from = places.slotOf(event);
            Assignment without = slotsAfter(new Move().out(event));
            assertThat(timetable.penaltyOf(event))
                    .isEqualTo(costs.of(places).penalty() - costs.of(without).penalty());
            double now = costs.ofTimes(places).at(RULE_PRICE);
            int left = from == NONE ? 0 : timetable.penaltyAt(event, from);
            assertThat(timetable.ruleChange(event, NONE) - left)
                    .isEqualTo(costs.ofTimes(without).at(RULE_PRICE) - now);
            if (invariants.usable(event, slot)
                    && invariants.clashing(places, event, slot).isEmpty()) {
                double change = timetable.ruleChange(event, slot);
                assertThat(timetable.penaltyAfterMove(event, slot) - left + change)
                        .isEqualTo(costs.ofTimes(slotsAfter(new Move().toSlot(event, slot)))
                                        .at(RULE_PRICE)
                                - now);
                assertThat(-change).isLessThanOrEqualTo(timetable.ruleShare(event));
                if (from == NONE || timetable.dayOf(from) != timetable.dayOf(slot)) {
                    assertThat(timetable.penaltyAt(event, slot)).isEqualTo(timetable.penaltyAfterMove(event, slot));
                }
            }
        }

        void checkLoading() {
            for (int round = 0; round < 3; round++) {
                Assignment valid = RandomInstances.timetable(instance, random).snapshot();
                int[] slots = events().map(valid::slotOf).toArray();
                int[] rooms = events().map(valid::roomOf).toArray();
                random.ints(1 + round * instance.events() / 2, 0, instance.events())
                        .forEach(event -> {
                            slots[event] = slotNear(event);
                            rooms[event] = random.nextInt(NONE, instance.rooms());
                        });
                Assignment broken = Assignment.of(slots, rooms);
                Score score = Score.of(instance, broken);
                assertThat(score.hardViolations() == score.brokenRules()).isEqualTo(invariants.hold(broken));

                timetable.load(broken);
                checkState();
                events().forEach(event -> assertThat(timetable.slotOf(event)).isIn(NONE, slots[event]));
                timetable.load(valid);
                assertThat(timetable.snapshot()).isEqualTo(valid);
                checkState();
            }
        }

        /** One to four steps among nearby slots, so that swaps, overlaps and full slots all occur. */
        Move randomMove() {
            int[] events = random.ints(1 + random.nextInt(4), 0, instance.events())
                    .distinct()
                    .toArray();
            Move move = new Move();
            for (int event : events) {
                int slot = slotNear(
                        random.nextBoolean()
                                ? events[random.nextInt(events.length)]
                                : random.nextInt(instance.events()));
                switch (random.nextInt(12)) {
                    case 0 -> move.out(event);
                    case 1, 2 -> move.toSlot(event, slot, random.nextInt(instance.rooms()));
                    case 3 -> move.toPlace(event, slot, random.nextInt(instance.rooms()));
                    default -> move.toSlot(event, slot);
                }
            }
            return move;
        }

        int slotNear(int event) {
            int slot = timetable.slotOf(event);
            return slot == NONE || random.nextInt(4) == 0
                    ? random.nextInt(instance.slots())
                    : Math.floorMod(slot + (random.nextBoolean() ? 0 : random.nextInt(-2, 3)), instance.slots());
        }

        /** A step that names a room may be one that demands it, so only moves with none are judged. */
        private boolean mustBeTaken(Move move, Assignment before, Assignment wanted) {
            boolean plain = IntStream.range(0, move.size())
                    .allMatch(step -> move.room(step) == NONE
                            && (move.slot(step) != NONE
                                    || !instance.pin(move.event(step)).fixesSlot()));
            if (!plain || !invariants.timesHold(wanted)) {
                return false;
            }
            if (plainRooms) {
                return IntStream.range(0, move.size()).allMatch(step -> invariants.seatable(wanted, move.slot(step)));
            }
            int event = move.event(0);
            return move.size() == 1
                    && (move.slot(0) == NONE
                            || !instance.needsRoom(event)
                            || !invariants
                                    .freeRooms(before, event, move.slot(0), event)
                                    .isEmpty());
        }

        private boolean displaces(Move move, Assignment before, Assignment after) {
            return events().anyMatch(event -> before.roomOf(event) != after.roomOf(event)
                    && !Proposals.targets(move).containsKey(event));
        }

        /** The rooms stay as they are, but for the events that are left out. */
        private Assignment slotsAfter(Move move) {
            int[] slots = events().map(timetable::slotOf).toArray();
            Proposals.targets(move).forEach((event, slot) -> slots[event] = slot);
            return Assignment.of(
                    slots,
                    events().map(event -> slots[event] == NONE ? NONE : timetable.roomOf(event))
                            .toArray());
        }

        private double worth(Assignment places) {
            return costs.of(places).at(RULE_PRICE)
                    + events().filter(event -> places.slotOf(event) == NONE)
                            .mapToDouble(timetable::absencePrice)
                            .sum();
        }

        private IntStream events() {
            return IntStream.range(0, instance.events());
        }
    }
}
