package org.pbls.testkit;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.pbls.api.MoveSource;
import org.pbls.api.Neighbourhood;
import org.pbls.api.Parameters;
import org.pbls.model.Move;
import org.pbls.model.Timetable;
import org.pbls.model.TimetableView;

/** Draws moves from a neighbourhood for a test to look at. */
public final class Proposals {
    private Proposals() {}

    /** Returns the moves of so many draws, none of them applied. Fails if no draw finds one. */
    public static List<Move> of(Neighbourhood neighbourhood, Timetable timetable, int draws, String... settings) {
        MoveSource source = neighbourhood.open(timetable, new SplittableRandom(1), parameters(settings));
        List<Move> moves = new ArrayList<>();
        for (int draw = 0; draw < draws; draw++) {
            Move move = new Move();
            if (source.propose(move)) {
                moves.add(move);
            }
        }
        assertThat(moves).as("moves proposed").isNotEmpty();
        return moves;
    }

    /** Returns parameters from names and values in turn. */
    public static Parameters parameters(String... settings) {
        Map<String, String> values = new HashMap<>();
        for (int i = 0; i < settings.length; i += 2) {
            values.put(settings[i], settings[i + 1]);
        }
        return Parameters.of(values);
    }

    /** Returns the slot that a move sends each of its events to. */
    public static Map<Integer, Integer> targets(Move move) {
        Map<Integer, Integer> targets = new LinkedHashMap<>();
        for (int step = 0; step < move.size(); step++) {
            targets.put(move.event(step), move.slot(step));
        }
        return targets;
    }

    /** Returns the events of a slot. */
    public static List<Integer> eventsIn(TimetableView timetable, int slot) {
        return IntStream.range(0, timetable.instance().events())
                .filter(event -> timetable.slotOf(event) == slot)
                .boxed()
                .toList();
    }

    /** Returns the lowest share of the penalty among so many of the costliest events. */
    public static int penaltyOfRank(TimetableView timetable, int rank) {
        int events = timetable.instance().events();
        return IntStream.range(0, events).map(timetable::penaltyOf).sorted().toArray()[events - rank];
    }
}
