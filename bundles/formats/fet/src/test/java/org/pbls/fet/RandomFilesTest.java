package org.pbls.fet;

import static org.assertj.core.api.Assertions.assertThat;
import static org.pbls.model.Assignment.UNPLACED;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.pbls.api.InputException;
import org.pbls.model.Assignment;
import org.pbls.model.Instance;
import org.pbls.model.Score;

/** Holds each kind of constraint against the real fet-cl, on random files and on timetables that only just keep or break it. */
@Tag("long")
class RandomFilesTest {
    /** For each pattern. Raise it with {@code -Dfiles=N} after changing a meaning, and choose patterns with {@code -Dkinds=REGEX}. */
    private static final int FILES = Integer.getInteger("files", 1);

    private static final int STEPS = 1_500;

    @TestFactory
    Stream<DynamicTest> bothProgramsAgree(@TempDir Path folder) throws IOException {
        FetCl.assumeInstalled();
        return RandomFiles.patterns().stream()
                .filter(Pattern.compile(System.getProperty("kinds", "")).asPredicate())
                .map(pattern -> DynamicTest.dynamicTest(pattern, () -> {
                    RandomGenerator random = new SplittableRandom(pattern.hashCode() + Long.getLong("seed", 0));
                    List<String> differences = new ArrayList<>();
                    int compared = 0;
                    for (int tries = 0; compared < FILES && tries < 15 * FILES; tries++) {
                        FetFile file = new RandomFiles(random).around(pattern);
                        compared += new Trial(file, folder, random, differences).run() ? 1 : 0;
                    }
                    assertThat(differences).isEmpty();
                    assertThat(compared).as("files that both programs took").isPositive();
                }));
    }

    private record Trial(FetFile school, Path folder, RandomGenerator random, List<String> differences) {
        /** Tells whether there was anything to compare. */
        boolean run() throws IOException, InterruptedException {
            Path file = school.in(folder);
            Ours ours;
            try {
                ours = Ours.of(file);
            } catch (InputException e) {
                if (FetCl.briefly(file).accepts()) {
                    differences.add("only FET takes " + school + ": " + e.getMessage());
                }
                return false;
            }
            List<Assignment> found = walk(ours.instance());
            if (found.isEmpty()) {
                return false;
            }
            Assignment kept = found.get(0);

            FetCl locked = FetCl.on(ours.write(kept, folder));
            assertThat(locked.said()).doesNotContain("unrecognized");
            if (!locked.accepts()) {
                FetCl free = FetCl.on(file);
                // FET checks the data before it searches, and takes less than is possible.
                if (free.accepts() || free.said().isEmpty()) {
                    differences.add("only we accept " + describe(kept) + locked.said());
                }
                return free.accepts();
            }
            compare(ours, locked);
            if (school.toString().contains("Room")) {
                // A locked room overrides a home room, so FET also gets to choose the rooms.
                FetCl roomed = FetCl.briefly(ours.write(withoutRooms(kept), folder));
                if (roomed.accepts()) {
                    compare(ours, roomed);
                }
            }
            if (found.size() > 1) {
                FetCl other = FetCl.briefly(ours.write(found.get(1), folder));
                if (other.accepts()) {
                    compare(ours, other);
                }
            }
            return true;
        }

        /** Returns a timetable that we accept, and one a move away that we refuse, as far as a walk that prefers the first day finds them. */
        private List<Assignment> walk(Instance instance) throws IOException {
            Instance bare = Ours.of(new FetFile(school.activities(), List.of()).in(folder))
                    .instance();
            Assignment now = Assignment.empty(instance.events());
            Assignment kept = null;
            Assignment broken = null;
            for (int step = 0; step < STEPS && (broken == null || step < STEPS / 10); step++) {
                Assignment next = moved(instance, now);
                if (Score.of(bare, withoutRooms(next)).hardViolations() > 0) {
                    continue;
                }
                int faults = faults(instance, next);
                if (faults > 0
                        && faults(instance, now) == 0
                        && (Score.of(instance, next).brokenRules() > 0 || random.nextInt(20) == 0)) {
                    kept = now;
                    broken = next;
                }
                if (faults <= faults(instance, now) || random.nextInt(50) == 0) {
                    now = next;
                    kept = faults == 0 && broken == null ? now : kept;
                }
            }
            return Stream.concat(Stream.ofNullable(kept), Stream.ofNullable(broken))
                    .toList();
        }

        /** Scores FET's own result, as it may have added rooms. */
        private void compare(Ours ours, FetCl fet) throws IOException {
            ours.notes().clear();
            Assignment timetable = ours.read(fet.file("activities.xml"));
            Score score = Score.of(ours.instance(), timetable);
            if (!score.feasible() || !ours.notes().isEmpty()) {
                differences.add("only FET accepts " + describe(timetable) + score.broken() + ours.notes());
            } else if (score.penalty() != fet.points()) {
                differences.add(
                        "FET counts " + fet.points() + " and we " + score.penalty() + " for " + describe(timetable));
            }
        }

        private Assignment moved(Instance instance, Assignment timetable) {
            int[] slots =
                    IntStream.range(0, instance.events()).map(timetable::slotOf).toArray();
            int[] rooms =
                    IntStream.range(0, instance.events()).map(timetable::roomOf).toArray();
            int event = random.nextInt(slots.length);
            int day = Math.max(random.nextInt(-3, FetFile.DAYS), 0);
            slots[event] = day * FetFile.HOURS + random.nextInt(FetFile.HOURS + 1 - instance.length(event));
            if (instance.needsRoom(event)) {
                int[] allowed = instance.allowedRooms(event);
                // A lock overrides a wish or a home in FET, where we allow only their rooms.
                boolean bound = allowed[allowed.length - 1] < FetFile.ROOMS
                        && !school.toString().contains("Home");
                rooms[event] = bound && random.nextInt(8) == 0
                        ? random.nextInt(FetFile.ROOMS)
                        : allowed[random.nextInt(allowed.length)];
            }
            return Assignment.of(slots, rooms);
        }

        private String describe(Assignment timetable) {
            StringBuilder places = new StringBuilder(school + " |");
            int event = 0;
            for (String activity : school.activities()) {
                if (activity.contains("off")) {
                    places.append(" -");
                } else {
                    int slot = timetable.slotOf(event);
                    int room = timetable.roomOf(event++);
                    places.append(" " + slot / FetFile.HOURS + "." + slot % FetFile.HOURS
                            + (room < 0 || room >= FetFile.ROOMS ? "" : "@" + room));
                }
            }
            return places + " ";
        }

        private static int faults(Instance instance, Assignment timetable) {
            Score score = Score.of(instance, timetable);
            return score.hardViolations() + 3 * score.unplaced();
        }

        private static Assignment withoutRooms(Assignment timetable) {
            return Assignment.of(
                    IntStream.range(0, timetable.events())
                            .map(timetable::slotOf)
                            .toArray(),
                    IntStream.range(0, timetable.events())
                            .map(event -> UNPLACED)
                            .toArray());
        }
    }
}
