package org.pbls.explain;

import static org.pbls.model.TimetableView.NONE;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.pbls.model.Instance;

/** Finds cycles in the order of events, and chains that run out of slots. */
final class BrokenOrders {
    private final Instance instance;
    private final Options options;
    private final List<Finding> findings = new ArrayList<>();

    /** By event: its predecessors that have not been dealt with. */
    private final int[] waitingFor;

    /** By event: the earliest slot that it can have, and the predecessor that keeps it from an earlier one. */
    private final int[] earliest;

    private final int[] heldBy;
    private final Deque<Integer> ready = new ArrayDeque<>();

    private BrokenOrders(Instance instance, Options options) {
        this.instance = instance;
        this.options = options;
        waitingFor = IntStream.range(0, instance.events())
                .map(event -> instance.predecessorsOf(event).length)
                .toArray();
        earliest = new int[instance.events()];
        heldBy = new int[instance.events()];
        Arrays.fill(heldBy, NONE);
        IntStream.range(0, instance.events())
                .filter(event -> waitingFor[event] == 0)
                .forEach(ready::add);
    }

    static List<Finding> in(Instance instance, Options options) {
        BrokenOrders orders = new BrokenOrders(instance, options);
        orders.advance();
        for (int event = 0; event < instance.events(); event++) {
            while (orders.waitingFor[event] > 0) {
                orders.breakCycleBefore(event);
                orders.advance();
            }
        }
        return orders.findings;
    }

    private void advance() {
        while (!ready.isEmpty()) {
            int event = ready.remove();
            OptionalInt slot = Arrays.stream(options.slots[event])
                    .filter(each -> each >= earliest[event])
                    .findFirst();
            if (slot.isEmpty() && options.placeable(event)) {
                reportChain(event);
            }
            for (int later : instance.successorsOf(event)) {
                if (waitingFor[later] > 0
                        && slot.isPresent()
                        && slot.getAsInt() + instance.length(event) > earliest[later]) {
                    earliest[later] = slot.getAsInt() + instance.length(event);
                    heldBy[later] = event;
                }
                if (--waitingFor[later] == 0) {
                    ready.add(later);
                }
            }
        }
    }

    private void reportChain(int last) {
        Deque<Integer> chain = new ArrayDeque<>();
        for (int event = last; event != NONE; event = heldBy[event]) {
            chain.addFirst(event);
        }
        findings.add(Finding.of(
                "order",
                inTurn(chain) + " must follow each other, but their pins and available slots leave no slot for "
                        + instance.labels().event(last),
                instance,
                chain.stream().mapToInt(Integer::intValue)));
    }

    /** Walks back through events that still wait until one comes again, and then lets that cycle's events go. */
    private void breakCycleBefore(int start) {
        Set<Integer> walked = new LinkedHashSet<>();
        int event = start;
        while (walked.add(event)) {
            event = Arrays.stream(instance.predecessorsOf(event))
                    .filter(earlier -> waitingFor[earlier] > 0)
                    .findFirst()
                    .orElseThrow();
        }
        List<Integer> path = new ArrayList<>(walked);
        List<Integer> cycle = path.subList(path.indexOf(event), path.size());
        Collections.reverse(cycle);
        findings.add(Finding.of(
                "cycle",
                "the order has a cycle: " + inTurn(cycle) + ", and then "
                        + instance.labels().event(cycle.get(0)) + " again",
                instance,
                cycle.stream().mapToInt(Integer::intValue)));
        for (int member : cycle) {
            waitingFor[member] = 0;
            earliest[member] = 0;
            heldBy[member] = NONE;
            ready.add(member);
        }
    }

    private String inTurn(Collection<Integer> events) {
        return events.stream().map(instance.labels()::event).collect(Collectors.joining(", then "));
    }
}
