package org.pbls.model;

/** A set of small numbers, from which one can be drawn at random. */
final class IndexSet {
    private final int[] members;

    /** By number: its place among the members, counted from 1, or 0. */
    private final int[] places;

    private int size;

    IndexSet(int limit) {
        members = new int[limit];
        places = new int[limit];
    }

    int size() {
        return size;
    }

    int get(int index) {
        return members[index];
    }

    void set(int number, boolean member) {
        int place = places[number];
        if (member && place == 0) {
            members[size++] = number;
            places[number] = size;
        } else if (!member && place != 0) {
            int last = members[--size];
            members[place - 1] = last;
            places[last] = place;
            places[number] = 0;
        }
    }
}
