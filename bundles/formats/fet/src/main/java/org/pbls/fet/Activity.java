package org.pbls.fet;

import java.util.List;

/**
 * One of a file's active activities, by the numbers of what it names.
 *
 * @param event its place among the active ones, and so its number in the model
 * @param course the id of the first of the activities that it was split with, or its own
 * @param sets its years, groups and subgroups
 */
record Activity(
        int event,
        int id,
        int course,
        int subject,
        int duration,
        int size,
        List<Integer> teachers,
        List<Integer> sets,
        List<Integer> tags) {
    /** Returns its number among those that it was split with, from 1. */
    int component() {
        return id - course + 1;
    }
}
