package org.pbls.xlsx.reading;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** A sheet's merged cells, met from the top down. Each shows the value of its first cell in all of its rows. */
final class Merges {
    private record Open(Range range, String value) {}

    private final Queue<Range> waiting = new PriorityQueue<>(Comparator.comparingLong(Range::top));

    /** By their first columns. Some may have ended. */
    private final NavigableMap<Integer, Open> open = new TreeMap<>();

    private @Nullable Range firstFilled;

    /** Takes a range before its first row ends. */
    void add(Range range) {
        waiting.add(range);
    }

    /** Empties the cells of a row that lie under others, as some programs keep old values there. */
    void cover(long row, List<String> cells) {
        while (!waiting.isEmpty() && waiting.element().top() <= row) {
            Range range = waiting.remove();
            if (range.bottom() >= row) {
                boolean hasValue = range.top() == row && range.left() < cells.size();
                open.subMap(range.left(), true, range.right(), true).clear();
                open.put(range.left(), new Open(range, hasValue ? cells.get(range.left()) : ""));
            }
        }
        for (int column = 0; column < cells.size() && !open.isEmpty(); column++) {
            Map.Entry<Integer, Open> nearest = open.floorEntry(column);
            if (nearest != null && covers(nearest.getValue().range(), row, column)) {
                cells.set(column, "");
            }
        }
    }

    /** Gives a row, after {@link #cover}, the values that reach down into it. Returns the number of ranges looked at. */
    int fill(long row, List<String> cells) {
        open.values().removeIf(merge -> merge.range().bottom() < row);
        for (Open merge : open.values()) {
            Range range = merge.range();
            if (range.top() < row && !merge.value().isEmpty()) {
                Canvas.put(cells, range.left(), merge.value());
                firstFilled = firstFilled == null ? range : firstFilled;
            }
        }
        return open.size();
    }

    Optional<Range> firstFilled() {
        return Optional.ofNullable(firstFilled);
    }

    private static boolean covers(Range range, long row, int column) {
        boolean within = row >= range.top() && row <= range.bottom() && column <= range.right();
        return within && (row > range.top() || column > range.left());
    }
}
