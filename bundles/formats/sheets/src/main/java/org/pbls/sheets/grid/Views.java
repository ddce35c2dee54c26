package org.pbls.sheets.grid;

import java.util.AbstractList;
import java.util.List;
import java.util.function.IntFunction;

/** Lists that make each item when it is asked for, as an object for each of a million rows would outweigh their cells. */
public final class Views {
    private Views() {}

    public static <T> List<T> of(int size, IntFunction<T> item) {
        return new AbstractList<>() {
            @Override
            public T get(int index) {
                return item.apply(index);
            }

            @Override
            public int size() {
                return size;
            }
        };
    }
}
