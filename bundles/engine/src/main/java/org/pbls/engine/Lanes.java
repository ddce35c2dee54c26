package org.pbls.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;
import org.pbls.api.Neighbourhood;
import org.pbls.model.MalformedMoveException;
import org.pbls.model.Move;
import org.pbls.model.TimetableView;

/**
 * One thread's open neighbourhoods, the improving ones first and then the shakes. Every call into a neighbourhood's
 * code goes through here, so that whatever it does wrong is laid at its door.
 */
final class Lanes {
    private static final int WHEEL = 1 << 30;

    private final TimetableView timetable;
    private final RandomGenerator random;
    private final Pulse pulse;
    private final SafePoints safePoints;

    private Lane[] lanes = {};
    private List<String> shakeNames = List.of();

    /** Where each improving lane's part of the wheel ends. */
    private int[] wheel = {};

    Lanes(TimetableView timetable, RandomGenerator random, Pulse pulse, SafePoints safePoints) {
        this.timetable = timetable;
        this.random = random;
        this.pulse = pulse;
        this.safePoints = safePoints;
    }

    Lane get(int index) {
        return lanes[index];
    }

    int improving() {
        return wheel.length;
    }

    List<String> shakeNames() {
        return shakeNames;
    }

    int pick() {
        int spin = random.nextInt() >>> 2;
        int lane = 0;
        while (spin >= wheel[lane]) {
            lane++;
        }
        return lane;
    }

    /** Opens the cast's neighbourhoods. Those that are open already keep their state. */
    void open(Cast cast, Statistics statistics) {
        List<Lane> old = List.of(lanes);
        List<Lane> next = new ArrayList<>();
        for (Seat seat : cast.neighbourhoods()) {
            next.add(laneFor(seat, statistics.totalOf(seat.provider.name, false), old));
        }
        for (Seat seat : cast.shakes()) {
            next.add(laneFor(seat, statistics.totalOf(seat.provider.name, true), old));
        }
        lanes = next.toArray(Lane[]::new);
        shakeNames = cast.shakes().stream().map(seat -> seat.provider.name).toList();
        for (int index = 0; index < lanes.length; index++) {
            if (!old.contains(lanes[index])) {
                open(index, lanes[index]);
            }
        }
        wheel = wheelOf(next.subList(0, cast.neighbourhoods().size()));
    }

    void close() {
        lanes = new Lane[0];
        shakeNames = List.of();
        wheel = new int[0];
    }

    /** Hands the counts over. Their times come from a sample, which one slow draw inflates, so they are cut to fit. */
    void report(Statistics statistics, long nanosSinceLast) {
        long estimated = 0;
        for (Lane lane : lanes) {
            estimated += Math.max(0, lane.counts.nanos);
        }
        double fit = estimated > nanosSinceLast ? (double) nanosSinceLast / (double) estimated : 1;
        for (Lane lane : lanes) {
            lane.counts.nanos = (long) (fit * (double) lane.counts.nanos);
            statistics.add(lane.counts, lane.total);
        }
    }

    boolean propose(int index, Lane lane, Move move) {
        boolean found = false;
        pulse.setDrawing(index);
        try {
            found = lane.source.propose(move);
        } catch (Throwable e) {
            silence(lane, Complaint.of(e));
        }
        pulse.setDrawing(Pulse.NO_LANE);
        return found;
    }

    void malformed(Lane lane, MalformedMoveException fault) {
        String complaint = lane.noteMalformed(fault);
        if (complaint != null) {
            silence(lane, new Complaint(complaint));
        }
    }

    /** For the watchdog's thread, which asks only about a thread that has long stood still. */
    @Nullable
    Seat seatAt(int index) {
        Lane[] current = lanes;
        return index >= 0 && index < current.length ? current[index].seat : null;
    }

    private void open(int index, Lane lane) {
        pulse.setDrawing(index);
        try {
            Neighbourhood neighbourhood = (Neighbourhood) lane.seat.provider.service;
            lane.source = Objects.requireNonNull(
                    neighbourhood.open(timetable, random, lane.seat.parameters()), "open returned null");
        } catch (Throwable e) {
            silence(lane, Complaint.of(e));
        }
        pulse.setDrawing(Pulse.NO_LANE);
    }

    private void silence(Lane lane, Complaint complaint) {
        lane.source = Lane.SILENT;
        safePoints.blame(lane.seat, complaint);
    }

    private static Lane laneFor(Seat seat, Tally total, List<Lane> old) {
        return old.stream()
                .filter(lane -> lane.seat == seat && lane.total == total)
                .findFirst()
                .orElseGet(() -> new Lane(seat, total));
    }

    private static int[] wheelOf(List<Lane> lanes) {
        double total = 0;
        for (Lane lane : lanes) {
            total += lane.weight();
        }
        int[] ends = new int[lanes.size()];
        double sum = 0;
        for (int i = 0; i < ends.length; i++) {
            sum += lanes.get(i).weight();
            // Weights that are all 0 count as equal.
            double share = total > 0 && Double.isFinite(total) ? sum / total : (i + 1.0) / ends.length;
            ends[i] = (int) (share * WHEEL);
        }
        return ends;
    }
}
