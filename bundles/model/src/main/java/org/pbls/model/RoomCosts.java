package org.pbls.model;

import static org.pbls.model.TimetableView.NONE;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/** What each event's rooms cost, and what else tells a good room from a poor one. Immutable. */
final class RoomCosts {
    private static final int MOST_MATES = 12;
    private static final int[] NOTHING = {};

    /** Whether a move's price can depend on its rooms. */
    final boolean any;

    /** By event: the rooms that suit it, the cheapest first and among equals the smallest. */
    final int[][] cheapestFirst;

    /** By event: others that share a scope over rooms with it. */
    final int[][] mates;

    // By event and room; an empty row if there is no charge.
    private final int[][] points;
    private final int[][] breaches;

    RoomCosts(Instance instance, List<Term.OfRoom> byRoom, List<Term.Scope> scopes) {
        int events = instance.events();
        any = !byRoom.isEmpty() || scopes.stream().anyMatch(Term::readsRooms);
        points = new int[events][];
        breaches = new int[events][];
        Arrays.fill(points, NOTHING);
        Arrays.fill(breaches, NOTHING);
        for (Term.OfRoom term : byRoom) {
            int[][] table = term.use.required() ? breaches : points;
            int[] row = Arrays.copyOf(table[term.events[0]], instance.rooms());
            Arrays.setAll(row, room -> row[room] + term.weight * term.costIn(room));
            table[term.events[0]] = row;
        }
        cheapestFirst = new int[events][];
        Arrays.setAll(
                cheapestFirst,
                event -> !any
                        ? NOTHING
                        : Arrays.stream(instance.roomsFor(event))
                                .boxed()
                                .sorted(Comparator.<Integer>comparingLong(room -> rank(event, room))
                                        .thenComparingInt(instance::capacity))
                                .mapToInt(Integer::intValue)
                                .toArray());
        mates = matesOf(events, scopes);
    }

    int points(int event, int room) {
        return room == NONE || points[event].length == 0 ? 0 : points[event][room];
    }

    int breaches(int event, int room) {
        return room == NONE || breaches[event].length == 0 ? 0 : breaches[event][room];
    }

    /** Returns a number by which a lower room is better. */
    long rank(int event, int room) {
        return breaches(event, room) * Ranking.STEP + points(event, room);
    }

    /** In a large scope, an event's mates are those that follow it. */
    private static int[][] matesOf(int events, List<Term.Scope> scopes) {
        Pairs pairs = new Pairs();
        for (Term.Scope scope : scopes) {
            int size = scope.readsRooms() ? scope.events.length : 0;
            for (int i = 0; i < size; i++) {
                for (int ahead = 1; ahead < size && ahead <= MOST_MATES; ahead++) {
                    pairs.add(scope.events[i], scope.events[(i + ahead) % size]);
                }
            }
        }
        return pairs.rows(events);
    }
}
