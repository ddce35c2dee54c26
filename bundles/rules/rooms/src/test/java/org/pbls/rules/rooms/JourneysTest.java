package org.pbls.rules.rooms;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.SplittableRandom;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pbls.model.Instance;
import org.pbls.model.InstanceBuilder;
import org.pbls.model.Week;
import org.pbls.testkit.RuleTrial;

/** The sums over bits agree with a walk through each day. */
class JourneysTest {
    private static final int FREE = -1;

    @ParameterizedTest
    @CsvSource({"5,8,2", "8,8,5", "6,11,9", "7,3,20", "3,32,70", "7,1,3"})
    void travelIsWhatAWalkThroughTheWeekCounts(int days, int periods, int buildings) {
        SplittableRandom random = new SplittableRandom(1);
        for (int trial = 0; trial < 100; trial++) {
            int busyInTen = 1 + trial % 10;
            // The last room is in no building.
            int[] rooms = IntStream.range(0, days * periods)
                    .map(slot -> slot < 2 || random.nextInt(10) < busyInTen ? random.nextInt(buildings + 1) : FREE)
                    .toArray();

            assertThat(week(days, periods, buildings, rooms).cost(new Travel(), use -> use.value("3")))
                    .as("trial %d", trial)
                    .isEqualTo(walk(periods, buildings, rooms));
        }
    }

    private static int walk(int periods, int nowhere, int[] rooms) {
        int cost = 0;
        for (int morning = 0; morning < rooms.length; morning += periods) {
            int last = FREE;
            int free = 0;
            for (int slot = morning; slot < morning + periods; slot++) {
                if (rooms[slot] == FREE) {
                    free++;
                } else if (rooms[slot] != nowhere) {
                    cost += last != FREE && last != rooms[slot] ? Math.max(0, 3 - free) : 0;
                    last = rooms[slot];
                    free = 0;
                }
            }
        }
        return cost;
    }

    /** One student has an event for each slot, which is left out if the slot is free. */
    private static RuleTrial week(int days, int periods, int buildings, int[] rooms) {
        InstanceBuilder builder = Instance.builder(new Week(days, periods), rooms.length, buildings + 1, 0, 1);
        IntStream.rangeClosed(0, buildings).forEach(room -> builder.capacity(room, 1));
        IntStream.range(0, buildings).forEach(room -> builder.building(room, room));
        StringJoiner places = new StringJoiner(" ");
        for (int slot = 0; slot < rooms.length; slot++) {
            builder.enrol(0, slot);
            places.add(rooms[slot] == FREE ? "-" : slot / periods + "." + slot % periods + "@" + rooms[slot]);
        }
        return RuleTrial.of(builder, places.toString());
    }
}
