package org.pbls.controller.pbls;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The members, who is working on them, and the best timetable, Sbest in the paper. Thread-safe. */
final class Population {
    private final List<Member> members = new ArrayList<>();

    /** A member appears once for each thread that is working on it. */
    private final List<Member> busy = new ArrayList<>();

    private @Nullable Candidate best;

    synchronized Candidate best() {
        return Objects.requireNonNull(best);
    }

    synchronized void offer(Candidate candidate) {
        if (best == null || candidate.beats(best)) {
            best = candidate;
        }
    }

    synchronized boolean has(String shake) {
        return members.stream().anyMatch(member -> member.shake.equals(shake));
    }

    synchronized void add(Member member) {
        if (!has(member.shake)) {
            members.add(member);
        }
    }

    synchronized void keepOnly(List<String> shakes) {
        members.removeIf(member -> !shakes.contains(member.shake));
    }

    /**
     * Returns the members to improve in this iteration: the one with the highest direction if all directions differ
     * (step 2.1), and otherwise every one whose direction is the same as another's (step 2.2). Members that other
     * threads are working on are passed over, unless there are no others.
     */
    synchronized List<Member> choose() {
        List<Member> ranked = new ArrayList<>(members);
        if (!busy.containsAll(members)) {
            ranked.removeAll(busy);
        }
        Map<Member, Double> directions = new HashMap<>();
        ranked.forEach(member -> directions.put(member, member.direction()));
        ranked.sort(Comparator.comparing(directions::get, Comparator.reverseOrder()));
        List<Member> tied = ranked.stream()
                .filter(member -> Collections.frequency(directions.values(), directions.get(member)) > 1)
                .toList();
        return tied.isEmpty() ? ranked.stream().limit(1).toList() : tied;
    }

    /** Takes a member for the calling thread, unless another thread has it and an idle one is left. */
    synchronized boolean claim(Member member) {
        if (busy.contains(member) && !busy.containsAll(members)) {
            return false;
        }
        return busy.add(member);
    }

    synchronized void release(Member member) {
        busy.remove(member);
    }
}
