package org.pbls.engine;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.pbls.api.solver.NeighbourhoodStats;

/** A run's totals for each neighbourhood, by name so that they outlast an update. Thread-safe. */
final class Statistics {
    private record Key(String name, boolean shake) {}

    private final Map<Key, Tally> totals = new LinkedHashMap<>();
    private List<Key> active = List.of();

    synchronized void setActive(Cast cast) {
        List<Key> keys = new ArrayList<>();
        cast.neighbourhoods().forEach(seat -> keys.add(new Key(seat.provider.name, false)));
        cast.shakes().forEach(seat -> keys.add(new Key(seat.provider.name, true)));
        keys.forEach(key -> totals.putIfAbsent(key, new Tally()));
        active = keys;
    }

    /** Returns the total that a thread's counts belong to. Change it only through {@link #add}. */
    synchronized Tally totalOf(String name, boolean shake) {
        return totals.computeIfAbsent(new Key(name, shake), key -> new Tally());
    }

    synchronized void add(Tally counts, Tally total) {
        counts.drainInto(total);
    }

    synchronized List<NeighbourhoodStats> rows() {
        List<NeighbourhoodStats> rows = new ArrayList<>();
        totals.forEach((key, total) -> rows.add(total.toStats(key.name(), key.shake(), active.contains(key))));
        return List.copyOf(rows);
    }
}
