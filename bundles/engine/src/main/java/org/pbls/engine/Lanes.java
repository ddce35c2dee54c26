package org.pbls.engine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;
import org.pbls.api.Neighbourhood;
import org.pbls.model.MalformedMoveException;
import org.pbls.model.Move;
import org.pbls.model.TimetableView;
import org.pbls.searchkit.workspace.Wheel;

/**
 * One thread's open neighbourhoods, the improving ones first and then the shakes. Every call into a neighbourhood's
 * code goes through here, so that whatever it does wrong is laid at its door.
 */
final class Lanes {
    private final TimetableView timetable;
    private final RandomGenerator random;
    private final Pulse pulse;
    private final SafePoints safePoints;

    private Lane[] lanes = {};
    private List<String> shakeNames = List.of();

    /** Of the improving lanes. */
    private Wheel wheel = new Wheel();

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
        return wheel.size();
    }

    List<String> shakeNames() {
        return shakeNames;
    }

    int pick() {
        return wheel.pick(random);
    }

    List<String> names() {
        return Arrays.stream(lanes, 0, improving())
                .map(lane -> lane.seat.provider.name)
                .toList();
    }

    void setWeight(int index, double weight) {
        Lane lane = lanes[index];
        lane.weight = Wheel.checked(weight);
        wheel.setWeight(index, lane.weight());
    }

    /** Sets a weight that outlasts those that a local search sets. */
    void setBaseWeight(int index, double weight) {
        setWeight(index, weight);
        lanes[index].baseWeight = weight;
    }

    void dropSearchsWeights() {
        for (int index = 0; index < improving(); index++) {
            setWeight(index, lanes[index].baseWeight);
        }
    }

    void dropControllersWeights() {
        for (int index = 0; index < improving(); index++) {
            if (lanes[index].baseWeight != lanes[index].seat.weight) {
                setBaseWeight(index, lanes[index].seat.weight);
            }
        }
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
        wheel = new Wheel(next.stream()
                .limit(cast.neighbourhoods().size())
                .mapToDouble(Lane::weight)
                .toArray());
    }

    void close() {
        lanes = new Lane[0];
        shakeNames = List.of();
        wheel = new Wheel();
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
}
