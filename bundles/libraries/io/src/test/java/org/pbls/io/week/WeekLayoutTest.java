package org.pbls.io.week;

import static org.assertj.core.api.Assertions.assertThat;
import static org.pbls.io.week.Row.State.BREAK;
import static org.pbls.io.week.Row.State.CLOSED;
import static org.pbls.io.week.Row.State.OPEN;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.pbls.model.Assignment;
import org.pbls.model.Instance;
import org.pbls.model.InstanceBuilder;
import org.pbls.model.Labels;
import org.pbls.model.Week;

class WeekLayoutTest {
    @Test
    void aShortDayLinesUpByTheClockAndABreakWithNoTimeOfItsOwnIsARow() {
        InstanceBuilder builder = Instance.builder(new Week(2, 4), 1, 1, 0, 0).length(0, 2);
        builder.time(0, 480, 530).time(1, 540, 590).omit(2).time(3, 610, 660);
        builder.omit(4).omit(5).time(6, 480, 530).time(7, 540, 590);

        WeekLayout layout = layout(builder, 6);

        assertThat(layout.rows())
                .containsExactly(
                        new Row(480, 530, List.of(OPEN, OPEN)),
                        new Row(540, 590, List.of(OPEN, OPEN)),
                        new Row(590, 610, List.of(BREAK, CLOSED)),
                        new Row(610, 660, List.of(OPEN, CLOSED)));
        assertThat(layout.blocks(new int[] {0})).containsExactly(new Block(1, 0, 2, 0, 1, List.of(0)));
        assertThat(layout.time(0)).isEqualTo("08:00–09:50");
    }

    @Test
    void daysWithDifferentBellsShareTheirRows() {
        InstanceBuilder builder = Instance.builder(new Week(2, 2), 2, 1, 0, 0);
        builder.time(0, 540, 600).time(1, 660, 720).time(2, 540, 630).time(3, 630, 720);

        WeekLayout layout = layout(builder, 1, 3);

        assertThat(layout.rows())
                .extracting(Row::time)
                .containsExactly("09:00–10:00", "10:00–10:30", "10:30–11:00", "11:00–12:00");
        assertThat(layout.blocks(new int[] {0, 1}))
                .containsExactly(new Block(0, 3, 1, 0, 1, List.of(0)), new Block(1, 2, 2, 0, 1, List.of(1)));
    }

    @Test
    void classesThatOverlapStandSideBySideUnlessTheyAreTooMany() {
        InstanceBuilder builder =
                Instance.builder(8, 1, 0, 0).length(0, 3).length(2, 2).length(4, 3);

        WeekLayout layout = layout(builder, 0, 0, 1, 3, 9, 9, 9, 9);

        assertThat(layout.blocks(IntStream.range(0, 8).toArray()))
                .containsExactly(
                        new Block(0, 0, 3, 0, 2, List.of(0)),
                        new Block(0, 0, 1, 1, 2, List.of(1)),
                        new Block(0, 1, 2, 1, 2, List.of(2)),
                        new Block(0, 3, 1, 0, 1, List.of(3)),
                        new Block(1, 0, 3, 0, 1, List.of(4, 5, 6, 7)));
    }

    @Test
    void evenInAFaultyTimetableEachPlacedEventIsInOneBlockAndNoBlocksOverlap() {
        Random random = new Random(1);
        for (int round = 0; round < 200; round++) {
            InstanceBuilder builder = Instance.builder(new Week(2, 6), 8, 1, 0, 0);
            IntStream.range(0, 8).forEach(event -> builder.length(event, 1 + random.nextInt(3)));
            builder.omit(random.nextInt(12)).omit(random.nextInt(12));
            int[] slots = random.ints(8, -1, 12).toArray();
            WeekLayout layout = layout(builder, slots);

            List<Block> blocks = layout.blocks(IntStream.range(0, 8).toArray());

            assertThat(blocks.stream().flatMap(block -> block.events().stream()).sorted())
                    .isEqualTo(IntStream.range(0, 8)
                            .filter(event -> slots[event] >= 0)
                            .boxed()
                            .toList());
            List<List<Integer>> sixths = new ArrayList<>();
            for (Block block : blocks) {
                assertThat(block.row() + block.rows())
                        .isBetween(block.row() + 1, layout.rows().size());
                int width = 6 / block.lanes();
                for (int i = 0; i < block.rows() * width; i++) {
                    sixths.add(List.of(block.day(), block.row() + i / width, block.lane() * width + i % width));
                }
            }
            assertThat(sixths).doesNotHaveDuplicates();
        }
    }

    @Test
    void aGroupHasTheClassesOfItsWholesAndPartsButNotOfItsNeighbours() {
        InstanceBuilder builder = Instance.builder(4, 1, 0, 0);
        IntStream.range(0, 4).forEach(event -> builder.attend(builder.addGroup(0), event));
        builder.nest(1, 0).nest(2, 0).nest(3, 1);

        assertThat(Schedules.eventsOf(builder.build(), Assignment.empty(4), Labels.Kind.GROUP, 1))
                .containsExactly(0, 1, 3);
    }

    @Test
    void aNameSaysItsGroupsOnlyIfItHasThemAll() {
        List<String> names = List.of("ALG (7A + 7B)", "ALG (7A + 7B, Lab)", "ALG (7A)", "ALG");
        InstanceBuilder builder = Instance.builder(names.size(), 1, 0, 0);
        for (String name : List.of("7A", "7B")) {
            int group = builder.addGroup(0);
            builder.name(Labels.Kind.GROUP, group, name);
            IntStream.range(0, names.size()).forEach(event -> builder.attend(group, event));
        }
        IntStream.range(0, names.size()).forEach(event -> builder.name(Labels.Kind.EVENT, event, names.get(event)));
        Instance instance = builder.build();

        assertThat(IntStream.range(0, names.size()).filter(event -> Schedules.namesItsGroups(instance, event)))
                .containsExactly(0, 1);
    }

    private static WeekLayout layout(InstanceBuilder builder, int... slots) {
        return new WeekLayout(
                builder.build(),
                Assignment.of(
                        slots,
                        IntStream.of(slots).map(slot -> Math.min(slot, 0)).toArray()));
    }
}
